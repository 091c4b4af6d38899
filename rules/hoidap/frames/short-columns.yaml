definitions:
  - name: needs_short_column_details
    for: column
    about: {en: A short column of a seismic frame, vi: Cột ngắn trong khung chống động đất}
    cite: {question: [118, 120], equation: [5-20, 5-21]}
    errata: [short-column-boundary]
    value: grade in [I, II, III] and not in_wall and clear_height / long_side <= 4
    examples:
      - {given: {grade: III, in_wall: false, long_side: 600 mm, clear_height: [2.4 m, 2.41 m]}, expect: [true, false]}
      - {vary: {grade: IV}, expect: false}

rules:
  - id: hoidap.short-column-face-steel
    title: {en: Steel on one face of a short column, vi: Hàm lượng cốt dọc một phía của cột ngắn}
    cite: {question: [118, 120]}
    level: should
    for: column_plane
    when: grade == I and needs_short_column_details
    check: tension_bars_area / (bc * h0) <= 1.2 %
    unit: "%"
    remedy: [tension_bars_area]
    examples:
      - {given: {grade: I, needs_short_column_details: true, bc: 500 mm, h0: 500 mm, tension_bars_area: [30 cm2, 35 cm2]}, expect: [pass, fail], value: [1.2 %, 1.4 %], limit: 1.2 %}
      - {vary: {grade: II}, expect: not-applicable}

  - id: hoidap.short-column-hoop-ratio
    title: {en: Hoop volume over the height of a short column, vi: Hàm lượng thể tích cốt đai suốt chiều cao cột ngắn}
    cite: {question: [118, 120]}
    level: shall
    for: column
    when: needs_short_column_details
    check: hoop_volume_ratio >= 1.8 % and middle_hoop_volume_ratio >= 1.8 %
    unit: "%"
    remedy: [hoops_spacing, middle_hoops_spacing]
    examples:
      - {given: {needs_short_column_details: true, hoop_volume_ratio: [1.8 %, 1.7 %, 2 %], middle_hoop_volume_ratio: [1.8 %, 2 %, 1 %]}, expect: [pass, fail, fail], limit: 1.8 %}

  - id: hoidap.short-column-hoop-spacing
    title: {en: Hoop spacing over the height of a short column, vi: Khoảng cách cốt đai suốt chiều cao cột ngắn}
    cite: {question: [118, 120]}
    level: shall
    for: column
    when: needs_short_column_details
    check: hoops_spacing <= 100 mm and middle_hoops_spacing <= min(hoops_spacing, 100 mm)
    unit: mm
    examples:
      - {given: {needs_short_column_details: true, hoops_spacing: [100 mm, 120 mm, 80 mm], middle_hoops_spacing: 100 mm}, expect: [pass, fail, fail], limit: [100 mm, 100 mm, 80 mm]}
      - {vary: {hoops_spacing: 110 mm, middle_hoops_spacing: 200 mm}, expect: fail, limit: 100 mm}

  - id: hoidap.short-column-compound-hoops
    title: {en: Compound hoops in a short column, vi: Cốt đai phức hợp trong cột ngắn}
    cite: {question: [118, 120]}
    level: shall
    for: column
    when: needs_short_column_details and shape != round
    check: min(hoops_legs_x, hoops_legs_y) >= 3 and min(middle_hoops_legs_x, middle_hoops_legs_y) >= 3
    note: {en: A compound hoop is taken to have three legs or more each way., vi: Đai phức hợp được hiểu là có từ ba nhánh theo mỗi phương.}
    examples:
      - given: {needs_short_column_details: true, shape: rectangle, hoops_legs_x: [3, 2, 4], hoops_legs_y: 4, middle_hoops_legs_x: 4, middle_hoops_legs_y: [3, 4, 2]}
        expect: [pass, fail, fail]
        limit: 3
