format: 1
name: Walls with typed forces
structure: {system: wall, construction: precast, all_members_listed: true}
plan: {length: 7.5 m, width: 6 m, shape: rectangle}
seismic:
  gbj11: {intensity: 9, site_class: II, source: near, category: C}
storeys:
  - {name: L1..L10, height: 3 m, weight: 900 kN, stiffness: 900 MN/m}
analysis: {model: storeys, period_factor: 1}
grid:
  x: {1: 0 m, 2: 7.5 m}
  y: {A: 0 m, B: 6 m}
types:
  walls:
    W:
      thickness: 200 mm
      concrete: C30
      steel: II
      hoop_steel: I
      place: ordinary
      horizontal_bars: 2d10a200
      vertical_bars: 2d10a200
      boundary_bars: 8d20
      boundary_hoops: d8a100
      boundary_splice: lapped
      lap_hoop_spacing: 100 mm
      forces: {N: 3000 kN, N_min: 1200 kN, V: 600 kN, V_earthquake: 90 kN, M: 6000 kN.m}
walls:
  - {name: W1, type: W, from: A1, to: B1, storeys: all}
  - {name: W2, type: W, from: A2, to: B2, storeys: L1, openings: [{offset: 1 m, width: 0.9 m, height: 2 m}]}
  - {name: W2, type: W, from: A2, to: B2, storeys: L2..L10, openings: [{offset: 3 m, width: 0.9 m, height: 2 m}]}
  - {name: WB, type: W, from: B1, to: B2, storeys: all}
  - name: WA
    type: W
    from: A1
    to: A2
    storeys: all
    design: coupled
    piers:
      - forces: {N: 2600 kN, N_min: -200 kN, V: 300 kN, M: 1200 kN.m, N_basic: 2300 kN, N_min_basic: -50 kN, M_basic: 700 kN.m}
      - forces: {N: 2600 kN, N_min: 300 kN, V: 300 kN, M: 1200 kN.m, N_basic: 2300 kN, N_min_basic: 500 kN, M_basic: 700 kN.m}
    openings:
      - offset: 3 m
        width: 1.5 m
        height: 2.1 m
        lintel:
          bars: 2d20
          hoops: d10a100
          anchorage: 900 mm
          La: 35
          anchorage_hoops: d10a100
          duct: {above: 350 mm, below: 350 mm}
          forces: {V: 180 kN, V_gravity: 20 kN, M: 135 kN.m, M_basic: 70 kN.m}
