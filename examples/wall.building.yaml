# A 14-storey shear-wall block of flats: cross walls at 6 m, and coupled walls along both facades.
format: 1
name: Shear-wall apartment block
structure: {system: wall, construction: cast-in-place, finish: ordinary, partitions: light}
plan: {length: 24 m, width: 12 m, shape: rectangle}
seismic:
  gbj11: {intensity: 7, site_class: II, source: near, category: C}
wind:
  gbj9: {w0: 0.45 kN/m2, terrain: B}
storeys:
  - {name: L1..L14, height: 3 m, weight: 4200 kN}
analysis: {model: members, period_factor: 1}
grid:
  x: {1: 0 m, 2: 6 m, 3: 12 m, 4: 18 m, 5: 24 m}
  y: {A: 0 m, B: 6 m, C: 12 m}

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
        - offset: 5.1 m
          width: 1.8 m
          height: 2.4 m
          lintel: &lintel {bars: 3d20, hoops: d10a100, La: 35, anchorage: 750 mm, anchorage_hoops: d10a100}
    facade:
      thickness: 200 mm
      concrete: C30
      steel: II
      hoop_steel: I
      web_steel: II
      place: end-bay               # each facade runs into both end bays
      design: coupled
      horizontal_bars: 2d10a200
      vertical_bars: 2d10a200
      boundary_bars: 6d16
      boundary_length: 400 mm
      boundary_hoops: d8a150
      boundary_splice: welded
      openings:                    # one window to a bay; the lintel runs up to the sill above
        - {offset: 1.8 m, width: 2.4 m, height: 1.8 m, sill: 0.6 m, lintel: *lintel}
        - {offset: 7.8 m, width: 2.4 m, height: 1.8 m, sill: 0.6 m, lintel: *lintel}
        - {offset: 13.8 m, width: 2.4 m, height: 1.8 m, sill: 0.6 m, lintel: *lintel}
        - {offset: 19.8 m, width: 2.4 m, height: 1.8 m, sill: 0.6 m, lintel: *lintel}

walls:
  - {name: W1, type: cross, from: A1, to: C1, storeys: all, place: gable}
  - {name: W2, type: cross, from: A2, to: C2, storeys: all}
  - {name: W3, type: cross, from: A3, to: C3, storeys: all, place: stair}
  - {name: W4, type: cross, from: A4, to: C4, storeys: all}
  - {name: W5, type: cross, from: A5, to: C5, storeys: all, place: gable}
  - {name: WA, type: facade, from: A1, to: A5, storeys: all}
  - {name: WC, type: facade, from: C1, to: C5, storeys: all}
