rules:
  - id: hoidap.box-eccentricity
    title: {en: Eccentricity of gravity load on a box, vi: Độ lệch tâm của tải trọng đứng trên móng hộp}
    cite: {question: 168}
    level: shall
    for: box
    check: abs(eccentricity_x) <= foundation_length / 60 and abs(eccentricity_y) <= foundation_width / 60
    unit: m
    remedy: [eccentricity_x, eccentricity_y]
    note:
      en: Q168 states this for a single block on even ground with no load beside it.
      vi: Câu 168 nêu cho nhà một đơn nguyên, nền đồng đều, không có tải trọng bên cạnh.
    examples:
      - given: {foundation_length: 36 m, foundation_width: 18 m, eccentricity_x: [0.6 m, 0 m], eccentricity_y: [0.1 m, -0.7 m]}
        expect: [pass, fail]
        limit: [0.6 m, 0.3 m]

  - id: hoidap.box-wind-eccentricity
    title: {en: Eccentricity with wind on a box, vi: Độ lệch tâm có kể gió trên móng hộp}
    cite: {question: 168}
    level: shall
    for: box
    check: abs(wind_eccentricity_x) <= foundation_length / 30 and abs(wind_eccentricity_y) <= foundation_width / 30
    unit: m
    remedy: [wind_eccentricity_x, wind_eccentricity_y]
    note:
      en: Q168 states this for a single block on even ground with no load beside it.
      vi: Câu 168 nêu cho nhà một đơn nguyên, nền đồng đều, không có tải trọng bên cạnh.
    examples:
      - given: {foundation_length: 36 m, foundation_width: 18 m, wind_eccentricity_x: [1.2 m, 0 m], wind_eccentricity_y: [0.1 m, -0.7 m]}
        expect: [pass, fail]
        limit: [1.2 m, 0.6 m]

  - id: hoidap.box-min-height
    title: {en: Least height of a box, vi: Chiều cao tối thiểu của móng hộp}
    cite: {question: 168}
    level: should
    for: box
    check: height >= 3 m
    examples:
      - {given: {height: [3 m, 2.9 m]}, expect: [pass, fail], limit: 3 m}

  - id: hoidap.box-height-to-length
    title: {en: Height of a box for its length, vi: Chiều cao móng hộp theo chiều dài}
    cite: {question: 168}
    level: should
    for: box
    check: height >= least_height_ratio * max(foundation_length, foundation_width)
    remedy: [height]
    examples:
      - given: {least_height_ratio: 1/16, foundation_length: 20 m, foundation_width: 64 m, height: [4 m, 3.9 m]}
        expect: [pass, fail]
        limit: 4 m

  - id: hoidap.box-usual-height
    title: {en: Height of a box for the building's height, vi: Chiều cao móng hộp theo chiều cao nhà}
    cite: {question: 168}
    level: advice
    for: box
    check: height >= H / 12
    remedy: [height]
    examples:
      - {given: {H: 60 m, height: [5 m, 4.9 m]}, expect: [pass, fail], limit: 5 m}

  - id: hoidap.box-concrete
    title: {en: Concrete grade of a box, vi: Cấp bê tông móng hộp}
    cite: {question: 168}
    level: shall
    for: box
    check: foundation_cube_strength >= 20 MPa
    examples:
      - {given: {foundation_cube_strength: [20 MPa, 15 MPa]}, expect: [pass, fail], limit: 20 MPa}

  - id: hoidap.box-column-margin
    title: {en: Margin of box wall round a column, vi: Khoảng từ mép cột đến mép tường móng hộp}
    cite: {question: 168}
    level: should
    for: box
    when: system != wall
    check: column_margin >= 50 mm
    examples:
      - {given: {system: frame, column_margin: [50 mm, 40 mm]}, expect: [pass, fail], limit: 50 mm}
      - {vary: {system: wall}, expect: not-applicable}

  - id: hoidap.box-column-anchorage
    title: {en: Reach of column bars into a box, vi: Đoạn cốt thép cột neo vào móng hộp}
    cite: {question: 168}
    level: shall
    for: box
    when: system != wall
    check: column_anchorage >= 45 * column_bar_diameter
    unit: mm
    remedy: [column_anchorage]
    note:
      en: Only an inner column's bars between its corners may stop here. The rest run to the foot of the box's top storey.
      vi: Chỉ các thanh không ở góc của cột trong được dừng tại đây. Các thanh khác kéo tới chân tầng trên cùng của móng hộp.
    examples:
      - {given: {system: frame, column_bar_diameter: 20 mm, column_anchorage: [900 mm, 890 mm]}, expect: [pass, fail], limit: 900 mm}
      - {vary: {system: wall}, expect: not-applicable}

  - id: hoidap.box-base-thickness
    title: {en: Thickness of a box's base, vi: Chiều dày bản đáy móng hộp}
    cite: {question: 168}
    level: should
    for: box
    check: base_thickness >= 250 mm
    examples:
      - {given: {base_thickness: [250 mm, 240 mm]}, expect: [pass, fail], limit: 250 mm}

  - id: hoidap.box-top-thickness
    title: {en: Thickness of a box's top slab, vi: Chiều dày bản nóc móng hộp}
    cite: {question: 168}
    level: should
    for: box
    check: top_thickness >= 150 mm
    examples:
      - {given: {top_thickness: [150 mm, 140 mm]}, expect: [pass, fail], limit: 150 mm}

  - id: hoidap.box-top-long-through-bars
    title:
      en: Continuous support bars of a box's top slab, lengthwise
      vi: Cốt gối kéo suốt của bản nóc móng hộp, phương dọc
    cite: {question: 168}
    level: should
    for: box
    let:
      through: top_long_bars_legs * top_long_bars_bar_area / (top_long_bars_spacing * top_thickness)
      at_supports: top_long_support_bars_legs * top_long_support_bars_bar_area / (top_long_support_bars_spacing * top_thickness)
    check: through >= 0.15 % or through >= at_supports / 3
    unit: "%"
    remedy: [top_long_bars_spacing]
    examples:
      - given: {top_thickness: 1 m, top_long_bars_legs: 1, top_long_bars_bar_area: [300 mm2, 150 mm2], top_long_bars_spacing: 200 mm, top_long_support_bars_legs: 2, top_long_support_bars_bar_area: 600 mm2, top_long_support_bars_spacing: 200 mm}
        expect: [pass, fail]
        limit: 0.15 %
        value: [0.15 %, 0.075 %]
      - {vary: {top_long_bars_bar_area: 150 mm2, top_long_support_bars_bar_area: 210 mm2}, expect: pass, limit: 0.07 %}

  - id: hoidap.box-top-cross-through-bars
    title:
      en: Continuous support bars of a box's top slab, crosswise
      vi: Cốt gối kéo suốt của bản nóc móng hộp, phương ngang
    cite: {question: 168}
    level: should
    for: box
    let:
      through: top_cross_bars_legs * top_cross_bars_bar_area / (top_cross_bars_spacing * top_thickness)
      at_supports: top_cross_support_bars_legs * top_cross_support_bars_bar_area / (top_cross_support_bars_spacing * top_thickness)
    check: through >= 0.1 % or through >= at_supports / 3
    unit: "%"
    remedy: [top_cross_bars_spacing]
    examples:
      - given: {top_thickness: 1 m, top_cross_bars_legs: 1, top_cross_bars_bar_area: [300 mm2, 150 mm2], top_cross_bars_spacing: 200 mm, top_cross_support_bars_legs: 2, top_cross_support_bars_bar_area: 600 mm2, top_cross_support_bars_spacing: 200 mm}
        expect: [pass, fail]
        limit: 0.1 %
        value: [0.15 %, 0.075 %]
      - {vary: {top_cross_bars_bar_area: 150 mm2, top_cross_support_bars_bar_area: 210 mm2}, expect: pass, limit: 0.07 %}

  - id: hoidap.box-base-shear
    title: {en: Shear in a box's base, vi: Lực cắt bản đáy móng hộp}
    cite: {question: 170, equation: 10-17}
    level: shall
    for: box
    check: base_V <= 0.07 * foundation_fc * base_effective_depth
    unit: kN/m
    remedy: [base_effective_depth]
    examples:
      - given: {foundation_fc: 15 MPa, base_effective_depth: 600 mm, base_V: [630 kN/m, 640 kN/m]}
        expect: [pass, fail]
        limit: 630 kN/m

  - id: hoidap.box-top-shear
    title: {en: Shear in a box's top slab, vi: Lực cắt bản nóc móng hộp}
    cite: {question: 170, equation: 10-17}
    level: shall
    for: box
    check: top_V <= 0.07 * foundation_fc * top_effective_depth
    unit: kN/m
    remedy: [top_effective_depth]
    examples:
      - given: {foundation_fc: 15 MPa, top_effective_depth: 200 mm, top_V: [210 kN/m, 220 kN/m]}
        expect: [pass, fail]
        limit: 210 kN/m

  - id: hoidap.box-base-punching
    title: {en: Punching of a box's base, vi: Chọc thủng bản đáy móng hộp}
    cite: {question: 170, equation: 10-18}
    errata: [box-symbols]
    level: shall
    for: box
    let:
      perimeter: 2 * (panel_length + panel_width - 2 * base_effective_depth)
    check: panel_punching <= 0.6 * foundation_ft * perimeter * base_effective_depth
    unit: kN
    remedy: [base_effective_depth]
    examples:
      - given: {panel_length: 6 m, panel_width: 5 m, base_effective_depth: 500 mm, foundation_ft: 1.5 MPa, panel_punching: [9000 kN, 9100 kN]}
        expect: [pass, fail]
        limit: 9000 kN

  - id: hoidap.box-bending
    title: {en: Bending and local bearing of a box, vi: Uốn và nén cục bộ của móng hộp}
    cite: {question: [168, 169, 170]}
    level: shall
    for: box
    manual:
      en: Review the bending steel of slabs, walls and lintels (local and, under frames, overall bending), local bearing under the columns, and which column bars run to the base. At intensity 9, or where the box misses Q168's details, its forces must include wind and earthquake.
      vi: Cần xem cốt thép chịu uốn của bản, tường, dầm qua lỗ (uốn cục bộ, và uốn tổng thể khi bên trên có khung), nén cục bộ dưới cột và các thanh cốt cột phải kéo tới đáy. Ở độ 9, hoặc khi không đạt cấu tạo của câu 168, nội lực phải kể gió và động đất.
    examples:
      - {given: {H: 60 m}, expect: manual}
