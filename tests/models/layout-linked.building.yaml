format: 1
name: Linked wall blocks with wings and precast floors
structure: {system: wall, construction: composite}
plan:
  length: 40 m
  width: 22 m
  shape: hash
  body_width: 12 m
  projections:
    - {name: North wing, length: 5 m, width: 8 m}
seismic:
  gbj11: {intensity: 7, site_class: II, source: near, category: C}
storeys:
  - {name: L1..L8, height: 3 m}
  - {name: L9, height: 3 m, slab: {precast: false}}
layout:
  slab: {form: flat-on-walls, span: 3.6 m, precast: true, weakened: false, gap: 50 mm, gap_bars: 1d8}
  block_links:
    - {name: Link, thickness: 120 mm, mesh: 2d8a250, edge_bars: 4d12, edge_anchorage: 550 mm, corner_bars: 3d16, corner_anchorage: 750 mm}
