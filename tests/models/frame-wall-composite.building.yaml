# A frame-wall with precast columns and floors, described by one wall and stated values.
format: 1
name: Composite frame-wall
structure: {system: frame-wall, construction: composite, finish: ordinary}
plan: {length: 48 m, width: 15 m}
seismic:
  gbj11: {intensity: 8, site_class: II, source: near, category: C}
storeys:
  - {name: L1..L12, height: 3.3 m, weight: 9000 kN}
layout:
  slab: {precast: true, topping: {thickness: 50 mm, concrete: C25, mesh: d6a200}}
walls:
  - name: W1
    storeys: all
    length: 6 m
    thickness: 250 mm
    concrete: C30
    horizontal_bars: 2d16a200
    vertical_bars: 2d12a200
    forces: {V: 2600 kN}
    frame:
      construction: cast-in-place
      precast_columns: true
      splice: welded
      splice_length: 160 mm
      ties: d6a400
      hook: 100 mm
      column: {section: 650x650 mm, position: edge, bars: 12d22, hoops: 4d10a100}
      beam: {section: 250x750 mm, top_bars: 3d20, bottom_bars: 3d20, hoops: d8a100}
frame_wall:
  wall_spacing: {x: 9 m, y: 24 m}
  frame_stiffness: 1500000 kN
  wall_stiffness: {x: 700000000 kN.m2, y: 900000000 kN.m2}
