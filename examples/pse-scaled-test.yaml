# yaml-language-server: $schema=../schema/bladedyn.schema.json
# The hammer test of PS Enterprises' finished 15.5 m blade, from Table 4-4 of their report for NREL
# (subcontract AAA-4-12272-04). The uncertainty is assumed here.
#
#   bladedyn calibrate examples/pse-scaled.yaml --test examples/pse-scaled-test.yaml -o as-built.yaml
bladedyn_test: 1
name: PSE scaled blade on the shop floor
uncertainty: {frequency: 2 %}

modes:
  - {label: flap 1, frequency: 0.78 Hz}
  - {label: edge 1, frequency: 2.22 Hz}
  - {label: flap 2, frequency: 4.19 Hz}
  - {label: flap 3, frequency: 11.03 Hz}
  - {label: torsion 1, frequency: 19.29 Hz}

# The tested blade had a bolted root cuff, and a spoiler flap cut from its outer part. The table of
# properties has neither. The doublers end at 100.062 in.
unknowns:
  - {kind: ei_flap, to: 100.062 in, name: ei_flap inboard}
  - {kind: ei_flap, from: 100.062 in, name: ei_flap outboard}
  - root_edge
  - gj
