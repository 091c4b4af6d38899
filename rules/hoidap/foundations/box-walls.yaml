definitions:
  - name: box_elongated
    for: box
    about: {en: The building is a long slab block, vi: Nhà dạng tấm}
    cite: {question: 168}
    value: stated_elongated
    default: foundation_length != foundation_width
    assume:
      en: A box that is not square is taken to carry a long slab block.
      vi: Móng hộp không vuông được xem là của nhà dạng tấm.
    examples:
      - given: {stated_elongated: [false, unknown, unknown], foundation_length: [40 m, 40 m, 20 m], foundation_width: 20 m}
        expect: [false, true, false]

  - name: upper_lintel_share
    for: box_opening
    about: {en: The upper lintel's share of the shear, vi: Phần lực cắt của dầm trên lỗ}
    cite: {question: 170, equation: 10-24}
    value: (upper_depth / (upper_depth + lower_depth) + upper_depth^3 / (upper_depth^3 + lower_depth^3)) / 2
    examples:
      - {given: {upper_depth: 1 m, lower_depth: 0.5 m}, expect: 0.7778}

rules:
  - id: hoidap.box-wall-length
    title: {en: Length of wall for a box's area, vi: Chiều dài tường trên diện tích móng hộp}
    cite: {question: 168}
    level: should
    for: box
    check: sum(length for box_walls) >= box_area * 400 mm / 1 m2
    unit: m
    examples:
      - given: {box_area: [500 m2, 510 m2], box_walls: [{length: 100 m, thickness: 300 mm, runs: lengthwise}, {length: 100 m, thickness: 200 mm, runs: crosswise}]}
        expect: [pass, fail]
        limit: [200 m, 204 m]

  - id: hoidap.box-wall-area
    title: {en: Section of wall for a box's area, vi: Tiết diện tường trên diện tích móng hộp}
    cite: {question: 168}
    level: should
    for: box
    check: sum(length * thickness for box_walls) / box_area >= 10 %
    unit: "%"
    examples:
      - given: {box_area: [500 m2, 510 m2], box_walls: [{length: 100 m, thickness: 300 mm, runs: lengthwise}, {length: 100 m, thickness: 200 mm, runs: crosswise}]}
        expect: [pass, fail]
        limit: 10 %

  - id: hoidap.box-long-wall-share
    title: {en: Share of lengthwise walls in a box, vi: Tỷ lệ tường dọc của móng hộp}
    cite: {question: 168}
    level: shall
    for: box
    when: box_elongated
    let:
      by_length: sum(length for box_walls if runs == lengthwise) / sum(length for box_walls)
      by_area: sum(length * thickness for box_walls if runs == lengthwise) / sum(length * thickness for box_walls)
    check: min(by_length, by_area) >= 60 %
    unit: "%"
    note:
      en: Q168 measures walls by length and by section; the smaller share is taken.
      vi: Câu 168 đo lượng tường theo chiều dài và theo tiết diện; lấy tỷ lệ nhỏ hơn.
    examples:
      - given: {box_elongated: true, box_walls: [{length: 100 m, thickness: 300 mm, runs: lengthwise}, {length: 100 m, thickness: 200 mm, runs: crosswise}]}
        expect: fail
        limit: 60 %
        value: 50 %
      - vary: {box_walls: [{length: 150 m, thickness: 300 mm, runs: lengthwise}, {length: 100 m, thickness: 200 mm, runs: crosswise}]}
        expect: pass
        value: 60 %
      - {vary: {box_elongated: false}, expect: not-applicable}

  - id: hoidap.box-wall-thickness
    title: {en: Thickness of a box's wall, vi: Chiều dày tường móng hộp}
    cite: {question: 168}
    level: should
    for: box_wall
    check: thickness >= (250 mm if position == outer else 200 mm)
    examples:
      - {given: {thickness: 200 mm, position: [inner, outer]}, expect: [pass, fail], limit: [200 mm, 250 mm]}

  - id: hoidap.box-wall-bar-size
    title: {en: Bar size in a box's wall, vi: Đường kính cốt thép tường móng hộp}
    cite: {question: 168}
    level: should
    for: box_wall
    check: vertical_bars_diameter >= (12 mm if position == outer else 10 mm) and horizontal_bars_diameter >= 10 mm
    examples:
      - given: {vertical_bars_diameter: 10 mm, horizontal_bars_diameter: 12 mm, position: [inner, outer]}
        expect: [pass, fail]
        limit: [10 mm, 12 mm]
      - {vary: {position: inner, horizontal_bars_diameter: 8 mm}, expect: fail, limit: 10 mm, value: 8 mm}

  - id: hoidap.box-wall-bar-spacing
    title: {en: Bar spacing in a box's wall, vi: Khoảng cách cốt thép tường móng hộp}
    cite: {question: 168}
    level: should
    for: box_wall
    check: max(vertical_bars_spacing, horizontal_bars_spacing) <= 200 mm
    examples:
      - given: {vertical_bars_spacing: 150 mm, horizontal_bars_spacing: [200 mm, 250 mm]}
        expect: [pass, fail]
        limit: 200 mm

  - id: hoidap.box-wall-layers
    title: {en: Bars on both faces of a box's wall, vi: Cốt thép hai mặt của tường móng hộp}
    cite: {question: 168}
    level: shall
    for: box_wall
    check: min(vertical_bars_legs, horizontal_bars_legs) >= 2
    examples:
      - {given: {vertical_bars_legs: 2, horizontal_bars_legs: [2, 1]}, expect: [pass, fail], limit: 2}

  - id: hoidap.box-wall-edge-bars
    title: {en: Continuous bars at the top and foot of a box's wall, vi: Cốt chạy suốt ở đỉnh và chân tường móng hộp}
    cite: {question: 168}
    level: should
    for: box_wall
    when: system != wall
    check: edge_bars_number >= 2 and edge_bars_min_diameter >= 20 mm
    examples:
      - given: {system: frame, edge_bars_number: [2, 1, 2], edge_bars_min_diameter: [22 mm, 20 mm, 18 mm]}
        expect: [pass, fail, fail]
        limit: [2, 2, 20 mm]
      - {vary: {system: wall}, expect: not-applicable}

  - id: hoidap.box-wall-shear
    title: {en: Shear in a box's wall, vi: Lực cắt tường móng hộp}
    cite: {question: 170, equation: 10-19}
    level: shall
    for: box_wall
    when: system != wall
    check: V <= 0.25 * foundation_fc * shear_area
    unit: kN
    remedy: [shear_area]
    examples:
      - given: {system: frame, foundation_fc: 15 MPa, shear_area: 1.2 m2, V: [4500 kN, 4600 kN]}
        expect: [pass, fail]
        limit: 4500 kN
      - {vary: {system: wall}, expect: not-applicable}

  - id: hoidap.box-opening-column-distance
    title: {en: Distance from a box wall's opening to a column, vi: Khoảng cách từ lỗ tường móng hộp đến tim cột}
    cite: {question: 168}
    level: should
    for: box_opening
    when: system != wall
    check: column_distance >= 1.2 m
    examples:
      - {given: {system: frame, column_distance: [1.2 m, 1.1 m]}, expect: [pass, fail], limit: 1.2 m}
      - {vary: {system: wall}, expect: not-applicable}

  - id: hoidap.box-opening-ratio
    title: {en: Opening ratio of a box's wall, vi: Hệ số mở lỗ của tường móng hộp}
    cite: {question: 168, equation: 10-11}
    level: shall
    for: box_opening
    check: sqrt(width * opening_height / (bay * height)) <= 0.4
    remedy: [width]
    examples:
      - given: {width: [1.6 m, 2.5 m], opening_height: 2.4 m, bay: 6 m, height: 4 m}
        expect: [pass, fail]
        limit: 0.4
        value: [0.4, 0.5]

  - id: hoidap.box-upper-lintel-shear
    title: {en: Shear in the upper lintel of a box's opening, vi: Lực cắt dầm trên lỗ móng hộp}
    cite: {question: 170, equation: [10-20, 10-22]}
    level: shall
    for: box_opening
    check: upper_lintel_share * V + upper_load * width / 2 <= 0.25 * foundation_fc * upper_area
    unit: kN
    remedy: [upper_area]
    examples:
      - given: {upper_lintel_share: 0.7, V: 1000 kN, width: 2 m, upper_load: 200 kN/m, foundation_fc: 15 MPa, upper_area: [0.3 m2, 0.1 m2]}
        expect: [pass, fail]
        limit: [1125 kN, 375 kN]
        value: 900 kN

  - id: hoidap.box-upper-lintel-trim
    title: {en: Added bars for the upper lintel of a box's opening, vi: Cốt gia cường lỗ móng hộp theo dầm trên}
    cite: {question: 170, equation: [10-25, 10-27]}
    level: shall
    for: box_opening
    let:
      moment: upper_lintel_share * V * width / 2 + upper_load * width^2 / 12
      strength: fy_thick if max(side_bars_max_diameter, diagonal_bars_max_diameter) >= 28 mm else fy
    check: moment <= strength * upper_depth * (side_bars_area + 1.4 * diagonal_bars_area)
    unit: kN.m
    remedy: [side_bars_area]
    examples:
      - given: {upper_lintel_share: 0.7, V: 1000 kN, width: 2 m, upper_load: 200 kN/m, upper_depth: [1.2 m, 0.4 m], fy: 310 MPa, fy_thick: 290 MPa, side_bars_area: 16 cm2, diagonal_bars_area: 10 cm2, side_bars_max_diameter: [27 mm, 28 mm], diagonal_bars_max_diameter: 20 mm}
        expect: [pass, fail]
        limit: [1116 kN.m, 348 kN.m]
        value: 766.7 kN.m

  - id: hoidap.box-lower-lintel-shear
    title: {en: Shear in the lower lintel of a box's opening, vi: Lực cắt dầm dưới lỗ móng hộp}
    cite: {question: 170, equation: [10-21, 10-23]}
    errata: [box-symbols]
    level: shall
    for: box_opening
    check: (1 - upper_lintel_share) * V + lower_load * width / 2 <= 0.25 * foundation_fc * lower_area
    unit: kN
    remedy: [lower_area]
    examples:
      - given: {upper_lintel_share: 0.7, V: 1000 kN, width: 2 m, lower_load: 200 kN/m, foundation_fc: 15 MPa, lower_area: [0.3 m2, 0.1 m2]}
        expect: [pass, fail]
        limit: [1125 kN, 375 kN]
        value: 500 kN

  - id: hoidap.box-lower-lintel-trim
    title: {en: Added bars for the lower lintel of a box's opening, vi: Cốt gia cường lỗ móng hộp theo dầm dưới}
    cite: {question: 170, equation: [10-26, 10-28]}
    level: shall
    for: box_opening
    let:
      moment: (1 - upper_lintel_share) * V * width / 2 + lower_load * width^2 / 12
      strength: fy_thick if max(side_bars_max_diameter, diagonal_bars_max_diameter) >= 28 mm else fy
    check: moment <= strength * lower_depth * (side_bars_area + 1.4 * diagonal_bars_area)
    unit: kN.m
    remedy: [side_bars_area]
    examples:
      - given: {upper_lintel_share: 0.7, V: 1000 kN, width: 2 m, lower_load: 200 kN/m, lower_depth: [1.2 m, 0.4 m], fy: 310 MPa, fy_thick: 290 MPa, side_bars_area: 16 cm2, diagonal_bars_area: 10 cm2, side_bars_max_diameter: [27 mm, 28 mm], diagonal_bars_max_diameter: 20 mm}
        expect: [pass, fail]
        limit: [1116 kN.m, 348 kN.m]
        value: 366.7 kN.m

  - id: hoidap.box-opening-side-bars
    title: {en: Added bars beside a box's opening, vi: Cốt gia cường cạnh lỗ móng hộp}
    cite: {question: 170}
    level: shall
    for: box_opening
    check: side_bars_number >= 2 and side_bars_min_diameter >= 16 mm and side_bars_area >= cut_bars_area / 2
    examples:
      - given: {side_bars_area: 6 cm2, cut_bars_area: 8 cm2, side_bars_number: [2, 1, 2], side_bars_min_diameter: [18 mm, 16 mm, 14 mm]}
        expect: [pass, fail, fail]
        limit: [2, 2, 16 mm]
      - {vary: {side_bars_number: 2, side_bars_min_diameter: 20 mm, cut_bars_area: 14 cm2}, expect: fail, limit: 7 cm2}

  - id: hoidap.box-opening-anchorage
    title: {en: Anchorage of the bars beside a box's opening, vi: Đoạn neo cốt gia cường cạnh lỗ móng hộp}
    cite: {question: 170}
    level: shall
    for: box_opening
    check: side_anchorage >= 40 * side_bars_max_diameter
    remedy: [side_anchorage]
    examples:
      - {given: {side_bars_max_diameter: 20 mm, side_anchorage: [800 mm, 790 mm]}, expect: [pass, fail], limit: 800 mm}

  - id: hoidap.box-opening-diagonal-bars
    title: {en: Diagonal bars at a box's opening, vi: Cốt xiên ở góc lỗ móng hộp}
    cite: {question: 170}
    level: shall
    for: box_opening
    check: diagonal_bars_number >= 2 and diagonal_bars_min_diameter >= 12 mm and diagonal_length >= 1 m
    examples:
      - given: {diagonal_length: 1.5 m, diagonal_bars_number: [2, 1, 2], diagonal_bars_min_diameter: [14 mm, 12 mm, 10 mm]}
        expect: [pass, fail, fail]
        limit: [2, 2, 12 mm]
      - vary: {diagonal_bars_number: 2, diagonal_bars_min_diameter: 12 mm, diagonal_length: 0.9 m}
        expect: fail
        limit: 1 m
