definitions:
  - name: web_fy
    for: wall
    about: {en: Design strength of the web bars, vi: Cường độ thiết kế của cốt phân bố}
    cite: {question: [144, 145]}
    unit: MPa
    value: fy_web
    default: min(fy, fy_hoops)
    assume:
      en: A wall with no web_steel has web bars of the weaker of its main and hoop steels.
      vi: Vách chưa ghi web_steel có cốt phân bố thuộc loại yếu hơn trong hai loại thép dọc và thép đai.
    examples:
      - {given: {fy: 310 MPa, fy_hoops: 210 MPa, fy_web: [340 MPa, unknown]}, expect: [340 MPa, 210 MPa]}

  - name: boundary_fy
    for: wall
    about: {en: Design strength of the end bars, vi: Cường độ thiết kế của cốt dọc đầu vách}
    cite: {question: 145}
    unit: MPa
    value: fy_thick if boundary_bars_max_diameter >= 28 mm else fy
    examples:
      - {given: {fy: 310 MPa, fy_thick: 290 MPa, boundary_bars_max_diameter: [27 mm, 28 mm]}, expect: [310 MPa, 290 MPa]}

  - name: two_pier_factor
    for: wall
    about: {en: Factor on the forces of a two-pier wall in a frame-wall, vi: Hệ số tăng nội lực của vách hai chân trong khung - vách}
    cite: {question: 135}
    value: 1.25 if count(piers) == 2 and design == coupled and system in [frame-wall, frame-tube] and grade in [I, II] else 1
    examples:
      - {given: {piers: [{}, {}], design: coupled, system: frame-wall, grade: [II, III]}, expect: [1.25, 1]}
      - {vary: {grade: I, system: wall}, expect: 1}
      - {vary: {grade: I, design: solid}, expect: 1}

  - name: pier_a
    for: pier
    about: {en: From the pier's end to the centre of its end bars, vi: Từ đầu chân vách đến trọng tâm cốt dọc ở đầu}
    cite: {question: 145}
    unit: mm
    value: min(boundary_element_length, pier_length / 2) / 2
    examples:
      - {given: {boundary_element_length: 400 mm, pier_length: [4 m, 600 mm]}, expect: [200 mm, 150 mm]}

  - name: pier_h0
    for: pier
    about: {en: Effective depth of the pier, vi: Chiều cao làm việc của chân vách}
    cite: {question: [144, 145]}
    unit: mm
    value: pier_length - pier_a
    examples:
      - {given: {pier_length: 4 m, pier_a: 200 mm}, expect: 3.8 m}

  - name: pier_balanced_depth
    for: pier
    about: {en: Depth of the compression zone at balanced failure, vi: Chiều cao vùng nén giới hạn}
    cite: {question: 145, equation: 7-21}
    unit: mm
    value: pier_h0 * 0.8 / (1 + boundary_fy / (0.0033 * Es))
    examples:
      - {given: {pier_h0: 3.8 m, boundary_fy: 310 MPa, Es: 200000 MPa}, expect: 2068.5 mm}

  - name: wall_bending_gamma
    for: wall
    about: {en: γRE of a wall in bending; 1 with no seismic design, vi: γRE của vách chịu uốn; bằng 1 khi không chống động đất}
    cite: {question: 145, table: 5-6}
    value: 0.85 if seismic else 1
    examples:
      - {given: {seismic: [true, false]}, expect: [0.85, 1]}

rules:
  - id: hoidap.pier-shear-section
    title: {en: Shear limit of a pier's section, vi: Giới hạn lực cắt theo tiết diện chân vách}
    cite: {question: 144, equation: [7-7, 7-8], table: 5-6}
    level: shall
    for: pier
    check: two_pier_factor * pier_V <= (0.20 / 0.9 if seismic else 0.25) * fc * thickness * pier_length
    unit: kN
    remedy: [thickness, fc]
    examples:
      - given: {seismic: [false, true], two_pier_factor: 1.25, pier_V: 2400 kN, fc: 15 MPa, thickness: 200 mm, pier_length: 4 m}
        expect: [pass, fail]
        value: 3000 kN
        limit: [3000 kN, 2666.7 kN]

  - id: hoidap.pier-shear-capacity
    title: {en: Shear capacity of a pier, vi: Khả năng chịu cắt của chân vách}
    cite: {question: 144, equation: [7-9, 7-10, 7-11, 7-12], table: 5-6}
    errata: [pier-axial-cap, pier-shear-depth]
    level: shall
    for: pier
    let:
      squash: fc * thickness * pier_length
      axial: min(pier_N_min, 0.2 * squash)
      shear_span: clamp(pier_M / (pier_V * pier_length), 1.5, 2.2) if pier_V != 0 else 2.2
      by_concrete: max(0, 0.04 * squash + 0.1 * axial if seismic else 0.05 * squash + 0.13 * axial) / (shear_span - 0.5)
      by_steel: web_fy * horizontal_steel_ratio * thickness * pier_h0
    check: two_pier_factor * pier_V <= ((by_concrete + 0.8 * by_steel) / 0.9 if seismic else by_concrete + by_steel)
    unit: kN
    remedy: [horizontal_bars_spacing, thickness]
    note:
      en: The greatest shear is paired with the least axial force.
      vi: Lực cắt lớn nhất được ghép với lực dọc nhỏ nhất.
    examples:
      - given: {seismic: [false, true], two_pier_factor: 1, pier_V: 900 kN, pier_M: 7200 kN.m, pier_N_min: 1000 kN, fc: 15 MPa, thickness: 200 mm,
                pier_length: 4 m, pier_h0: 3.8 m, web_fy: 210 MPa, horizontal_steel_ratio: 0.3 %}
        expect: [pass, fail]
        limit: [965.5 kN, 855.2 kN]
      - {vary: {seismic: false, pier_N_min: 5000 kN, pier_M: 1000 kN.m, two_pier_factor: 1.25}, expect: pass, value: 1125 kN, limit: 1390.8 kN}
      - {vary: {seismic: false, pier_N_min: -1000 kN, pier_M: 20000 kN.m, pier_V: [900 kN, 0 kN]}, expect: [fail, pass], limit: 755.3 kN}
      - {vary: {pier_N_min: -6000 kN}, expect: fail, limit: [478.8 kN, 425.6 kN]}
      - {vary: {pier_N_min: unknown}, expect: unknown}

  # Eq. 7-13 with equal bars at both ends is linear in x at a large eccentricity, and quadratic at a small one.
  - id: hoidap.pier-bending
    title: {en: Bending capacity of a pier at its greatest axial force, vi: Khả năng chịu nén lệch tâm của chân vách ứng với lực dọc lớn nhất}
    cite: &compression {question: 145, equation: [7-13, 7-14, 7-15, 7-16, 7-17, 7-18]}
    errata: [pier-equilibrium, pier-compression-depth]
    level: shall
    for: pier
    when: pier_N >= 0
    let:
      axial: pier_N
      block: &block fcm * thickness
      web: &web web_fy * vertical_steel_ratio * thickness
      x_large: &x_large (wall_bending_gamma * axial + web * pier_h0) / (block + 1.5 * web)
      elastic: &elastic 0.0033 * Es * boundary_bars_area
      excess: &excess wall_bending_gamma * axial - boundary_fy * boundary_bars_area - elastic
      x_small: &x_small min((excess + sqrt(excess ^ 2 + 4 * block * 0.8 * elastic * pier_h0)) / (2 * block), wall_bending_gamma * axial / block)
      large: &large x_large <= pier_balanced_depth
      x: &x x_large if large else x_small
      Msw: &Msw web * (pier_h0 - 1.5 * x) ^ 2 / 2 if large else 0
      resisting: &resisting block * x * (pier_h0 - x / 2) + boundary_fy * boundary_bars_area * (pier_h0 - pier_a) - Msw
      capacity: &capacity resisting / wall_bending_gamma - axial * (pier_h0 - pier_length / 2)
    check: two_pier_factor * pier_M <= capacity
    unit: kN.m
    remedy: [boundary_bars_area, thickness]
    note: &rectangle
      en: The pier is taken as a rectangle, without flanges, under its greatest moment.
      vi: Chân vách được tính theo tiết diện chữ nhật, không kể cánh, với mô men lớn nhất.
    examples:
      - given: {pier_N: [0 kN, 2000 kN, 6700 kN, 6760 kN, 10000 kN, 14000 kN], pier_M: 4000 kN.m, two_pier_factor: 1.25, wall_bending_gamma: 1, thickness: 200 mm,
                pier_length: 4 m, pier_h0: 3.8 m, pier_a: 200 mm, pier_balanced_depth: 2068.5 mm, fcm: 16.5 MPa, Es: 200000 MPa,
                boundary_fy: 310 MPa, boundary_bars_area: 2000 mm2, web_fy: 210 MPa, vertical_steel_ratio: 0.3 %}
        expect: [fail, pass, pass, pass, pass, fail]
        value: 5000 kN.m
        limit: [3108 kN.m, 6237.3 kN.m, 8956.3 kN.m, 8828.1 kN.m, 6620.5 kN.m, 815 kN.m]
      - {vary: {wall_bending_gamma: 0.85, pier_N: [2000 kN, 12000 kN]}, expect: pass, limit: [6874.1 kN.m, 7551.6 kN.m]}
      - {vary: {pier_N: -1 kN}, expect: not-applicable}

  - id: hoidap.pier-bending-least-axial
    title: {en: Bending capacity of a pier at its least axial force, vi: Khả năng chịu nén lệch tâm của chân vách ứng với lực dọc nhỏ nhất}
    cite: *compression
    errata: [pier-equilibrium, pier-compression-depth]
    level: shall
    for: pier
    when: pier_N_min >= 0
    let:
      axial: pier_N_min
      block: *block
      web: *web
      x_large: *x_large
      elastic: *elastic
      excess: *excess
      x_small: *x_small
      large: *large
      x: *x
      Msw: *Msw
      resisting: *resisting
      capacity: *capacity
    check: pier_M <= capacity
    unit: kN.m
    remedy: [boundary_bars_area]
    note: *rectangle
    examples:
      - given: {pier_N_min: [0 kN, 2000 kN, 6700 kN, 6760 kN, 10000 kN, 14000 kN], pier_M: 4000 kN.m, wall_bending_gamma: 1, thickness: 200 mm,
                pier_length: 4 m, pier_h0: 3.8 m, pier_a: 200 mm, pier_balanced_depth: 2068.5 mm, fcm: 16.5 MPa, Es: 200000 MPa,
                boundary_fy: 310 MPa, boundary_bars_area: 2000 mm2, web_fy: 210 MPa, vertical_steel_ratio: 0.3 %}
        expect: [fail, pass, pass, pass, pass, fail]
        limit: [3108 kN.m, 6237.3 kN.m, 8956.3 kN.m, 8828.1 kN.m, 6620.5 kN.m, 815 kN.m]
      - {vary: {wall_bending_gamma: 0.85, pier_N_min: [2000 kN, 12000 kN]}, expect: pass, limit: [6874.1 kN.m, 7551.6 kN.m]}
      - {vary: {pier_N_min: -1 kN}, expect: not-applicable}

  - id: hoidap.pier-tension
    title: {en: Bending capacity of a pier in tension, vi: Khả năng chịu kéo lệch tâm của chân vách}
    cite: {question: 145, equation: [7-22, 7-23, 7-24]}
    level: shall
    for: pier
    when: pier_N_min < 0
    let:
      end_force: boundary_fy * boundary_bars_area
      web_force: web_fy * vertical_steel_ratio * thickness * (pier_length - 4 * pier_a)
      Nou: 2 * end_force + web_force
      Mwu: (end_force + web_force / 2) * (pier_h0 - pier_a)
    check: pier_M <= Mwu * (1 / wall_bending_gamma - abs(pier_N_min) / Nou)
    unit: kN.m
    remedy: [boundary_bars_area]
    note: *rectangle
    examples:
      - given: {pier_N_min: -500 kN, pier_M: 2200 kN.m, wall_bending_gamma: [1, 0.85], thickness: 200 mm, pier_length: 4 m, pier_h0: 3.8 m, pier_a: 200 mm,
                boundary_fy: 310 MPa, boundary_bars_area: 2000 mm2, web_fy: 210 MPa, vertical_steel_ratio: 0.3 %}
        expect: [fail, pass]
        limit: [2057.8 kN.m, 2579.7 kN.m]
      - {vary: {pier_N_min: 0 kN}, expect: not-applicable}
