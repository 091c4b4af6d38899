# Eleven storeys of flats over an open shop floor. The cross walls on lines 2 and 5 stop at the transfer floor,
# and stand on beams and columns. The other walls reach the ground.
format: 1
name: Flats over shops
structure: {system: frame-supported-wall, construction: cast-in-place, finish: ordinary, partitions: light}
plan: {length: 30 m, width: 12 m, shape: rectangle}
seismic:
  gbj11: {intensity: 7, site_class: II, source: near, category: C}
wind:
  gbj9: {w0: 0.45 kN/m2, terrain: B}
storeys:
  - {name: L1, height: 4.4 m, weight: 6200 kN}
  - {name: L2..L12, height: 3 m, weight: 5100 kN}
analysis: {model: members, period_factor: 0.9}
grid:
  x: {1: 0 m, 2: 6 m, 3: 12 m, 4: 18 m, 5: 24 m, 6: 30 m}
  y: {A: 0 m, B: 6 m, C: 12 m}

transfer:
  storey: L1
  floor: {thickness: 200 mm, concrete: C35, bars: 2d12a200}    # two layers, each 12 mm at 200 both ways

types:
  columns:
    supporting:
      {section: 750x800 mm, concrete: C40, steel: II, hoop_steel: I, bars: 20d25, face_bars: 6d25,
       hoops: 6d12a100, middle_hoops: 6d12a100, joint_hoops: 6d12a100,
       detailing: {splice: welded, splice_height: 900 mm, splice_stagger: 900 mm}}
  beams:
    transfer:
      {section: 700x1100 mm, concrete: C40, steel: II, hoop_steel: I, top_bars: 8d25, through_bars: 6d25, bottom_bars: 10d25,
       hoops: 6d12a100, middle_hoops: 6d12a100, transfer: {side_bars: d16a200, spliced_share: 0%}}
  walls:
    grounded:
      {thickness: 300 mm, end_thickness: 450 mm, concrete: C40, steel: II, hoop_steel: I, web_steel: II, design: coupled,
       horizontal_bars: 2d12a150, vertical_bars: 2d12a150, boundary_bars: 12d22, boundary_hoops: 4d10a100, boundary_length: 600 mm,
       boundary_splice: welded, transfer: {overstrength: 1.6}}    # M2u/M2 of Q154, from the design of storey L2
    upper:
      {thickness: 200 mm, end_thickness: 300 mm, concrete: C40, steel: II, hoop_steel: I, web_steel: II, design: coupled,
       horizontal_bars: 2d10a200, vertical_bars: 2d10a200, boundary_bars: 8d18, boundary_hoops: d8a100, boundary_length: 400 mm,
       boundary_splice: welded,
       # Read only for a wall on a transfer beam. The stresses are from a local analysis of the beam and its wall (Q153).
       transfer: {anchorage: 45, column_stress: 13 MPa, side_stress: 8 MPa, tensile_stress: 0.9 MPa}}

columns:
  - {at: [A2, B2, C2, A5, B5, C5], storeys: L1, type: supporting}
beams:
  - {along: [2, 5], storeys: L1, type: transfer}
walls:
  # Cross walls that reach the ground, with a corridor through each.
  - name: W1
    from: A1
    to: C1
    storeys: L2..L12
    type: upper
    openings: &corridor
      - {offset: 5.1 m, width: 1.8 m, height: 2.4 m, lintel: {bars: 3d22, hoops: d10a100, gravity_shear: 25 kN, La: 35, anchorage: 900 mm, anchorage_hoops: d10a100}}
  - {name: W3, from: A3, to: C3, storeys: L2..L12, type: upper, openings: *corridor}
  - {name: W4, from: A4, to: C4, storeys: L2..L12, type: upper, openings: *corridor}
  - {name: W6, from: A6, to: C6, storeys: L2..L12, type: upper, openings: *corridor}
  - name: W1
    from: A1
    to: C1
    storeys: L1
    type: grounded
    openings: &passage
      - {offset: 5.1 m, width: 1.8 m, height: 3.7 m, lintel: {bars: 4d20, hoops: 4d10a100, gravity_shear: 30 kN, La: 35, anchorage: 900 mm}}
  - {name: W3, from: A3, to: C3, storeys: L1, type: grounded, openings: *passage}
  - {name: W4, from: A4, to: C4, storeys: L1, type: grounded, openings: *passage}
  - {name: W6, from: A6, to: C6, storeys: L1, type: grounded, openings: *passage}
  # Cross walls on the transfer beams, each side of the corridor.
  - {name: W2A, from: A2, to: [6 m, 5.1 m], storeys: L2..L12, type: upper}
  - {name: W2C, from: [6 m, 6.9 m], to: C2, storeys: L2..L12, type: upper}
  - {name: W5A, from: A5, to: [24 m, 5.1 m], storeys: L2..L12, type: upper}
  - {name: W5C, from: [24 m, 6.9 m], to: C5, storeys: L2..L12, type: upper}
  # Lengthwise walls on the facades, which also form flanges for the cross walls.
  - {name: WA1, from: A1, to: [5 m, 0 m], storeys: L1, type: grounded}
  - {name: WA1, from: A1, to: [5 m, 0 m], storeys: L2..L12, type: upper}
  - {name: WA6, from: [25 m, 0 m], to: A6, storeys: L1, type: grounded}
  - {name: WA6, from: [25 m, 0 m], to: A6, storeys: L2..L12, type: upper}
  - {name: WC1, from: C1, to: [5 m, 12 m], storeys: L1, type: grounded}
  - {name: WC1, from: C1, to: [5 m, 12 m], storeys: L2..L12, type: upper}
  - {name: WC6, from: [25 m, 12 m], to: C6, storeys: L1, type: grounded}
  - {name: WC6, from: [25 m, 12 m], to: C6, storeys: L2..L12, type: upper}
  - {name: WA3, from: [7 m, 0 m], to: A3, storeys: L1, type: grounded}
  - {name: WA3, from: [7 m, 0 m], to: A3, storeys: L2..L12, type: upper}
  - {name: WA4, from: A4, to: [23 m, 0 m], storeys: L1, type: grounded}
  - {name: WA4, from: A4, to: [23 m, 0 m], storeys: L2..L12, type: upper}
  - {name: WC3, from: [7 m, 12 m], to: C3, storeys: L1, type: grounded}
  - {name: WC3, from: [7 m, 12 m], to: C3, storeys: L2..L12, type: upper}
  - {name: WC4, from: C4, to: [23 m, 12 m], storeys: L1, type: grounded}
  - {name: WC4, from: C4, to: [23 m, 12 m], storeys: L2..L12, type: upper}
