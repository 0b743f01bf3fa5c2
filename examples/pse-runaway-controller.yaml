# yaml-language-server: $schema=../schema/bladedyn.schema.json
# The runaway of pse-turbine.yaml, after section 6.6 of PS Enterprises' report for NREL (subcontract
# AAA-4-12272-04): the generator's pinion failed, and some seconds later the spoilers were deployed.
#
# The gear ratio and the rated power are the report's. The slip, the pull-out and the times are assumed.
bladedyn_controller: 1
gear_ratio: 26.4

torque:
  law: induction
  synchronous_speed: 1800 rpm
  slip: 1.5 %
  rated_torque: 450 N*m  # 80 kW, and the losses
  pull_out: 2.5

manoeuvres:
  - {action: generator_off, at: 5 s}
  - {action: spoilers, at: 10 s, over: 0.5 s}
