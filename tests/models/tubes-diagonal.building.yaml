format: 1
name: A frame-tube's spandrel with diagonal bars, and a corner column
structure: {system: frame-tube, construction: cast-in-place}
plan: {length: 28 m, width: 24 m, shape: rectangle}
seismic:
  gbj11: {intensity: 7, site_class: II, source: near, category: C}
storeys:
  - {name: L1..L24, height: 3.6 m}
tube:
  floor_concrete: C25
  spandrels:
    - {beams: S1, diagonal_bars: 4d25, diagonal_angle: 40 deg, corner_ties: d6a100, ties: d6a200}
columns:
  - {name: C1, storeys: L1, position: corner, section: 900x900 mm, concrete: C40, steel: II, bars: 20d25, face_bars: 6d25,
     forces: {N: 9000 kN, N_min: 2000 kN}}
beams:
  - {name: S1, storeys: L1, section: 400x1500 mm, clear_span: 1.4 m, concrete: C35, steel: II, forces: {V: 700 kN}}
