bladedyn: 1
name: ""
hub_radius: 0 m
cone: 0 deg
rotor_speed: 0 rpm
pitch: 0 deg
tilt: 0 deg
yaw: -10 deg
gravity: 9.8 m/s^2
nacelle: {overhang: -1.8288 m, yaw_inertia: 900 kg*m^2, yaw_damping: 114.591559026165 N*m*s/rad}
tower:
  - {height: 0 m, diameter: 2 m}
  - {height: 20 m, diameter: 1.2 m}
root: clamped

properties:
  columns: [span_m, mass_kg_m, ei_flap_nm2, ei_edge_nm2, twist_deg]
  rows:
    - [0, 20, 1e6, 4e6, 0]
    - [10, 10, 100000, 400000, 0]
