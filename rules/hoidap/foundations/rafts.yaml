definitions:
  - name: mat_needs_strips
    for: mat
    about: {en: The base is longer than one pour, vi: Móng dài hơn một đoạn đổ}
    cite: {question: [166, 168]}
    value: max(foundation_length, foundation_width) > 40 m
    examples:
      - {given: {foundation_length: [40 m, 41 m], foundation_width: 20 m}, expect: [false, true]}

rules:
  - id: hoidap.raft-max-overhang
    title: {en: Overhang of a raft under walls, vi: Độ vươn của bè dưới kết cấu vách}
    cite: {question: 166}
    level: should
    for: raft
    when: system == wall
    check: cross_overhang <= 1 m and long_overhang <= 0.6 m
    examples:
      - given: {system: wall, cross_overhang: [1 m, 1.1 m, 0.5 m], long_overhang: [0.3 m, 0.3 m, 0.7 m]}
        expect: [pass, fail, fail]
        limit: [1 m, 1 m, 0.6 m]
      - {vary: {system: frame}, expect: not-applicable}

  - id: hoidap.raft-min-overhang
    title: {en: Reach of a raft past the columns, vi: Độ vươn của bè ra ngoài cột}
    cite: {question: 166}
    level: should
    for: raft
    when: system in [frame, frame-wall, frame-tube]
    check: min(long_overhang, cross_overhang) >= 1 m
    note: {en: A frame-tube is taken as a frame-wall., vi: Khung - ống được xem như khung - vách.}
    examples:
      - {given: {system: frame, long_overhang: 1.5 m, cross_overhang: [1 m, 0.9 m]}, expect: [pass, fail], limit: 1 m}
      - {vary: {system: wall}, expect: not-applicable}

  - id: hoidap.raft-blinding
    title: {en: Blinding under a raft, vi: Lớp lót móng bè}
    cite: {question: 166}
    level: advice
    for: raft
    check: blinding >= 100 mm
    examples:
      - {given: {blinding: [100 mm, 90 mm]}, expect: [pass, fail], limit: 100 mm}

  - id: hoidap.raft-concrete
    title: {en: Concrete grade of a raft, vi: Cấp bê tông móng bè}
    cite: {question: 166}
    level: should
    for: raft
    check: foundation_cube_strength >= 20 MPa
    examples:
      - {given: {foundation_cube_strength: [20 MPa, 15 MPa]}, expect: [pass, fail], limit: 20 MPa}

  - id: hoidap.raft-strength
    title: {en: Strength of a raft, vi: Khả năng chịu lực của móng bè}
    cite: {question: 166}
    level: should
    for: raft
    when: foundation_type == raft
    manual:
      en: Review bending, shear and punching of the raft as an inverted floor, and that its top bars run through. The book gives no formulas.
      vi: Cần xem uốn, cắt, chọc thủng của bè như sàn lật ngược, và cốt trên có kéo suốt không. Sách không nêu công thức.
    examples:
      - {given: {foundation_type: [raft, piled-raft]}, expect: [manual, not-applicable]}

  - id: hoidap.foundation-impermeability
    title: {en: Impermeability of a raft or box, vi: "Cấp chống thấm của móng bè, móng hộp"}
    cite: {question: [166, 168]}
    level: shall
    for: mat
    when: foundation_watertight
    check: foundation_impermeability >= 6
    examples:
      - {given: {foundation_watertight: true, foundation_impermeability: [6, 4]}, expect: [pass, fail], limit: 6}
      - {vary: {foundation_watertight: false}, expect: not-applicable}

  - id: hoidap.base-slab-long-through-bars
    title: {en: "Continuous bottom bars of the base slab, lengthwise", vi: "Cốt dưới kéo suốt của bản đáy, phương dọc"}
    cite: {question: [166, 168]}
    level: should
    for: mat
    let:
      through: base_long_bars_legs * base_long_bars_bar_area / (base_long_bars_spacing * base_thickness)
      at_supports: base_long_support_bars_legs * base_long_support_bars_bar_area / (base_long_support_bars_spacing * base_thickness)
    check: through >= 0.15 % or through >= at_supports / 3
    unit: "%"
    remedy: [base_long_bars_spacing]
    examples:
      - given: {base_thickness: 1 m, base_long_bars_legs: 1, base_long_bars_bar_area: [300 mm2, 150 mm2], base_long_bars_spacing: 200 mm, base_long_support_bars_legs: 2, base_long_support_bars_bar_area: 600 mm2, base_long_support_bars_spacing: 200 mm}
        expect: [pass, fail]
        limit: 0.15 %
        value: [0.15 %, 0.075 %]
      - {vary: {base_long_bars_bar_area: 150 mm2, base_long_support_bars_bar_area: 210 mm2}, expect: pass, limit: 0.07 %}

  - id: hoidap.base-slab-cross-through-bars
    title: {en: "Continuous bottom bars of the base slab, crosswise", vi: "Cốt dưới kéo suốt của bản đáy, phương ngang"}
    cite: {question: [166, 168]}
    level: should
    for: mat
    let:
      through: base_cross_bars_legs * base_cross_bars_bar_area / (base_cross_bars_spacing * base_thickness)
      at_supports: base_cross_support_bars_legs * base_cross_support_bars_bar_area / (base_cross_support_bars_spacing * base_thickness)
    check: through >= 0.1 % or through >= at_supports / 3
    unit: "%"
    remedy: [base_cross_bars_spacing]
    examples:
      - given: {base_thickness: 1 m, base_cross_bars_legs: 1, base_cross_bars_bar_area: [300 mm2, 150 mm2], base_cross_bars_spacing: 200 mm, base_cross_support_bars_legs: 2, base_cross_support_bars_bar_area: 600 mm2, base_cross_support_bars_spacing: 200 mm}
        expect: [pass, fail]
        limit: 0.1 %
        value: [0.15 %, 0.075 %]
      - {vary: {base_cross_bars_bar_area: 150 mm2, base_cross_support_bars_bar_area: 210 mm2}, expect: pass, limit: 0.07 %}

  - id: hoidap.foundation-pour-strip-spacing
    title: {en: Spacing of late-poured strips in the foundation, vi: Khoảng cách dải chèn sau của móng}
    cite: {question: [166, 168]}
    level: advice
    for: mat
    when: mat_needs_strips
    check: mat_strip_spacing <= 40 m
    examples:
      - {given: {mat_needs_strips: true, mat_strip_spacing: [40 m, 41 m]}, expect: [pass, fail], limit: 40 m}
      - {vary: {mat_needs_strips: false}, expect: not-applicable}

  - id: hoidap.foundation-pour-strip-width
    title: {en: Width of late-poured strips in the foundation, vi: Chiều rộng dải chèn sau của móng}
    cite: {question: [166, 168]}
    level: advice
    for: mat
    when: mat_needs_strips
    check: mat_strip_width >= 700 mm
    examples:
      - {given: {mat_needs_strips: true, mat_strip_width: [700 mm, 690 mm]}, expect: [pass, fail], limit: 700 mm}
      - {vary: {mat_needs_strips: false}, expect: not-applicable}

  - id: hoidap.foundation-pour-strip-delay
    title: {en: Wait before closing the foundation's strips, vi: Thời gian chờ đổ dải chèn sau của móng}
    cite: {question: [166, 168]}
    level: advice
    for: mat
    when: mat_needs_strips
    check: mat_strip_delay >= 14 day
    unit: day
    examples:
      - {given: {mat_needs_strips: true, mat_strip_delay: [14 day, 13 day]}, expect: [pass, fail], limit: 14 day}
      - {vary: {mat_needs_strips: false}, expect: not-applicable}

  - id: hoidap.foundation-pour-strip-concrete
    title: {en: Concrete of the foundation's strips, vi: Bê tông dải chèn sau của móng}
    cite: {question: [166, 168]}
    level: advice
    for: mat
    when: mat_needs_strips
    check: mat_strip_cube_strength >= foundation_cube_strength + 5 MPa
    examples:
      - given: {mat_needs_strips: true, foundation_cube_strength: 30 MPa, mat_strip_cube_strength: [35 MPa, 30 MPa]}
        expect: [pass, fail]
        limit: 35 MPa
