format: 1
structure: {system: frame}
plan: {length: 36 m, width: 15 m}
seismic:
  gbj11: {intensity: 7, site_class: II, source: near, category: C}
storeys:
  - {name: L1..L12, height: 3.3 m}
foundation: {type: pads, depth: 2 m, stratum: rock, stability_checked: true}
