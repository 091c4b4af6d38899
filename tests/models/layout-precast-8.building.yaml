format: 1
name: Z-shaped frame-wall with topped precast floors at intensity 8
structure: {system: frame-wall, construction: composite}
plan: {length: 54 m, width: 20 m, shape: Z, body_width: 12 m, overlap: 21 m}
seismic:
  gbj11: {intensity: 8, site_class: II, source: near, category: C}
storeys:
  - {name: L1..L11, height: 3.3 m}
  - {name: L12, height: 3.3 m, slab: {precast: false}}
layout:
  slab:
    form: beam-and-slab
    precast: true
    weakened: false
    topping: {thickness: 50 mm, concrete: C25, mesh: d6a200}
