tables:
  bored_pile_size_range:
    about: {en: Usual least and greatest diameter, vi: Đường kính nhỏ nhất và lớn nhất thường dùng}
    cite: {question: [173, 174], table: 10-5}
    keys: [type, greatest]
    columns: [false, true]
    unit: mm
    rows:
      drilled: [300, 1400]
      percussion: [500, 1400]
      driven-casing: [480, 480]
      hand-dug: [800, 3000]
      belled: [800, 2600]

  pile_soil_m:
    about: {en: Least m of each row, vi: Cận dưới của m ở mỗi hàng}
    cite: {question: 173, table: 10-7}
    keys: [head_soil]
    unit: kN/m4
    rows:
      mud: 5000
      soft: 7500
      firm: 12000
      stiff: 25000
      gravel: 65000

definitions:
  - name: bored
    for: pile
    about: {en: A cast-in-place pile with a straight shaft, vi: Cọc nhồi thân thẳng}
    cite: {question: [171, 173]}
    value: type in [drilled, percussion, driven-casing, hand-dug]
    examples:
      - {given: {type: [drilled, belled]}, expect: [true, false]}

  - name: soil_m
    for: pile
    about: {en: Growth of lateral soil stiffness with depth, vi: Hệ số tỷ lệ m của nền}
    cite: {question: 173, table: 10-7}
    value: stated_m
    default: pile_soil_m[head_soil]
    assume:
      en: m is the least of its row in Table 10-7, which is for short-term load and up to 6 mm of movement.
      vi: m lấy cận dưới trong bảng 10-7, ứng với tải ngắn hạn và chuyển vị đến 6 mm.
    examples:
      - given: {head_soil: [mud, soft, firm, stiff, gravel]}
        expect: [5000 kN/m4, 7500 kN/m4, 12000 kN/m4, 25000 kN/m4, 65000 kN/m4]

  - name: pile_bending_length
    for: pile
    about: {en: "Length over which a round pile bends, 4/α", vi: "Chiều dài chịu uốn của cọc tròn, 4/α"}
    cite: {question: 173, table: 10-8, equation: 10-29}
    errata: [pile-width-table]
    let:
      b0: 0.9 * min(size + 1 m, 1.5 * size + 0.5 m)
      inertia: pi * size^4 / 64
    value: 4 m * (E * inertia / (soil_m * b0) / 1 m5)^0.2
    examples:
      - {given: {E: 30000 MPa, soil_m: 10000 kN/m4, size: [0.8 m, 0.97 m, 1.2 m]}, expect: [8.341 m, 9.463 m, 10.957 m]}

  - name: bored_least_ratio
    for: pile
    about: {en: Least steel ratio of a bored pile, vi: Hàm lượng cốt dọc tối thiểu của cọc nhồi}
    cite: {question: 173}
    value: max(least_steel_ratio, 0.4 % if V > 0 else 0.2 %)
    unit: "%"
    default: 0.65 % if V > 0 else 0.4 %
    assume:
      en: The least steel ratio of a bored pile is the top of Q173's range.
      vi: Hàm lượng cốt dọc tối thiểu của cọc nhồi lấy cận trên của câu 173.
    examples:
      - {given: {V: [10 kN, 0 kN], least_steel_ratio: 0.1 %}, expect: [0.4 %, 0.2 %]}
      - {vary: {least_steel_ratio: unknown}, expect: [0.65 %, 0.4 %]}

