# yaml-language-server: $schema=../schema/bladedyn.schema.json
# The brief for blade B3 of Bir and Migliore, NREL/TP-500-31486, for a three-bladed rotor.
#
# Materials and rules are from their Table 1 and Figure 2, chord and moments from Table 3, and twist
# from Table 5a. Their adhesive is 7 % of the layers' mass in that table. Assumed: the transverse
# modulus of the unidirectional plies, and the reference axis at 2.3 m.
# The root's diameter is printed as 0.66 m; the ratio of EI to EA in Table 5a gives 0.663 m.
bladedyn_sizing: 1
name: Bir and Migliore B3
hub_radius: 0.85 m
blades: 3

materials:
  gelcoat: {density: 1664 kg/m^3, ply_thickness: 0.381 mm}
  nexus: {density: 1830 kg/m^3, ply_thickness: 0.51 mm}
  # The strengths are the paper's allowable stresses, which hold its safety factor of 2.
  double bias:
    {e: 10.3 GPa, g: 8 GPa, nu: 0.3, density: 1830 kg/m^3, ply_thickness: 0.53 mm,
     strength: {tension_along: 75 MPa, compression_along: 75 MPa}}
  unidirectional:
    {e1: 37 GPa, e2: 9 GPa, g12: 4 GPa, nu12: 0.3, density: 1860 kg/m^3, ply_thickness: 0.53 mm,
     strength: {tension_along: 373 MPa, compression_along: 373 MPa}}
  core: {e: 10 MPa, nu: 0.3, density: 128.1 kg/m^3, ply_thickness: 3.125 mm}

construction:
  coating: [{material: gelcoat, plies: 1}, {material: nexus, plies: 1}]
  skin: double bias
  spar: unidirectional
  core: core
  root_reinforcement: {skin_share: 100 %}
  adhesive: 7 %
  root_inserts: 40 kg

# These are NOT the paper's S818, S825 and S826, but NACA airfoils of the thickness that it states.
# With their coordinates at hand, write {file: s818.dat, thickness: 26 %} and so on.
outlines:
  inboard: NACA 4426
  primary: NACA 4416
  tip: NACA 4414

shape:
  # The airfoils are at 20, 70 and 90 % of the rotor's radius of 21 m.
  blend:
    - {span: 0.8 m, outline: circle}
    - {span: 3.35 m, outline: inboard}
    - {span: 13.85 m, outline: primary}
    - {span: 18.05 m, outline: tip}
  stations:
    columns: [span (m), chord (m), twist (deg), reference_axis (%), webs]
    rows:
      - [ 0.00, 0.663,  0.00, 50, []]
      - [ 0.48, 0.663,  0.00, 50, []]
      - [ 0.55, 0.663,  0.00, 50, []]
      - [ 0.67, 0.663,  0.00, 50, []]
      - [ 0.79, 0.663,  0.00, 50, []]
      - [ 0.80, 0.663,  0.00, 50, []]
      - [ 2.30,  1.10, 20.39, 35, []]
      - [ 4.40,  1.68, 16.02, 25, &box [12.5 %, 50 %]]
      - [ 6.50,  1.54, 11.65, 25, *box]
      - [ 8.60,  1.25,  6.96, 25, *box]
      - [10.70,  0.99,  1.98, 25, *box]
      - [12.80,  0.79, -1.88, 25, *box]
      - [14.90,  0.61, -3.37, 25, *box]
      - [17.00,  0.46, -3.41, 25, *box]
      - [19.10,  0.45, -3.45, 25, *box]
      - [20.15,  0.45, -3.47, 25, *box]

loads:
  # To compute such a load here, add: parked: {wind_class: II}
  extreme wind:
    moments:
      columns: [span (m), flap (kN*m)]
      rows:
        - [ 0.00,  811.8]
        - [ 0.48,  763.2]
        - [ 0.55,  755.3]
        - [ 0.67,  742.8]
        - [ 0.79,  730.2]
        - [ 0.80,  729.3]
        - [ 2.30,  593.0]
        - [ 4.40,  419.8]
        - [ 6.50,  284.3]
        - [ 8.60,  184.5]
        - [10.70,  114.1]
        - [12.80,   65.2]
        - [14.90,   31.9]
        - [17.00,   10.6]
        - [19.10,    2.5]
        - [20.15,    2.0]
