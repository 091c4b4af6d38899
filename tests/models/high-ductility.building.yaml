format: 1
packs: [tcvn9386, tcvn5574, tcvn2737, practice]
structure: {system: frame, partitions: light}
plan: {length: 18 m, width: 12 m}
seismic:
  tcvn9386: {agR: 0.3 g, ground: C, class: C2, spectrum: 1, q: 5, ductility: DCH, method: lateral-force,
             regular_in_plan: true, regular_in_elevation: true}
wind:
  tcvn2737: {zone: V, terrain: A, class: C2}
loads:
  floors: {office: {slab: 200 mm, dead: 2 kN/m2, live: 2 kN/m2}}
storeys:
  - {name: L1..L7, height: 4 m, floor: office}
  - {name: L8, height: 4 m, floor: office, plan: {length: 15 m, width: 12 m}}
analysis: {model: members, stiffness_factor: 0.3}
grid: {x: {1: 0 m, 2: 6 m, 3: 12 m, 4: 18 m}, y: {A: 0 m, B: 6 m, C: 12 m}}
columns:
  - {at: grid, storeys: all, section: 450x450 mm, concrete: B30, steel: CB400-V, hoop_steel: CB400-V, bars: 12d22,
     face_bars: 4d22, hoops: 4d10a100, middle_hoops: 4d10a200, joint_hoops: 4d12a100, end_zone: 900 mm}
  - {at: B2, storeys: all, section: D550 mm, concrete: B30}
beams:
  - {along: grid, storeys: all, section: 250x450 mm, concrete: B30, steel: CB400-V, hoop_steel: CB400-V, top_bars: 3d22,
     through_bars: 2d22, bottom_bars: 3d20, hoops: d8a100, middle_hoops: d8a200, end_zone: 700 mm}
