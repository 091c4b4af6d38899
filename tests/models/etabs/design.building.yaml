# The portal's concrete design, in the layout of ETABS 2016.
format: 1
geometry: portal.e2k
packs: [tcvn5574]
materials: {B30: B30}
plan: {length: 6 m, width: 6 m}
seismic: none
wind:
  tcvn2737: {zone: II, terrain: C, class: C2}
results: {tables: [design.csv]}
