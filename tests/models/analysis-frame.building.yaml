format: 1
name: Ten-storey frame with a wall in the ground storey
structure: {system: frame, construction: cast-in-place, finish: ordinary, partitions: masonry}
plan: {length: 30 m, width: 24 m, shape: L, area: 540 m2}
seismic:
  gbj11: {intensity: 8, site_class: II, source: near, category: C}
wind:
  gbj9: {w0: 0.45 kN/m2, terrain: B, pressure_factor: 1.1}
storeys:
  - {name: L1, height: 4.2 m, weight: 7400 kN, stiffness: 1500 MN/m, eccentricity_ratio: {x: 0.12, y: 0.2}, floor: shop}
  - {name: L2..L10, height: 3.3 m, weight: 6800 kN, stiffness: 1200 MN/m, eccentricity_ratio: 0.05, floor: office}
  - {name: Tower, height: 3 m, weight: 400 kN, stiffness: 60 MN/m, eccentricity_ratio: 0, roof_tower: true}
analysis: {model: storeys, period_factor: 0.6}
loads:
  floors:
    shop: {slab: 180 mm, dead: 1.5 kN/m2, live: 4 kN/m2, use: shop}
    office: {slab: 120 mm, dead: 1.5 kN/m2, live: 2 kN/m2, use: office}
walls:
  - {name: W1, length: 6 m, storeys: L1, thickness: 200 mm, concrete: C30}
results:
  periods: [0.98 s, 0.31 s, 0.18 s]
design_basis:
  structural_model: space
  seismic_method: base-shear
  axis_systems: 2
  torsional_modes: false
  roof_tower_factor: 1.5
  has_cantilevers: true
  vertical_earthquake: true
  beam_redistribution: 0.85
  lateral_moments_redistributed: false
  least_span_moment: 50 %
  span_moment_factor: 1.15
  rare_drift: {x: 1/80, y: 1/48}
  rooms:
    - {name: Kitchen, use: kitchen, live: 4 kN/m2, long_term_factor: 0.5}
  claddings:
    - {name: Entrance canopy, position: cantilever, shape_factor: -2}
  panes:
    - {name: Office window, glass: plain, thickness: 8 mm, width: 1.2 m, height: 1.5 m, pressure: 1.6 kN/m2}
  wall_strips:
    - {name: W1 under beam B, thickness: 200 mm, beam_width: 300 mm, width: 1200 mm}
