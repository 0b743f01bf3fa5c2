# yaml-language-server: $schema=../schema/bladedyn.schema.json
# The baseline controller of the NREL 5 MW turbine.
#
# The constants are those of Jonkman, Butterfield, Musial and Scott (2009), Definition of a 5-MW
# Reference Wind Turbine for Offshore System Development, NREL/TP-500-38060, section 7 and
# appendix C. It has no actuator: the blades take their command.
bladedyn_controller: 1
gear_ratio: 97  # the speeds, torques and gains below are the generator's

speed_filter: {frequency: 1.570796 rad/s}

torque:
  law: regions
  cut_in_speed: 70.16224 rad/s
  joining_speed: 91.21091 rad/s
  gain: 2.332287 N*m*s^2/rad^2
  slip: 10 %
  rated_speed: 121.6805 rad/s
  rated_shaft_power: 5296610 W  # 5 MW at an efficiency of 94.4 %
  max_torque: 47402.91 N*m
  max_rate: 15000 N*m/s

pitch:
  speed: 122.9096 rad/s
  proportional: 0.01882681 s
  integral: 0.008068634
  halving_pitch: 0.1099965 rad
  min_pitch: 0 deg
  max_pitch: 90 deg
  max_rate: 8 deg/s
  switching_pitch: 1 deg
