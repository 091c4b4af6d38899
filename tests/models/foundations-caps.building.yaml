format: 1
structure: {system: frame}
plan: {length: 36 m, width: 15 m}
seismic:
  gbj11: {intensity: 7, site_class: II, source: near, category: C}
storeys:
  - {name: L1..L12, height: 3.3 m}
foundation:
  depth: 2.8 m
  concrete: C25
  piles:
    - {name: P350, type: precast, shape: square, size: 350 mm, length: 24 m, cast_at: factory, segment: 12 m, splices: 1,
       concrete: C30, cover: 35 mm, bars: 8d16, hoops: d6a200, head_embedment: 100 mm, head_meshes: 4, weight: 45 kN,
       layers: [{thickness: 24 m, friction: 22 kPa}], forces: {uplift: 120 kN}}
    - {name: P300, type: precast, shape: square, size: 300 mm, cast_at: site, segment: 16 m}
    - {name: PHC500, type: prestressed, size: 500 mm, wall: 90 mm}
    - {name: S600, type: steel-pipe, size: 600 mm, wall: 12 mm, corrosion_allowance: 2 mm}
    - {name: B1000, type: belled, bearing: end, size: 1000 mm, length: 16 m, spacing: 6 m, lined: true,
       lining_concrete: C20, bell: {diameter: 2200 mm, height: 1.5 m}, bars: 16d18, bar_length: 8 m, tip_bars: 8,
       underwater: false, cover: 40 mm, ring_diameter: 12 mm, head_embedment: 100 mm,
       hoops: d8a200, head_hoops: d10a100, forces: {N: 7000 kN},
       ground: {tip_stratum: rock, penetration: 1 m, liquefiable: false, rock_strength: 15 MPa, weathering: moderate}}
  caps:
    - {name: M1, pile: P350, pile_count: 2, form: beam, width: 700 mm, thickness: 900 mm, edge_distance: 350 mm,
       cover: 50 mm, bars: 6d20, hanger_bars: 4d12, hoops: d8a200, tied: short}
    - {name: M2, pile: B1000, pile_count: 1, form: slab, edge_distance: 700 mm, mesh: d14a150, top_mesh: d12a150, tied: both}
  ties:
    - {width: 300 mm, depth: 500 mm, span: 6 m, column_N: 7000 kN, steel: II, top_bars: 4d20, bottom_bars: 4d20, hoops: d8a200}
