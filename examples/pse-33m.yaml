# yaml-language-server: $schema=../schema/bladedyn.schema.json
# The pultruded blade of PS Enterprises' 33 m rotor, and the extreme wind that it must survive.
#
# Properties are Table 3-3 of their report for NREL (subcontract AAA-4-12272-04). The rotor's radius
# is R = 16.5 m, and the blade is clamped at 0.023 R. Each row of that table is constant over its
# range, so it is two stations here.
bladedyn: 1
name: PSE 33 m blade
hub_radius: 0.3795 m

properties:
  columns: [span (m), mass (lb/in), EI flap (lb*in^2), EI edge (lb*in^2), GJ (lb*in^2), polar inertia (lb*s^2), chord (m)]
  rows:
    - [ 0.0000, 3.331, 1.07e9, 6.51e9, 8.16e8, 0.440, 0.726]  # 0.023 R
    - [ 0.6435, 3.331, 1.07e9, 6.51e9, 8.16e8, 0.440, 0.726]  # 0.062 R
    - [ 0.6435, 2.961, 8.27e8, 5.95e9, 6.72e8, 0.412, 0.726]  # 0.062 R
    - [ 1.2705, 2.961, 8.27e8, 5.95e9, 6.72e8, 0.412, 0.726]  # 0.100 R
    - [ 1.2705, 2.772, 7.13e8, 5.67e9, 6.00e8, 0.398, 0.726]  # 0.100 R
    - [ 2.0955, 2.772, 7.13e8, 5.67e9, 6.00e8, 0.398, 0.726]  # 0.150 R
    - [ 2.0955, 2.401, 5.11e8, 5.11e9, 4.63e8, 0.371, 0.726]  # 0.150 R
    - [ 2.9205, 2.401, 5.11e8, 5.11e9, 4.63e8, 0.371, 0.726]  # 0.200 R
    - [ 2.9205, 2.220, 4.21e8, 4.84e9, 3.98e8, 0.358, 0.726]  # 0.200 R
    - [ 3.7455, 2.220, 4.21e8, 4.84e9, 3.98e8, 0.358, 0.726]  # 0.250 R
    - [ 3.7455, 2.037, 3.36e8, 4.56e9, 3.33e8, 0.346, 0.726]  # 0.250 R
    - [ 4.5705, 2.037, 3.36e8, 4.56e9, 3.33e8, 0.346, 0.726]  # 0.300 R
    - [ 4.5705, 1.849, 2.55e8, 4.28e9, 2.67e8, 0.332, 0.726]  # 0.300 R
    - [ 5.3955, 1.849, 2.55e8, 4.28e9, 2.67e8, 0.332, 0.726]  # 0.350 R
    - [ 5.3955, 1.666, 1.82e8, 4.01e9, 2.05e8, 0.321, 0.726]  # 0.350 R
    - [16.1205, 1.666, 1.82e8, 4.01e9, 2.05e8, 0.321, 0.726]  # 1.000 R

load_cases:
  parked:
    wind: {speed: 62 m/s, drag_coefficient: 1.5}
