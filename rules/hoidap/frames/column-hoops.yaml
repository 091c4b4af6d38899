tables:
  least_column_hoop_volume:
    about: {en: Least volume ratio of a column's close hoops, vi: Hàm lượng thể tích tối thiểu của cốt đai vùng gia cường}
    cite: {question: 120, table: 5-9}
    errata: [column-hoop-volume-grade-one]
    keys: [hoop_table_end, axial_ratio, grade]
    columns: [I, II, III]
    unit: "%"
    rows:
      upper:
        < 0.4: [0.8, 0.6, 0.4]
        <= 0.6: [1.0, 1.2, 0.8]
        else: [1.6, 1.6, 1.2]
      lower:
        < 0.4: [0.8, 0.6, 0.4]
        <= 0.6: [1.0, 0.8, 0.6]
        else: [1.6, 1.2, 0.8]

definitions:
  - name: greatest_column_hoop_spacing
    for: column
    about: {en: Greatest spacing of a column's close hoops, vi: Khoảng cách lớn nhất của cốt đai vùng gia cường của cột}
    cite: {question: 120, table: 5-8}
    unit: mm
    value: min((6 if grade == I else 8) * bars_min_diameter, 150 mm if grade == III else 100 mm)
    examples:
      - {given: {grade: [I, II, III], bars_min_diameter: 25 mm}, expect: [100 mm, 100 mm, 150 mm]}
      - {vary: {bars_min_diameter: 12 mm}, expect: [72 mm, 96 mm, 96 mm]}

rules:
  - id: hoidap.column-end-zone
    title: {en: Length of a column's close-hooped zones, vi: Chiều dài vùng gia cường cốt đai ở đầu cột}
    cite: {question: 120}
    level: shall
    for: column
    when: grade in [I, II, III] and role == frame and (middle_hoops_spacing > hoops_spacing or middle_hoop_volume_ratio < hoop_volume_ratio)
    let:
      usual: max(long_side, clear_height / 6, 500 mm)
    check: end_zone >= (clear_height / 2 if grade == I and position == corner else usual)
    unit: mm
    remedy: [end_zone]
    note: {en: A corner column of grade I needs close hoops over its whole height., vi: Cột góc cấp I phải gia cường cốt đai suốt chiều cao.}
    examples:
      - given: {grade: II, role: frame, position: corner, hoop_volume_ratio: 1 %, middle_hoop_volume_ratio: 0.5 %, end_zone: 600 mm,
                long_side: [400 mm, 400 mm, 700 mm], clear_height: [2.4 m, 3.6 m, 3.6 m]}
        expect: [pass, pass, fail]
        limit: [500 mm, 600 mm, 700 mm]
      - {vary: {grade: I}, expect: fail, limit: [1.2 m, 1.8 m, 1.8 m]}
      - {vary: {middle_hoop_volume_ratio: 1 %, hoops_spacing: 100 mm, middle_hoops_spacing: 100 mm}, expect: not-applicable}

  - id: hoidap.column-hoop-spacing
    title: {en: Spacing of a column's close hoops, vi: Khoảng cách cốt đai vùng gia cường của cột}
    cite: {question: 120, table: 5-8}
    level: shall
    for: column
    when: grade in [I, II, III] and role == frame
    let:
      most: greatest_column_hoop_spacing
      whole_height: grade == I and position == corner
    check: hoops_spacing <= most and (middle_hoops_spacing if whole_height else hoops_spacing) <= most
    unit: mm
    remedy: [hoops_spacing]
    examples:
      - {given: {role: frame, position: edge, grade: [I, II, III], bars_min_diameter: 25 mm, hoops_spacing: 150 mm}, expect: [fail, fail, pass], limit: [100 mm, 100 mm, 150 mm]}
      - {vary: {bars_min_diameter: 12 mm}, expect: fail, limit: [72 mm, 96 mm, 96 mm]}
      - {vary: {grade: I, position: corner, hoops_spacing: 100 mm, middle_hoops_spacing: 150 mm}, expect: fail, value: 150 mm}

  - id: hoidap.column-hoop-diameter
    title: {en: Diameter of a column's close hoops, vi: Đường kính cốt đai vùng gia cường của cột}
    cite: {question: 120, table: 5-8}
    level: shall
    for: column
    when: grade in [I, II, III] and role == frame
    let:
      least: 10 mm if grade == I else 8 mm
      whole_height: (grade == I and position == corner) or needs_short_column_details
    check: hoops_diameter >= least and (middle_hoops_diameter if whole_height else hoops_diameter) >= least
    unit: mm
    examples:
      - {given: {role: frame, grade: [I, II], position: edge, needs_short_column_details: false, hoops_diameter: 8 mm}, expect: [fail, pass], limit: [10 mm, 8 mm]}
      - {vary: {position: corner, hoops_diameter: 10 mm, middle_hoops_diameter: 6 mm}, expect: [fail, pass]}
      - {vary: {grade: II, needs_short_column_details: true, middle_hoops_diameter: [6 mm, 8 mm]}, expect: [fail, pass]}

  - id: hoidap.column-hoop-volume
    title: {en: Volume ratio of a column's close hoops, vi: Hàm lượng thể tích cốt đai vùng gia cường của cột}
    cite: {question: 120, table: 5-9}
    level: shall
    for: column
    when: grade in [I, II, III] and role == frame
    check: hoop_volume_ratio >= least_column_hoop_volume[hoop_table_end, axial_ratio, grade]
    unit: "%"
    remedy: [hoops_spacing, hoops_bar_area]
    examples:
      - {given: {role: frame, grade: [I, II, III], hoop_table_end: upper, axial_ratio: 0.39, hoop_volume_ratio: 0.8 %}, expect: pass, limit: [0.8 %, 0.6 %, 0.4 %]}
      - {vary: {axial_ratio: 0.4}, expect: [fail, fail, pass], limit: [1 %, 1.2 %, 0.8 %]}
      - {vary: {axial_ratio: 0.6}, expect: [fail, fail, pass], limit: [1 %, 1.2 %, 0.8 %]}
      - {vary: {axial_ratio: 0.61}, expect: fail, limit: [1.6 %, 1.6 %, 1.2 %]}
      - {vary: {hoop_table_end: lower}, expect: pass, limit: [0.8 %, 0.6 %, 0.4 %]}
      - {vary: {hoop_table_end: lower, axial_ratio: 0.4}, expect: [fail, pass, pass], limit: [1 %, 0.8 %, 0.6 %]}
      - {vary: {hoop_table_end: lower, axial_ratio: 0.6}, expect: [fail, pass, pass], limit: [1 %, 0.8 %, 0.6 %]}
      - {vary: {hoop_table_end: lower, axial_ratio: 0.61}, expect: [fail, fail, pass], limit: [1.6 %, 1.2 %, 0.8 %]}

  - id: hoidap.column-middle-hoop-volume
    title: {en: Amount of hoops in the middle of a column, vi: Lượng cốt đai ở đoạn giữa cột}
    cite: {question: 120}
    level: should
    for: column
    when: grade in [I, II, III] and role == frame
    check: middle_hoop_volume_ratio >= hoop_volume_ratio / 2
    unit: "%"
    remedy: [middle_hoops_spacing]
    examples:
      - {given: {role: frame, grade: II, hoop_volume_ratio: 1.2 %, middle_hoop_volume_ratio: [0.6 %, 0.5 %]}, expect: [pass, fail], limit: 0.6 %}

  - id: hoidap.column-middle-hoop-spacing
    title: {en: Hoop spacing in the middle of a column, vi: Khoảng cách cốt đai ở đoạn giữa cột}
    cite: {question: 120}
    level: shall
    for: column
    when: grade in [I, II, III] and role == frame
    check: middle_hoops_spacing <= (15 if grade == III else 10) * bars_min_diameter
    unit: mm
    remedy: [middle_hoops_spacing]
    examples:
      - {given: {role: frame, grade: [II, III], bars_min_diameter: 20 mm, middle_hoops_spacing: 250 mm}, expect: [fail, pass], limit: [200 mm, 300 mm]}

  - id: hoidap.column-hoop-spacing-non-seismic
    title: {en: Hoop spacing of a column with no seismic details, vi: Khoảng cách cốt đai của cột không cấu tạo chống động đất}
    cite: {question: 120}
    level: shall
    for: column
    when: grade in [IV, none] and role == frame
    let:
      most: min(short_side, 400 mm, (15 if cage == tied else 20) * bars_min_diameter)
    check: hoops_spacing <= most and middle_hoops_spacing <= most
    unit: mm
    remedy: [hoops_spacing, middle_hoops_spacing]
    examples:
      - given: {role: frame, grade: none, cage: [tied, welded, welded, welded], short_side: [500 mm, 500 mm, 500 mm, 350 mm], bars_min_diameter: [16 mm, 16 mm, 25 mm, 25 mm],
                hoops_spacing: 200 mm, middle_hoops_spacing: 300 mm}
        expect: [fail, pass, pass, pass]
        limit: [240 mm, 320 mm, 400 mm, 350 mm]

  - id: hoidap.heavy-column-hoops
    title: {en: Hoops of a column with over 3% of steel, vi: Cốt đai của cột có hàm lượng cốt dọc trên 3%}
    cite: {question: 120}
    level: shall
    for: column
    when: steel_ratio > 3 %
    let:
      most: min(200 mm, 10 * bars_min_diameter)
    check: min(hoops_diameter, middle_hoops_diameter) >= 8 mm and max(hoops_spacing, middle_hoops_spacing) <= most
    unit: mm
    examples:
      - given: {steel_ratio: 3.1 %, hoops_diameter: 10 mm, middle_hoops_diameter: [8 mm, 6 mm, 10 mm], hoops_spacing: 100 mm, middle_hoops_spacing: [200 mm, 200 mm, 250 mm], bars_min_diameter: 25 mm}
        expect: [pass, fail, fail]
        limit: ["-", 8 mm, 200 mm]
      - {vary: {middle_hoops_diameter: 8 mm, bars_min_diameter: 18 mm}, expect: fail, limit: 180 mm}
      - {vary: {steel_ratio: 3 %}, expect: not-applicable}

  - id: hoidap.heavy-column-welded-hoops
    title: {en: Welded hoops in a column with over 3% of steel, vi: Cốt đai hàn kín ở cột có hàm lượng cốt dọc trên 3%}
    cite: {question: 120}
    level: should
    for: column
    when: role == frame and steel_ratio > 3 %
    check: hoops_welded_closed
    note: {en: Each weld is at least five hoop diameters long., vi: Mỗi đường hàn dài ít nhất năm lần đường kính cốt đai.}
    examples:
      - {given: {role: frame, steel_ratio: 3.1 %, hoops_welded_closed: [true, false]}, expect: [pass, fail]}
      - {vary: {steel_ratio: 3 %}, expect: not-applicable}

  - id: hoidap.column-lap-hoops
    title: {en: Hoop spacing along a lap of column bars, vi: Khoảng cách cốt đai trong đoạn nối chồng cốt cột}
    cite: {question: 120}
    level: shall
    for: column
    when: role == frame and bar_splice == lapped
    check: lap_hoop_spacing <= 100 mm
    unit: mm
    examples:
      - {given: {role: frame, bar_splice: lapped, lap_hoop_spacing: [100 mm, 150 mm]}, expect: [pass, fail], limit: 100 mm}

  - id: hoidap.column-crossed-hoops
    title: {en: Hoop legs for a face with over four bars, vi: Số nhánh đai khi một cạnh cột có hơn bốn thanh}
    cite: {question: 120}
    level: should
    for: column_plane
    when: role == frame and shape == rectangle and tension_bars_number > 4
    check: (hoops_legs_x if axis == x else hoops_legs_y) >= 4
    examples:
      - {given: {role: frame, shape: rectangle, tension_bars_number: 5, axis: [x, y], hoops_legs_x: 4, hoops_legs_y: 3}, expect: [pass, fail], limit: 4}
      - {vary: {tension_bars_number: 4}, expect: not-applicable}
