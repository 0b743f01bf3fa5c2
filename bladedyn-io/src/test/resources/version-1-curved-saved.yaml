bladedyn: 1
name: ""
hub_radius: 0 m
cone: 0 deg
rotor_speed: 0 rpm
pitch: 0 deg
tilt: 5 deg
root: clamped
damping: {proportional: [0.001 s, 0.002 s, 0.003 s, 0.004 s, 0.005 s, 0.006 s]}

materials:
  "glass": {e1: 2e10 Pa, e2: 2e10 Pa, g12: 7.69230769230769e9 Pa, nu12: 0.3, density: 1800 kg/m^3, strength: {tension_along: 5e8 Pa, compression_along: 4e8 Pa, tension_across: 5e7 Pa, compression_across: 1e8 Pa, shear: 6e7 Pa}}

layup:
  stations:
    - span: 0 m
      chord: 1 m
      twist: 0 deg
      outline: NACA 4418
      reference_axis: 0.25
      layers:
        - {side: both, from: 0, to: 1, layers: [{material: "glass", thickness: 0.002 m}]}
        - {name: "band", from_arc: 0.9, to_arc: 0.1, layers: [{material: "glass", thickness: 0.001 m}]}
      webs:
        - {name: "spar", suction_end: 0.3, pressure_end: 0.35, layers: [{material: "glass", thickness: 0.003 m}]}
    - span: 10 m
      chord: 0.4 m
      twist: 0 deg
      outline: NACA 4418
      reference_axis: 0.25
      prebend: -0.5 m
      sweep: 0.2 m
      layers:
        - {side: both, from: 0, to: 1, layers: [{material: "glass", thickness: 0.002 m}]}
        - {name: "band", from_arc: 0.9, to_arc: 0.1, layers: [{material: "glass", thickness: 0.001 m}]}
      webs:
        - {name: "spar", suction_end: 0.3, pressure_end: 0.35, layers: [{material: "glass", thickness: 0.003 m}]}

planform:
  - {span: 0 m, chord: 1 m, twist: 10 deg, reference_axis: 0.25, airfoil: {"thick": 1}}
  - {span: 10 m, chord: 0.4 m, twist: 0 deg, reference_axis: 0.3, prebend: -0.5 m, sweep: 0.2 m, airfoil: {"thick": 0.25, "thin": 0.75}}

airfoils:
  "thick":
    aerodynamic_centre: 0.28
    polars:
      - reynolds: 1e6
        table:
          columns: [angle (deg), cl, cd, cm]
          rows:
            - [0, 0.3, 0.01, -0.08]
            - [10, 1.2, 0.02, -0.1]
  "thin":
    aerodynamic_centre: 0.25
    polars:
      - reynolds: 2e6
        table:
          columns: [angle (deg), cl, cd, cm]
          rows:
            - [0, 0.4, 0.008, -0.1]
