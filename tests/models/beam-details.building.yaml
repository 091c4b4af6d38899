format: 1
packs: [tcvn5574, tcvn9386]
structure: {system: frame-wall, all_members_listed: true}
seismic: {tcvn9386: {district: Cầu Giấy, ground: C, class: C2, ductility: DCH}}
wind: {tcvn2737: {zone: II, terrain: C, class: C2}}
plan: {length: 9 m, width: 4 m}
loads: {floors: {F: {dead: 0.5 kN/m2, live: 0.5 kN/m2}}}
storeys: [{name: L1..L2, height: 3 m, floor: F}]
analysis: {model: members}
types:
  columns:
    C: {section: 500x500 mm, concrete: B30, steel: CB400-V, hoop_steel: CB400-V, bars: 12d20, hoops: 4d10a100, middle_hoops: 4d10a150,
        end_zone: 900 mm, detailing: {lap: 40}}
  beams:
    B: {section: 300x600 mm, concrete: B30, steel: CB400-V, hoop_steel: CB400-V, top_bars: 5d20, through_bars: 2d20, bottom_bars: 4d20,
        hoops: d10a100, middle_hoops: d10a150, end_zone: 900 mm, detailing: {lap: 40, anchorage: 20, bend: 20, top_bar_reach: 1200 mm}}
columns:
  - {type: C, at: [[0 m, 0 m], [4 m, 0 m], [9 m, 0 m]], storeys: all}
  - {type: C, at: [[6 m, 0 m]], storeys: L2}
beams:
  - {type: B, from: [0 m, 0 m], to: [4 m, 0 m], storeys: all, torsion: equilibrium}
  - {type: B, from: [4 m, 0 m], to: [9 m, 0 m], storeys: all}
walls:
  - {from: [0 m, 4 m], to: [9 m, 4 m], storeys: all, thickness: 300 mm, concrete: B30, steel: CB400-V, web_steel: CB400-V, hoop_steel: CB400-V,
     vertical_bars: 2d12a200, horizontal_bars: 2d12a200, boundary_bars: 8d20, boundary_hoops: 4d10a75, boundary_length: 900 mm, lap: 40,
     openings: [{offset: 4 m, width: 1 m, height: 2.2 m, lintel: {bars: 3d20, anchorage: 700 mm}}]}
