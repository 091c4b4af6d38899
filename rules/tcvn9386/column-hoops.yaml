tables:
  least_omega:
    about: {en: Least ωwd at a column's base and in a wall's boundary element, vi: ωwd nhỏ nhất ở chân cột và ở phần đầu vách}
    cite: {clause: [5.4.3.2.2, 5.5.3.2.2, 5.5.3.4.5]}
    keys: [ductility]
    rows: {DCM: 0.08, DCH: 0.12}

  held_bar_limit:
    about: {en: Greatest distance between bars held by hoops, vi: Khoảng cách lớn nhất giữa các thanh được cốt đai giữ}
    cite: {clause: [5.4.3.2.2, 5.5.3.2.2]}
    keys: [ductility]
    rows: {DCM: 200 mm, DCH: 150 mm}

definitions:
  - name: plane_legs
    for: column_plane
    about: {en: Hoop legs that end at the tension face, vi: Số nhánh đai giữ cạnh chịu kéo}
    cite: {clause: 5.4.3.2.2}
    value: hoops_legs_x if axis == x else hoops_legs_y
    examples:
      - {given: {hoops_legs_x: 3, hoops_legs_y: 5, axis: [x, y]}, expect: [3, 5]}

  - name: face_span
    for: column_plane
    about: {en: Between the corner bars of the tension face, vi: Khoảng cách hai thanh góc của cạnh chịu kéo}
    cite: {clause: 5.4.3.2.2}
    unit: mm
    value: (width - 2 * cover - bars_max_diameter) * rectangular_only[shape]
    examples:
      - {given: {shape: rectangle, width: 400 mm, cover: 40 mm, bars_max_diameter: 20 mm}, expect: 300 mm}

  - name: held_pitch
    for: column_plane
    about: {en: "Widest gap between held bars, the face's bars being evenly spaced", vi: "Khoảng cách lớn nhất giữa các thanh được giữ, khi cốt dọc trên cạnh đặt đều"}
    cite: {clause: 5.4.3.2.2}
    unit: mm
    let:
      gaps: tension_bars_number - 1
    value: ceil(gaps / (plane_legs - 1)) * face_span / gaps
    examples:
      - {given: {face_span: 600 mm, plane_legs: 4, tension_bars_number: [3, 4, 5, 7]}, expect: [300 mm, 200 mm, 300 mm, 200 mm]}

  - name: held_squares
    for: column_plane
    about: {en: Sum of bi² along one face, vi: Tổng bi² trên một cạnh}
    cite: {clause: 5.4.3.2.2, equation: 5.16a}
    let:
      gaps: tension_bars_number - 1
      stretches: min(plane_legs - 1, gaps)
      short: floor(gaps / stretches)
      longer: gaps - short * stretches
    value: (longer * (short + 1) ^ 2 + (stretches - longer) * short ^ 2) * (face_span / gaps) ^ 2
    examples:
      - {given: {face_span: 600 mm, plane_legs: 4, tension_bars_number: [3, 4, 5, 7]}, expect: [0.18 m2, 0.12 m2, 0.135 m2, 0.12 m2]}

  - name: core_length
    for: column
    about: {en: "Longer side of the core, to the hoops' centres", vi: "Cạnh lớn của lõi, tính đến tim cốt đai"}
    cite: {clause: 5.4.3.2.2}
    unit: mm
    value: b0 + long_side - short_side
    examples:
      - {given: {b0: 330 mm, short_side: 400 mm, long_side: 600 mm}, expect: 530 mm}

  - name: critical_hoop_spacing
    for: column
    about: {en: Greatest hoop spacing in a critical region, vi: Khoảng cách cốt đai lớn nhất trong vùng tới hạn}
    cite: {clause: [5.4.3.2.2, 5.5.3.2.2], equation: [5.18, 5.32]}
    unit: mm
    value: >-
      min((short_side - 2 * cover) / 3, 125 mm, 6 * bars_min_diameter) if ductility == DCH
      else min(b0 / 2, 175 mm, 8 * bars_min_diameter)
    examples:
      - {given: {ductility: [DCM, DCH], b0: 250 mm, short_side: 300 mm, cover: 30 mm, bars_min_diameter: 25 mm}, expect: [125 mm, 80 mm]}

  - name: critical_hoop_diameter
    for: column
    about: {en: Least hoop diameter in a critical region, vi: Đường kính cốt đai nhỏ nhất trong vùng tới hạn}
    cite: {clause: [5.4.3.2.2, 5.5.3.2.2], equation: 5.31}
    unit: mm
    value: max(6 mm, 0.4 * bars_max_diameter * sqrt(Rs / Rs_hoops)) if ductility == DCH else 6 mm
    examples:
      - {given: {Rs: 360 MPa, Rs_hoops: 250 MPa, ductility: [DCM, DCH], bars_max_diameter: 25 mm}, expect: [6 mm, 12 mm]}

  - name: least_column_omega
    for: column
    about: {en: Least ωwd of a critical region that must be confined, vi: ωwd nhỏ nhất của vùng tới hạn phải được bó lõi}
    cite: {clause: [5.4.3.2.2, 5.5.3.2.2]}
    value: least_omega[ductility] if at_column_base else least_upper_omega
    examples:
      - {given: {ductility: DCH, at_column_base: [true, false]}, expect: [0.12, 0.08]}

  - name: least_upper_omega
    for: building
    about: {en: Least ωwd above the base of a DCH column, vi: ωwd nhỏ nhất ở phía trên chân cột DCH}
    cite: {clause: 5.5.3.2.2}
    value: "0.08"
    examples:
      - {given: {}, expect: 0.08}

  - name: omega_wd
    for: column
    about: {en: Mechanical volume ratio of the hoops, vi: Tỷ số thể tích cơ học của cốt đai}
    cite: {clause: 5.4.3.2.2}
    let:
      crossing: (hoops_legs_x / (core_y + hoops_diameter) + hoops_legs_y / (core_x + hoops_diameter)) * rectangular_only[shape]
    value: hoops_bar_area / hoops_spacing * (4 / b0 if shape == round else crossing) * Rs_hoops / fcd
    examples:
      - given: {shape: [rectangle, round, general], core_x: 490 mm, core_y: 390 mm, b0: 400 mm, hoops_diameter: 10 mm, hoops_legs_x: 4, hoops_legs_y: 3,
                hoops_bar_area: 80 mm2, hoops_spacing: 100 mm, Rs_hoops: 340 MPa, fcd: 17 MPa}
        expect: [0.256, 0.16, unknown]

  - name: confinement_alpha
    for: column
    about: {en: Effectiveness of the hoops, vi: Hệ số hiệu quả bó lõi}
    cite: {clause: 5.4.3.2.2, equation: [5.16a, 5.16b, 5.17a, 5.17b]}
    let:
      alpha_n: 1 if shape == round else max(1 - 2 * sum(held_squares for planes) / (6 * b0 * core_length), 0)
    value: alpha_n * max(1 - hoops_spacing / (2 * b0), 0) * max(1 - hoops_spacing / (2 * core_length), 0)
    examples:
      - given: {shape: [rectangle, round], b0: 400 mm, core_length: [500 mm, 400 mm], hoops_spacing: 100 mm, planes: [{held_squares: 0.06 m2}, {held_squares: 0.09 m2}]}
        expect: [0.5906, 0.7656]

  - name: at_column_base
    for: column
    about: {en: "In the ground storey, on the foundation, or on no other column", vi: "Ở tầng trệt, ngay trên móng, hoặc không đứng trên cột khác"}
    cite: {clause: 5.4.3.2.2}
    value: level == 1 or level == 1 - basement_count or starts_here
    examples:
      - {given: {basement_count: 2, level: [2, 1, 0, -1, 2], starts_here: [false, false, false, false, true]}, expect: [false, true, false, true, true]}

  - name: strong_top
    for: column
    about: {en: Its top joint is shown to meet eq. 4.29 in both planes, vi: Nút đỉnh được chứng tỏ là thỏa công thức 4.29 trong cả hai mặt phẳng}
    cite: {clause: 5.5.3.2.2}
    value: shape != general and not any(weak_joint for planes)
    default: "false"
    assume:
      en: A DCH column that is not shown to be stronger than its beams is confined for the whole q0.
      vi: Cột DCH chưa được chứng tỏ là khỏe hơn dầm thì được bó lõi theo toàn bộ q0.
    examples:
      - {given: {shape: [round, general, unknown], planes: [{weak_joint: false}]}, expect: [true, false, false]}
      - {given: {shape: rectangle, planes: [{weak_joint: false}, {weak_joint: true}]}, expect: false}

  - name: needed_confinement
    for: column
    about: {en: The α ωwd that the curvature ductility needs, vi: Trị số α ωwd cần để đạt độ dẻo khi uốn}
    cite: {clause: [5.4.3.2.2, 5.5.3.2.2], equation: 5.15, provenance: second-hand}
    errata: [tcvn9386-eq-5-15]
    let:
      protected: not at_column_base and strong_top and exists(below) and below.strong_top
      mu: max(1 + 2 * (2 / 3 * q0 - 1) * short_period_factor for directions) if protected else mu_phi
    value: alpha_omega_slope * mu * nu_d * short_side / b0 - unconfined_allowance
    examples:
      - given: {alpha_omega_slope: 0.06, mu_phi: 10, nu_d: 0.4, short_side: 500 mm, b0: 400 mm, directions: [{q0: 4.5, short_period_factor: 1.5}],
                below: {strong_top: true}, at_column_base: [true, false, false], strong_top: [true, true, false]}
        expect: [0.265, 0.175, 0.265]
      - {vary: {at_column_base: false, strong_top: true, below: {strong_top: false}}, expect: 0.265}

