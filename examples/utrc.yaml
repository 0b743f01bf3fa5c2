# yaml-language-server: $schema=../schema/bladedyn.schema.json
# The pultruded blade of the UTRC rotor, clamped as on the test bench.
#
# Properties are the final model in Table 5.1 of the Alternative Energy Institute's report for SERI
# on the elastic twist of composite blades. The report omits the tested length; 141 in is inferred,
# as it reproduces the report's own predicted frequencies.
bladedyn: 1
name: UTRC pultrusion

properties:
  # The polar inertia is printed as a weight. Here lb is the mass that weighs a pound.
  columns: [span (in), mass (lb/in), EI flap (lb*in^2), EI edge (lb*in^2), GJ (lb*in^2), polar inertia (lb*in^2/in), chord (in)]
  rows:
    - [  0, 0.422, 5.87e6, 324e6, 5.58e6, 8.38, 15]
    - [141, 0.422, 5.87e6, 324e6, 5.58e6, 8.38, 15]
