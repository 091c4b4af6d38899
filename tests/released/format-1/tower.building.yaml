format: 1
name: Riverside tower
structure: {system: frame-wall, construction: cast-in-place, finish: ordinary, partitions: masonry}
plan: {length: 36 m, width: 18 m}
seismic:
  gbj11: {intensity: 8, site_class: II, source: near, category: C}
wind:
  gbj9: {w0: 0.45 kN/m2, terrain: B}
storeys:
  - {name: L1, height: 4.2 m, weight: 9000 kN, stiffness: {x: 3000 MN/m, y: 1900 MN/m}}
  - {name: L2..L16, height: 3.3 m, weight: 8400 kN, stiffness: 3000 MN/m}
analysis: {period_factor: 0.8}
columns:
  - {name: C7, storeys: L1, section: 600x600 mm, concrete: C35, clear_height: 3.6 m, forces: {N: 6200 kN}}
walls:
  - {name: W1, storeys: all, length: 7 m, thickness: 300 mm, concrete: C35}
joints:
  - {name: J1, kind: seismic, width: 150 mm, neighbour: {height: 45 m, system: frame-wall}}
waivers:
  - {rule: hoidap.seismic-joint-width, subject: J1, value: 150 mm, reason: Buffers are fitted., by: Lead engineer}
