bladedyn_controller: 1
gear_ratio: 10
speed_filter: {frequency: 2 Hz, damping: 0.7}
torque:
  law: held_speeds
  min_speed: 300 rpm
  gain: [{speed: 35 rad/s, gain: 0.25 N*m*s^2/rad^2}, {speed: 55 rad/s, gain: 0.2 N*m*s^2/rad^2}]
  rated_speed: 60 rad/s
  proportional: 40 N*m*s/rad
  integral: 15 N*m/rad
  rated_torque: 1.2 kN*m
  max_torque: 1.5 kN*m
  max_rate: 2 kN*m/s
pitch:
  speed: 60 rad/s
  gains:
    - {pitch: 0 deg, proportional: 0.04 s, integral: 0.02}
    - {pitch: 20 deg, proportional: 0.01 s, integral: 0.006}
  min_pitch:
    - {wind: 5 m/s, pitch: -1 deg}
    - {wind: 12 m/s, pitch: 3 deg}
  max_pitch: 85 deg
  max_rate: 10 deg/s
  switching_pitch: 0.5 deg
actuator: {frequency: 1.5 Hz}
pitch_offsets: [0 deg, 0.3 deg, -0.3 deg]
manoeuvres:
  - {action: generator_on, at: 1 s}
  - {action: pitch, to: 30 deg, rate: 2 deg/s, blade: 2, at: 20 s}
  - {action: normal_stop, rate: 4 deg/s, at: 40 s}
  - {action: emergency_stop, rate: 9 deg/s, over: 0.5 s, above_rotor_speed: 70 rpm, delay: 0.2 s}
  - {action: spoilers, over: 2 s, at: 50 s, above_rotor_speed: 75 rpm}
