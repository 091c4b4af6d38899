definitions:
  - name: least_column_ratio
    for: building
    about: {en: Least steel ratio of a ductile column, vi: Hàm lượng cốt dọc nhỏ nhất của cột dẻo}
    cite: {clause: [5.4.3.2.2, 5.5.3.2.2]}
    unit: "%"
    value: 1 %
    examples:
      - {given: {}, expect: 1 %}

  - name: greatest_column_ratio
    for: building
    about: {en: Greatest steel ratio of a ductile column, vi: Hàm lượng cốt dọc lớn nhất của cột dẻo}
    cite: {clause: [5.4.3.2.2, 5.5.3.2.2]}
    unit: "%"
    value: 4 %
    examples:
      - {given: {}, expect: 4 %}

  - name: tcvn9386_required_bars
    for: column
    about: {en: Least area of all the bars of a ductile column, vi: Tổng diện tích cốt dọc nhỏ nhất của cột dẻo}
    cite: {clause: [5.4.3.2.2, 5.5.3.2.2]}
    unit: cm2
    value: least_column_ratio * area if ductile_column else 0 cm2
    examples:
      - {given: {ductile_column: [true, false], area: 0.36 m2}, expect: [36 cm2, 0 cm2]}

rules:
  - id: tcvn9386.column-steel
    title: {en: Steel ratio of a column, vi: Hàm lượng cốt dọc của cột}
    cite: {clause: [5.4.3.2.2, 5.5.3.2.2]}
    level: shall
    for: column
    when: ductile_column
    check: steel_ratio >= least_column_ratio and steel_ratio <= greatest_column_ratio
    remedy: [bars_area]
    examples:
      - {given: {ductile_column: true, steel_ratio: [1 %, 0.8 %, 4.5 %]}, expect: [pass, fail, fail], limit: [0.01, 0.01, 0.04]}

  - id: tcvn9386.column-required-steel
    title: {en: "Steel that a ductile column needs (no check of the drawings)", vi: "Cốt dọc yêu cầu của cột dẻo (không phải kiểm tra bản vẽ)"}
    cite: {clause: [5.4.3.2.2, 5.5.3.2.2]}
    level: shall
    for: column
    when: ductile_column and not (bars_are_given or has_section_file) and shape != general
    check: max(steel_for_strength, tcvn9386_required_bars) <= greatest_column_ratio * area
    unit: cm2
    remedy: []
    note:
      en: No bars are given, so this is no check of the drawings. The value is the area that TCVN 5574's strength or this code's least ratio needs.
      vi: Chưa khai báo cốt dọc, nên đây không phải là kiểm tra bản vẽ. Trị số là diện tích cần theo độ bền của TCVN 5574 hoặc theo hàm lượng tối thiểu của tiêu chuẩn này.
    examples:
      - {given: {ductile_column: true, bars_are_given: false, has_section_file: false, shape: round, area: 0.36 m2, steel_for_strength: [0 cm2, 145 cm2]}, expect: [pass, fail], value: [36 cm2, 145 cm2], limit: 144 cm2}
      - {given: {ductile_column: [false, true, true], bars_are_given: [false, true, false], shape: [round, round, general]}, expect: not-applicable}
