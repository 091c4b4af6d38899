rules:
  - id: hoidap.belled-pile-bell-ratio
    title: {en: Bell diameter over shaft diameter, vi: Tỷ số đường kính đáy mở rộng và thân cọc}
    cite: {question: 174}
    level: advice
    for: pile
    when: type == belled
    check: bell_diameter / size < 3
    examples:
      - {given: {type: belled, size: 1 m, bell_diameter: [2.9 m, 3 m]}, expect: [pass, fail], limit: 3}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.belled-pile-bell-height
    title: {en: Usual height of a bell, vi: Chiều cao thường dùng của đoạn mở rộng}
    cite: {question: 174}
    level: advice
    for: pile
    when: type == belled
    check: 1.2 m <= bell_height <= 2 m
    examples:
      - {given: {type: belled, bell_height: [1.5 m, 1.1 m, 2.1 m]}, expect: [pass, fail, fail], limit: ["-", 1.2 m, 2 m]}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.belled-pile-bell-slope
    title: {en: Slope of a bell, vi: Độ dốc đoạn mở rộng}
    cite: {question: 174}
    errata: [bell-width]
    level: should
    for: pile
    when: type == belled
    check: bell_height / ((bell_diameter - size) / 2) >= 2
    remedy: [bell_height]
    examples:
      - given: {type: belled, size: 1 m, bell_diameter: 2.5 m, bell_height: [1.5 m, 1.2 m]}
        expect: [pass, fail]
        limit: 2
        value: [2, 1.6]
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.belled-pile-clearance
    title: {en: Clear distance between bells, vi: Khoảng hở giữa các đáy mở rộng}
    cite: {question: 174}
    level: should
    for: pile
    when: type == belled
    check: spacing - bell_diameter >= 1 m
    remedy: [spacing]
    examples:
      - {given: {type: belled, bell_diameter: 2.5 m, spacing: [3.5 m, 3.4 m]}, expect: [pass, fail], limit: 1 m}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.belled-pile-penetration
    title: {en: Depth of a belled pile in its bearing stratum, vi: Chiều sâu cọc mở rộng đáy trong lớp chịu lực}
    cite: {question: 174}
    level: should
    for: pile
    when: type == belled
    let:
      least: least_socket * size if tip_stratum == rock else (0.5 m if tip_stratum == gravel else 1.5 m)
    check: penetration >= (2 if seismic and liquefiable else 1) * least
    remedy: [penetration]
    examples:
      - given: {type: belled, tip_stratum: [clay, gravel, rock], size: 1.2 m, least_socket: 1, seismic: false, penetration: 1.2 m}
        expect: [fail, pass, pass]
        limit: [1.5 m, 0.5 m, 1.2 m]
      - {vary: {seismic: true, liquefiable: true}, expect: [fail, pass, fail], limit: [3 m, 1 m, 2.4 m]}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.belled-pile-min-size
    title: {en: Least shaft of a belled pile, vi: Đường kính thân tối thiểu của cọc mở rộng đáy}
    cite: {question: 174}
    level: should
    for: pile
    when: type == belled
    check: size >= 800 mm
    examples:
      - {given: {type: belled, size: [800 mm, 700 mm]}, expect: [pass, fail], limit: 800 mm}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.belled-pile-steel-ratio
    title: {en: Steel ratio of a belled pile, vi: Hàm lượng cốt dọc cọc mở rộng đáy}
    cite: {question: 174}
    level: shall
    for: pile
    when: type == belled
    check: pile_steel_ratio >= 0.4 %
    unit: "%"
    remedy: [bars_area]
    examples:
      - {given: {type: belled, pile_steel_ratio: [0.4 %, 0.3 %]}, expect: [pass, fail], limit: 0.4 %}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.belled-pile-bar-number
    title: {en: Number of bars in a belled pile, vi: Số thanh cốt dọc cọc mở rộng đáy}
    cite: {question: 174}
    level: shall
    for: pile
    when: type == belled
    check: bars_number >= 8
    examples:
      - {given: {type: belled, bars_number: [8, 6]}, expect: [pass, fail], limit: 8}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.belled-pile-bar-length
    title: {en: Length of a belled pile's bars, vi: Chiều dài cốt dọc cọc mở rộng đáy}
    cite: {question: 174}
    level: should
    for: pile
    when: type == belled
    check: bar_length >= (length if seismic or length < 15 m or strong_wind else length / 2)
    remedy: [bar_length]
    examples:
      - given: {type: belled, seismic: [false, false, true], strong_wind: false, length: [15 m, 14.9 m, 20 m], bar_length: 10 m}
        expect: [pass, fail, fail]
        limit: [7.5 m, 14.9 m, 20 m]
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.belled-pile-tip-bars
    title: {en: Bars that reach a belled pile's base, vi: Số thanh kéo tới đáy cọc mở rộng}
    cite: {question: 174}
    level: should
    for: pile
    when: type == belled and bar_length < length
    check: tip_bars >= max(bars_number / 2, 8)
    remedy: [tip_bars]
    examples:
      - given: {type: belled, length: 20 m, bar_length: 10 m, tip_bars: 8, bars_number: [12, 20]}
        expect: [pass, fail]
        limit: [8, 10]
      - {vary: {bar_length: 20 m}, expect: not-applicable}

  - id: hoidap.belled-pile-hoop-size
    title: {en: Hoop size in a belled pile, vi: Đường kính đai cọc mở rộng đáy}
    cite: {question: 174}
    level: shall
    for: pile
    when: type == belled
    check: hoops_diameter >= 8 mm
    examples:
      - {given: {type: belled, hoops_diameter: [8 mm, 6 mm]}, expect: [pass, fail], limit: 8 mm}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.belled-pile-head-hoops
    title: {en: Hoops at a belled pile's head, vi: Cốt đai đầu cọc mở rộng đáy}
    cite: {question: 174}
    level: should
    for: pile
    when: type == belled
    check: head_hoops_spacing <= hoops_spacing / 2 and head_hoops_diameter > hoops_diameter
    examples:
      - given: {type: belled, hoops_spacing: 200 mm, hoops_diameter: 8 mm, head_hoops_spacing: [100 mm, 150 mm, 80 mm], head_hoops_diameter: [10 mm, 10 mm, 8 mm]}
        expect: [pass, fail, fail]
        limit: [100 mm, 100 mm, 8 mm]
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.belled-pile-ring-size
    title: {en: Size of a belled pile's stiffening rings, vi: Đường kính đai gia cường cọc mở rộng đáy}
    cite: {question: 174}
    level: advice
    for: pile
    when: type == belled
    check: ring_diameter >= 12 mm
    examples:
      - {given: {type: belled, ring_diameter: [12 mm, 10 mm]}, expect: [pass, fail], limit: 12 mm}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.belled-pile-head-embedment
    title: {en: Embedment of a belled pile's head, vi: Đoạn đầu cọc mở rộng đáy ngàm vào mũ cọc}
    cite: {question: 174}
    level: shall
    for: pile
    when: type == belled
    check: head_embedment >= 50 mm
    examples:
      - {given: {type: belled, head_embedment: [50 mm, 40 mm]}, expect: [pass, fail], limit: 50 mm}
      - {vary: {type: drilled}, expect: not-applicable}
