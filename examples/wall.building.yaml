# A 20-storey shear-wall block of flats: cross walls at 6 m, and coupled walls along the facades and the corridor.
format: 1
name: Shear-wall apartment block
structure: {system: wall, construction: cast-in-place, finish: ordinary, partitions: light}
plan: {length: 24 m, width: 14 m, shape: rectangle}
seismic:
  gbj11: {intensity: 7, site_class: II, source: near, category: C}
wind:
  gbj9: {w0: 0.45 kN/m2, terrain: B}
storeys:
  - {name: L1..L20, height: 3 m, weight: 5200 kN}
analysis: {model: members, period_factor: 1}
design_basis: {seismic_method: modal, modes_combined: 9, lintel_stiffness_factor: 1, lintel_redistribution: 1}
layout:
  slab: {form: flat-on-walls, span: 6 m}
  stairwells: [{name: Main stair, position: interior, enclosure: shear-walls}]
grid:
  x: {1: 0 m, 2: 6 m, 3: 12 m, 4: 18 m, 5: 24 m}
  y: {A: 0 m, B: 6 m, C: 8 m, D: 14 m}

types:
  walls:
    cross:
      thickness: 200 mm
      concrete: C30
      steel: II                    # end bars and lintel bars
      hoop_steel: I
      web_steel: II
      place: ordinary              # stair, lift, gable and end-bay walls are strengthened over their height
      design: coupled              # checked as piers and coupling beams
      horizontal_bars: 2d10a200    # two layers
      vertical_bars: 2d10a200
      boundary_bars: 6d16          # at each end of each pier
      boundary_length: 400 mm
      boundary_hoops: d8a150
      boundary_splice: welded
      openings:                    # the corridor
        - offset: 6.25 m
          width: 1.5 m
          height: 2.6 m
          lintel: &lintel {bars: 3d22, hoops: 2d10a100, La: 35, anchorage: 800 mm, anchorage_hoops: 2d10a100}
    long:
      thickness: 200 mm
      concrete: C30
      steel: II
      hoop_steel: I
      web_steel: II
      place: end-bay               # each of these walls runs into both end bays
      design: coupled
      horizontal_bars: 2d10a200
      vertical_bars: 2d10a200
      boundary_bars: 6d16
      boundary_length: 400 mm
      boundary_hoops: d8a150
      boundary_splice: welded
      openings:                    # one to a bay
        - {offset: 1.8 m, width: 2.4 m, height: 2.5 m, lintel: *lintel}
        - {offset: 7.8 m, width: 2.4 m, height: 2.5 m, lintel: *lintel}
        - {offset: 13.8 m, width: 2.4 m, height: 2.5 m, lintel: *lintel}
        - {offset: 19.8 m, width: 2.4 m, height: 2.5 m, lintel: *lintel}

# No wall may take over a third of a storey's seismic shear, so each direction has at least four.
walls:
  - {name: W1, type: cross, from: A1, to: D1, storeys: all, place: gable}
  - {name: W2, type: cross, from: A2, to: D2, storeys: all}
  - {name: W3, type: cross, from: A3, to: D3, storeys: all, place: stair}
  - {name: W4, type: cross, from: A4, to: D4, storeys: all}
  - {name: W5, type: cross, from: A5, to: D5, storeys: all, place: gable}
  - {name: WA, type: long, from: A1, to: A5, storeys: all}
  - {name: WB, type: long, from: B1, to: B5, storeys: all}
  - {name: WC, type: long, from: C1, to: C5, storeys: all}
  - {name: WD, type: long, from: D1, to: D5, storeys: all}

foundation:
  type: raft
  depth: 5.2 m
  length: 25 m
  width: 16 m
  concrete: C30
  basement: true                   # not modelled: the structure is fixed at its top
  watertight: false                # above the water table
  stratum: other
  soil: {type: coarse-sand, density: dense, corrected_capacity: 420 kPa}
  pressures: {mean: 320 kPa, seismic_mean: 300 kPa, seismic_edge: 390 kPa, lifted_share: 0 %}
  raft: {long_overhang: 0.5 m, cross_overhang: 1 m, blinding: 100 mm}
  base_slab: {thickness: 1300 mm, long_bars: 1d25a150, cross_bars: 1d25a150}
