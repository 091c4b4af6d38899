definitions:
  - name: has_lintel
    for: opening
    about: {en: The wall over it works as a beam between two piers, vi: Phần vách phía trên làm việc như dầm nối hai chân vách}
    cite: {source: Geometry of the section}
    value: (design == coupled or lintel_given or lintels_analysed) and lintel_depth > 0 mm
    examples:
      - given: {design: [coupled, solid, solid, solid], lintel_given: [false, true, false, false], lintels_analysed: [false, false, true, false], lintel_depth: 900 mm}
        expect: [true, true, true, false]
      - {vary: {lintel_depth: 0 mm}, expect: false}

  - name: lintel_d
    for: opening
    about: {en: "Effective depth of the lintel, with the outer row of bars filled first", vi: "Chiều cao làm việc của lanh tô, khi xếp đầy lớp cốt ngoài trước"}
    cite: {source: Geometry of the section}
    unit: mm
    let:
      d: lintel_bars_max_diameter
      pitch: d + max(d, 30 mm)
      in_row: max(floor((lintel_thickness - 2 * cover - d) / pitch), 0) + 1
      rows: ceil(lintel_bars_number / in_row)
    value: lintel_depth - cover - d / 2 - pitch * (rows - 1) * (1 - in_row * rows / (2 * lintel_bars_number))
    default: lintel_depth - cover - 1.5 * usual_wall_bar
    assume:
      en: The centre of a lintel's bars that are not given is 30 mm inside the cover.
      vi: Khi chưa có cốt dọc lanh tô, trọng tâm của chúng được lấy sâu hơn lớp bảo vệ 30 mm.
    examples:
      - given: {lintel_depth: 200 mm, lintel_thickness: 230 mm, cover: 30 mm, lintel_bars_max_diameter: 20 mm, lintel_bars_number: [4, 5, 8, 10, unknown]}
        expect: [160 mm, 150 mm, 135 mm, 120 mm, 140 mm]
      - {vary: {lintel_thickness: 229 mm, lintel_bars_number: 4}, expect: 147.5 mm}

  - name: diagonal_sine
    for: opening
    about: {en: Sine of the angle between the diagonal bars and the lintel, vi: Sin của góc giữa cốt chéo và trục lanh tô}
    cite: {source: Geometry of the section}
    let:
      rise: max(lintel_depth - 2 * cover - lintel_thickness / 2, 0 mm)
    value: rise / sqrt(rise ^ 2 + opening_width ^ 2)
    examples:
      - {given: {lintel_depth: 810 mm, cover: 30 mm, lintel_thickness: 300 mm, opening_width: 800 mm}, expect: 0.6}
