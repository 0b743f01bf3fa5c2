bladedyn_trade: 1
name: Every key
materials:
  glass: {e: 21 GPa, nu: 0.3, density: 1800 kg/m^3}
  uni: {e1: 40 GPa, e2: 9 GPa, g12: 4 GPa, nu12: 0.3, density: 1900 kg/m^3}
outlines:
  section: NACA 2418
blade:
  outline: section
  material: glass
  webs: [25 %, 50 %]
  web_ratio: 0.8
  root: 3 %
  reference_axis: 30 %
  ballast: {mass_centre: 36 %, at: 5 %}
  doublers: {material: uni, from: 10 %, to: 60 %, steps: {from: 10 %, to: 30 %, step: 10 %}}
airfoil:
  approximate: {max_lift: 1.1, min_drag: 0.01}
turbine: {rated_power: 100 kW, cut_in: 4 m/s, cut_out: 22 m/s, efficiency: 90 %, fixed_loss: 1 kW}
site: {mean_wind: 7 m/s, weibull_shape: 2.2}
air: {density: 1.1 kg/m^3}
limits:
  reduced_velocity: 1.6
  doubler_stress: 400 MPa
  parked_wind: {speed: 60 m/s, drag_coefficient: 1.4, air_density: 1.2 kg/m^3}
  stress: 200 MPa
cost: {per_kg: 6, per_blade: 300}
minimise: cost
compare:
  cuff: {twist: 20 deg, taper: 2, to: 30 %}
candidates:
  blades: [3, 4]
  solidity: 7 %
  tip_speed: [180 ft/s]
  pitch: {from: -0.3 deg, to: 0.3 deg, step: 0.1 deg}
  skin: [1 %, 1.2 %]
