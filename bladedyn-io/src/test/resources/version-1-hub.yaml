# Every key for the drivetrain, the teeter and blades that differ.
bladedyn: 1
blades: 2
hub_radius: 0.5 m
cone: 4 deg
damping: 1 %
point_masses:
  - {span: 5 m, mass: 3 kg}
control: {max_speed: 60 rpm}
drivetrain:
  hub_inertia: 40 kg*m^2
  generator_inertia: 2 kg*m^2
  gear_ratio: 25
  shaft_stiffness: 5e6 N*m/rad
  shaft_damping: 1e4 N*m*s/rad
  brake_torque: 1.5 kN*m
  gearbox_efficiency: 0.75
  generator_efficiency: 0.875
  fixed_loss: 200 W
teeter:
  delta3: 30 deg
  undersling: 0.125 m
  hub_mass: 300 kg
  hub_offset: -0.25 m
  hub_inertia: 35 kg*m^2
  damping: 4e3 N*m*s/rad
  damper_angle: 2 deg
  friction: 50 N*m
  stops:
    - {angle: 4 deg, stiffness: 1e5 N*m/rad}
    - {angle: 8 deg, stiffness: 2e6 N*m/rad}
properties:
  - {span: 0 m, mass: 20 kg/m, ei_flap: 1e6 N*m^2, ei_edge: 4e6 N*m^2}
  - {span: 10 m, mass: 10 kg/m, ei_flap: 1e5 N*m^2, ei_edge: 4e5 N*m^2}
planform:
  - {span: 0 m, chord: 1 m, twist: 8 deg, airfoil: clean}
  - {span: 10 m, chord: 0.5 m, airfoil: clean}
unequal_blades:
  - blade: all
    spoiler:
      length: 1.5 m
      effectiveness: 0.5
      deployed: false
      increments:
        - {angle: -180 deg, cl: 0, cd: 0, cm: 0}
        - {angle: 0 deg, cl: -0.5, cd: 0.5, cm: 0}
        - {angle: 180 deg, cl: 0, cd: 0, cm: 0}
  - blade: 2
    pitch_offset: 1 deg
    cone: 2 deg
    tip_mass: 4 kg
    name: Iced
    root: {flap: 3e7 N*m/rad}
    damping: 2 %
    point_masses:
      - {span: 7 m, mass: 6 kg}
    properties:
      - {span: 0 m, mass: 20 kg/m, ei_flap: 1e6 N*m^2, ei_edge: 4e6 N*m^2}
      - {span: 10 m, mass: 14 kg/m, ei_flap: 1e5 N*m^2, ei_edge: 4e5 N*m^2}
    planform:
      - {span: 0 m, chord: 1 m, twist: 8 deg, airfoil: clean}
      - {span: 10 m, chord: 0.6 m, airfoil: iced}
airfoils:
  clean:
    polars:
      - reynolds: 1e6
        table:
          columns: [angle (deg), cl, cd, cm]
          rows: [[-180, 0, 0.1, 0], [-8, -0.5, 0.02, 0], [16, 1.4, 0.02, 0], [180, 0, 0.1, 0]]
  iced:
    polars:
      - reynolds: 1e6
        table:
          columns: [angle (deg), cl, cd, cm]
          rows: [[-180, 0, 0.1, 0], [-8, -0.5, 0.04, 0], [16, 1.1, 0.06, 0], [180, 0, 0.1, 0]]
