bladedyn: 1
name: ""
hub_radius: 0 m
cone: 0 deg
rotor_speed: 0 rpm
pitch: 2 deg
tilt: 0 deg
root: clamped

properties:
  columns: [span_m, mass_kg_m, ei_flap_nm2, ei_edge_nm2, twist_deg, chord_m, chord_twist_deg, reference_axis, mass_centre_x_m, mass_centre_y_m, tension_centre_x_m, tension_centre_y_m, shear_centre_x_m, shear_centre_y_m]
  rows:
    - [0, 10, 1e6, 9e6, 0, 0.5, 0, 0.25, 0, 0, 0, 0, 0, 0]
    - [10, 10, 1e6, 9e6, 0, 0.5, 0, 0.25, 0, 0, 0, 0, 0, 0]

load_cases:
  "pull":
    rotor_speed: 0 rpm
    pitch: 2 deg
    gravity: {flap: 0 m/s^2, edge: -9.80665 m/s^2, axial: 0 m/s^2}
    points:
      - {span: 10 m, flap_force: 1000 N, edge_force: 2 N, axial_force: 3 N, follower: true, at: 40 %}
      - {span: 5 m, flap_force: 0 N, flap_moment: 4 N*m, edge_moment: 5 N*m, torque: 1.3558179483314 N*m, at: shear centre}
    distributed:
      - {from: 2 m, to: 6 m, flap_force: 25 N/m, edge_force: [1 N/m, 3 N/m], torque: 7 N*m/m}
    cables:
      - {span: 8 m, at: {x: 0.1 m, y: 0.2 m}, tension: 500 N, anchor: {flap: 4 m, edge: 0 m, axial: 7 m}}
  "storm":
    rotor_speed: 0 rpm
    pitch: 2 deg
    wind: {speed: {flap: 44.704 m/s, edge: 0 m/s, axial: 0 m/s}, drag_coefficient: 1.5, air_density: 1.1 kg/m^3}
  "turning":
    rotor_speed: 30 rpm
    pitch: 5 deg
    gravity: {flap: 0 m/s^2, edge: 3 m/s^2, axial: -4 m/s^2}
