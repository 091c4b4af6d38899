# A 22-storey tube-in-tube office: close columns and deep spandrels outside, a walled core inside, and no column between.
format: 1
name: Tube-in-tube office
structure: {system: tube-in-tube, construction: cast-in-place, finish: ordinary, partitions: light}
plan: {length: 24 m, width: 24 m, shape: rectangle}
seismic:
  gbj11: {intensity: 6, site_class: II, source: near, category: C}
wind:
  gbj9: {w0: 0.45 kN/m2, terrain: B}
loads:
  floors:
    office: {slab: 160 mm, dead: 2.5 kN/m2, live: 2 kN/m2}      # dead: finishes, services, partitions and cladding
storeys:
  - {name: L1..L22, height: 4 m, floor: office}
# T1 comes out longer than the 0.05 s a storey that Q100 calls usual. That is advice only, and the drifts pass.
analysis: {model: members, period_factor: 0.9}
design_basis:
  structural_model: space
  seismic_method: modal
  modes_combined: 9
  beam_redistribution: 1
  least_span_moment: 50 %
  lintel_stiffness_factor: 1
  lintel_redistribution: 1
layout:
  slab: {form: beam-and-slab, span: 7 m}
  stairwells: [{name: Main stair, position: interior, enclosure: shear-walls}]
grid:
  x: {1: 0 m, 2: 3 m, 3: 6 m, 4: 9 m, 5: 12 m, 6: 15 m, 7: 18 m, 8: 21 m, 9: 24 m}
  y: {A: 0 m, B: 3 m, C: 6 m, D: 9 m, E: 12 m, F: 15 m, G: 18 m, H: 21 m, J: 24 m}

tube:
  floor_concrete: C30
  spandrels:                       # the beams between neighbouring outer columns; `beams:` picks some by name or type
    - {side_bars: d12a200}

types:
  columns:
    outer:
      {concrete: C40, steel: II, hoop_steel: I, bars: 16d25, face_bars: 5d25,
       hoops: 5d12a100, middle_hoops: 5d12a100, joint_hoops: 5d12a100,
       detailing: {splice: welded, splice_height: 900 mm, splice_stagger: 900 mm, La: 30, roof_anchorage: 40}}
  beams:
    spandrel:
      {section: 400x950 mm, concrete: C40, steel: II, hoop_steel: I, top_bars: 4d22, through_bars: 4d22, bottom_bars: 4d22,
       hoops: 4d10a100, middle_hoops: 4d10a100, detailing: {splice: welded, La: 30, anchorage: 25, bend: 15}}
  walls:
    core:
      thickness: 400 mm
      concrete: C40
      steel: II
      hoop_steel: I
      web_steel: II
      place: lift
      design: coupled
      horizontal_bars: 2d14a200
      vertical_bars: 2d14a200
      boundary_bars: 14d22
      boundary_hoops: 4d10a100
      boundary_length: 800 mm
      boundary_splice: welded
      openings:
        - {offset: 3.9 m, width: 2.2 m, height: 3.2 m, lintel: {bars: 5d28, hoops: 4d12a100, La: 30, anchorage: 1000 mm, anchorage_hoops: 4d12a100}}

columns:
  # The long side lies along the face (Q157).
  - {at: [A2..A8, J2..J8], storeys: all, type: outer, section: 750x600 mm}
  - {at: [B1..H1, B9..H9], storeys: all, type: outer, section: 600x750 mm}
  - {at: [A1, A9, J1, J9], storeys: all, type: outer, section: 750x750 mm}
beams:
  - {along: [A, J, 1, 9], storeys: all, type: spandrel}
walls:
  - {name: South, from: [7 m, 7 m], to: [17 m, 7 m], storeys: all, type: core}
  - {name: North, from: [7 m, 17 m], to: [17 m, 17 m], storeys: all, type: core}
  - {name: West, from: [7 m, 7 m], to: [7 m, 17 m], storeys: all, type: core}
  - {name: East, from: [17 m, 7 m], to: [17 m, 17 m], storeys: all, type: core}

foundation:
  type: raft
  depth: 7.5 m
  length: 26 m
  width: 26 m
  concrete: C30
  basement: true                   # not modelled: the structure is fixed at its top
  watertight: false                # above the water table
  stratum: other
  soil: {type: coarse-sand, density: dense, corrected_capacity: 480 kPa}
  pressures: {mean: 370 kPa, seismic_mean: 345 kPa, seismic_edge: 420 kPa, lifted_share: 0 %}
  raft: {long_overhang: 1 m, cross_overhang: 1 m, blinding: 100 mm}
  base_slab: {thickness: 1800 mm, long_bars: 1d25a150, cross_bars: 1d25a150}
