# yaml-language-server: $schema=../schema/bladedyn.schema.json
# The turbine of pse-turbine.yaml on a guyed steel tube.
#
# The report gives no structure for its tower, so ALL that is under tower_structure is ASSUMED. It
# shows the keys, and is no model of the real tower.
bladedyn: 1
name: PSE scaled rotor on a guyed tower
hub_radius: 7.038 in
blades: 5
cone: 3 deg
tilt: -5 deg
rotor_speed: 69 rpm
pitch: 3 deg
damping: 1.5 %
air: {density: 1.164 kg/m^3, shear: 0.14}

hub_height: 16.8 m
nacelle: {overhang: 1 m, yaw_inertia: 1000 kg*m^2}
tower_structure:
  tube:
    - {height: 0 m, diameter: 0.36 m, thickness: 8 mm}
    - {height: 16 m, diameter: 0.36 m, thickness: 8 mm}
  material: {e: 210 GPa, nu: 0.3, density: 7850 kg/m^3}
  damping: 1 %
  springs: {rocking: 2e7 N*m/rad}
  guy_wires:  # low enough for the tips to pass over them
    - {span: 8 m, count: 4, stiffness: 2e6 N/m, angle: 45 deg}
  top:
    - {mass: 800 kg, x: -0.1 m, z: 0.7 m, torsion_inertia: 792 kg*m^2}  # the nacelle
    - {mass: 200 kg, x: 1 m, z: 0.8 m}  # the hub

properties:
  columns: [span (in), mass (lb/in), EI flap (lb*in^2), EI edge (lb*in^2), GJ (lb*in^2), polar inertia (lb*s^2), chord (in)]
  rows:
    - [  0.000, 1.190, 1.45e8, 4.82e8, 8.02e7, 0.0296, 13.46]
    - [ 11.934, 1.190, 1.45e8, 4.82e8, 8.02e7, 0.0296, 13.46]
    - [ 11.934, 0.532, 2.51e7, 2.60e8, 1.86e7, 0.0176, 13.46]
    - [ 23.562, 0.532, 2.51e7, 2.60e8, 1.86e7, 0.0176, 13.46]
    - [ 23.562, 0.508, 2.25e7, 2.52e8, 1.67e7, 0.0173, 13.46]
    - [ 38.862, 0.508, 2.25e7, 2.52e8, 1.67e7, 0.0173, 13.46]
    - [ 38.862, 0.463, 1.78e7, 2.37e8, 1.31e7, 0.0166, 13.46]
    - [ 54.162, 0.463, 1.78e7, 2.37e8, 1.31e7, 0.0166, 13.46]
    - [ 54.162, 0.440, 1.55e7, 2.29e8, 1.13e7, 0.0162, 13.46]
    - [ 69.462, 0.440, 1.55e7, 2.29e8, 1.13e7, 0.0162, 13.46]
    - [ 69.462, 0.418, 1.34e7, 2.21e8, 9.54e6, 0.0159, 13.46]
    - [ 84.762, 0.418, 1.34e7, 2.21e8, 9.54e6, 0.0159, 13.46]
    - [ 84.762, 0.394, 1.13e7, 2.13e8, 7.75e6, 0.0155, 13.46]
    - [100.062, 0.394, 1.13e7, 2.13e8, 7.75e6, 0.0155, 13.46]
    - [100.062, 0.372, 9.34e6, 2.06e8, 6.02e6, 0.0152, 13.46]
    - [298.962, 0.372, 9.34e6, 2.06e8, 6.02e6, 0.0152, 13.46]

# The chord is constant. These stations are the aerodynamic nodes, closer where the load falls off.
planform:
  columns: [span (in), chord (in), reference_axis (%), airfoil]
  rows:
    - [  0.000, 13.46, 35, like S822]
    - [  6.000, 13.46, 35, like S822]
    - [ 18.000, 13.46, 35, like S822]
    - [ 36.000, 13.46, 35, like S822]
    - [ 57.000, 13.46, 35, like S822]
    - [ 80.000, 13.46, 35, like S822]
    - [103.000, 13.46, 35, like S822]
    - [126.000, 13.46, 35, like S822]
    - [149.000, 13.46, 35, like S822]
    - [172.000, 13.46, 35, like S822]
    - [194.000, 13.46, 35, like S822]
    - [214.000, 13.46, 35, like S822]
    - [232.000, 13.46, 35, like S822]
    - [248.000, 13.46, 35, like S822]
    - [262.000, 13.46, 35, like S822]
    - [273.000, 13.46, 35, like S822]
    - [282.000, 13.46, 35, like S822]
    - [289.000, 13.46, 35, like S822]
    - [294.000, 13.46, 35, like S822]
    - [297.000, 13.46, 35, like S822]
    - [298.400, 13.46, 35, like S822]
    - [298.962, 13.46, 35, like S822]

# This polar is NOT measured. Its last two rows were chosen so that the power follows the report's
# Table 4-3; docs/papers/pse.md says how each row was made.
airfoils:
  like S822:
    polars:
      - reynolds: 1e6
        table:
          columns: [angle (deg), cl, cd, cm]
          rows:
            - [-13.9, -0.77, 0.0636, -0.07]  # stalled
            - [ -9.9, -0.77, 0.0136, -0.07]
            - [ -6.9, -0.44, 0.0108, -0.07]
            - [ -2.9,  0.00, 0.0094, -0.07]
            - [ -0.9,  0.22, 0.0097, -0.07]
            - [  1.1,  0.44, 0.0108, -0.07]
            - [  3.1,  0.66, 0.0124, -0.07]
            - [  5.1,  0.88, 0.0148, -0.07]
            - [  6.1,  0.99, 0.0163, -0.07]
            - [ 15.0,  1.10, 0.0700, -0.07]  # the peak, chosen
            - [ 24.0,  0.70, 0.3120, -0.07]  # fully stalled, chosen
    extend: {method: viterna, aspect_ratio: 23}
    warnings: ["its polar is an approximation, shaped to a published power curve, and not data"]
