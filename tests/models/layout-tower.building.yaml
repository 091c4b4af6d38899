format: 1
name: Slender frame-wall tower with a setback, outriggers and a roof tower
structure: {system: frame-wall, construction: cast-in-place, all_members_listed: true}
plan: {length: 60 m, width: 15 m}
seismic:
  gbj11: {intensity: 8, site_class: II, source: near, category: C}
wind:
  gbj9: {w0: 0.45 kN/m2, terrain: B}
storeys:
  - {name: L1, height: 4 m, weight: 11000 kN, stiffness: 5000 MN/m}
  - {name: L2..L9, height: 3.3 m, weight: 11000 kN, stiffness: 4500 MN/m, plan: {length: 60 m, width: 16.5 m}}
  - {name: L10, height: 3.3 m, weight: 11000 kN, stiffness: 5000 MN/m, outrigger: true}
  - {name: L11, height: 3.3 m, weight: 10000 kN, stiffness: 3600 MN/m}
  - {name: L12, height: 3.3 m, weight: 10000 kN, stiffness: 3700 MN/m}
  - {name: L13, height: 3.3 m, weight: 10000 kN, stiffness: 3800 MN/m}
  - {name: L14..L19, height: 3.3 m, weight: 10000 kN, stiffness: 3900 MN/m}
  - {name: L20, height: 3.3 m, weight: 8000 kN, stiffness: 3600 MN/m, outrigger: true, plan: {length: 48 m, width: 15 m}}
  - {name: T1, height: 3 m, weight: 600 kN, stiffness: 300 MN/m, roof_tower: true, plan: {length: 6 m, width: 7.5 m}}
analysis: {period_factor: 0.8}
grid:
  x: {1: 0 m, 2: 6 m}
  y: {A: 0 m, B: 7.5 m}
columns:
  - {at: grid, storeys: L1..L8, section: 800x800 mm, concrete: C35}
  - {at: grid, storeys: L9..L20, section: 700x700 mm, concrete: C35}
beams:
  - {along: grid, storeys: L1..L20, section: 300x700 mm, concrete: C30}
walls:
  - {name: W1, from: A1, to: B1, storeys: L1..L12, thickness: 300 mm, concrete: C35, horizontal_bars: 2d12a200, vertical_bars: 2d12a200}
  - {name: W1, from: A1, to: B1, storeys: L13..T1, thickness: 250 mm, concrete: C35, horizontal_bars: 2d10a200, vertical_bars: 2d10a200}
  - {name: W2, from: A1, to: A2, storeys: T1, thickness: 200 mm, concrete: C30}
joints:
  - {name: J1, kind: settlement, width: 200 mm, foundation_rotation: 1/1000, neighbour: {height: 18 m, system: frame, foundation_rotation: 1/2000}}
layout:
  slab: {form: ribbed, span: 7.5 m, rib_spacing: 1.2 m}
  tower_design_force: 700 kN
  stairwells:
    - {name: S1, position: outer-corner, enclosure: shear-walls, corner_bars: 3d14, corner_anchorage: 600 mm}
  bridges:
    - {name: BR1, support: sliding}
  pour_strips:
    - {name: P1, purpose: shrinkage, width: 800 mm, spacing: 32 m, delay: 60 days, lap: 550 mm, bar_diameter: 12 mm}
    - {name: P2, purpose: settlement, width: 900 mm}
