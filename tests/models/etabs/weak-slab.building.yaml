# The same flat slab, in a concrete so weak that it needs links.
format: 1
packs: [tcvn5574]
geometry: flat-slab.e2k
materials: {B30: B15}
seismic: none
wind:
  tcvn2737: {zone: I, terrain: C, class: C2}
