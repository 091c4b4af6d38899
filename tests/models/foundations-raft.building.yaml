format: 1
structure: {system: wall}
plan: {length: 36 m, width: 15 m}
seismic:
  gbj11: {intensity: 6, site_class: II, source: near, category: C}
storeys:
  - {name: L1..L12, height: 3.3 m}
foundation:
  depth: 2.8 m
  raft: {long_overhang: 0.5 m, cross_overhang: 0.8 m}
  podium: {joined: true, strip_width: 1000 mm}
