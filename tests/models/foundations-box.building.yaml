format: 1
structure: {system: frame-wall}
plan: {length: 36 m, width: 15 m}
seismic:
  gbj11: {intensity: 8, site_class: II, source: near, category: C}
storeys:
  - {name: L1..L12, height: 3.3 m}
foundation:
  depth: 4.5 m
  length: 37 m
  width: 16 m
  concrete: C30
  watertight: false
  soil: {type: clay, capacity: 220 kPa, fk: 200 kPa, weight_below: 9 kN/m3, weight_above: 18 kN/m3}
  pressures: {mean: 240 kPa, seismic_mean: 250 kPa, seismic_edge: 410 kPa, lifted_share: 0 %}
  base_slab: {thickness: 600 mm, effective_depth: 540 mm, V: 380 kN/m, long_bars: 1d16a200, cross_bars: 1d16a200}
  podium: {joined: false, depth: 2 m, joint_filled: true}
  box:
    height: 4.2 m
    area: 540 m2
    eccentricity: {x: 0.2 m, y: -0.1 m}
    wind_eccentricity: {x: 0.3 m, y: 0.4 m}
    column_margin: 50 mm
    column_anchorage: 1200 mm
    column_bar_diameter: 25 mm
    top_slab: {thickness: 200 mm, effective_depth: 170 mm, V: 40 kN/m, long_bars: 1d10a200, cross_bars: 1d10a200}
    panel: {length: 5.7 m, width: 4.7 m, punching: 3800 kN}
    walls:
      - {position: outer, runs: lengthwise, length: 72 m, thickness: 350 mm, vertical_bars: 2d14a200,
         horizontal_bars: 2d12a200, edge_bars: 2d22, V: 2400 kN, shear_area: 1.4 m2}
      - {position: inner, runs: lengthwise, length: 72 m, thickness: 250 mm}
      - {position: outer, runs: crosswise, length: 30 m, thickness: 350 mm}
      - {position: inner, runs: crosswise, length: 60 m, thickness: 250 mm}
    openings:
      - {width: 1.2 m, height: 2.1 m, bay: 6 m, column_distance: 2.4 m, V: 700 kN, steel: II,
         upper: {depth: 1300 mm, area: 0.32 m2, load: 40 kN/m}, lower: {depth: 800 mm, area: 0.2 m2, load: 500 kN/m},
         side_bars: 4d20, side_anchorage: 800 mm, cut_bars: 12d12, diagonal_bars: 2d16, diagonal_length: 1.3 m}
