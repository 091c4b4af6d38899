definitions:
  - name: has_transfer_beams
    for: building
    about: {en: Beams carry shear walls, vi: Công trình có dầm đỡ vách cứng}
    cite: {question: 151}
    value: system == frame-supported-wall or some_transfer_beam
    examples:
      - {given: {system: [frame-supported-wall, frame], some_transfer_beam: false}, expect: [true, false]}
      - {given: {system: frame-wall, some_transfer_beam: true}, expect: true}

  - name: transfer_beam
    for: beam
    about: {en: The beam carries a shear wall, vi: Dầm đỡ vách cứng}
    cite: {question: 151}
    # The first test keeps these rules away from other systems whose beams are not listed.
    value: has_transfer_beams and role == transfer
    examples:
      - {given: {has_transfer_beams: true, role: [transfer, frame]}, expect: [true, false]}
      - {given: {has_transfer_beams: false}, expect: false}

rules:
  - id: hoidap.transfer-beam-concrete
    title: {en: Concrete of a transfer beam, vi: Bê tông dầm khung đỡ}
    cite: {question: 151}
    level: shall
    for: beam
    when: transfer_beam
    check: cube_strength >= 30 MPa
    examples:
      - {given: {transfer_beam: true, cube_strength: [30 MPa, 25 MPa]}, expect: [pass, fail], limit: 30 MPa}

  - id: hoidap.transfer-beam-width
    title: {en: Width of a transfer beam, vi: Chiều rộng dầm khung đỡ}
    cite: {question: 151}
    level: should
    for: beam
    when: transfer_beam
    check: width >= 400 mm and width >= 2 * carried_thickness
    examples:
      - {given: {transfer_beam: true, width: 400 mm, carried_thickness: [160 mm, 250 mm]}, expect: [pass, fail], limit: [400 mm, 500 mm]}
      - {given: {transfer_beam: true, width: [350 mm, 400 mm]}, expect: [fail, unknown]}

  - id: hoidap.transfer-beam-depth
    title: {en: Depth of a transfer beam, vi: Chiều cao dầm khung đỡ}
    cite: {question: 151}
    level: should
    for: beam
    when: transfer_beam
    check: depth >= span / (6 if detailed_for_earthquake else 8)
    examples:
      - {given: {transfer_beam: true, detailed_for_earthquake: [true, false], span: 7.2 m, depth: 1000 mm}, expect: [fail, pass], limit: [1200 mm, 900 mm]}

  - id: hoidap.transfer-beam-min-steel
    title: {en: Least top and bottom steel of a transfer beam, vi: Hàm lượng cốt trên và cốt dưới tối thiểu của dầm khung đỡ}
    cite: {question: 151}
    level: shall
    for: beam
    when: transfer_beam
    check: top_bars_area / area >= 0.2 % and bottom_bars_area / area >= 0.2 %
    unit: "%"
    remedy: [top_bars_area, bottom_bars_area]
    examples:
      - given: {transfer_beam: true, area: 0.5 m2, top_bars_area: [10 cm2, 9 cm2, 20 cm2], bottom_bars_area: [20 cm2, 20 cm2, 9 cm2]}
        expect: [pass, fail, fail]
        value: [0.2 %, 0.18 %, 0.18 %]
        limit: 0.2 %

  - id: hoidap.transfer-beam-through-steel
    title: {en: Top bars that run a transfer beam's length, vi: Cốt trên kéo suốt dầm khung đỡ}
    cite: {question: 151}
    level: shall
    for: beam
    when: transfer_beam
    check: through_bars_area >= 0.5 * top_bars_area
    remedy: [through_bars_area]
    examples:
      - {given: {transfer_beam: true, top_bars_area: 40 cm2, through_bars_area: [20 cm2, 19 cm2]}, expect: [pass, fail], limit: 20 cm2}

  - id: hoidap.transfer-beam-bottom-bars-continuous
    title: {en: Bottom bars that reach a transfer beam's columns, vi: Cốt dưới của dầm khung đỡ kéo vào cột}
    cite: {question: 151}
    level: shall
    for: beam
    when: transfer_beam
    check: bottom_bars_area >= span_bars_area
    remedy: [bottom_bars_area]
    examples:
      - {given: {transfer_beam: true, span_bars_area: 40 cm2, bottom_bars_area: [40 cm2, 30 cm2]}, expect: [pass, fail], limit: 40 cm2}

  - id: hoidap.transfer-beam-welded-splices
    title: {en: Welded splices in a transfer beam, vi: Nối hàn cốt chủ của dầm khung đỡ}
    cite: {question: 151}
    level: shall
    for: beam
    when: transfer_beam and transfer_spliced_share > 0
    check: bar_splice == welded
    note:
      en: The bars are best left unspliced. The book does not provide for couplers.
      vi: Tốt nhất là không nối cốt chủ. Sách không đề cập nối bằng ống nối.
    examples:
      - {given: {transfer_beam: true, transfer_spliced_share: 25 %, bar_splice: [welded, lapped]}, expect: [pass, fail]}
      - {vary: {transfer_spliced_share: 0 %}, expect: not-applicable}

  - id: hoidap.transfer-beam-spliced-share
    title: {en: Steel spliced at one section of a transfer beam, vi: Tỷ lệ cốt nối tại một tiết diện dầm khung đỡ}
    cite: {question: 151}
    level: shall
    for: beam
    when: transfer_beam
    check: transfer_spliced_share <= 25 %
    examples:
      - {given: {transfer_beam: true, transfer_spliced_share: [25 %, 50 %]}, expect: [pass, fail], limit: 25 %}

  - id: hoidap.transfer-beam-splice-stagger
    title: {en: Distance between a transfer beam's splices, vi: Khoảng cách mối nối của dầm khung đỡ}
    cite: {question: 151}
    level: shall
    for: beam
    errata: [transfer-either-length]
    when: transfer_beam and transfer_spliced_share > 0
    check: transfer_splice_stagger >= max(35 * max(top_bars_max_diameter, span_bars_max_diameter), 500 mm)
    remedy: [transfer_splice_stagger]
    examples:
      - given: {transfer_beam: true, transfer_spliced_share: 25 %, transfer_splice_stagger: 600 mm, top_bars_max_diameter: 12 mm, span_bars_max_diameter: [14 mm, 28 mm]}
        expect: [pass, fail]
        limit: [500 mm, 980 mm]

  - id: hoidap.transfer-beam-side-bars
    title: {en: Side bars of a transfer beam, vi: Cốt sườn của dầm khung đỡ}
    cite: {question: 151}
    level: should
    for: beam
    when: transfer_beam
    check: transfer_side_bars_diameter >= 16 mm and transfer_side_bars_spacing <= 200 mm
    examples:
      - given: {transfer_beam: true, transfer_side_bars_diameter: [16 mm, 14 mm, 16 mm], transfer_side_bars_spacing: [150 mm, 200 mm, 250 mm]}
        expect: [pass, fail, fail]
        limit: [16 mm, 16 mm, 200 mm]

  - id: hoidap.transfer-beam-end-hoops
    title: {en: End hoops of a transfer beam, vi: Cốt đai gần gối của dầm khung đỡ}
    cite: {question: 151}
    level: shall
    for: beam
    when: transfer_beam
    check: hoops_diameter >= 10 mm and hoops_spacing <= 100 mm
    examples:
      - given: {transfer_beam: true, hoops_diameter: [10 mm, 8 mm, 10 mm], hoops_spacing: [80 mm, 100 mm, 150 mm]}
        expect: [pass, fail, fail]
        limit: [10 mm, 10 mm, 100 mm]

  - id: hoidap.transfer-beam-end-zone
    title: {en: Length of a transfer beam's close hoops, vi: Chiều dài vùng đai dày của dầm khung đỡ}
    cite: {question: 151}
    level: shall
    for: beam
    errata: [transfer-either-length]
    when: transfer_beam and (middle_hoops_spacing > hoops_spacing or middle_hoops_legs * middle_hoops_bar_area < hoops_legs * hoops_bar_area)
    check: end_zone >= min(max(0.2 * clear_span, 1.5 * depth), clear_span / 2)
    remedy: [end_zone]
    examples:
      - given: {transfer_beam: true, hoops_spacing: 100 mm, middle_hoops_spacing: 200 mm, end_zone: 1700 mm, depth: [1000 mm, 1200 mm, 1200 mm], clear_span: [8 m, 8 m, 3 m]}
        expect: [pass, fail, pass]
        limit: [1600 mm, 1800 mm, 1500 mm]
      - given: {transfer_beam: true, hoops_spacing: 100 mm, middle_hoops_spacing: 100 mm, hoops_legs: 4, middle_hoops_legs: [4, 2], hoops_bar_area: 80 mm2, middle_hoops_bar_area: 80 mm2}
        expect: [not-applicable, unknown]

  - id: hoidap.transfer-beam-opening-hoops
    title: {en: A transfer beam's hoops under a wall opening, vi: Cốt đai dầm khung đỡ dưới lỗ cửa của vách}
    cite: {question: 151}
    level: should
    for: beam
    when: transfer_beam and any(count(openings) > 0 for carried_walls)
    check: >-
      (transfer_opening_hoops_diameter >= 10 mm and transfer_opening_hoops_spacing <= 100 mm)
      or (middle_hoops_diameter >= 10 mm and middle_hoops_spacing <= 100 mm)
    examples:
      - given:
          transfer_beam: true
          carried_walls: [{openings: [{opening_width: 1 m}]}]
          middle_hoops_diameter: 8 mm
          middle_hoops_spacing: 200 mm
          transfer_opening_hoops_diameter: [10 mm, 9.9 mm, 10 mm]
          transfer_opening_hoops_spacing: [100 mm, 100 mm, 102 mm]
        expect: [pass, fail, fail]
      - given: {transfer_beam: true, carried_walls: [{openings: [{opening_width: 1 m}]}], middle_hoops_diameter: [10 mm, 10 mm], middle_hoops_spacing: [100 mm, 102 mm]}
        expect: [pass, unknown]
      - {vary: {middle_hoops_diameter: 9.9 mm, middle_hoops_spacing: 100 mm}, expect: unknown}
      - {given: {transfer_beam: true, carried_walls: [{openings: []}]}, expect: not-applicable}

  - id: hoidap.transfer-beam-design
    title: {en: Strength and anchorage of transfer beams, vi: Khả năng chịu lực và neo cốt thép của dầm khung đỡ}
    cite: {question: 151}
    level: shall
    for: building
    when: has_transfer_beams
    manual:
      en: >-
        No rule checks the strength of a transfer beam. Confirm that it is designed for bending with axial tension and for shear,
        that its top, bottom and side bars are anchored as in Figure 8-1, and that no splice lies under an opening of the wall.
      vi: >-
        Không có quy tắc nào kiểm tra khả năng chịu lực của dầm khung đỡ. Xác nhận dầm được tính như cấu kiện kéo lệch tâm và chịu cắt,
        cốt trên, cốt dưới và cốt sườn được neo theo hình 8-1, và không có mối nối nằm dưới lỗ mở của vách.
    examples:
      - {given: {has_transfer_beams: [true, false]}, expect: [manual, not-applicable]}
