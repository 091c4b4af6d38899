definitions:
  - name: has_supporting_columns
    for: building
    about: {en: The building has frame-supporting columns, vi: Công trình có cột khung đỡ}
    cite: {question: 152}
    value: system == frame-supported-wall or some_supporting_column
    examples:
      - {given: {system: [frame-supported-wall, frame], some_supporting_column: false}, expect: [true, false]}
      - {given: {system: frame-wall, some_supporting_column: true}, expect: true}

  - name: supporting_column
    for: column
    about: {en: The column is frame-supporting, vi: Là cột khung đỡ}
    cite: {question: 152}
    value: has_supporting_columns and role == frame-supporting
    examples:
      - {given: {has_supporting_columns: true, role: [frame-supporting, frame]}, expect: [true, false]}
      - {given: {has_supporting_columns: false}, expect: false}

rules:
  - id: hoidap.supporting-column-concrete
    title: {en: Concrete of a frame-supporting column, vi: Bê tông cột khung đỡ}
    cite: {question: 152}
    level: shall
    for: column
    when: supporting_column
    check: cube_strength >= 30 MPa
    examples:
      - {given: {supporting_column: true, cube_strength: [30 MPa, 25 MPa]}, expect: [pass, fail], limit: 30 MPa}

  - id: hoidap.supporting-column-min-side
    title: {en: Least side of a frame-supporting column, vi: Cạnh nhỏ nhất của cột khung đỡ}
    cite: {question: 152}
    level: should
    for: column
    when: supporting_column
    check: short_side >= (450 mm if detailed_for_earthquake else 400 mm)
    examples:
      - {given: {supporting_column: true, detailed_for_earthquake: [true, false], short_side: 400 mm}, expect: [fail, pass], limit: [450 mm, 400 mm]}

  - id: hoidap.supporting-column-width
    title: {en: Column width against its transfer beam's, vi: Chiều rộng cột so với dầm khung đỡ}
    cite: {question: 152}
    level: should
    for: column_plane
    when: has_supporting_columns and role == frame-supporting and any(role == transfer for plane_beams)
    let:
      beam_width: max(width for plane_beams if role == transfer)
    check: beam_width <= width <= beam_width + 50 mm
    remedy: [width]
    examples:
      - given: {has_supporting_columns: true, role: frame-supporting, plane_beams: [{role: transfer, width: 600 mm}, {role: frame, width: 700 mm}], width: [600 mm, 650 mm, 590 mm, 652 mm]}
        expect: [pass, pass, fail, fail]
      - {given: {has_supporting_columns: true, role: frame-supporting, plane_beams: [{role: frame}]}, expect: not-applicable}

  - id: hoidap.supporting-column-depth
    title: {en: Column depth against the transfer beam's span, vi: Chiều cao tiết diện cột so với nhịp dầm khung đỡ}
    cite: {question: 152}
    level: should
    for: column_plane
    errata: [supporting-column-depth]
    when: has_supporting_columns and role == frame-supporting and supported_span > 0
    check: depth >= supported_span / (12 if detailed_for_earthquake else 15)
    examples:
      - {given: {has_supporting_columns: true, role: frame-supporting, detailed_for_earthquake: [true, false], supported_span: 9 m, depth: 700 mm}, expect: [fail, pass], limit: [750 mm, 600 mm]}
      - {vary: {supported_span: 0 m}, expect: not-applicable}

  - id: hoidap.supporting-column-height-to-depth
    title: {en: Clear height over depth of a frame-supporting column, vi: Tỷ số chiều cao thông thủy trên cạnh của cột khung đỡ}
    cite: {question: 152}
    level: should
    for: column
    errata: [supporting-column-slenderness]
    when: supporting_column and not in_wall
    check: clear_height / long_side >= 4
    examples:
      - {given: {supporting_column: true, in_wall: false, clear_height: [3.2 m, 3.1 m], long_side: 800 mm}, expect: [pass, fail], limit: 4}

  - id: hoidap.supporting-column-min-steel
    title: {en: Least steel of a frame-supporting column, vi: Hàm lượng cốt dọc tối thiểu của cột khung đỡ}
    cite: {question: 152}
    level: shall
    for: column
    when: supporting_column
    check: steel_ratio >= (1 % if grade in [I, II] else 0.8 %)
    remedy: [bars_area]
    examples:
      - {given: {supporting_column: true, grade: [I, II, III, none], steel_ratio: 0.9 %}, expect: [fail, fail, pass, pass], limit: [1 %, 1 %, 0.8 %, 0.8 %]}

  - id: hoidap.supporting-column-welded-hoops
    title: {en: Welded hoops in a heavily reinforced supporting column, vi: Đai hàn kín ở cột khung đỡ có nhiều cốt dọc}
    cite: {question: 152}
    level: shall
    for: column
    when: supporting_column and steel_ratio > 3 %
    check: hoops_welded_closed
    examples:
      - {given: {supporting_column: true, steel_ratio: 3.1 %, hoops_welded_closed: [true, false]}, expect: [pass, fail]}
      - {vary: {steel_ratio: 3 %}, expect: not-applicable}

  - id: hoidap.supporting-column-bar-spacing
    title: {en: Bar spacing in a frame-supporting column, vi: Khoảng cách cốt dọc của cột khung đỡ}
    cite: {question: 152}
    level: shall
    for: column_plane
    when: has_supporting_columns and role == frame-supporting
    check: column_bar_pitch >= 80 mm and column_bar_pitch <= 250 mm
    unit: mm
    remedy: [tension_bars_number]
    examples:
      - {given: {has_supporting_columns: true, role: frame-supporting, column_bar_pitch: [80 mm, 250 mm, 70 mm, 260 mm]}, expect: [pass, pass, fail, fail], limit: [80 mm, 250 mm, 80 mm, 250 mm]}

  - id: hoidap.supporting-column-splice-height
    title: {en: Height of a frame-supporting column's splices, vi: Vị trí nối cốt dọc của cột khung đỡ}
    cite: {question: 152}
    level: should
    for: column
    when: supporting_column
    check: splice_height >= 700 mm
    examples:
      - {given: {supporting_column: true, splice_height: [700 mm, 600 mm]}, expect: [pass, fail], limit: 700 mm}

  - id: hoidap.supporting-column-lap
    title: {en: Laps in a frame-supporting column, vi: Nối chồng cốt dọc của cột khung đỡ}
    cite: {question: 152}
    level: shall
    for: column
    when: supporting_column and bar_splice == lapped
    check: lap_diameters >= 45 and transfer_lap_weld >= 6
    note: {en: Lengths are in bar diameters., vi: Chiều dài tính theo số lần đường kính cốt thép.}
    examples:
      - given: {supporting_column: true, bar_splice: lapped, lap_diameters: [45, 40, 45], transfer_lap_weld: [8, 6, 5]}
        expect: [pass, fail, fail]
        limit: [45, 45, 6]
      - {vary: {bar_splice: welded}, expect: not-applicable}

  - id: hoidap.supporting-column-staggered-splices
    title: {en: Staggered splices in a frame-supporting column, vi: Nối so le cốt dọc của cột khung đỡ}
    cite: {question: 152}
    level: shall
    for: column
    when: supporting_column and bars_number > 8
    check: splice_stagger > 0 mm
    examples:
      - {given: {supporting_column: true, bars_number: 9, splice_stagger: [500 mm, 0 mm]}, expect: [pass, fail]}
      - {vary: {bars_number: 8}, expect: not-applicable}
      - {vary: {bars_number: 8.2, splice_stagger: 0 mm}, expect: fail}
