# A 12-storey office: cast-in-place frames, with framed walls in both directions.
format: 1
name: Frame-wall office
structure: {system: frame-wall, construction: cast-in-place, finish: ordinary, partitions: light}
plan: {length: 36 m, width: 18 m, shape: rectangle}
seismic:
  gbj11: {intensity: 7, site_class: II, source: near, category: C}
wind:
  gbj9: {w0: 0.45 kN/m2, terrain: B}
storeys:
  - {name: L1, height: 4 m, weight: 8400 kN}
  - {name: L2..L11, height: 3.6 m, weight: 8000 kN}
  - {name: L12, height: 3.6 m, weight: 7000 kN}
analysis: {model: members, period_factor: 0.75}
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
  beams:
    frame: {section: 350x650 mm, concrete: C30, steel: II, hoop_steel: I, top_bars: 4d25, through_bars: 2d25,
            bottom_bars: 4d22, hoops: 4d8a100, middle_hoops: 4d8a200, end_zone: 1000 mm}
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
