# A 12-storey office: cast-in-place frames, with framed walls in both directions.
format: 1
name: Frame-wall office
structure: {system: frame-wall, construction: cast-in-place, finish: ordinary, partitions: light}
plan: {length: 36 m, width: 18 m, shape: rectangle}
seismic:
  gbj11: {intensity: 7, site_class: II, source: near, category: C}
wind:
  gbj9: {w0: 0.45 kN/m2, terrain: B}
loads:
  floors:
    office: {slab: 140 mm, dead: 3.2 kN/m2, live: 2 kN/m2}      # dead: finishes, services, partitions and cladding
storeys:
  - {name: L1, height: 4 m, floor: office}
  - {name: L2..L12, height: 3.6 m, floor: office}
analysis: {model: members, period_factor: 0.75}
design_basis:
  structural_model: space
  seismic_method: modal
  modes_combined: 9
  beam_redistribution: 1
  least_span_moment: 50 %
  lintel_stiffness_factor: 1
  lintel_redistribution: 1
layout:
  slab: {form: beam-and-slab, span: 6 m}
  stairwells: [{name: Main stair, position: interior, enclosure: frame}]
grid:
  x: {1: 0 m, 2: 6 m, 3: 12 m, 4: 18 m, 5: 24 m, 6: 30 m, 7: 36 m}
  y: {A: 0 m, B: 6 m, C: 12 m, D: 18 m}

types:
  columns:
    frame:
      section: 650x650 mm
      concrete: C40
      steel: II
      hoop_steel: I
      bars: 16d22
      face_bars: 5d22
      hoops: 5d10a100
      middle_hoops: 5d10a200
      joint_hoops: 5d10a100
      end_zone: 700 mm
      # La and the anchorage are in bar diameters.
      detailing: {splice: welded, splice_stagger: 800 mm, splice_height: 750 mm, La: 30, roof_anchorage: 40}
  beams:
    frame: {section: 350x650 mm, concrete: C30, steel: II, hoop_steel: I, top_bars: 4d25, through_bars: 2d25,
            bottom_bars: 4d22, hoops: 4d8a100, middle_hoops: 4d8a200, end_zone: 1000 mm,
            detailing: {splice: welded, La: 30, anchorage: 22, bend: 15}}
  walls:
    framed:
      thickness: 200 mm
      concrete: C40
      steel: II
      hoop_steel: I
      horizontal_bars: 2d10a200
      vertical_bars: 2d10a200
      boundary_bars: 16d22            # those of the edge column
      boundary_hoops: 5d10a100
      boundary_length: 650 mm
      boundary_splice: welded
      frame: {ties: d6a600, hook: 60 mm}

columns:
  - {at: grid, storeys: all, type: frame}
  # The columns at the walls' ends keep their close hoops over the whole height (Q135).
  - {at: [B1, C1, B7, C7, B3, B4, C4, C5], storeys: all, type: frame, middle_hoops: 5d10a100}
beams:
  - {along: grid, storeys: all, type: frame}
  # The beams on the walls are twice as wide as the wall, and closely hooped throughout.
  - {from: B1, to: C1, storeys: all, type: frame, section: 400x650 mm, middle_hoops: 4d8a100}
  - {from: B7, to: C7, storeys: all, type: frame, section: 400x650 mm, middle_hoops: 4d8a100}
  - {from: B3, to: B4, storeys: all, type: frame, section: 400x650 mm, middle_hoops: 4d8a100}
  - {from: C4, to: C5, storeys: all, type: frame, section: 400x650 mm, middle_hoops: 4d8a100}
walls:
  # Cross walls at the ends, and lengthwise walls in the middle, where they do not restrain shrinkage (Q127).
  - {name: W1, from: B1, to: C1, storeys: all, type: framed}
  - {name: W2, from: B7, to: C7, storeys: all, type: framed}
  - {name: W3, from: B3, to: B4, storeys: all, type: framed}
  - {name: W4, from: C4, to: C5, storeys: all, type: framed}

frame_wall:
  # In no storey are the frames designed for less than this (Q133).
  least_frame_shear: 600 kN

foundation:
  type: raft
  depth: 4.8 m
  length: 38 m
  width: 20 m
  concrete: C30
  basement: true                 # not modelled: the frame is fixed at its top
  watertight: false              # above the water table
  stratum: other
  # Capacity is from the soil report, and pressures from the foundation design.
  soil: {type: coarse-sand, density: dense, corrected_capacity: 380 kPa}
  pressures: {mean: 245 kPa, seismic_mean: 225 kPa, seismic_edge: 275 kPa, lifted_share: 0 %}
  raft: {long_overhang: 1 m, cross_overhang: 1 m, blinding: 100 mm}
  base_slab: {thickness: 1200 mm, long_bars: 1d25a150, cross_bars: 1d25a150}
