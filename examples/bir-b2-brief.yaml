# yaml-language-server: $schema=../schema/bladedyn.schema.json
# The brief for blade B2 of Bir and Migliore, NREL/TP-500-31486, for a two-bladed rotor.
#
# Materials and rules are from their Table 1 and Figure 2, chord and moments from Table 2, and twist
# from Table 4a. Their adhesive is 7 % of the layers' mass in that table. Assumed: the transverse
# modulus of the unidirectional plies, and the reference axis at 2.3 m.
bladedyn_sizing: 1
name: Bir and Migliore B2
hub_radius: 0.85 m
blades: 2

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
      - [ 0.00,  0.83,  0.00, 50, []]
      - [ 0.48,  0.83,  0.00, 50, []]
      - [ 0.55,  0.83,  0.00, 50, []]
      - [ 0.67,  0.83,  0.00, 50, []]
      - [ 0.79,  0.83,  0.00, 50, []]
      - [ 0.80,  0.83,  0.00, 50, []]
      - [ 2.30,  1.55, 18.86, 35, []]
      - [ 4.40,  2.52, 13.91, 25, &box [12.5 %, 50 %]]
      - [ 6.50,  2.18,  8.95, 25, *box]
      - [ 8.60,  1.87,  4.96, 25, *box]
      - [10.70,  1.58,  2.60, 25, *box]
      - [12.80,  1.26,  1.25, 25, *box]
      - [14.90,  1.01,  0.18, 25, *box]
      - [17.00,  0.84, -0.84, 25, *box]
      - [19.10,  0.71, -1.86, 25, *box]
      - [20.15,  0.56, -2.37, 25, *box]

loads:
  # To compute such a load here, add: parked: {wind_class: II}
  extreme wind:
    moments:
      columns: [span (m), flap (kN*m)]
      rows:
        - [ 0.00, 1186.3]
        - [ 0.48, 1119.8]
        - [ 0.55, 1109.3]
        - [ 0.67, 1092.5]
        - [ 0.79, 1075.4]
        - [ 0.80, 1074.3]
        - [ 2.30,  885.8]
        - [ 4.40,  640.5]
        - [ 6.50,  444.7]
        - [ 8.60,  293.3]
        - [10.70,  180.7]
        - [12.80,  100.9]
        - [14.90,   47.3]
        - [17.00,   14.9]
        - [19.10,    6.0]
        - [20.15,    3.0]
