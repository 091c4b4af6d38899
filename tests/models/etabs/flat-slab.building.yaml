# A flat slab with one drop, on four slender columns.
format: 1
packs: [tcvn9386, tcvn5574]
geometry: flat-slab.e2k
structure: {system: frame}
seismic:
  tcvn9386: {agR: 0.1 g, ground: C, class: C2, spectrum: 1, ductility: DCM}
wind:
  tcvn2737: {zone: I, terrain: C, class: C2}
columns:
  - {steel: CB400-V, hoop_steel: CB400-V, bars: 8d20, hoops: 3d8a100, middle_hoops: 3d8a100, end_zone: 1200 mm}
