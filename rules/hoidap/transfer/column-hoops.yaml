tables:
  supporting_column_hoop_volume:
    about: {en: Least hoop volume ratio of a frame-supporting column, vi: Hàm lượng thể tích cốt đai tối thiểu của cột khung đỡ}
    cite: {question: 152, table: 8-2}
    errata: [supporting-column-hoop-table]
    keys: [hoop_table_end, axial_ratio, grade]
    columns: [I, II, III]
    unit: "%"
    rows:
      upper:
        < 0.4: [0.8, 0.6, 0.4]
        <= 0.6: [1.2, 1.2, 0.8]
        else: [1.6, 1.6, 1.2]
      lower:
        < 0.4: [0.8, 0.6, 0.4]
        <= 0.6: [1.2, 0.8, 0.6]
        else: [1.6, 1.2, 0.8]

rules:
  - id: hoidap.supporting-column-hoops
    title: {en: Hoops all the way up a frame-supporting column, vi: Cốt đai suốt chiều cao cột khung đỡ}
    cite: {question: 152}
    level: shall
    for: column
    errata: [supporting-column-hoop-unit]
    when: supporting_column and detailed_for_earthquake
    check: hoops_diameter >= 10 mm and hoops_spacing <= 100 mm and middle_hoops_diameter >= 10 mm and middle_hoops_spacing <= 100 mm
    examples:
      - given:
          supporting_column: true
          detailed_for_earthquake: true
          hoops_diameter: [10 mm, 8 mm, 10 mm, 10 mm, 10 mm]
          hoops_spacing: [100 mm, 100 mm, 150 mm, 100 mm, 100 mm]
          middle_hoops_diameter: [10 mm, 10 mm, 10 mm, 8 mm, 10 mm]
          middle_hoops_spacing: [100 mm, 100 mm, 100 mm, 100 mm, 200 mm]
        expect: [pass, fail, fail, fail, fail]
      - {given: {supporting_column: true, detailed_for_earthquake: true, hoops_diameter: 8 mm}, expect: fail, limit: 10 mm}
      - {given: {supporting_column: true, detailed_for_earthquake: true, middle_hoops_diameter: 8 mm}, expect: fail, limit: 10 mm}
      - {given: {supporting_column: true, detailed_for_earthquake: true, hoops_spacing: 150 mm}, expect: fail, limit: 100 mm}
      - {given: {supporting_column: true, detailed_for_earthquake: true, middle_hoops_spacing: 150 mm}, expect: fail, limit: 100 mm}

  - id: hoidap.supporting-column-compound-hoops
    title: {en: Compound hoops in a frame-supporting column, vi: Cốt đai phức hợp của cột khung đỡ}
    cite: {question: 152}
    level: shall
    for: column
    when: supporting_column and detailed_for_earthquake
    check: min(hoops_legs_x, hoops_legs_y, middle_hoops_legs_x, middle_hoops_legs_y) > 2
    note: {en: A single closed hoop has two legs each way., vi: Một đai kín đơn chỉ có hai nhánh theo mỗi phương.}
    examples:
      - given: {supporting_column: true, detailed_for_earthquake: true, hoops_legs_x: 4, hoops_legs_y: 4, middle_hoops_legs_x: 4, middle_hoops_legs_y: [3, 2]}
        expect: [pass, fail]
        limit: 2

  - id: hoidap.supporting-column-hoop-volume
    title: {en: Hoop volume of a frame-supporting column, vi: Hàm lượng thể tích cốt đai của cột khung đỡ}
    cite: {question: 152, table: 8-2, equation: 8-3}
    level: shall
    for: column
    when: supporting_column
    let:
      least: supporting_column_hoop_volume[hoop_table_end, axial_ratio, grade] if detailed_for_earthquake else 0.4 %
    check: hoop_volume_ratio >= least and (middle_hoop_volume_ratio if detailed_for_earthquake else hoop_volume_ratio) >= least
    unit: "%"
    remedy: [hoops_spacing, middle_hoops_spacing]
    examples:
      - given: {supporting_column: true, detailed_for_earthquake: true, hoop_table_end: upper, grade: [I, II, III], axial_ratio: 0.39, hoop_volume_ratio: 1 %, middle_hoop_volume_ratio: 1 %}
        expect: pass
        limit: [0.8 %, 0.6 %, 0.4 %]
      - {vary: {axial_ratio: 0.4}, expect: [fail, fail, pass], limit: [1.2 %, 1.2 %, 0.8 %]}
      - {vary: {axial_ratio: 0.6}, expect: [fail, fail, pass], limit: [1.2 %, 1.2 %, 0.8 %]}
      - {vary: {axial_ratio: 0.61}, expect: fail, limit: [1.6 %, 1.6 %, 1.2 %]}
      - {vary: {hoop_table_end: lower}, expect: pass, limit: [0.8 %, 0.6 %, 0.4 %]}
      - {vary: {hoop_table_end: lower, axial_ratio: 0.4}, expect: [fail, pass, pass], limit: [1.2 %, 0.8 %, 0.6 %]}
      - {vary: {hoop_table_end: lower, axial_ratio: 0.6}, expect: [fail, pass, pass], limit: [1.2 %, 0.8 %, 0.6 %]}
      - {vary: {hoop_table_end: lower, axial_ratio: 0.61}, expect: [fail, fail, pass], limit: [1.6 %, 1.2 %, 0.8 %]}
      - {vary: {middle_hoop_volume_ratio: 0.5 %}, expect: [fail, fail, pass], value: 0.5 %}
      - {given: {supporting_column: true, detailed_for_earthquake: false, hoop_volume_ratio: [0.4 %, 0.3 %]}, expect: [pass, fail], limit: 0.4 %}

  - id: hoidap.supporting-column-hoops-non-seismic
    title: {en: Hoops of a supporting column with no seismic design, vi: Cốt đai cột khung đỡ khi không chống động đất}
    cite: {question: 152}
    level: shall
    for: column
    when: supporting_column and not detailed_for_earthquake
    check: hoops_diameter >= 10 mm and hoops_spacing <= 200 mm and middle_hoops_diameter >= 8 mm and middle_hoops_spacing <= 300 mm
    examples:
      - {given: {supporting_column: true, detailed_for_earthquake: false, hoops_diameter: 10 mm, hoops_spacing: 200 mm, middle_hoops_diameter: 8 mm, middle_hoops_spacing: 300 mm}, expect: pass}
      - {vary: {hoops_diameter: 8 mm}, expect: fail, limit: 10 mm}
      - {vary: {hoops_spacing: 250 mm}, expect: fail, limit: 200 mm}
      - {vary: {middle_hoops_diameter: 6 mm}, expect: fail, limit: 8 mm}
      - {vary: {middle_hoops_spacing: 350 mm}, expect: fail, limit: 300 mm}

  - id: hoidap.supporting-column-end-zone
    title: {en: Length of a supporting column's close hoops, vi: Chiều dài vùng đai dày của cột khung đỡ}
    cite: {question: 152}
    level: shall
    for: column
    when: supporting_column and not detailed_for_earthquake and (middle_hoops_spacing > hoops_spacing or middle_hoop_volume_ratio < hoop_volume_ratio)
    check: end_zone >= max(long_side, clear_height / 6, 450 mm)
    remedy: [end_zone]
    examples:
      - given:
          {supporting_column: true, detailed_for_earthquake: false, hoops_spacing: 100 mm, middle_hoops_spacing: 200 mm, end_zone: 600 mm,
           long_side: [400 mm, 400 mm, 700 mm], clear_height: [2.4 m, 3.6 m, 3.6 m]}
        expect: [pass, pass, fail]
        limit: [450 mm, 600 mm, 700 mm]
      - {vary: {middle_hoops_spacing: 100 mm, hoop_volume_ratio: 1 %, middle_hoop_volume_ratio: 1 %}, expect: not-applicable}
      - {vary: {middle_hoops_spacing: 100 mm, hoop_volume_ratio: 1 %, middle_hoop_volume_ratio: 0.5 %}, expect: [pass, pass, fail]}

  - id: hoidap.supporting-column-joint-hoops
    title: {en: Joint hoops over a frame-supporting column, vi: Cốt đai trong nút của cột khung đỡ}
    cite: {question: 152, equation: 8-3}
    level: shall
    for: column
    when: supporting_column
    check: joint_hoop_volume_ratio >= hoop_volume_ratio
    remedy: [joint_hoops_spacing]
    examples:
      - {given: {supporting_column: true, hoop_volume_ratio: 1.2 %, joint_hoop_volume_ratio: [1.2 %, 1 %]}, expect: [pass, fail], limit: 1.2 %}
