# yaml-language-server: $schema=../schema/bladedyn.schema.json
# The trade study of PS Enterprises' report for NREL (subcontract AAA-4-12272-04), section 3: straight
# pultruded rotors of 400 kW. Its choice was five blades, a solidity of 0.07, 180 ft/s and a skin of
# 1.2 % of the chord, at a diameter of 33 m. Here flutter rules that rotor out, as its blade is softer
# in torsion than the report's table says; docs/comparisons.md has the figures.
bladedyn_trade: 1
name: PSE 400 kW rotor

materials:
  # Section 3.1; Poisson's ratio is assumed.
  pultrusion: {e: 3.0e6 psi, g: 1.11e6 psi, nu: 0.3, density: 0.065 lb/in^3}
  # Assumed: the report gives no values for its unidirectional plies.
  unidirectional: {e1: 5.7e6 psi, e2: 1.3e6 psi, g12: 0.6e6 psi, nu12: 0.3, density: 0.068 lb/in^3}

blade:
  # This is NOT the report's S813, but a NACA airfoil as thick. With its coordinates at hand, write
  # {file: s813.dat}. The webs, and the places of the ballast and doublers on the chord, are assumed.
  outline: NACA 2416
  material: pultrusion
  webs: [20 %, 50 %]
  root: 2.3 %
  reference_axis: 35 %
  ballast: {mass_centre: 35 %, at: 4 %}
  doublers:
    material: unidirectional
    from: 10 %
    to: 65 %
    steps: [6.2 %, 10 %, 15 %, 20 %, 25 %, 30 %, 35 %]

# Of this polar, only the least drag is the S813's. The rest is assumed, as typical of such an airfoil.
airfoil:
  approximate: {max_lift: 1.1, min_drag: 0.0094, zero_lift_angle: -3 deg, moment: -0.07, aspect_ratio: 23}

turbine: {rated_power: 400 kW}

# 5.8 m/s at 10 m, on a tower of 55 m with a shear exponent of 0.14.
site: {mean_wind: 7.36 m/s}

limits:
  reduced_velocity: 1.5
  parked_wind: {speed: 62 m/s, drag_coefficient: 1.5}
  stress: 30000 psi
  doubler_stress: 57000 psi  # assumed: the skin's strain

# An example only, in dollars.
cost: {per_lb: 2.5, per_blade: 500}

candidates:
  blades: {from: 3, to: 7, step: 1}
  solidity: [0.05, 0.07, 0.09]
  tip_speed: [160 ft/s, 180 ft/s, 200 ft/s]
  pitch: [3 deg, 5 deg]
  skin: 1.2 %
