# An 18-storey frame-wall building on a piled raft, described storey by storey with no members.
format: 1
name: Frame-wall building on a piled raft
structure: {system: frame-wall, construction: cast-in-place, finish: ordinary, partitions: light}
plan: {length: 42 m, width: 21 m, shape: rectangle}
seismic:
  gbj11: {intensity: 7, site_class: II, source: near, category: C}
wind:
  gbj9: {w0: 0.45 kN/m2, terrain: B}
basements:
  - {name: B1, height: 3.6 m}
storeys:
  - {name: L1, height: 4.2 m, weight: 12500 kN, stiffness: 5000 MN/m}
  - {name: L2..L9, height: 3.3 m, weight: 11500 kN, stiffness: 4600 MN/m}
  - {name: L10..L18, height: 3.3 m, weight: 11000 kN, stiffness: 3200 MN/m}
analysis: {model: storeys, period_factor: 0.8}

foundation:
  type: piled-raft          # or pads, strips, raft, box, piled-box, pile-caps
  depth: 5.4 m              # from the ground to the underside of the raft; piles do not count
  length: 45 m              # along X
  width: 24 m               # along Y
  concrete: C30
  watertight: true
  impermeability: 8         # S8
  raft: {long_overhang: 1.2 m, cross_overhang: 1.2 m, blinding: 100 mm}
  base_slab:                # bottom bars that run through every span; the leading number is the layers
    thickness: 1800 mm
    long_bars: 1d25a150
    cross_bars: 1d25a150
  pour_strips: {spacing: 23 m, width: 800 mm, delay: 28 days, concrete: C35}
  piles:
    - name: D800
      type: drilled         # or precast, prestressed, percussion, driven-casing, hand-dug, belled, steel-pipe
      bearing: friction
      size: 800 mm
      length: 38 m
      spacing: 3.2 m
      group: 98
      underwater: true
      concrete: C30
      steel: II
      cover: 70 mm
      bars: 12d20
      bar_length: 26 m
      hoops: d8a200
      ring_spacing: 2 m
      head_embedment: 100 mm
      ground: {tip_resistance: 2200 kPa, head_soil: soft}
      layers:               # from the soil report, design values
        - {name: soft clay, thickness: 12 m, friction: 12 kPa}
        - {name: stiff clay, thickness: 14 m, friction: 32 kPa}
        - {name: dense sand, thickness: 12 m, friction: 45 kPa}
      tested: {lateral_capacity: 180 kN}    # add capacity: to use a load test in place of the layers
      forces: {N: 3600 kN, uplift: 0 kN, V: 70 kN}
