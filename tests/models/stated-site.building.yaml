# The book's site is stated below what the district and the plan give.
format: 1
name: Understated site
packs: [hoidap]
structure: {system: frame, construction: cast-in-place, partitions: masonry}
plan: {length: 30 m, width: 20 m, shape: rectangle}
seismic:
  tcvn9386: {edition: 2025, district: Cầu Giấy}
  gbj11: {intensity: 6, site_class: II, source: near, category: C}
wind:
  gbj9: {w0: 0.5 kN/m2, terrain: B, shape_factor: {x: 1.3, y: 0.8}}
storeys:
  - {name: L1..L3, height: 3 m, weight: 7000 kN, stiffness: 600 MN/m}
