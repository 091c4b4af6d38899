rules:
  - id: hoidap.pile-head-embedment
    title: {en: Embedment of a pile's head, vi: Đoạn đầu cọc ngàm vào đài}
    cite: {question: 176}
    level: should
    for: pile
    when: type != belled
    check: head_embedment >= 50 mm
    examples:
      - {given: {type: drilled, head_embedment: [50 mm, 40 mm]}, expect: [pass, fail], limit: 50 mm}
      - {vary: {type: belled}, expect: not-applicable}

  - id: hoidap.cap-width
    title: {en: Width of a pile cap, vi: Chiều rộng đài cọc}
    cite: {question: 176}
    level: should
    for: cap
    when: pile.type != belled
    check: width >= max(2 * pile.size, 600 mm)
    remedy: [width]
    examples:
      - {given: {width: 600 mm, pile: {type: precast, size: 250 mm}}, expect: pass, limit: 600 mm}
      - {vary: {pile: {type: precast, size: 400 mm}}, expect: fail, limit: 800 mm}
      - {vary: {pile: {type: belled}}, expect: not-applicable}

  - id: hoidap.cap-edge-distance
    title: {en: Distance from a pile's centre to the cap's edge, vi: Khoảng cách từ tim cọc đến mép đài}
    cite: {question: 176}
    level: should
    for: cap
    when: pile.type != belled
    check: edge_distance >= pile.size
    remedy: [edge_distance]
    examples:
      - {given: {edge_distance: [400 mm, 390 mm], pile: {type: precast, size: 400 mm}}, expect: [pass, fail], limit: 400 mm}
      - {vary: {pile: {type: belled}}, expect: not-applicable}

  - id: hoidap.cap-edge-clearance
    title: {en: Distance from a pile's face to the cap's edge, vi: Khoảng cách từ mép cọc đến mép đài}
    cite: {question: 176}
    level: should
    for: cap
    when: pile.type != belled
    check: edge_distance - pile.size / 2 >= 150 mm
    remedy: [edge_distance]
    examples:
      - {given: {edge_distance: [550 mm, 540 mm], pile: {type: drilled, size: 800 mm}}, expect: [pass, fail], limit: 150 mm}
      - {vary: {pile: {type: belled}}, expect: not-applicable}

  - id: hoidap.belled-cap-edge-clearance
    title: {en: Distance from a belled pile's face to the cap's edge, vi: Khoảng cách từ mép cọc mở rộng đáy đến mép mũ cọc}
    cite: {question: 174}
    level: shall
    for: cap
    when: pile.type == belled
    check: edge_distance - pile.size / 2 >= 200 mm
    remedy: [edge_distance]
    examples:
      - {given: {edge_distance: [600 mm, 590 mm], pile: {type: belled, size: 800 mm}}, expect: [pass, fail], limit: 200 mm}
      - {vary: {pile: {type: drilled}}, expect: not-applicable}

  - id: hoidap.cap-thickness
    title: {en: Thickness of a pile cap, vi: Chiều dày đài cọc}
    cite: {question: 176}
    level: should
    for: cap
    check: thickness >= 300 mm
    examples:
      - {given: {thickness: [300 mm, 290 mm]}, expect: [pass, fail], limit: 300 mm}

  - id: hoidap.cap-concrete
    title: {en: Concrete grade of a pile cap, vi: Cấp bê tông đài cọc}
    cite: {question: 176}
    level: shall
    for: cap
    check: foundation_cube_strength >= 15 MPa
    examples:
      - {given: {foundation_cube_strength: [15 MPa, 10 MPa]}, expect: [pass, fail], limit: 15 MPa}

  - id: hoidap.cap-cover
    title: {en: Cover in a pile cap, vi: Lớp bảo vệ đài cọc}
    cite: {question: 176}
    level: should
    for: cap
    check: cover >= 50 mm
    examples:
      - {given: {cover: [50 mm, 40 mm]}, expect: [pass, fail], limit: 50 mm}

  - id: hoidap.cap-mesh-size
    title: {en: Bar size in a slab cap, vi: Đường kính cốt thép đài dạng bản}
    cite: {question: 176}
    level: should
    for: cap
    when: form == slab
    check: mesh_diameter >= 10 mm
    examples:
      - {given: {form: slab, mesh_diameter: [10 mm, 8 mm]}, expect: [pass, fail], limit: 10 mm}
      - {vary: {form: beam}, expect: not-applicable}

  - id: hoidap.cap-mesh-spacing
    title: {en: Bar spacing in a slab cap, vi: Khoảng cách cốt thép đài dạng bản}
    cite: {question: 176}
    level: should
    for: cap
    when: form == slab
    check: 100 mm <= mesh_spacing <= 200 mm
    examples:
      - given: {form: slab, mesh_spacing: [150 mm, 90 mm, 210 mm]}
        expect: [pass, fail, fail]
        limit: ["-", 100 mm, 200 mm]
      - {vary: {form: beam}, expect: not-applicable}

  - id: hoidap.belled-cap-meshes
    title: {en: Top and bottom bars of a cap on belled piles, vi: Lưới thép trên và dưới của mũ cọc mở rộng đáy}
    cite: {question: 174}
    level: shall
    for: cap
    when: pile.type == belled
    check: min(mesh_diameter, top_mesh_diameter) >= 12 mm and max(mesh_spacing, top_mesh_spacing) <= 150 mm
    examples:
      - given: {pile: {type: belled}, mesh_diameter: 16 mm, mesh_spacing: 100 mm, top_mesh_diameter: [12 mm, 10 mm, 14 mm], top_mesh_spacing: [100 mm, 100 mm, 200 mm]}
        expect: [pass, fail, fail]
        limit: [12 mm, 12 mm, 150 mm]
      - {vary: {pile: {type: drilled}}, expect: not-applicable}

  - id: hoidap.cap-beam-bar-sizes
    title: {en: Bar sizes in a beam cap, vi: Đường kính cốt thép đài dạng dầm}
    cite: {question: 176}
    level: should
    for: cap
    when: form == beam
    check: bars_min_diameter >= 12 mm and hanger_bars_min_diameter >= 10 mm and hoops_diameter >= 8 mm
    examples:
      - given: {form: beam, bars_min_diameter: [12 mm, 20 mm, 20 mm], hanger_bars_min_diameter: [12 mm, 8 mm, 12 mm], hoops_diameter: [10 mm, 10 mm, 6 mm]}
        expect: [pass, fail, fail]
        limit: [12 mm, 10 mm, 8 mm]
      - {vary: {form: slab}, expect: not-applicable}

  - id: hoidap.cap-beam-hoop-spacing
    title: {en: Hoop spacing in a beam cap, vi: Khoảng cách đai đài dạng dầm}
    cite: {question: 176}
    level: advice
    for: cap
    when: form == beam
    check: hoops_spacing <= 300 mm
    examples:
      - {given: {form: beam, hoops_spacing: [300 mm, 350 mm]}, expect: [pass, fail], limit: 300 mm}
      - {vary: {form: slab}, expect: not-applicable}

  - id: hoidap.cap-ties
    title: {en: Ties to a pile cap, vi: Giằng đài cọc}
    cite: {question: [174, 176]}
    level: should
    for: cap
    when: foundation_type == pile-caps and (pile_count <= 2 or pile.type == belled)
    check: tied == both or (tied == short and pile_count == 2 and pile.type != belled)
    note:
      en: A single or belled pile is tied both ways; a cap on two piles, in its short direction.
      vi: Đài một cọc hoặc cọc mở rộng đáy giằng hai phương; đài hai cọc giằng theo phương ngắn.
    examples:
      - given: {foundation_type: pile-caps, pile: {type: drilled}, pile_count: [1, 1, 2, 2, 3], tied: [both, short, short, long, none]}
        expect: [pass, fail, pass, fail, not-applicable]
      - {vary: {pile: {type: belled}, pile_count: [2, 3], tied: short}, expect: fail}

  - id: hoidap.cap-strength
    title: {en: Strength of the caps or slab over the piles, vi: Cường độ của đài hoặc bản trên cọc}
    cite: {question: 176}
    level: shall
    for: foundation
    when: piled
    manual:
      en: Review punching by columns and corner piles, shear and bending, and the anchorage of the piles' bars. The book gives no formulas.
      vi: Cần xem chọc thủng do cột và cọc góc, cắt, uốn và neo cốt thép cọc. Sách không nêu công thức.
    examples:
      - {given: {piled: [true, false]}, expect: [manual, not-applicable]}

  - id: hoidap.cap-tie-depth
    title: {en: Usual depth of a tie, vi: Chiều cao thường dùng của giằng đài}
    cite: {question: [174, 176]}
    level: advice
    for: cap_tie
    check: depth >= span / 15
    unit: mm
    remedy: [depth]
    examples:
      - {given: {span: 6 m, depth: [400 mm, 390 mm]}, expect: [pass, fail], limit: 400 mm}

  - id: hoidap.cap-tie-width
    title: {en: Width of a tie, vi: Chiều rộng giằng đài}
    cite: {question: 176}
    level: shall
    for: cap_tie
    check: width >= 200 mm
    examples:
      - {given: {width: [200 mm, 190 mm]}, expect: [pass, fail], limit: 200 mm}

  - id: hoidap.cap-tie-tension
    title: {en: Tensile strength of a tie, vi: Khả năng chịu kéo của giằng đài}
    cite: {question: [174, 176]}
    level: should
    for: cap_tie
    let:
      strength: fy_thick if max(top_bars_max_diameter, bottom_bars_max_diameter) >= 28 mm else fy
    check: top_bars_area + bottom_bars_area >= 10 % * column_N / strength
    unit: cm2
    remedy: [top_bars_area, bottom_bars_area]
    examples:
      - given: {top_bars_area: 5 cm2, bottom_bars_area: 5 cm2, column_N: 3100 kN, fy: 310 MPa, fy_thick: 290 MPa, top_bars_max_diameter: 20 mm, bottom_bars_max_diameter: [27 mm, 28 mm]}
        expect: [pass, fail]
        limit: [10 cm2, 10.69 cm2]

  - id: hoidap.cap-tie-bars
    title: {en: Least bars of a tie, vi: Cốt dọc tối thiểu của giằng đài}
    cite: {question: 176}
    level: shall
    for: cap_tie
    check: min(top_bars_number, bottom_bars_number) >= 2 and min(top_bars_min_diameter, bottom_bars_min_diameter) >= 12 mm
    examples:
      - given: {top_bars_number: [2, 1, 3], bottom_bars_number: 3, top_bars_min_diameter: [16 mm, 16 mm, 10 mm], bottom_bars_min_diameter: 16 mm}
        expect: [pass, fail, fail]
        limit: [2, 2, 12 mm]

  - id: hoidap.cap-tie-hoops
    title: {en: Hoops of a tie, vi: Cốt đai giằng đài}
    cite: {question: 176}
    level: shall
    for: cap_tie
    check: hoops_diameter >= 8 mm and hoops_spacing <= 300 mm
    examples:
      - given: {hoops_diameter: [8 mm, 6 mm, 10 mm], hoops_spacing: [200 mm, 200 mm, 350 mm]}
        expect: [pass, fail, fail]
        limit: [8 mm, 8 mm, 300 mm]
