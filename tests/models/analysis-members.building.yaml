format: 1
name: Frame-wall analysed by its members, for the shapes of its modes
structure: {system: frame-wall, construction: cast-in-place, finish: ordinary, partitions: masonry}
plan: {length: 18 m, width: 12 m, shape: rectangle}
seismic:
  gbj11: {intensity: 7, site_class: II, source: near, category: C}
wind:
  gbj9: {w0: 0.45 kN/m2, terrain: B}
storeys:
  - {name: L1..L12, height: 3.3 m, weight: 2800 kN}
analysis: {model: members, period_factor: 0.8}
grid:
  x: {1: 0 m, 2: 6 m, 3: 12 m, 4: 18 m}
  y: {A: 0 m, B: 6 m, C: 12 m}
columns:
  - {at: grid, storeys: all, section: 600x600 mm, concrete: C30}
beams:
  - {along: grid, storeys: all, section: 300x600 mm, concrete: C30}
walls:
  - {name: W1, from: A1, to: B1, storeys: all, thickness: 200 mm, concrete: C30}
  - {name: W2, from: B4, to: C4, storeys: all, thickness: 200 mm, concrete: C30}
  - {name: W3, from: A2, to: A3, storeys: all, thickness: 200 mm, concrete: C30}
  - {name: W4, from: C2, to: C3, storeys: all, thickness: 200 mm, concrete: C30}
results:
  periods: {x: 0.85 s, y: 0.8 s}
  shears: [{action: gbj11, direction: x, storey: L1, total: 1000 kN}]
