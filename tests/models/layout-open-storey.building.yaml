format: 1
name: Lightweight walls over two open storeys
structure: {system: frame-supported-wall, construction: cast-in-place}
plan: {length: 42 m, width: 16 m}
seismic:
  gbj11: {intensity: 8, site_class: III, source: near, category: C}
storeys:
  - {name: L1..L2, height: 4.2 m}
  - {name: L3, height: 2.8 m}
  - {name: L4..L24, height: 2.8 m, lightweight_concrete: true}
transfer: {storey: L2}
