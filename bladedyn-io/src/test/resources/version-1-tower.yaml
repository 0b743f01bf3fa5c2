# Every key for a tower that is given as a tube.
bladedyn: 1
hub_height: 32 m
potential_flow: true
tower_structure:
  name: Mast
  tube:
    - {height: 1 m, diameter: 2 m, thickness: 20 mm}
    - {height: 31 m, diameter: 2 m, thickness: 20 mm}
  material: {e: 200 GPa, nu: 0.25, density: 8000 kg/m^3}
  damping: {flap: 1 %, edge: 2 %}
  point_masses:
    - {span: 10 m, mass: 300 kg}
  springs: {sliding: rigid, rocking: 5e9 N*m/rad}
  guy_wires:
    - {span: 20 m, count: 4, stiffness: 2 kN/mm, angle: 45 deg}
  top:
    - {mass: 5000 kg, x: 0.5 m, y: 0.125 m, z: 1 m, flap_inertia: 4000 kg*m^2, edge_inertia: 2000 kg*m^2, torsion_inertia: 3000 kg*m^2, product_zx: 100 kg*m^2}
  motion: fore_aft
  release: {x: 0.25 m, y: -0.5 m}
properties:
  columns: [span (m), mass (kg/m), EI flap (N*m^2), EI edge (N*m^2)]
  rows:
    - [0, 20, 1e6, 4e6]
    - [10, 10, 1e5, 4e5]
