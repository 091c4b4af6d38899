format: 1
packs: [tcvn9386, tcvn5574, tcvn2737, practice]
structure: {system: frame-tube}
plan: {length: 48 m, width: 48 m}
seismic:
  tcvn9386: {district: Bình Thạnh, ground: D, class: C2, ductility: DCL}
layout:
  slab: {form: flat-on-columns, span: 8 m, thickness: 270 mm, concrete: B35}
basements: [{name: B1, height: 4 m}]
storeys:
  - {name: L1..L14, height: 3.6 m}
  - {name: L15, height: 3.6 m, outrigger: true}
  - {name: L16..L29, height: 3.6 m}
  - {name: L30, height: 3.6 m, outrigger: true}
  - {name: L31..L44, height: 3.6 m}
  - {name: L45, height: 3.6 m, outrigger: true}
  - {name: L46..L59, height: 3.6 m}
  - {name: L60, height: 3.6 m, outrigger: true}
columns:
  - {name: C1, storeys: L2, section: 900x900 mm, position: interior, concrete: B50, steel: CB400-V, bars: 20d28, face_bars: 6d28,
     strength: {xi_R: 0.5}, punching: {force: 900 kN}, forces: {N: 9000 kN, N_min: -200 kN, M: 400 kN.m}}
