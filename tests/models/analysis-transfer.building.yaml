format: 1
name: Frame-supported walls with a roof tower and a helipad
structure: {system: frame-supported-wall, construction: cast-in-place, finish: ordinary, all_members_listed: true}
plan: {length: 30 m, width: 14 m, shape: rectangle}
seismic:
  gbj11: {intensity: 7, site_class: II, source: near, category: A}
wind:
  gbj9: {w0: 0.45 kN/m2, terrain: B, pressure_factor: 1.2}
storeys:
  - {name: L1, height: 4.5 m, weight: 7200 kN, stiffness: 5000 MN/m}
  - {name: L2..L16, height: 3 m, weight: 6200 kN, stiffness: 5000 MN/m}
  - {name: Tower, height: 3 m, weight: 500 kN, stiffness: 250 MN/m, roof_tower: true}
transfer: {storey: L1}
grid:
  x: {1: 0 m, 2: 6 m, 3: 12 m, 4: 18 m, 5: 24 m, 6: 30 m}
  y: {A: 0 m, B: 7 m, C: 14 m}
columns:
  - {at: grid, storeys: L1, section: 800x800 mm, concrete: C40}
walls:
  - {name: W1, from: A1, to: C1, storeys: L1..L16, thickness: 300 mm, concrete: C40}
  - {name: W6, from: A6, to: C6, storeys: L1..L16, thickness: 300 mm, concrete: C40}
  - {name: W3, from: A3, to: C3, storeys: L2..L16, thickness: 200 mm, concrete: C30}
design_basis:
  structural_model: space
  seismic_method: modal
  modes_combined: 9
  torsional_modes: true
  roof_tower_factor: 1.5
  time_history: true
  complex_form: true
  raised_wind: true
  lintel_stiffness_factor: 0.7
  lintel_redistribution: 0.8
  supporting_column_shear: {x: 80 kN, y: 30 kN}
  helipads:
    - {name: Roof pad, size: small, weight: 28.5 kN, load: 22 kN/m2}
  wall_steps:
    - {name: Corridor wall, offset: 1.5 m, thickness: 200 mm, stiffness_factor: 0.8}
