# yaml-language-server: $schema=../schema/bladedyn.schema.json
# The bench test of the UTRC pultrusion, from section 5.2 of the Alternative Energy Institute's
# report for SERI on the elastic twist of composite blades. The uncertainties and the prior are
# assumed here.
#
#   bladedyn calibrate examples/utrc-maker.yaml --test examples/utrc-test.yaml
bladedyn_test: 1
name: UTRC pultrusion on the bench
uncertainty: {mass: 1 %, deflection: 2 %, twist: 5 %, frequency: 3 %}

mass: 59.5 lb  # 0.422 lb/in over 141 in

load_cases:
  even load:
    distributed:
      - {flap_force: 175 lb}
    readings:
      - {span: tip, flap: 10.47 in}
  torque:
    points:
      - {span: 121.8 in, torque: 23 ft*lb}
    readings:
      - {span: tip, twist: 0.37 deg}

modes:
  columns: [label, frequency (Hz)]
  rows:
    - [flap 1, 2.10]
    - [flap 2, 13.0]
    - [flap 3, 35.0]
    - [edge 1, 13.0]
    - [edge 2, 78.0]
    - [torsion 1, 29.0]
    - [torsion 2, 84.0]

unknowns:
  - mass
  - ei_flap
  - gj
  - inertia
  # The report blames a soft fixture for the low edgewise frequencies. Those two alone hardly tell
  # a soft root from a soft blade, so the blade's own stiffness has a prior.
  - root_edge
  - {kind: ei_edge, prior: 1 +- 0.1}