rules:
  - id: hoidap.bored-pile-usual-size
    title: {en: Usual diameter of a bored pile, vi: Đường kính thường dùng của cọc nhồi}
    cite: {question: [173, 174], table: 10-5}
    level: advice
    for: pile
    when: bored or type == belled
    check: size >= bored_pile_size_range[type, false] and size <= bored_pile_size_range[type, true]
    unit: mm
    note:
      en: Table 10-5 records the practice of its time. A pile outside it may be sound.
      vi: Bảng 10-5 phản ánh thực tế thi công thời đó. Cọc nằm ngoài khoảng này vẫn có thể hợp lý.
    examples:
      - given: {type: [drilled, percussion, driven-casing, hand-dug, belled], size: 200 mm}
        expect: fail
        limit: [300 mm, 500 mm, 480 mm, 800 mm, 800 mm]
      - {vary: {size: 4000 mm}, expect: fail, limit: [1400 mm, 1400 mm, 480 mm, 3000 mm, 2600 mm]}
      - {given: {type: [drilled, precast], size: 1000 mm}, expect: [pass, not-applicable]}

  - id: hoidap.bored-pile-usual-length
    title: {en: Usual length of a bored pile, vi: Chiều dài thường dùng của cọc nhồi}
    cite: {question: 173, table: 10-5}
    errata: [pile-length-unit]
    level: advice
    for: pile
    when: bored
    check: length <= (25 m if type == driven-casing else 50 m)
    note:
      en: Table 10-5 records the practice of its time. A pile outside it may be sound.
      vi: Bảng 10-5 phản ánh thực tế thi công thời đó. Cọc nằm ngoài khoảng này vẫn có thể hợp lý.
    examples:
      - {given: {type: [drilled, driven-casing], length: 40 m}, expect: [pass, fail], limit: [50 m, 25 m]}
      - {vary: {type: precast}, expect: not-applicable}

  - id: hoidap.pile-spacing
    title: {en: Spacing of piles, vi: Khoảng cách cọc}
    cite: {question: [172, 173, 174], table: 10-6}
    level: should
    for: pile
    when: type not in [hand-dug, steel-pipe]
    let:
      diameters: 2.5 if type in [drilled, percussion] else (3.5 if type == driven-casing and saturated else 3)
    check: spacing >= diameters * size
    remedy: [spacing]
    examples:
      - given: {type: [drilled, precast, driven-casing, driven-casing], saturated: [true, true, false, true], size: 1 m, spacing: 3 m}
        expect: [pass, pass, pass, fail]
        limit: [2.5 m, 3 m, 3 m, 3.5 m]
      - {vary: {type: hand-dug}, expect: not-applicable}

  - id: hoidap.bored-pile-concrete
    title: {en: Concrete grade of a bored pile, vi: Cấp bê tông cọc nhồi}
    cite: {question: [173, 174]}
    level: shall
    for: pile
    when: bored or type == belled
    check: cube_strength >= (20 MPa if type == belled or underwater else 15 MPa)
    examples:
      - given: {type: [drilled, drilled, belled], underwater: [false, true, false], cube_strength: 15 MPa}
        expect: [pass, fail, fail]
        limit: [15 MPa, 20 MPa, 20 MPa]
      - {vary: {type: precast}, expect: not-applicable}

  - id: hoidap.pile-lining-concrete
    title: {en: Concrete grade of a shaft's lining, vi: Cấp bê tông vách giữ thành hố cọc}
    cite: {question: [173, 174]}
    level: shall
    for: pile
    when: type == hand-dug or (type == belled and lined)
    check: lining_cube_strength >= 15 MPa
    examples:
      - given: {type: [hand-dug, belled], lined: true, lining_cube_strength: [15 MPa, 10 MPa]}
        expect: [pass, fail]
        limit: 15 MPa
      - {vary: {lined: false, type: belled}, expect: not-applicable}

  - id: hoidap.bored-pile-steel-ratio
    title: {en: Steel ratio of a bored pile, vi: Hàm lượng cốt dọc cọc nhồi}
    cite: {question: 173}
    level: should
    for: pile
    when: bored
    check: pile_steel_ratio >= bored_least_ratio
    unit: "%"
    remedy: [bars_area]
    examples:
      - given: {bored: true, bored_least_ratio: 0.65 %, pile_steel_ratio: [0.65 %, 0.6 %]}
        expect: [pass, fail]
        limit: 0.65 %
      - {vary: {bored: false}, expect: not-applicable}

  - id: hoidap.bored-pile-bar-size
    title: {en: Bar size in a bored pile, vi: Đường kính cốt dọc cọc nhồi}
    cite: {question: 173}
    level: should
    for: pile
    when: bored
    check: bars_min_diameter >= 10 mm
    examples:
      - {given: {bored: true, bars_min_diameter: [10 mm, 8 mm]}, expect: [pass, fail], limit: 10 mm}
      - {vary: {bored: false}, expect: not-applicable}

  - id: hoidap.bored-pile-bar-length
    title: {en: Length of a bored pile's bars, vi: Chiều dài cốt dọc cọc nhồi}
    cite: {question: 173}
    errata: [uplift-pile-spelling]
    level: should
    for: pile
    when: bored and (bearing == end or uplift > 0 or V > 0)
    let:
      throughout: bearing == end or uplift > 0
    check: bar_length >= (length if throughout else min(pile_bending_length, length))
    remedy: [bar_length]
    examples:
      - given: {bored: true, bearing: [friction, end, friction], uplift: [0 kN, 0 kN, 50 kN], V: 50 kN, length: 30 m, pile_bending_length: 9 m, bar_length: 12 m}
        expect: [pass, fail, fail]
        limit: [9 m, 30 m, 30 m]
      - {vary: {bearing: friction, uplift: 0 kN, V: 0 kN}, expect: not-applicable}

  - id: hoidap.bored-pile-cover
    title: {en: Cover in a bored pile, vi: Lớp bảo vệ cọc nhồi}
    cite: {question: [173, 174]}
    level: should
    for: pile
    when: (bored or type == belled) and not underwater
    check: cover >= (50 mm if type == belled and not lined else 30 mm)
    examples:
      - given: {type: [drilled, belled, belled], underwater: false, lined: [false, true, false], cover: 40 mm}
        expect: [pass, pass, fail]
        limit: [30 mm, 30 mm, 50 mm]
      - {given: {type: [precast, drilled], underwater: [false, true]}, expect: not-applicable}

  - id: hoidap.underwater-pile-cover
    title: {en: Cover in a pile concreted under water, vi: Lớp bảo vệ của cọc đổ bê tông dưới nước}
    cite: {question: 173}
    level: shall
    for: pile
    when: (bored or type == belled) and underwater
    check: cover >= 50 mm
    examples:
      - {given: {type: drilled, underwater: true, cover: [50 mm, 40 mm]}, expect: [pass, fail], limit: 50 mm}
      - {vary: {type: [precast, drilled], underwater: [true, false]}, expect: not-applicable}

  - id: hoidap.pile-hoop-size
    title: {en: Usual hoop size in a pile, vi: Đường kính đai thường dùng của cọc}
    cite: {question: [172, 173]}
    level: advice
    for: pile
    when: bored or type == precast
    check: hoops_diameter >= 6 mm
    examples:
      - {given: {type: precast, hoops_diameter: [6 mm, 5 mm]}, expect: [pass, fail], limit: 6 mm}
      - {vary: {type: steel-pipe}, expect: not-applicable}

  - id: hoidap.bored-pile-hoop-spacing
    title: {en: Hoop spacing in a bored pile, vi: Khoảng cách đai cọc nhồi}
    cite: {question: [173, 174]}
    level: advice
    for: pile
    when: bored or type == belled
    check: hoops_spacing <= 300 mm
    examples:
      - {given: {type: belled, hoops_spacing: [300 mm, 350 mm]}, expect: [pass, fail], limit: 300 mm}
      - {vary: {type: precast}, expect: not-applicable}

  - id: hoidap.bored-pile-stiffening-rings
    title: {en: Stiffening rings of a pile's cage, vi: Đai gia cường lồng thép cọc}
    cite: {question: [173, 174]}
    level: advice
    for: pile
    when: type == belled or (bored and bar_length > 4 m)
    check: ring_spacing <= 2 m
    examples:
      - {given: {type: drilled, bar_length: 4.1 m, ring_spacing: [2 m, 2.5 m]}, expect: [pass, fail], limit: 2 m}
      - {vary: {bar_length: 4 m}, expect: not-applicable}
