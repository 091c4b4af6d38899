# Eq. 5-11 is written four times below, for different strengths and axial forces. Taking the lesser of eq. 5-12 and
# 5-13 picks the one that holds. In tension there is no compression block, and the force relieves no bar.
definitions:
  - name: bar_lever_arm
    for: column_plane
    about: {en: Distance between the bars of opposite faces, vi: Khoảng cách giữa cốt dọc hai cạnh đối diện}
    cite: {question: 114, equation: 5-11}
    unit: mm
    value: 2 * h0 - depth
    examples:
      - {given: {h0: 500 mm, depth: 550 mm}, expect: 450 mm}

  - name: Mcu_greatest
    for: column_plane
    about: {en: Greatest ultimate moment over the column's range of axial force, vi: Mô men giới hạn lớn nhất của cột trong khoảng lực dọc}
    cite: {question: 114, equation: [5-11, 5-12, 5-13]}
    errata: [column-ultimate-moment]
    unit: kN.m
    let:
      P: (fyk_thick if bars_min_diameter >= 28 mm else fyk) * tension_bars_area
      axial: clamp(0.5 * fcmk * bc * h0, N_min, N)
      x: max(0, min(axial / (fcmk * bc), (axial - P + 2.64 * P) / (fcmk * bc + 3.3 * P / h0)))
    value: fcmk * bc * x * (h0 - x / 2) + (P - abs(axial) / 2) * bar_lever_arm
    examples:
      - given: {bc: 500 mm, h0: 500 mm, bar_lever_arm: 450 mm, fcmk: 20 MPa, fyk: 400 MPa, fyk_thick: 300 MPa, bars_min_diameter: 27 mm, tension_bars_area: 20 cm2,
                N_min: [1000 kN, 1000 kN, 3500 kN], N: [2000 kN, 4000 kN, 4000 kN]}
        expect: [710 kN.m, 734 kN.m, 651.2 kN.m]
      - {vary: {N_min: 1000 kN, N: 2000 kN, bars_min_diameter: 28 mm}, expect: 620 kN.m}

  - name: Mcu
    for: column_plane
    about: {en: Ultimate moment of the column under its gravity load, vi: Mô men giới hạn của cột ứng với tải trọng đứng}
    cite: {question: [114, 119], equation: [5-11, 5-12, 5-13]}
    errata: [column-ultimate-moment]
    unit: kN.m
    let:
      P: (fyk_thick if bars_max_diameter >= 28 mm else fyk) * tension_bars_area
      gravity_factor: 1.2
      axial: N_gravity / gravity_factor
      x: max(0, min(axial / (fcmk * bc), (axial - P + 2.64 * P) / (fcmk * bc + 3.3 * P / h0)))
    value: fcmk * bc * x * (h0 - x / 2) + (P - abs(axial) / 2) * bar_lever_arm
    examples:
      - given: {bc: 500 mm, h0: 500 mm, bar_lever_arm: 450 mm, fcmk: 20 MPa, fyk: 400 MPa, fyk_thick: 300 MPa, bars_max_diameter: 27 mm, tension_bars_area: 20 cm2,
                N_gravity: [2400 kN, 4200 kN, -480 kN]}
        expect: [710 kN.m, 651.2 kN.m, 270 kN.m]
      - {vary: {N_gravity: 2400 kN, bars_max_diameter: 28 mm}, expect: 620 kN.m}

  - name: column_moment_resistance
    for: column_plane
    about: {en: Design moment resistance at the worse of the least and greatest axial force, vi: Khả năng chịu uốn thiết kế ứng với lực dọc bất lợi hơn}
    cite: {question: [114, 119], equation: [5-11, 5-12, 5-13], table: 5-6}
    errata: [column-ultimate-moment]
    unit: kN.m
    let:
      adjustment: 0.8 if grade in [I, II, III] else 1
      P: &P (fy_thick if bars_max_diameter >= 28 mm else fy) * tension_bars_area
      least: adjustment * N_min
      most: adjustment * (N if role == frame else transfer_axial_factor * N)
      extra: &extra 2.64 * P - P
      stiff: &stiff fcm * bc + 3.3 * P / h0
      x_least: &x_least max(0, min(least / (fcm * bc), (least + extra) / stiff))
      x_most: &x_most max(0, min(most / (fcm * bc), (most + extra) / stiff))
      at_least: &at_least fcm * bc * x_least * (h0 - x_least / 2) + (P - abs(least) / 2) * bar_lever_arm
      at_most: &at_most fcm * bc * x_most * (h0 - x_most / 2) + (P - abs(most) / 2) * bar_lever_arm
    value: max(0, min(at_least, at_most)) / adjustment
    examples:
      - given: {grade: none, role: frame, bc: 500 mm, h0: 500 mm, bar_lever_arm: 450 mm, fcm: 20 MPa, fy: 400 MPa, fy_thick: 300 MPa, bars_max_diameter: 27 mm,
                tension_bars_area: 20 cm2, N_min: [2000 kN, 2000 kN, -400 kN, 2000 kN], N: [2400 kN, 3500 kN, 2000 kN, 9000 kN]}
        expect: [710 kN.m, 651.2 kN.m, 270 kN.m, 0]
      - {vary: {grade: II, N_min: 2500 kN, N: 3000 kN, bars_max_diameter: [27 mm, 28 mm]}, expect: [887.5 kN.m, 775 kN.m]}
      - {vary: {role: frame-supporting, transfer_axial_factor: 1.4, N_min: 2000 kN, N: 2500 kN}, expect: 651.2 kN.m}

  - name: column_basic_moment_resistance
    for: column_plane
    about: {en: Design moment resistance under the axial forces of gravity and wind, vi: Khả năng chịu uốn thiết kế ứng với lực dọc do tải trọng đứng và gió}
    cite: {question: 114, equation: [5-11, 5-12, 5-13]}
    errata: [column-ultimate-moment]
    unit: kN.m
    let:
      P: *P
      least: N_min_basic
      most: N_basic
      extra: *extra
      stiff: *stiff
      x_least: *x_least
      x_most: *x_most
      at_least: *at_least
      at_most: *at_most
    value: max(0, min(at_least, at_most))
    examples:
      - given: {bc: 500 mm, h0: 500 mm, bar_lever_arm: 450 mm, fcm: 20 MPa, fy: 400 MPa, fy_thick: 300 MPa, bars_max_diameter: 27 mm,
                tension_bars_area: 20 cm2, N_min_basic: [2000 kN, 2000 kN, -400 kN, 2000 kN], N_basic: [2400 kN, 3500 kN, 2000 kN, 9000 kN]}
        expect: [710 kN.m, 651.2 kN.m, 270 kN.m, 0]
      - {vary: {N_min_basic: 2000 kN, N_basic: 2400 kN, bars_max_diameter: 28 mm}, expect: 620 kN.m}

  - name: bar_lever_arm
    for: beam
    about: {en: Distance between the top and bottom bars, vi: Khoảng cách giữa cốt trên và cốt dưới}
    cite: {question: 121, equation: 5-34}
    unit: mm
    value: h0 - a_bottom
    examples:
      - {given: {h0: 560 mm, a_bottom: 40 mm}, expect: 520 mm}

  - name: top_bars_yield
    for: beam
    about: {en: Characteristic yield force of the top bars, vi: Lực chảy tiêu chuẩn của cốt trên}
    cite: {question: [121, 122], equation: 5-34}
    unit: kN
    value: (fyk_thick if top_bars_min_diameter >= 28 mm else fyk) * top_bars_area
    examples:
      - {given: {fyk: 335 MPa, fyk_thick: 315 MPa, top_bars_area: 20 cm2, top_bars_min_diameter: [27 mm, 28 mm]}, expect: [670 kN, 630 kN]}

  - name: bottom_bars_yield
    for: beam
    about: {en: Characteristic yield force of the bottom bars, vi: Lực chảy tiêu chuẩn của cốt dưới}
    cite: {question: [121, 122], equation: 5-34}
    unit: kN
    value: (fyk_thick if bottom_bars_min_diameter >= 28 mm else fyk) * bottom_bars_area
    examples:
      - {given: {fyk: 335 MPa, fyk_thick: 315 MPa, bottom_bars_area: 20 cm2, bottom_bars_min_diameter: [27 mm, 28 mm]}, expect: [670 kN, 630 kN]}

  - name: bottom_bars_force
    for: beam
    about: {en: Design force of the bottom bars at the supports, vi: Lực thiết kế của cốt dưới tại gối}
    cite: {question: 114}
    unit: kN
    value: (fy_thick if bottom_bars_max_diameter >= 28 mm else fy) * bottom_bars_area
    examples:
      - {given: {fy: 310 MPa, fy_thick: 290 MPa, bottom_bars_area: 20 cm2, bottom_bars_max_diameter: [27 mm, 28 mm]}, expect: [620 kN, 580 kN]}

  - name: Mbu_hogging
    for: beam
    about: {en: Ultimate hogging moment of the beam's end, vi: Mô men âm giới hạn ở đầu dầm}
    cite: {question: 121, equation: 5-34}
    unit: kN.m
    value: top_bars_yield * bar_lever_arm
    examples:
      - {given: {top_bars_yield: 600 kN, bar_lever_arm: 500 mm}, expect: 300 kN.m}

  - name: Mbu_sagging
    for: beam
    about: {en: Ultimate sagging moment of the beam's end, vi: Mô men dương giới hạn ở đầu dầm}
    cite: {question: 121, equation: 5-34}
    unit: kN.m
    value: bottom_bars_yield * bar_lever_arm
    examples:
      - {given: {bottom_bars_yield: 400 kN, bar_lever_arm: 500 mm}, expect: 200 kN.m}

  - name: beam_balanced_depth_ratio
    for: beam
    about: {en: Balanced depth of the compression zone over h0, vi: Chiều cao tương đối giới hạn của vùng nén}
    cite: {question: 114, equation: 5-6}
    errata: [balanced-depth-sign]
    value: 0.8 / (1 + fy / (0.0033 * Es))
    examples:
      - {given: {fy: 310 MPa, Es: 200000 MPa}, expect: 0.5443}

  - name: beam_hogging_resistance
    for: beam
    about: {en: Design hogging resistance before γRE, vi: Khả năng chịu mô men âm thiết kế chưa kể γRE}
    cite: {question: [114, 121], provenance: second-hand}
    unit: kN.m
    let:
      pull: (fy_thick if top_bars_max_diameter >= 28 mm else fy) * top_bars_area
      x: min((pull - bottom_bars_force) / (fcm * width), beam_balanced_depth_ratio * h0)
      with_block: fcm * width * x * (h0 - x / 2) + bottom_bars_force * bar_lever_arm
    value: with_block if x > 2 * a_bottom else pull * bar_lever_arm
    examples:
      - given: {fy: 300 MPa, fy_thick: 280 MPa, top_bars_max_diameter: [27 mm, 28 mm], top_bars_area: 40 cm2,
                bottom_bars_force: 300 kN, fcm: 20 MPa, width: 300 mm, h0: 500 mm, a_bottom: 50 mm, beam_balanced_depth_ratio: 0.5}
        expect: [517.5 kN.m, 489 kN.m]
      - {vary: {top_bars_max_diameter: 27 mm, top_bars_area: [20 cm2, 29.05 cm2, 80 cm2]}, expect: [270 kN.m, 392.2 kN.m, 697.5 kN.m]}

  - name: beam_midspan_resistance
    for: beam
    about: {en: Design sagging resistance at midspan before γRE, vi: Khả năng chịu mô men dương thiết kế giữa nhịp chưa kể γRE}
    cite: {question: 121, equation: 5-34, provenance: second-hand}
    unit: kN.m
    value: (fy_thick if span_bars_max_diameter >= 28 mm else fy) * span_bars_area * bar_lever_arm
    examples:
      - {given: {fy: 300 MPa, fy_thick: 280 MPa, span_bars_max_diameter: [27 mm, 28 mm], span_bars_area: 20 cm2, bar_lever_arm: 500 mm}, expect: [300 kN.m, 280 kN.m]}
