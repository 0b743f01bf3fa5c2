bladedyn_sizing: 1
name: Every key
hub_radius: 1 m
cone: -2 deg
blades: 3
hub_height: 40 m
air: {density: 1.1 kg/m^3}
control: {min_speed: 20 rpm, max_speed: 30 rpm}
point_masses: [{span: 10 m, mass: 2 kg}]
materials:
  paint: {density: 1500 kg/m^3}
  cloth: {e: 10 GPa, g: 8 GPa, nu: 0.3, density: 1800 kg/m^3, ply_thickness: 0.5 mm, strength: {tension_along: 150 MPa, compression_along: 170 MPa}}
  uni: {e1: 40 GPa, e2: 9 GPa, g12: 4 GPa, nu12: 0.3, density: 1900 kg/m^3, ply_thickness: 0.6 mm, strength: {tension_along: 900 MPa, compression_along: 700 MPa}}
  balsa: {e: 400 MPa, nu: 0.3, density: 150 kg/m^3, ply_thickness: 0.125 in}
construction:
  skin: cloth
  spar: uni
  core: balsa
  coating: [{material: paint, thickness: 0.4 mm}]
  lining: [{material: cloth, plies: 1}]
  web_face: [{material: cloth, plies: 2}]
  least_skin_plies: 2
  skin_ratio: 0.3 %
  safety_factor: 2
  buckling: sandwich
  root_reinforcement: {skin_share: 25 %}
  adhesive: 5 %
  root_inserts: 12 kg
outlines:
  thin: ellipse 20 %
shape:
  webs: [20 %, 50 %]
  reference_axis: 40 %
  blend:
    - {span: 1 m, outline: circle}
    - {span: 5 m, outline: thin}
  stations:
    - {span: 0 m, chord: 0.6 m, webs: []}
    - {span: 3 m, chord: 1.2 m, twist: 10 deg, webs: 0.6 m}
    - {span: 6 m, chord: 0.9 m, prebend: -0.1 m, sweep: 0.05 m}
    - {span: 10 m, chord: 0.5 m, outline: NACA 4418, reference_axis: 25 %, prebend: -0.3 m}
loads:
  table:
    axes: blade
    factor: 1.1
    tip_limit: 0.8 m
    moments:
      - {span: root, flap: 100 kN*m, edge: -20 kN*m}
      - {span: 50 %, flap: 25 kN*m}
      - {span: tip, flap: 0}
  parked: {wind_class: III, drag_coefficient: 1.4}
  spinning: {rotor_speed: 40 rpm, points: [{span: tip, flap_force: 1 kN}]}
frequencies: {harmonics: [1, 3], margin: 5 %}
