format: 1
name: A tall grade III wall on site IV
structure: {system: wall, construction: cast-in-place}
plan: {length: 24 m, width: 16 m, shape: rectangle}
seismic:
  gbj11: {intensity: 7, site_class: IV, source: near, category: C}
storeys:
  - {name: L1..L22, height: 3 m}
walls:
  - {name: W1, length: 6 m, storeys: L1, thickness: 250 mm, horizontal_bars: 2d8a200, vertical_bars: 2d8a200}
