# A small placed frame-wall with a roof tower, and the engineer's own results.
format: 1
name: Cast frame-wall
structure: {system: frame-wall, construction: cast-in-place, finish: ordinary, all_members_listed: true}
plan: {length: 12 m, width: 12 m}
seismic:
  gbj11: {intensity: 9, site_class: IV, source: near, category: C, relatively_tall: false}
storeys:
  - {name: L1..L6, height: 3.6 m, weight: 1900 kN}
  - {name: T, height: 3 m, weight: 400 kN, roof_tower: true, plan: {length: 6 m, width: 6 m}}
grid:
  x: {1: 0 m, 2: 6 m, 3: 12 m}
  y: {A: 0 m, B: 6 m, C: 12 m}
columns:
  - {at: grid, storeys: all, section: 600x600 mm, concrete: C30, bars: 12d22, hoops: 4d10a100, middle_hoops: 4d10a100}
beams:
  - {along: grid, storeys: all, section: 400x600 mm, concrete: C30, top_bars: 4d22, bottom_bars: 4d20, hoops: d10a100, middle_hoops: d10a100}
types:
  walls:
    W: {thickness: 200 mm, concrete: C30, horizontal_bars: 2d10a200, vertical_bars: 2d10a200, forces: {V: 2100 kN}, frame: {ties: d6a600, hook: 60 mm}}
walls:
  - {name: W1, from: A1, to: B1, storeys: all, type: W}
  - {name: W2, from: B3, to: C3, storeys: L1..L6, type: W}
  - {name: W3, from: B2, to: B3, storeys: L1..L6, type: W}
frame_wall:
  least_frame_shear: 620 kN
  tower_frame_shear_factor: 1.5
  diaphragm: {thickness: 120 mm, concrete: C30, load: 70 kN/m}
results:
  shears:
    - {action: gbj11, direction: y, storey: L1, total: 3100 kN, frame: 300 kN, frame_overturning_share: 26 %}
    - {action: gbj11, direction: y, storey: L2..L6, frame: 560 kN}
