definitions:
  - name: long_between_joints
    for: building
    about: {en: Longer between expansion joints than Table 2-6 allows, vi: Khoảng cách khe co giãn vượt bảng 2-6}
    cite: {question: [36, 38], table: 2-6}
    value: length_between_joints > expansion_joint_limit[system, construction, outer_walls]
    examples:
      - {given: {system: wall, construction: cast-in-place, outer_walls: cast-in-place, length_between_joints: [45 m, 46 m]}, expect: [false, true]}

  - name: has_shrinkage_strips
    for: building
    about: {en: Pour strips are left against shrinkage, vi: Có dải đổ sau chống co ngót}
    cite: {question: [36, 37]}
    value: any(purpose == shrinkage for floor_strips)
    examples:
      - {given: {floor_strips: [{purpose: settlement}]}, expect: false}
      - {given: {floor_strips: [{purpose: settlement}, {purpose: shrinkage}]}, expect: true}

rules:
  - id: hoidap.shrinkage-measures
    title: {en: Measures in place of expansion joints, vi: Biện pháp thay cho khe co giãn}
    cite: {question: [35, 36, 38]}
    level: should
    for: building
    when: long_between_joints
    manual:
      en: >-
        Judge whether the extra length is justified: an insulated or ventilated roof, a softer or divided top storey,
        more steel in the top, bottom and end walls, and pour strips.
      vi: >-
        Đánh giá cơ sở cho chiều dài vượt: mái cách nhiệt hoặc thông gió, tầng mái mềm hơn hoặc chia đoạn, tăng cốt thép
        vách tầng mái, tầng dưới và đầu hồi, và các dải đổ sau.
    examples:
      - {given: {long_between_joints: [true, false]}, expect: [manual, not-applicable]}

  - id: hoidap.long-building-wall-steel
    title: {en: "Web steel in the top, bottom and end walls of a long building", vi: "Cốt phân bố của vách tầng mái, tầng dưới và đầu hồi trong nhà dài"}
    cite: {question: 36}
    level: advice
    for: wall
    when: long_between_joints and not basement and (level == 1 or level == storey_count or place in [gable, end-bay])
    let:
      horizontal_steel: horizontal_bars_legs * horizontal_bars_bar_area / horizontal_bars_spacing
      vertical_steel: vertical_bars_legs * vertical_bars_bar_area / vertical_bars_spacing
    check: min(horizontal_steel, vertical_steel) / thickness >= 0.25 %
    unit: "%"
    remedy: [horizontal_bars_spacing, vertical_bars_spacing]
    errata: [thermal-wall-steel]
    examples:
      - given:
          long_between_joints: true
          basement: false
          place: ordinary
          level: [1, 18]
          storey_count: 18
          thickness: 200 mm
          horizontal_bars_legs: 2
          horizontal_bars_bar_area: 50 mm2
          horizontal_bars_spacing: [200 mm, 250 mm]
          vertical_bars_legs: 2
          vertical_bars_bar_area: 78.5 mm2
          vertical_bars_spacing: 200 mm
        expect: [pass, fail]
        value: [0.25 %, 0.2 %]
        limit: 0.25 %
      - {vary: {vertical_bars_spacing: 400 mm}, expect: fail, value: 0.19625 %}
      - {vary: {level: 2}, expect: not-applicable}
      - {vary: {level: 2, place: [gable, end-bay]}, expect: [pass, fail]}

  - id: hoidap.pour-strip-spacing
    title: {en: Distance between pour strips, vi: Khoảng cách giữa các dải đổ sau}
    cite: {question: [36, 37]}
    level: should
    for: pour_strip
    when: purpose == shrinkage
    check: spacing <= 40 m
    examples:
      - {given: {purpose: shrinkage, spacing: [40 m, 41 m]}, expect: [pass, fail], limit: 40 m}
      - {vary: {purpose: settlement}, expect: not-applicable}

  - id: hoidap.pour-strip-width
    title: {en: Width of a shrinkage pour strip, vi: Chiều rộng dải đổ sau chống co ngót}
    cite: {question: 37}
    level: advice
    for: pour_strip
    when: purpose == shrinkage
    check: 700 mm <= width <= 1000 mm
    examples:
      - {given: {purpose: shrinkage, width: [690 mm, 700 mm, 1000 mm, 1010 mm]}, expect: [fail, pass, pass, fail]}

  - id: hoidap.pour-strip-lap
    title: {en: Lap of bars in a pour strip, vi: Chiều dài nối chồng cốt thép trong dải đổ sau}
    cite: {question: 37}
    level: should
    for: pour_strip
    when: purpose == shrinkage
    check: lap >= 45 * bar_diameter
    unit: mm
    examples:
      - {given: {purpose: shrinkage, bar_diameter: 12 mm, lap: [540 mm, 530 mm]}, expect: [pass, fail], limit: 540 mm}

  - id: hoidap.pour-strip-delay
    title: {en: Recommended wait before filling a pour strip, vi: Thời gian nên chờ trước khi đổ dải}
    cite: {question: 37}
    level: should
    for: pour_strip
    when: purpose == shrinkage
    check: delay >= 2 month
    unit: day
    examples:
      - {given: {purpose: shrinkage, delay: [60 day, 59 day]}, expect: [pass, fail], limit: 60 day}

  - id: hoidap.pour-strip-min-delay
    title: {en: Least wait before filling a pour strip, vi: Thời gian chờ tối thiểu trước khi đổ dải}
    cite: {question: 37}
    level: shall
    for: pour_strip
    when: purpose == shrinkage
    check: delay >= 40 day
    unit: day
    examples:
      - {given: {purpose: shrinkage, delay: [40 day, 39 day]}, expect: [pass, fail], limit: 40 day}

  - id: hoidap.podium-strip-width
    title: {en: Width of a settlement pour strip, vi: Chiều rộng dải đổ sau chờ lún}
    cite: {question: [32, 40]}
    level: advice
    for: pour_strip
    when: purpose == settlement
    check: 800 mm <= width <= 1000 mm
    errata: [settlement-strip-widths]
    examples:
      - {given: {purpose: settlement, width: [790 mm, 800 mm, 1000 mm, 1010 mm]}, expect: [fail, pass, pass, fail]}
      - {vary: {purpose: shrinkage}, expect: not-applicable}

  - id: hoidap.pour-strip-placing
    title: {en: Route and concreting of a pour strip, vi: Vị trí và cách đổ dải đổ sau}
    cite: {question: [32, 37, 40]}
    level: should
    for: pour_strip
    manual:
      en: >-
        A shrinkage strip crosses the whole structure where forces are low, near a third of a span, and is filled with
        expansive or stronger concrete at about the first pour's temperature. A settlement strip is kept watertight
        and filled once the tower has settled.
      vi: >-
        Dải chống co ngót cắt suốt kết cấu ở chỗ nội lực nhỏ, khoảng một phần ba nhịp, và đổ bằng bê tông trương nở hoặc
        cấp cao hơn, ở nhiệt độ gần với lần đổ đầu. Dải chờ lún phải được chống thấm và chỉ đổ khi khối cao đã lún ổn định.
    examples:
      - {given: {}, expect: manual}
