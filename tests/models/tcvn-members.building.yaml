format: 1
packs: [tcvn5574, tcvn2737]
structure: {system: frame-wall}
seismic: none
wind: {tcvn2737: {zone: II, w0: 83 daN/m2, terrain: B, class: C2}}
loads: {floors: {F: {slab: 200 mm, live: 2 kN/m2, live_factor: 1.2, use: office}}}
layout: {slab: {form: flat-on-columns, thickness: 200 mm, concrete: B30}}
storeys: [{name: L1, height: 3.6 m, floor: F}]
columns:
  - {name: C1, section: 400x400 mm, concrete: B30, steel: CB600-V, bars: 8d20, clear_height: 3 m, punching: {links: 20 cm2},
     strength: {eta: 1, effective_length: 4 m}, forces: {N: 2000 kN, N_min: 1000 kN, M: 50 kN.m}}
  - {name: C2, section: D500 mm, concrete: C30/37, steel: CB400-V, bars: 8d20}
  - {name: C3, section: {area: 0.3 m2}, concrete: B30}
beams:
  - {name: B1, section: 300x600 mm, concrete: B30, steel: CB400-V, top_bars: 4d25, through_bars: 2d14, bottom_bars: 2d14, span_bars: 2d14+2d25,
     forces: {M: 200 kN.m, M_middle: 20 kN.m, M_sagging: 130 kN.m, M_sagging_end: 127 kN.m}}
  - {name: B2, section: 300x900 mm, concrete: B30, side_bars: 4d12, forces: {M: 400 kN.m, M_sagging: 300 kN.m, V: 350 kN}}
