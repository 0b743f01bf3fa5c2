# Every key for what carries the rotor.
bladedyn: 1
yaw: -10 deg
gravity: 9.8 m/s^2
nacelle: {overhang: -6 ft, yaw_inertia: 900 kg*m^2, yaw_damping: 2 N*m*s/deg}
tower:
  - {height: 0 m, diameter: 2 m}
  - {height: 20 m, diameter: 1200 mm}
properties:
  columns: [span (m), mass (kg/m), EI flap (N*m^2), EI edge (N*m^2)]
  rows:
    - [0, 20, 1e6, 4e6]
    - [10, 10, 1e5, 4e5]
