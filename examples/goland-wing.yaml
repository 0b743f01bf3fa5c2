# yaml-language-server: $schema=../schema/bladedyn.schema.json
# Goland's wing (J. Appl. Mech. 12, 1945): a uniform cantilever in a straight flow, and the usual
# test of a flutter code. With Jones' lags it flutters at 137.3 m/s and 11.04 Hz, and diverges at
# 252.3 m/s. It stands as one parked blade, pitched by 90 degrees so that the wind runs along its chord.
bladedyn: 1
name: Goland's wing
blades: 1
parked: true
pitch: 90 deg
gravity: 0 m/s^2
damping: 0 %

# The elastic axis is at 33 % of the chord and the centre of mass at 43 %. The polar inertia is
# about that centre, and gives 8.64 kg m about the axis. The edge stiffness is arbitrary.
properties:
  columns: [span (m), mass (kg/m), EI flap (N*m^2), EI edge (N*m^2), GJ (N*m^2), polar inertia (kg*m), mass centre y (m)]
  rows:
    - [0,     35.71, 9.77e6, 9.77e8, 9.87e5, 7.445676, 0.18288]
    - [6.096, 35.71, 9.77e6, 9.77e8, 9.87e5, 7.445676, 0.18288]

planform:
  - {span: 0 m, chord: 1.8288 m, reference_axis: 33 %, airfoil: flat plate}
  - {span: 6.096 m, chord: 1.8288 m, reference_axis: 33 %, airfoil: flat plate}

# A lift slope of 2 pi at the quarter chord, with no drag and no stall up to 20 degrees.
airfoils:
  flat plate:
    extend: {method: viterna, aspect_ratio: 7}
    polars:
      - reynolds: 1e7
        table:
          columns: [angle (deg), cl, cd, cm]
          rows:
            - [-20, -2.193245, 0, 0]
            - [  0,  0,        0, 0]
            - [ 20,  2.193245, 0, 0]
