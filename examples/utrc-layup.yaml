# yaml-language-server: $schema=../schema/bladedyn.schema.json
# The UTRC pultrusion from its construction: a skin, and a solid spar in the nose.
#
# Figures are from sections 5.2.2 to 5.2.6 of the Alternative Energy Institute's report for SERI on
# the elastic twist of composite blades. The airfoil is its NACA 23112 at the measured thickness of
# 13 %. Poisson's ratios are assumed. Try the report's own method with --integrator aei.
bladedyn: 1
name: UTRC pultrusion, from its layup

materials:
  skin: {e: 2.05e6 psi, g: 0.9e6 psi, nu: 0.3, density: 0.0678 lb/in^3}
  rovings: {e: 5.7e6 psi, g: 0.1e6 psi, nu: 0.3, density: 0.0727 lb/in^3}

layup:
  chord: 15 in
  outline: NACA 23113
  layers:
    - {material: skin, thickness: 0.118 in}
  solids:
    - {material: rovings, at: 1.4796 in, above: 0.1843 in, area: 2.7076 in^2, i_flap: 0.3831 in^4, i_edge: 0.9887 in^4}
  stations:
    - span: 0 in
    - span: 141 in
