rules:
  - id: hoidap.wall-opening-ratio
    title: {en: Opening ratio of a wall designed as solid, vi: Hệ số mở lỗ của vách liền khối}
    cite: {question: 127, equation: 6-2}
    errata: [opening-ratio-scope]
    level: shall
    for: wall
    when: count(openings) > 0 and design == solid
    let:
      opening_area: sum(opening_width * opening_height for openings)
    check: sqrt(opening_area / (length * storey_height)) <= 0.40
    remedy: [opening_area, length]
    note:
      en: "Past this ratio, design the wall as piers and lintels, and say so with design: coupled."
      vi: "Vượt tỷ lệ này thì cần tính vách theo chân vách và giằng, và khai báo design: coupled."
    examples:
      - given: {design: solid, length: 6 m, storey_height: 3.5 m, openings: [{opening_width: 1.8 m, opening_height: 2.4 m}]}
        expect: fail
        value: 0.4536
        limit: 0.4
      - {vary: {openings: [{opening_width: 1.2 m, opening_height: 2.1 m}]}, expect: pass, value: 0.3464}
      - {vary: {design: coupled}, expect: not-applicable}
      - {vary: {openings: []}, expect: not-applicable}

  - id: hoidap.wall-opening-edge-distance
    title: {en: Distance from an opening to the wall's end, vi: Khoảng cách từ mép lỗ đến đầu vách}
    cite: {question: 127}
    level: should
    for: opening
    check: edge_distance >= 2 * thickness
    remedy: [edge_distance]
    examples:
      - {given: {edge_distance: [600 mm, 400 mm], thickness: 300 mm}, expect: [pass, fail], limit: 600 mm}

  - id: hoidap.wall-opening-alignment
    title: {en: Openings line up from storey to storey, vi: Lỗ mở thẳng hàng giữa các tầng}
    cite: {question: [127, 142]}
    level: should
    for: opening
    check: stagger <= 0 mm
    examples:
      - {given: {stagger: [0 mm, 500 mm]}, expect: [pass, fail]}

  - id: hoidap.wall-opening-stagger
    title: {en: Offset of staggered openings in a grade I wall, vi: Độ lệch của các lỗ so le trên vách cấp I}
    cite: {question: 142}
    level: shall
    for: opening
    when: stagger > 0 mm and grade == I
    check: stagger_gap >= 3 * thickness
    examples:
      - {given: {grade: I, stagger: 2 m, stagger_gap: [750 mm, 700 mm], thickness: 250 mm}, expect: [pass, fail], limit: 750 mm}
      - {vary: {grade: II}, expect: not-applicable}

  - id: hoidap.pier-max-length
    title: {en: Greatest length of a wall pier, vi: Chiều dài lớn nhất của chân vách}
    cite: {question: [127, 142]}
    level: should
    for: pier
    when: not basement
    check: pier_length <= 8 m
    examples:
      - {given: {basement: false, pier_length: [8 m, 8.1 m]}, expect: [pass, fail]}

  - id: hoidap.pier-min-length
    title: {en: Least length of a wall pier, vi: Chiều dài nhỏ nhất của chân vách}
    cite: {question: 142}
    level: should
    for: pier
    check: pier_length >= 3 * thickness
    remedy: [pier_length]
    examples:
      - {given: {pier_length: [900 mm, 890 mm], thickness: 300 mm}, expect: [pass, fail]}
