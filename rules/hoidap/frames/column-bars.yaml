tables:
  least_column_steel:
    about: {en: Least ratio of a frame column's main bars, vi: Hàm lượng cốt dọc tối thiểu của cột khung}
    cite: {question: 120, table: 5-7}
    keys: [position, grade]
    columns: [I, II, III]
    unit: "%"
    rows:
      interior, edge: [0.8, 0.7, 0.6]
      corner: [1.0, 0.9, 0.8]

definitions:
  - name: column_bar_pitch
    for: column_plane
    about: {en: Distance between the centres of a face's bars, vi: Khoảng cách tim các thanh cốt dọc trên một cạnh}
    cite: {question: 120}
    unit: mm
    let:
      outer_centres: width - 2 * cover - bars_max_diameter
    value: pi * outer_centres / bars_number if shape == round else outer_centres * rectangular_only[shape] / (tension_bars_number - 1)
    examples:
      - {given: {shape: [rectangle, round], width: 680 mm, cover: 30 mm, bars_max_diameter: 20 mm, bars_number: 12, tension_bars_number: 4}, expect: [200 mm, 157.1 mm]}

rules:
  - id: hoidap.column-min-steel
    title: {en: Least ratio of a column's main bars, vi: Hàm lượng cốt dọc tối thiểu của cột}
    cite: {question: 120, table: 5-7}
    level: shall
    for: column
    errata: [column-steel-site-class]
    when: role == frame
    let:
      soft_site: 0.1 % if seismic and site_class == IV and relatively_tall else 0
    check: steel_ratio >= (least_column_steel[position, grade] if grade in [I, II, III] else 0.4 %) + soft_site
    unit: "%"
    remedy: [bars_area]
    examples:
      - given: {role: frame, seismic: true, site_class: II, position: edge, grade: [I, II, III, IV], steel_ratio: 0.7 %}
        expect: [fail, pass, pass, pass]
        limit: [0.8 %, 0.7 %, 0.6 %, 0.4 %]
      - {vary: {position: corner}, expect: [fail, fail, fail, pass], limit: [1 %, 0.9 %, 0.8 %, 0.4 %]}
      - {vary: {grade: II, site_class: IV, relatively_tall: true}, expect: fail, limit: 0.8 %}

  - id: hoidap.column-preferred-max-steel
    title: {en: Preferred greatest ratio of a column's main bars, vi: Hàm lượng cốt dọc lớn nhất nên dùng của cột}
    cite: {question: 120}
    level: should
    for: column
    when: role == frame
    check: steel_ratio <= 3 %
    unit: "%"
    remedy: [bars_area, area]
    examples:
      - {given: {role: frame, steel_ratio: [3 %, 3.1 %]}, expect: [pass, fail]}

  - id: hoidap.column-max-steel
    title: {en: Greatest ratio of a column's main bars, vi: Hàm lượng cốt dọc tối đa của cột}
    cite: {question: 120}
    level: shall
    for: column
    check: steel_ratio <= 5 %
    unit: "%"
    remedy: [bars_area, area]
    examples:
      - {given: {steel_ratio: [5 %, 5.1 %]}, expect: [pass, fail]}

  - id: hoidap.column-bar-spacing
    title: {en: Greatest spacing of a column's main bars, vi: Khoảng cách lớn nhất giữa các cốt dọc của cột}
    cite: {question: 120}
    level: shall
    for: column_plane
    when: role == frame
    check: column_bar_pitch <= (200 mm if grade in [I, II, III] else 350 mm)
    unit: mm
    remedy: [tension_bars_number]
    examples:
      - {given: {role: frame, grade: [III, none], column_bar_pitch: 250 mm}, expect: [fail, pass], limit: [200 mm, 350 mm]}

  - id: hoidap.column-bar-gap
    title: {en: Clear gap between a column's main bars, vi: Khoảng hở giữa các cốt dọc của cột}
    cite: {question: 120}
    level: shall
    for: column_plane
    when: role == frame
    check: column_bar_pitch - bars_max_diameter >= 50 mm
    unit: mm
    remedy: [tension_bars_number]
    examples:
      - {given: {role: frame, column_bar_pitch: 75 mm, bars_max_diameter: [25 mm, 28 mm]}, expect: [pass, fail], limit: 50 mm}

  - id: hoidap.column-welded-splices
    title: {en: Column bars that must be welded, vi: Cốt dọc của cột phải nối hàn}
    cite: {question: 120}
    level: shall
    for: column
    when: role == frame and (grade == I or (grade in [II, III] and level == 1) or bars_max_diameter > 32 mm)
    check: bar_splice == welded
    note: &no_couplers
      en: The book does not cover couplers. Accept them with a waiver.
      vi: Sách không đề cập ống nối cơ khí. Muốn chấp nhận, hãy khai báo miễn trừ.
    examples:
      - {given: {role: frame, grade: I, level: 2, bars_max_diameter: 32 mm, bar_splice: [welded, lapped]}, expect: [pass, fail]}
      - {vary: {grade: III, level: 1}, expect: [pass, fail]}
      - {vary: {grade: III, bar_splice: lapped, bars_max_diameter: [32 mm, 33 mm]}, expect: [not-applicable, fail]}

  - id: hoidap.column-welding-preferred
    title: {en: Column bars that are better welded, vi: Cốt dọc của cột ưu tiên nối hàn}
    cite: {question: 120}
    level: advice
    for: column
    when: role == frame and grade != I and (grade == II or bars_max_diameter > 22 mm)
    check: bar_splice == welded
    note: *no_couplers
    examples:
      - {given: {role: frame, grade: II, bars_max_diameter: 22 mm, bar_splice: [welded, lapped]}, expect: [pass, fail]}
      - {vary: {grade: III, bar_splice: lapped, bars_max_diameter: [22 mm, 23 mm]}, expect: [not-applicable, fail]}

  - id: hoidap.column-lap-length
    title: {en: "Lap of column bars, in diameters", vi: "Chiều dài nối chồng cốt cột, theo số lần đường kính"}
    cite: {question: 120}
    level: shall
    for: column
    when: role == frame and bar_splice == lapped
    check: lap_diameters >= La_diameters + (5 if grade in [I, II, III] else 0)
    remedy: [lap_diameters]
    examples:
      - {given: {role: frame, bar_splice: lapped, grade: [III, none], La_diameters: 35, lap_diameters: 35}, expect: [fail, pass], limit: [40, 35]}

  - id: hoidap.column-splice-stagger
    title: {en: Stagger of a column's splices, vi: Khoảng so le giữa các mối nối cốt cột}
    cite: {question: 120}
    level: shall
    for: column
    when: role == frame
    check: splice_stagger >= (500 mm if bar_splice == welded else 600 mm)
    unit: mm
    examples:
      - {given: {role: frame, bar_splice: [welded, lapped], splice_stagger: 500 mm}, expect: [pass, fail], limit: [500 mm, 600 mm]}

  - id: hoidap.column-splice-height
    title: {en: Height of a column's lowest splice, vi: Vị trí mối nối thấp nhất của cốt cột}
    cite: {question: 120}
    level: should
    for: column
    when: role == frame
    check: splice_height >= max(long_side, 750 mm)
    unit: mm
    remedy: [splice_height]
    examples:
      - {given: {role: frame, long_side: [600 mm, 800 mm], splice_height: 750 mm}, expect: [pass, fail], limit: [750 mm, 800 mm]}

  - id: hoidap.column-roof-anchorage
    title: {en: "Anchorage of column bars at the roof, in diameters", vi: "Neo cốt cột ở tầng mái, theo số lần đường kính"}
    cite: {question: 120}
    level: shall
    for: column
    when: role == frame and roof_column
    check: roof_anchorage_diameters >= La_diameters + (10 if grade in [I, II] else 5 if grade == III else 0)
    remedy: [roof_anchorage_diameters]
    examples:
      - {given: {role: frame, roof_column: true, grade: [II, III, none], La_diameters: 30, roof_anchorage_diameters: 35}, expect: [fail, pass, pass], limit: [40, 35, 30]}
