# yaml-language-server: $schema=../schema/bladedyn.schema.json
# The UTRC pultrusion as its maker specified it. utrc-test.yaml holds what the blade really did.
#
# The figures are those quoted in the Alternative Energy Institute's report for SERI on the elastic
# twist of composite blades. The length is inferred, as in utrc.yaml.
bladedyn: 1
name: UTRC pultrusion

properties:
  columns: [span (in), mass (lb/in), EI flap (lb*in^2), EI edge (lb*in^2), GJ (lb*in^2), polar inertia (lb*in^2/in), chord (in)]
  rows:
    - [  0, 0.352, 4.15e6, 292e6, 3.75e6, 6.14, 15]
    - [141, 0.352, 4.15e6, 292e6, 3.75e6, 6.14, 15]
