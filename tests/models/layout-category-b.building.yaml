format: 1
name: Long frame-supported hospital block, graded one intensity higher
structure: {system: frame-supported-wall, construction: cast-in-place}
plan: {length: 48 m, width: 18 m}
seismic:
  gbj11: {intensity: 7, site_class: II, source: near, category: B}
storeys:
  - {name: L1, height: 4.5 m}
  - {name: L2..L20, height: 3.3 m}
transfer: {storey: L1}
