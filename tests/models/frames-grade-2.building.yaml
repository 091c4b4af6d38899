# A grade II frame with heavily reinforced columns.
format: 1
structure: {system: frame, construction: cast-in-place, all_members_listed: true}
plan: {length: 12 m, width: 12 m}
seismic: {gbj11: {intensity: 8, site_class: II, source: near, category: C}}
storeys:
  - {name: L1, height: 4.2 m}
  - {name: L2, height: 2.7 m}
  - {name: L3..L6, height: 3.6 m}
grid:
  x: {1: 0 m, 2: 6 m, 3: 12 m}
  y: {A: 0 m, B: 6 m, C: 12 m}
columns:
  - at: grid
    storeys: all
    section: 600x600 mm
    concrete: C35
    steel: II
    hoop_steel: I
    bars: 16d32
    hoops: 4d12a100
    middle_hoops: 4d12a200
    joint_hoops: 4d12a100
    end_zone: 700 mm
    detailing: {splice: lapped, La: 30, lap: 40, lap_hoop_spacing: 100 mm, splice_stagger: 600 mm, splice_height: 750 mm, roof_anchorage: 40, welded_hoops: false}
    forces: {N: 3000 kN, N_min: 1500 kN, N_gravity: 2400 kN, V: 150 kN, M_top: 220 kN.m, M_bottom: 260 kN.m,
             N_basic: 2900 kN, N_min_basic: 1700 kN, M_basic: 120 kN.m}
beams:
  - along: grid
    storeys: all
    section: 300x600 mm
    concrete: C30
    steel: II
    hoop_steel: I
    top_bars: 5d22
    through_bars: 2d22
    bottom_bars: 3d22
    hoops: 3d10a100
    middle_hoops: 3d10a200
    end_zone: 1200 mm
    point_load_distance: 2 m
    detailing: {splice: welded, La: 30, anchorage: 24, bend: 16, top_bar_reach: 1500 mm}
    forces: {V: 180 kN, V_gravity: 110 kN, M: 260 kN.m, M_sagging: 130 kN.m, M_sum: 350 kN.m, M_basic: 170 kN.m, M_sagging_basic: 110 kN.m}
