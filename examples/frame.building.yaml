# An eight-storey office with a cast-in-place concrete frame, at intensity 7: seismic grade III.
# The analysis gives the drifts and member forces, so none is typed here.
format: 1
name: Eight-storey office frame
structure: {system: frame, construction: cast-in-place, finish: ordinary, partitions: light}
plan: {length: 30 m, width: 18 m, shape: rectangle}
seismic:
  gbj11: {intensity: 7, site_class: II, source: near, category: C}
wind:
  gbj9: {w0: 0.45 kN/m2, terrain: B}
loads:
  floors:
    office: {slab: 140 mm, dead: 4.4 kN/m2, live: 2 kN/m2}      # dead: finishes, services, partitions and cladding
storeys:
  - {name: L1, height: 4.2 m, floor: office}
  - {name: L2..L8, height: 3.6 m, floor: office}
analysis: {model: members, period_factor: 0.7}
design_basis:
  structural_model: space
  seismic_method: modal
  modes_combined: 9
  beam_redistribution: 1
  least_span_moment: 50 %
  rare_drift: 1/110              # from the designer's own elasto-plastic analysis
layout:
  slab: {form: beam-and-slab, span: 6 m}
  stairwells: [{name: Main stair, position: interior, enclosure: frame}]
grid:
  x: {1: 0 m, 2: 6 m, 3: 12 m, 4: 18 m, 5: 24 m, 6: 30 m}
  y: {A: 0 m, B: 6 m, C: 12 m, D: 18 m}

types:
  columns:
    lower:
      section: 600x600 mm
      concrete: C30
      steel: II
      hoop_steel: I
      cover: 30 mm
      bars: 12d22
      face_bars: 4d22
      hoops: 4d12a100            # four legs each way, 12 mm at 100 mm
      middle_hoops: 4d12a200
      joint_hoops: 4d12a100
      end_zone: 700 mm
      # La and the anchorage are in bar diameters.
      detailing: {splice: welded, splice_stagger: 800 mm, splice_height: 750 mm, La: 30}
    upper:
      section: 550x550 mm
      concrete: C30
      steel: II
      hoop_steel: I
      cover: 30 mm
      bars: 12d20
      face_bars: 4d20
      hoops: 4d10a100
      middle_hoops: 4d10a200
      joint_hoops: 4d10a100
      end_zone: 600 mm
      detailing: {splice: welded, splice_stagger: 800 mm, splice_height: 750 mm, La: 30, roof_anchorage: 40}
  beams:
    main:
      section: 300x600 mm
      concrete: C30
      steel: II
      hoop_steel: I
      cover: 30 mm
      top_bars: 4d25             # at the supports
      through_bars: 2d25         # those of them that run the whole span
      bottom_bars: 3d22
      hoops: 3d8a100
      middle_hoops: 3d8a200
      end_zone: 900 mm
      axis_offset: 0 mm
      detailing: {splice: welded, La: 30, anchorage: 19, bend: 15}

columns:
  - {at: grid, storeys: L1..L4, type: lower}
  - {at: grid, storeys: L5..L8, type: upper}
beams:
  - {along: grid, storeys: all, type: main}

foundation:
  type: raft
  depth: 4.2 m
  length: 32 m
  width: 20 m
  concrete: C30
  basement: true                 # not modelled: the frame is fixed at its top
  watertight: false              # above the water table
  stratum: other
  # Capacity is from the soil report, and pressures from the foundation design.
  soil: {type: coarse-sand, density: medium-dense, corrected_capacity: 300 kPa}
  pressures: {mean: 165 kPa, seismic_mean: 150 kPa, seismic_edge: 175 kPa, lifted_share: 0 %}
  raft: {long_overhang: 1 m, cross_overhang: 1 m, blinding: 100 mm}
  base_slab: {thickness: 900 mm, long_bars: 1d22a150, cross_bars: 1d22a150}
