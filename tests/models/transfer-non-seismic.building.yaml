format: 1
name: Frame-supported walls with no seismic design
structure: {system: frame-supported-wall, construction: cast-in-place, all_members_listed: true}
plan: {length: 16 m, width: 7 m, shape: rectangle}
seismic: none
storeys:
  - {name: L1, height: 5 m}
  - {name: L2..L10, height: 3 m}
transfer:
  storey: L1
  floor: {thickness: 180 mm, concrete: C30, bars: 2d10a150}
grid:
  x: {1: 0 m, 2: 8 m, 3: 16 m}
  y: {A: 0 m, B: 7 m}
columns:
  - at: [A2, B2]
    storeys: L1
    section: 500x600 mm
    concrete: C35
    steel: II
    bars: 16d28
    face_bars: 5d28
    hoops: 4d10a100
    middle_hoops: 4d10a200
    joint_hoops: 4d10a100
    end_zone: 700 mm
    detailing: {splice: lapped, lap: 45, splice_height: 750 mm, splice_stagger: 600 mm, welded_hoops: true}
    transfer: {lap_weld: 6}
beams:
  - from: A2
    to: B2
    storeys: L1
    section: 500x1000 mm
    concrete: C35
    top_bars: 6d25
    through_bars: 4d25
    bottom_bars: 8d25
    hoops: 4d10a100
    middle_hoops: 4d10a200
    end_zone: 1500 mm
    detailing: {splice: welded}
    transfer: {side_bars: d16a200, opening_hoops: 4d10a100, spliced_share: 25%, splice_stagger: 900 mm}
walls:
  - {name: W1, from: A1, to: B1, storeys: all, thickness: 250 mm, concrete: C30, forces: {V: 1200 kN, M: 9000 kN.m}, transfer: {overstrength: 1.8}}
  - {name: W3, from: A3, to: B3, storeys: all, thickness: 250 mm, concrete: C30}
  - name: W2
    from: A2
    to: B2
    storeys: L2..L10
    thickness: 200 mm
    concrete: C30
    steel: II
    web_steel: II
    horizontal_bars: 2d10a200
    vertical_bars: 2d10a200
    openings: [{offset: 3 m, width: 1 m, height: 2.1 m}]
    transfer: {anchorage: 45, column_stress: 19 MPa, column_bars: 6d20, side_stress: 16 MPa, tensile_stress: 1.5 MPa, horizontal_bars: 2d10a100}
