tables:
  rectangular_only:
    about: {en: The book's strength formulas are for rectangular columns, vi: Công thức cường độ trong sách chỉ dùng cho cột chữ nhật}
    cite: {question: 114}
    keys: [shape]
    rows: {rectangle: 1}

definitions:
  - name: top_bars_in_row
    for: beam
    about: {en: Top bars in the outer row, vi: Số thanh cốt trên ở lớp ngoài}
    cite: {question: 121}
    let:
      gap: max(top_bars_max_diameter, 30 mm)
    value: clamp(floor((width - 2 * cover + gap) / (top_bars_max_diameter + gap)), 1, top_bars_number)
    examples:
      - {given: {width: [330 mm, 329 mm], cover: 30 mm, top_bars_max_diameter: 30 mm, top_bars_number: 8}, expect: [5, 4]}
      - {vary: {width: [280 mm, 279 mm, 70 mm, 900 mm], top_bars_max_diameter: 20 mm}, expect: [5, 4, 1, 8]}

  - name: a_top
    for: beam
    about: {en: From the top face to the top bars' centroid, vi: Khoảng cách từ mặt trên đến trọng tâm cốt trên}
    cite: {question: 121}
    unit: mm
    let:
      d: top_bars_max_diameter
      rows: ceil(top_bars_number / top_bars_in_row)
    value: top_centroid
    default: cover + d / 2 + (d + max(d, 30 mm)) * (rows - 1) * (1 - top_bars_in_row * rows / (2 * top_bars_number))
    assume:
      en: A beam's top bars fill the outer row first, 30 mm or one diameter apart.
      vi: Cốt trên của dầm xếp đầy lớp ngoài trước, khe hở 30 mm hoặc một đường kính.
    examples:
      - {given: {cover: 30 mm, top_bars_max_diameter: 20 mm, top_bars_in_row: 4, top_bars_number: [4, 5, 8, 10]}, expect: [40 mm, 50 mm, 65 mm, 80 mm]}
      - {vary: {top_centroid: 55 mm}, expect: 55 mm}

  - name: a_bottom
    for: beam
    about: {en: From the soffit to the bottom bars' centroid, vi: Khoảng cách từ đáy dầm đến trọng tâm cốt dưới}
    cite: {question: 121}
    unit: mm
    let:
      d: bottom_bars_max_diameter
      pitch: d + max(d, 30 mm)
      in_row: floor((width - 2 * cover - d) / pitch) + 1
      rows: ceil(bottom_bars_number / in_row)
    value: bottom_centroid
    default: cover + d / 2 + pitch * (rows - 1) * (1 - in_row * rows / (2 * bottom_bars_number))
    assume:
      en: A beam's bottom bars fill the outer row first, 30 mm or one diameter apart.
      vi: Cốt dưới của dầm xếp đầy lớp ngoài trước, khe hở 30 mm hoặc một đường kính.
    examples:
      - given: {width: 230 mm, cover: 30 mm, bottom_bars_max_diameter: 20 mm, bottom_bars_number: [4, 5, 8, 10]}
        expect: [40 mm, 50 mm, 65 mm, 80 mm]
      - {vary: {width: 229 mm, bottom_bars_number: 4}, expect: 52.5 mm}
      - {vary: {bottom_centroid: 55 mm}, expect: 55 mm}

  - name: h0
    for: beam
    about: {en: Effective depth at the supports, vi: Chiều cao làm việc tại gối}
    cite: {question: [114, 121]}
    unit: mm
    value: depth - a_top
    examples:
      - {given: {depth: 600 mm, a_top: 40 mm}, expect: 560 mm}

  - name: h0
    for: column_plane
    about: {en: Effective depth, vi: Chiều cao làm việc}
    cite: {question: [114, 119]}
    unit: mm
    value: depth - cover - bars_max_diameter / 2
    examples:
      - {given: {depth: 300 mm, cover: 30 mm, bars_max_diameter: 40 mm}, expect: 250 mm}

  - name: bc
    for: column_plane
    about: {en: Width of a rectangular column, vi: Chiều rộng của cột chữ nhật}
    cite: {question: 114}
    unit: mm
    value: width * rectangular_only[shape]
    examples:
      - {given: {width: 500 mm, shape: [rectangle, round]}, expect: [500 mm, unknown]}

  - name: steel_ratio
    for: column
    about: {en: All main bars over the gross area, vi: Hàm lượng toàn bộ cốt dọc}
    cite: {question: [120, 152]}
    unit: "%"
    value: bars_area / area
    examples:
      - {given: {bars_area: 36 cm2, area: 0.36 m2}, expect: 1 %}

  # Eq. 8-3 comes to this for legs that each cross the core. A round column counts its ring alone.
  - name: hoop_volume_ratio
    for: column
    about: {en: Volume ratio of the end zones' hoops, vi: Hàm lượng thể tích cốt đai vùng gia cường}
    cite: {question: [120, 152], equation: 8-3}
    unit: "%"
    let:
      crossing: (hoops_legs_x / core_y + hoops_legs_y / core_x) * rectangular_only[shape]
    value: hoops_bar_area / hoops_spacing * (4 / core_x if shape == round else crossing)
    examples:
      - given: {shape: [rectangle, round, general], core_x: 500 mm, core_y: 400 mm, hoops_legs_x: 4, hoops_legs_y: 5, hoops_bar_area: 80 mm2, hoops_spacing: 100 mm}
        expect: [1.6 %, 0.64 %, unknown]

  - name: middle_hoop_volume_ratio
    for: column
    about: {en: Volume ratio of the hoops between the end zones, vi: Hàm lượng thể tích cốt đai đoạn giữa cột}
    cite: {question: [120, 152], equation: 8-3}
    unit: "%"
    let:
      crossing: (middle_hoops_legs_x / core_y + middle_hoops_legs_y / core_x) * rectangular_only[shape]
    value: middle_hoops_bar_area / middle_hoops_spacing * (4 / core_x if shape == round else crossing)
    examples:
      - given: {shape: [rectangle, round], core_x: 500 mm, core_y: 400 mm, middle_hoops_legs_x: 4, middle_hoops_legs_y: 5, middle_hoops_bar_area: 80 mm2, middle_hoops_spacing: 200 mm}
        expect: [0.8 %, 0.32 %]

  - name: joint_hoop_volume_ratio
    for: column
    about: {en: Volume ratio of the joint's hoops, vi: Hàm lượng thể tích cốt đai trong nút}
    cite: {question: [122, 152], equation: 8-3}
    unit: "%"
    let:
      crossing: (joint_hoops_legs_x / core_y + joint_hoops_legs_y / core_x) * rectangular_only[shape]
    value: joint_hoops_bar_area / joint_hoops_spacing * (4 / core_x if shape == round else crossing)
    examples:
      - given: {shape: [rectangle, round], core_x: 500 mm, core_y: 400 mm, joint_hoops_legs_x: 4, joint_hoops_legs_y: 5, joint_hoops_bar_area: 80 mm2, joint_hoops_spacing: 100 mm}
        expect: [1.6 %, 0.64 %]

  - name: core_x
    for: column
    about: {en: Side of the core inside the hoops along X, vi: Cạnh lõi bên trong cốt đai theo phương X}
    cite: {question: 152, equation: 8-3}
    unit: mm
    value: side_x - 2 * cover
    examples:
      - {given: {side_x: 600 mm, cover: 30 mm}, expect: 540 mm}

  - name: core_y
    for: column
    about: {en: Side of the core inside the hoops along Y, vi: Cạnh lõi bên trong cốt đai theo phương Y}
    cite: {question: 152, equation: 8-3}
    unit: mm
    value: side_y - 2 * cover
    examples:
      - {given: {side_y: 600 mm, cover: 30 mm}, expect: 540 mm}