rules:
  - id: tcvn9386.column-hoop-spacing
    title: {en: Hoop spacing in a column's critical region, vi: Khoảng cách cốt đai trong vùng tới hạn của cột}
    cite: {clause: [5.4.3.2.2, 5.5.3.2.2], equation: [5.18, 5.32]}
    level: shall
    for: column
    when: hooped_column
    check: hoops_spacing <= critical_hoop_spacing
    remedy: [hoops_spacing]
    examples:
      - given: {hooped_column: true, ductility: DCM, hoops_spacing: 150 mm, hoops_diameter: 10 mm, cover: 30 mm,
                short_side: [300 mm, 600 mm, 600 mm], bars_min_diameter: [25 mm, 25 mm, 18 mm]}
        expect: [fail, pass, fail]
        limit: [125 mm, 175 mm, 144 mm]
      - {vary: {ductility: DCH}, expect: fail, limit: [80 mm, 125 mm, 108 mm]}

  - id: tcvn9386.column-hoop-diameter
    title: {en: Hoop diameter in a column's critical region, vi: Đường kính cốt đai trong vùng tới hạn của cột}
    cite: {clause: [5.4.3.2.2, 5.5.3.2.2], equation: 5.31}
    level: shall
    for: column
    when: hooped_column
    check: hoops_diameter >= critical_hoop_diameter
    remedy: [hoops_diameter]
    examples:
      - given: {hooped_column: true, hoops_diameter: 8 mm, Rs: 360 MPa, Rs_hoops: 250 MPa, ductility: [DCM, DCH, DCH], bars_max_diameter: [25 mm, 25 mm, 12 mm]}
        expect: [pass, fail, pass]
        limit: [6 mm, 12 mm, 6 mm]

  - id: tcvn9386.column-held-bars
    title: {en: Distance between bars held by hoops, vi: Khoảng cách giữa các thanh được cốt đai giữ}
    cite: {clause: [5.4.3.2.2, 5.5.3.2.2]}
    level: shall
    for: column
    when: hooped_column
    let:
      limit: held_bar_limit[ductility]
      around: (core_x - bars_max_diameter) * sin(180 deg / bars_number)
      pitch: max(held_pitch for planes)
      between_legs: max(face_span / (plane_legs - 1) for planes)
    check: around <= limit if shape == round else pitch <= limit and between_legs <= limit
    remedy: [pitch, around]
    note:
      en: A leg holds a bar only where there is one, and a face's bars are taken as evenly spaced.
      vi: Nhánh đai chỉ giữ được ở nơi có thanh cốt dọc, và cốt dọc trên mỗi cạnh được coi là đặt đều.
    examples:
      - {given: {hooped_column: true, shape: rectangle, ductility: [DCM, DCH], planes: [{held_pitch: 180 mm, face_span: 360 mm, plane_legs: 4}]}, expect: [pass, fail], value: 180 mm, limit: [200 mm, 150 mm]}
      - {vary: {ductility: DCM, planes: [{face_span: 500 mm, plane_legs: 3}]}, expect: fail, value: 250 mm}
      - {given: {hooped_column: true, shape: round, ductility: DCM, core_x: [420 mm, 520 mm], bars_max_diameter: 20 mm, bars_number: 6}, expect: [pass, fail], value: [200 mm, 250 mm]}

  - id: tcvn9386.column-confinement
    title: {en: Confinement of a column, vi: Mức bó lõi của cột}
    cite: {clause: [5.4.3.2.2, 5.5.3.2.2], equation: 5.15}
    level: shall
    for: column
    when: >-
      ductile_column and (ductility == DCH or at_column_base and not (max(q for directions) <= 2 and nu_d < 0.2))
    check: omega_wd >= least_column_omega and confinement_alpha * omega_wd >= needed_confinement
    remedy: [hoops_spacing]
    examples:
      - given: {ductile_column: true, directions: [{q: 3}], omega_wd: 0.1, confinement_alpha: 0.5, needed_confinement: 0.01, at_column_base: [true, true, false], ductility: [DCM, DCH, DCH]}
        expect: [pass, fail, pass]
        limit: [0.08, 0.12, 0.08]
      - {vary: {ductility: DCM, at_column_base: true, needed_confinement: [0.05, 0.06]}, expect: [pass, fail], value: 0.05}
      - {vary: {ductility: DCM, at_column_base: true, directions: [{q: 2}], nu_d: [0.195, 0.2]}, expect: [not-applicable, pass]}
      - {vary: {ductility: DCM, at_column_base: true, directions: [{q: 2.05}], nu_d: 0.1}, expect: pass}
      - {given: {ductile_column: [true, false], at_column_base: [false, true], ductility: DCM}, expect: not-applicable}
