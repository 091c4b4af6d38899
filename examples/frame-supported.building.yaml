# Fifteen storeys of flats over an open shop floor. The cross walls on lines 3 and 4 stop at the transfer floor,
# and stand on beams and columns. The other walls reach the ground.
format: 1
name: Flats over shops
structure: {system: frame-supported-wall, construction: cast-in-place, finish: ordinary, partitions: light}
plan: {length: 30 m, width: 12 m, shape: rectangle}
seismic:
  gbj11: {intensity: 7, site_class: II, source: near, category: C}
wind:
  gbj9: {w0: 0.45 kN/m2, terrain: B}
loads:
  floors:                          # dead: finishes, services, partitions and cladding
    transfer: {slab: 200 mm, dead: 4 kN/m2, live: 2 kN/m2}
    flats: {slab: 180 mm, dead: 4 kN/m2, live: 2 kN/m2}
storeys:
  - {name: L1, height: 4.4 m, floor: transfer}
  - {name: L2..L16, height: 3 m, floor: flats}
analysis: {model: members, period_factor: 1}
design_basis:
  structural_model: space
  seismic_method: modal
  modes_combined: 9
  beam_redistribution: 1
  least_span_moment: 50 %
  lintel_stiffness_factor: 1
  lintel_redistribution: 1
  supporting_column_shear: 100 kN    # in no case is a supporting column designed for less (Q96)
layout:
  slab: {form: beam-and-slab, span: 6 m}
  stairwells: [{name: Main stair, position: interior, enclosure: shear-walls}]
grid:
  x: {1: 0 m, 2: 6 m, 3: 12 m, 4: 18 m, 5: 24 m, 6: 30 m}
  y: {A: 0 m, B: 6 m, C: 12 m}

transfer:
  storey: L1
  floor: {thickness: 200 mm, concrete: C35, bars: 2d12a200}    # two layers, each 12 mm at 200 both ways

types:
  columns:
    supporting:
      {section: 800x800 mm, concrete: C50, steel: II, hoop_steel: I, bars: 20d25, face_bars: 6d25,
       hoops: 6d12a100, middle_hoops: 6d12a100, joint_hoops: 6d12a100,
       detailing: {splice: welded, splice_height: 900 mm, splice_stagger: 900 mm}}
  beams:
    transfer:
      {section: 750x1100 mm, concrete: C50, steel: II, hoop_steel: I, top_bars: 8d25, through_bars: 6d25, bottom_bars: 10d25,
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
  - {at: [A3, B3, C3, A4, B4, C4], storeys: L1, type: supporting}
beams:
  - {along: [3, 4], storeys: L1, type: transfer}
walls:
  # Cross walls that reach the ground, with a corridor through each.
  - name: W1
    from: A1
    to: C1
    storeys: L2..L16
    type: upper
    openings: &corridor
      - {offset: 5.1 m, width: 1.8 m, height: 2.55 m, lintel: &upper {bars: 3d25, hoops: 2d10a100, La: 35, anchorage: 900 mm, anchorage_hoops: d10a100}}
  - name: W2
    from: A2
    to: C2
    storeys: L2..L16
    type: upper
    openings: &lobby [{offset: 5 m, width: 2 m, height: 2.55 m, lintel: *upper}]
  - {name: W5, from: A5, to: C5, storeys: L2..L16, type: upper, openings: *lobby}
  - {name: W6, from: A6, to: C6, storeys: L2..L16, type: upper, openings: *corridor}
  - name: W1
    from: A1
    to: C1
    storeys: L1
    type: grounded
    openings: &passage
      - {offset: 5.1 m, width: 1.8 m, height: 3.7 m, lintel: &lower {bars: 4d20, hoops: 4d10a100, La: 35, anchorage: 900 mm}}
  - {name: W2, from: A2, to: C2, storeys: L1, type: grounded, openings: *passage}
  - {name: W5, from: A5, to: C5, storeys: L1, type: grounded, openings: *passage}
  - {name: W6, from: A6, to: C6, storeys: L1, type: grounded, openings: *passage}
  # Cross walls on the transfer beams, each side of the corridor.
  - {name: W3A, from: A3, to: [12 m, 5.1 m], storeys: L2..L16, type: upper}
  - {name: W3C, from: [12 m, 6.9 m], to: C3, storeys: L2..L16, type: upper}
  - {name: W4A, from: A4, to: [18 m, 5.1 m], storeys: L2..L16, type: upper}
  - {name: W4C, from: [18 m, 6.9 m], to: C4, storeys: L2..L16, type: upper}
  # Four like walls on the facades, so that none takes over a third of a storey's seismic shear (Q142).
  - name: WA1
    from: A1
    to: [11 m, 0 m]
    storeys: L2..L16
    type: upper
    openings: &door [{offset: 3.2 m, width: 2.2 m, height: 2.4 m, lintel: *upper}]
  - {name: WA6, from: A6, to: [19 m, 0 m], storeys: L2..L16, type: upper, openings: *door}
  - {name: WC1, from: C1, to: [11 m, 12 m], storeys: L2..L16, type: upper, openings: *door}
  - {name: WC6, from: C6, to: [19 m, 12 m], storeys: L2..L16, type: upper, openings: *door}
  - name: WA1
    from: A1
    to: [11 m, 0 m]
    storeys: L1
    type: grounded
    openings: &entrance [{offset: 3.2 m, width: 2.2 m, height: 3.7 m, lintel: *lower}]
  - {name: WA6, from: A6, to: [19 m, 0 m], storeys: L1, type: grounded, openings: *entrance}
  - {name: WC1, from: C1, to: [11 m, 12 m], storeys: L1, type: grounded, openings: *entrance}
  - {name: WC6, from: C6, to: [19 m, 12 m], storeys: L1, type: grounded, openings: *entrance}

foundation:
  type: raft
  depth: 4.5 m
  length: 32 m
  width: 14 m
  concrete: C30
  basement: true                   # not modelled: the structure is fixed at its top
  watertight: false                # above the water table
  stratum: other
  soil: {type: coarse-sand, density: dense, corrected_capacity: 380 kPa}
  pressures: {mean: 280 kPa, seismic_mean: 260 kPa, seismic_edge: 350 kPa, lifted_share: 0 %}
  raft: {long_overhang: 1 m, cross_overhang: 1 m, blinding: 100 mm}
  base_slab: {thickness: 1200 mm, long_bars: 1d25a150, cross_bars: 1d25a150}
