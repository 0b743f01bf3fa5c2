# yaml-language-server: $schema=../schema/bladedyn.schema.json
# Blade B2 of Bir and Migliore, NREL/TP-500-31486: 20.15 m long, for a two-bladed rotor.
#
# Materials are from their Table 1 and Figure 2, thicknesses from Table 2 (the modified design, with
# a double-bias root), and chord and twist from Table 4a.
#
# The airfoils are NOT the paper's S818, S825 and S826. They are generated NACA airfoils of the
# stated thickness: 26 % at 20 % of the rotor's radius, 16 % at 70 % and 14 % at 90 %, and linear
# between. Also assumed: an ellipse at 2.3 m, webs of the spar's plies and core, and the transverse
# modulus of the unidirectional plies. There is no lining, as Table 2's wall thicknesses have none.
# The paper's adhesive (71 kg) and root inserts (40 kg) are left out.
bladedyn: 1
name: Bir and Migliore B2
hub_radius: 0.85 m
blades: 2

materials:
  gelcoat: {density: 1664 kg/m^3, ply_thickness: 0.381 mm}
  nexus: {density: 1830 kg/m^3, ply_thickness: 0.51 mm}
  double bias: {e: 10.3 GPa, g: 8 GPa, nu: 0.3, density: 1830 kg/m^3, ply_thickness: 0.53 mm}
  unidirectional: {e1: 37 GPa, e2: 9 GPa, g12: 4 GPa, nu12: 0.3, density: 1860 kg/m^3}
  core: {e: 10 MPa, nu: 0.3, density: 128.1 kg/m^3}

layup:
  # From the outside in. A value such as $skin is that column of the stations below.
  layers:
    - {material: gelcoat, plies: 1}
    - {material: nexus, plies: 1}
    - {material: double bias, thickness: $skin}
    - {material: unidirectional, thickness: $spar, from: $spar_from, to: $spar_to}
    - {material: core, thickness: $spar_core, from: $spar_from, to: $spar_to}
    - {material: core, thickness: $tail_core, from: 50 %}
  webs:
    - at: 12.5 %
      layers: &web
        - {material: unidirectional, thickness: $web}
        - {material: core, thickness: $web_core}
    - at: 50 %
      layers: *web
  stations:
    columns: [span (m), chord (m), twist (deg), outline, reference_axis (%),
              skin (mm), spar (mm), spar_from (%), spar_to (%), spar_core (mm), tail_core (mm),
              web (mm), web_core (mm)]
    rows:
      - [ 0.00, 0.83,  0.00,       circle, 50, 50.05, 7.95,    0, 100,  0.00,  0.00, 0.00,  0.00]
      - [ 0.48, 0.83,  0.00,       circle, 50, 50.05, 7.95,    0, 100,  0.00,  0.00, 0.00,  0.00]
      - [ 0.55, 0.83,  0.00,       circle, 50, 39.21, 7.95,    0, 100,  0.00,  0.00, 0.00,  0.00]
      - [ 0.67, 0.83,  0.00,       circle, 50, 21.87, 7.95,    0, 100,  0.00,  0.00, 0.00,  0.00]
      - [ 0.79, 0.83,  0.00,       circle, 50,  4.24, 7.95,    0, 100,  0.00,  0.00, 0.00,  0.00]
      - [ 0.80, 0.83,  0.00,       circle, 50,  4.24, 6.89,    0, 100,  0.00,  0.00, 0.00,  0.00]
      - [ 2.30, 1.55, 18.86, ellipse 55 %, 35,  4.24, 3.71,    0, 100, 46.88,  0.00, 0.00,  0.00]
      - [ 4.40, 2.52, 13.91,    NACA 4425, 25,  3.18, 3.71, 12.5,  50, 31.25, 53.13, 3.71, 31.25]
      - [ 6.50, 2.18,  8.95,    NACA 4423, 25,  3.18, 3.71, 12.5,  50, 25.00, 46.88, 3.71, 25.00]
      - [ 8.60, 1.87,  4.96,    NACA 4421, 25,  2.65, 3.71, 12.5,  50, 25.00, 40.63, 3.71, 25.00]
      - [10.70, 1.58,  2.60,    NACA 4419, 25,  2.12, 3.71, 12.5,  50, 21.88, 34.38, 3.71, 21.88]
      - [12.80, 1.26,  1.25,    NACA 4417, 25,  1.59, 3.71, 12.5,  50, 18.75, 28.13, 3.71, 18.75]
      - [14.90, 1.01,  0.18,    NACA 4416, 25,  1.59, 3.18, 12.5,  50, 15.63, 21.88, 3.18, 15.63]
      - [17.00, 0.84, -0.84,    NACA 4414, 25,  1.59, 1.59, 12.5,  50,  9.38, 18.75, 1.59,  9.38]
      - [19.10, 0.71, -1.86,    NACA 4414, 25,  1.59, 0.53, 12.5,  50,  9.38, 15.63, 0.53,  9.38]
      - [20.15, 0.56, -2.37,    NACA 4414, 25,  1.59, 0.53, 12.5,  50,  6.25, 12.50, 0.53,  6.25]

# The paper says nothing of how this rotor runs. All that follows is assumed, but for the planform's
# chord and twist. It is here to show power, twist and loads, and it does not change the structure.
hub_height: 40 m
tilt: 5 deg
air: {shear: 0.2}
damping: 1 %
control: {min_speed: 18 rpm, max_speed: 32 rpm, tip_speed_ratio: 7, rated_power: 500 kW, cut_out: 20 m/s}

planform:
  columns: [span (m), chord (m), twist (deg), reference_axis (%), airfoil]
  rows:
    - [ 0.00, 0.83,  0.00, 50, round]
    - [ 0.80, 0.83,  0.00, 50, round]
    - [ 2.30, 1.55, 18.86, 35, {round: 0.5, cambered: 0.5}]
    - [ 4.40, 2.52, 13.91, 25, cambered]
    - [ 6.50, 2.18,  8.95, 25, cambered]
    - [ 8.60, 1.87,  4.96, 25, cambered]
    - [10.70, 1.58,  2.60, 25, cambered]
    - [12.80, 1.26,  1.25, 25, cambered]
    - [14.90, 1.01,  0.18, 25, cambered]
    - [17.00, 0.84, -0.84, 25, cambered]
    - [19.10, 0.71, -1.86, 25, cambered]
    - [20.15, 0.56, -2.37, 25, cambered]

airfoils:
  round:
    polars: [{reynolds: 1e6, table: [{angle: 0 deg, cl: 0, cd: 0.5, cm: 0}]}]
  cambered:
    approximate: {max_lift: 1.45, min_drag: 0.008, zero_lift_angle: -4 deg, moment: -0.09, aspect_ratio: 19}
