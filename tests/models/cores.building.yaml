format: 1
packs: [tcvn9386, tcvn5574]
structure: {system: wall}
plan: {length: 12 m, width: 10 m}
seismic:
  tcvn9386: {agR: 0.35 g, ground: C, class: C2, spectrum: 1, ductility: DCH}
wind:
  tcvn2737: {zone: II, terrain: B, class: C2}
storeys: [{name: L1..L3, height: 3.3 m, floor: office}]
loads:
  floors: {office: {slab: 150 mm, dead: 1 kN/m2, live: 2 kN/m2}}
analysis: {model: members}
types:
  walls:
    W: {thickness: 250 mm, concrete: B30, steel: CB400-V, hoop_steel: CB400-V, vertical_bars: 2d6a400, horizontal_bars: 2d12a150,
        boundary_bars: 4d10, boundary_length: 500 mm, boundary_hoops: 3d10a60}
walls:
  - {name: A, type: W, from: [0 m, 0 m], to: [4 m, 0 m], storeys: all}
  - {name: B, type: W, from: [0 m, 0 m], to: [0 m, 4 m], storeys: all}
  - {name: C, type: W, from: [12 m, 0 m], to: [12 m, 7 m], storeys: all, design: coupled,
     openings: [{offset: 3 m, width: 1 m, height: 2.2 m, lintel: {bars: 2d20, hoops: d10a100, diagonal_bars: 4d16}}]}
  - {name: D, from: [0 m, 10 m], to: [7 m, 10 m], storeys: all, thickness: 250 mm, concrete: B30,
     openings: [{offset: 3 m, width: 1 m, height: 2.2 m}]}
  - {name: E, type: W, from: [8 m, 10 m], to: [12 m, 10 m], storeys: all}
  - {name: F, type: W, from: [5 m, 5 m], to: [10.3 m, 5 m], storeys: L1,
     openings: [{offset: 0.5 m, width: 3 m, height: 2.6 m, lintel: {bars: 4d28, hoops: d10a100}}]}
beams:
  - {name: link, from: [7 m, 10 m], to: [8 m, 10 m], storeys: L1..L2, section: 200x700 mm, concrete: B30, top_bars: 2d20}
