bladedyn: 1
name: "Sample"
hub_radius: 0.508 m
cone: -3 deg
rotor_speed: 30 rpm
pitch: 2 deg
tilt: 0 deg
blades: 2
root: {flap: 2e6 N*m/rad, edge: 0 N*m/rad}
damping: {flap: [1 %, 2 %], edge: [0.5 %]}
point_masses:
  - {span: 10 m, mass: 3 kg, x: 0.01 m, y: -0.02 m, z: 0.1 m, flap_inertia: 0.2 kg*m^2, edge_inertia: 0.3 kg*m^2, torsion_inertia: 0.4 kg*m^2, product_xy: 0.01 kg*m^2, product_yz: 0.02 kg*m^2, product_zx: 0.03 kg*m^2}

materials:
  "paint": {density: 1200 kg/m^3}
  "cloth": {e1: 1.82297230331368e10 Pa, e2: 1.21531486887579e10 Pa, g12: 1.09378338198821e10 Pa, nu12: 0.3, density: 1871.9319750144 kg/m^3}
  "uni": {e1: 3.7e10 Pa, e2: 9e9 Pa, g12: 4e9 Pa, nu12: 0.28, density: 1860 kg/m^3}
  "bias": {e1: 1e10 Pa, e2: 1e10 Pa, g12: 8e9 Pa, nu12: 0.3, density: 1800 kg/m^3}
  "rovings": {e1: 3.7921165112426e10 Pa, e2: 3.44737864658418e9 Pa, g12: 1.37895145863367e9 Pa, nu12: 0.3, density: 2038.32050295465 kg/m^3}

layup:
  stations:
    - span: 0 m
      chord: 2 m
      twist: 10 deg
      outline: NACA 4418
      reference_axis: 0.3
      layers:
        - {side: both, from: 0, to: 1, layers: [{material: "paint", thickness: 0.0003 m}, {material: "cloth", thickness: 0.002 m}]}
        - {side: suction, from: 0.15, to: 0.45, layers: [{material: "uni", thickness: 0.012 m, angle: 20 deg}]}
      trailing_edge_face: [{material: "bias", thickness: 0.002 m}]
      webs:
        - {at: 0.3, layers: [{material: "bias", thickness: 0.003 m}]}
      solids:
        - {at: 0.1, above: 0.01, material: "rovings", area: 0.0004 m^2, i_flap: 1e-8 m^4, i_edge: 2e-8 m^4, angle: 5 deg, torsion_constant: 1e-8 m^4}
      ballast:
        - {at: 0.05, above: 0.01, mass: 1.5 kg/m}
    - span: 10 m
      chord: 0.5 m
      twist: 0 deg
      outline: outline 1
      reference_axis: 0.3
      layers:
        - {side: both, from: 0, to: 1, layers: [{material: "paint", thickness: 0.0003 m}, {material: "cloth", thickness: 0.002 m}]}
      trailing_edge_face: [{material: "bias", thickness: 0.002 m}]
      solids:
        - {at: 0.1, above: 0.01, material: "rovings", area: 0.0004 m^2, i_flap: 1e-8 m^4, i_edge: 2e-8 m^4, angle: 5 deg, torsion_constant: 1e-8 m^4}
      ballast:
        - {at: 0.05, above: 0.01, mass: 1.5 kg/m}

outlines:
  outline 1:
    - [0, 0]
    - [0.3, 0.1]
    - [1, 0.02]
    - [1, 0]
    - [1, -0.02]
    - [0.3, -0.1]

properties:
  columns: [span_m, mass_kg_m, ei_flap_nm2, ei_edge_nm2, twist_deg]
  rows:
    - [0, 30, 2e7, 8e7, 0]
    - [10, 10, 100000, 1e6, 0]
