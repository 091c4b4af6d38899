tables:
  least_web_ratio:
    about: {en: Least ratio of web bars each way, vi: Hàm lượng cốt phân bố nhỏ nhất theo mỗi phương}
    cite: {question: 144, table: 7-2}
    keys: [grade, strengthened_zone]
    columns: [false, true]
    unit: "%"
    rows:
      I: [0.25, 0.25]
      II: [0.20, 0.25]
      III, IV, none: [0.15, 0.20]

  least_horizontal_web_bar:
    about: {en: Least horizontal web bar, vi: Đường kính nhỏ nhất của cốt phân bố ngang}
    cite: {question: 144, table: 7-2}
    keys: [grade]
    unit: mm
    rows: {I: 10, II: 8, "III, IV, none": 6}

  boundary_share_of_element:
    about: {en: Least end bars over the boundary element's area, vi: Cốt dọc đầu vách nhỏ nhất trên diện tích cột ngầm}
    cite: {question: 145, table: 7-3}
    keys: [grade, strengthened_zone]
    columns: [false, true]
    rows:
      I: [0.01, 0.015]
      II: [0.01, 0.01]
      III: [0.005, 0.005]
      IV, none: [0, 0]

  boundary_share_of_pier:
    about: {en: Least end bars over the pier's area, vi: Cốt dọc đầu vách nhỏ nhất trên diện tích chân vách}
    cite: {question: 145, table: 7-3}
    keys: [grade, strengthened_zone]
    columns: [false, true]
    rows:
      I: [0.001, 0.0015]
      II: [0, 0.001]
      III, IV, none: [0, 0]

  boundary_bar_count:
    about: {en: Number of bars in the least set of end bars, vi: Số thanh của bộ cốt dọc đầu vách tối thiểu}
    cite: {question: 145, table: 7-3}
    keys: [grade, H]
    rows:
      I: {else: 0}
      II: {else: 4}
      III, IV, none: {<= 50 m: 2, else: 4}

  boundary_bar_size:
    about: {en: Diameter in the least set of end bars; 0 with no set, vi: Đường kính của bộ cốt dọc đầu vách tối thiểu; 0 nếu không quy định}
    cite: {question: 145, table: 7-3}
    errata: [boundary-table-height, boundary-table-zone, boundary-bars-grade-two]
    keys: [grade, H, strengthened_zone]
    columns: [false, true]
    unit: mm
    rows:
      I: {else: [0, 0]}
      II: {<= 50 m: [12, 12], else: [16, 16]}
      III: {<= 50 m: [12, 14], else: [14, 14]}
      IV, none: {<= 50 m: [14, 14], else: [12, 14]}

  boundary_hoop_spacing_limit:
    about: {en: Greatest spacing of boundary hoops, vi: Bước đai lớn nhất ở đầu vách}
    cite: {question: 145, table: 7-3}
    errata: [boundary-table-zone]
    keys: [grade, strengthened_zone]
    columns: [false, true]
    unit: mm
    rows:
      I: [150, 100]
      II, III, IV, none: [200, 150]

definitions:
  - name: web_grade
    for: wall
    about: {en: Grade at which the least web steel should be read, vi: Cấp nên dùng để tra hàm lượng cốt phân bố nhỏ nhất}
    cite: {question: 144}
    words: [I, II, III, IV, none]
    value: "'II' if grade == III and site_class == IV and relatively_tall else grade"
    examples:
      - {given: {grade: III, site_class: IV, relatively_tall: [true, false]}, expect: [II, III]}
      - {vary: {site_class: III, relatively_tall: true}, expect: III}
      - {vary: {grade: I, relatively_tall: true}, expect: I}

  - name: boundary_element_length
    for: wall
    about: {en: Length of each boundary element, vi: Chiều dài mỗi cột ngầm}
    cite: {question: 145}
    unit: mm
    value: boundary_length
    default: 2 * thickness
    assume: {en: A boundary element is two wall thicknesses long (Q145)., vi: Cột ngầm dài bằng hai lần chiều dày vách (câu 145).}
    examples:
      - {given: {thickness: 200 mm, boundary_length: [500 mm, unknown]}, expect: [500 mm, 400 mm]}

  - name: boundary_needs_hoops
    for: wall
    about: {en: Ties may not stand in for the boundary hoops, vi: Không được thay cốt đai đầu vách bằng thép giằng}
    cite: {question: 145, table: 7-3}
    value: grade in [I, II] or H > 50 m
    examples:
      - {given: {grade: [II, III, none], H: 50 m}, expect: [true, false, false]}
      - {vary: {H: 51 m}, expect: true}

rules:
  - id: hoidap.wall-horizontal-steel
    title: {en: Least horizontal web steel, vi: Hàm lượng cốt phân bố ngang nhỏ nhất}
    cite: {question: [144, 145, 159], table: 7-2}
    level: shall
    for: wall
    check: horizontal_steel_ratio >= least_web_ratio[grade, strengthened_zone]
    unit: "%"
    remedy: [horizontal_bars_spacing, horizontal_bars_bar_area]
    examples:
      - given: {grade: [I, II, III, none], strengthened_zone: false, horizontal_steel_ratio: 0.2 %}
        expect: [fail, pass, pass, pass]
        limit: [0.25 %, 0.2 %, 0.15 %, 0.15 %]
      - {vary: {strengthened_zone: true}, expect: [fail, fail, pass, pass], limit: [0.25 %, 0.25 %, 0.2 %, 0.2 %]}

  - id: hoidap.wall-vertical-steel
    title: {en: Least vertical web steel, vi: Hàm lượng cốt phân bố đứng nhỏ nhất}
    cite: {question: [144, 145, 159], table: 7-2}
    level: shall
    for: wall
    check: vertical_steel_ratio >= least_web_ratio[grade, strengthened_zone]
    unit: "%"
    remedy: [vertical_bars_spacing, vertical_bars_bar_area]
    examples:
      - {given: {grade: II, strengthened_zone: [false, true], vertical_steel_ratio: 0.2 %}, expect: [pass, fail], limit: [0.2 %, 0.25 %]}

  - id: hoidap.wall-web-steel-soft-site
    title: {en: Web steel of a tall grade III wall on site IV, vi: Cốt phân bố của vách cấp III trong nhà khá cao trên đất loại IV}
    cite: {question: 144, table: 7-2}
    level: should
    for: wall
    when: site_class == IV and grade == III and web_grade == II
    check: min(horizontal_steel_ratio, vertical_steel_ratio) >= least_web_ratio[web_grade, strengthened_zone]
    unit: "%"
    remedy: [horizontal_bars_spacing, vertical_bars_spacing]
    examples:
      - given: {site_class: IV, grade: III, web_grade: II, strengthened_zone: [false, true], horizontal_steel_ratio: 0.3 %, vertical_steel_ratio: 0.2 %}
        expect: [pass, fail]
        limit: [0.2 %, 0.25 %]
      - {vary: {web_grade: III}, expect: not-applicable}

  - id: hoidap.wall-web-bar-spacing
    title: {en: Greatest spacing of web bars, vi: Khoảng cách lớn nhất của cốt phân bố}
    cite: {question: 144, table: 7-2}
    level: shall
    for: wall
    check: horizontal_bars_spacing <= 300 mm and vertical_bars_spacing <= 300 mm
    examples:
      - {given: {horizontal_bars_spacing: [300 mm, 301 mm, 200 mm], vertical_bars_spacing: [300 mm, 200 mm, 301 mm]}, expect: [pass, fail, fail]}

  - id: hoidap.wall-horizontal-bar-diameter
    title: {en: Least horizontal web bar, vi: Đường kính nhỏ nhất của cốt phân bố ngang}
    cite: {question: 144, table: 7-2}
    level: shall
    for: wall
    check: horizontal_bars_diameter >= least_horizontal_web_bar[grade]
    examples:
      - {given: {grade: [I, II, III], horizontal_bars_diameter: 8 mm}, expect: [fail, pass, pass], limit: [10 mm, 8 mm, 6 mm]}

  - id: hoidap.wall-vertical-bar-diameter
    title: {en: Least vertical web bar, vi: Đường kính nhỏ nhất của cốt phân bố đứng}
    cite: {question: 144, table: 7-2}
    level: shall
    for: wall
    check: vertical_bars_diameter >= (10 mm if grade == I else 8 mm)
    examples:
      - {given: {grade: [I, II, none], vertical_bars_diameter: 8 mm}, expect: [fail, pass, pass], limit: [10 mm, 8 mm, 8 mm]}

  - id: hoidap.wall-boundary-steel
    title: {en: Least bars at the ends of a pier, vi: Cốt dọc nhỏ nhất ở đầu chân vách}
    cite: {question: [145, 159], table: 7-3}
    level: shall
    for: wall
    let:
      Ac: thickness * min(boundary_element_length, 2 * thickness)
      Aw: thickness * max(pier_length for piers)
      by_element: boundary_share_of_element[grade, strengthened_zone] * Ac
      by_pier: boundary_share_of_pier[grade, strengthened_zone] * Aw
      by_bars: boundary_bar_count[grade, H] * pi * boundary_bar_size[grade, H, strengthened_zone] ^ 2 / 4
    check: boundary_bars_area >= max(by_element, by_pier, by_bars)
    unit: mm2
    remedy: [boundary_bars_area]
    examples:
      - given: {grade: [I, II, III], strengthened_zone: false, H: 51 m, thickness: 300 mm, boundary_element_length: 900 mm, piers: [{pier_length: 4 m}], boundary_bars_area: 1800 mm2}
        expect: pass
        limit: [1800 mm2, 1800 mm2, 900 mm2]
      - {vary: {strengthened_zone: true}, expect: [fail, pass, pass], limit: [2700 mm2, 1800 mm2, 900 mm2]}
      - {vary: {grade: [I, I, II], strengthened_zone: [false, true, true], piers: [{pier_length: 8 m}]}, expect: fail, limit: [2400 mm2, 3600 mm2, 2400 mm2]}
      - given: {grade: [II, III, none], strengthened_zone: false, H: 51 m, thickness: 140 mm, boundary_element_length: 280 mm, piers: [{pier_length: 2 m}], boundary_bars_area: 700 mm2}
        expect: [fail, pass, pass]
        limit: [804.2 mm2, 615.8 mm2, 452.4 mm2]
      - {vary: {strengthened_zone: true}, expect: [fail, pass, pass], limit: [804.2 mm2, 615.8 mm2, 615.8 mm2]}
      - {vary: {H: 50 m}, expect: pass, limit: [452.4 mm2, 226.2 mm2, 307.9 mm2]}
      - {vary: {H: 50 m, strengthened_zone: true}, expect: pass, limit: [452.4 mm2, 307.9 mm2, 307.9 mm2]}

  - id: hoidap.wall-boundary-hoop-diameter
    title: {en: Least hoop at the ends of a pier, vi: Đường kính đai nhỏ nhất ở đầu chân vách}
    cite: {question: 145, table: 7-3}
    errata: [boundary-hoop-grade-two]
    level: shall
    for: wall
    when: boundary_needs_hoops
    check: boundary_hoops_diameter >= (8 mm if grade in [I, II] else 6 mm)
    examples:
      - {given: {boundary_needs_hoops: true, grade: [I, II, III], boundary_hoops_diameter: 6 mm}, expect: [fail, fail, pass], limit: [8 mm, 8 mm, 6 mm]}

  - id: hoidap.wall-boundary-hoop-spacing
    title: {en: Greatest hoop spacing at the ends of a pier, vi: Bước đai lớn nhất ở đầu chân vách}
    cite: {question: 145, table: 7-3}
    level: shall
    for: wall
    when: boundary_needs_hoops
    check: boundary_hoops_spacing <= boundary_hoop_spacing_limit[grade, strengthened_zone]
    examples:
      - given: {boundary_needs_hoops: true, grade: [I, I, II, II], strengthened_zone: [false, true, false, true], boundary_hoops_spacing: 150 mm}
        expect: [pass, fail, pass, pass]
        limit: [150 mm, 100 mm, 200 mm, 150 mm]

  - id: hoidap.wall-boundary-lap-hoops
    title: {en: Hoop spacing along laps of the end bars, vi: Bước đai trong đoạn nối chồng cốt dọc đầu vách}
    cite: {question: 145, table: 7-3}
    level: shall
    for: wall
    when: boundary_splice == lapped
    check: lap_hoop_spacing <= 100 mm
    examples:
      - {given: {boundary_splice: lapped, lap_hoop_spacing: [100 mm, 101 mm]}, expect: [pass, fail]}
      - {vary: {boundary_splice: welded}, expect: not-applicable}

  - id: hoidap.wall-laps-and-anchorage
    title: {en: Laps and anchorage of wall bars, vi: Nối chồng và neo cốt thép vách}
    cite: {question: [144, 147], table: 7-4}
    level: shall
    for: building
    when: system in [wall, frame-supported-wall, frame-wall, frame-tube, tube-in-tube]
    manual:
      en: Check the laps of wall bars against Table 7-4 and Figure 7-8, and the horizontal bars' anchorage at ends, junctions and corners against Figures 7-9 and 7-10.
      vi: Kiểm tra nối chồng cốt thép vách theo bảng 7-4 và hình 7-8, neo cốt ngang ở đầu vách, chỗ giao và góc theo hình 7-9 và 7-10.
    examples:
      - {given: {system: [wall, frame]}, expect: [manual, not-applicable]}
