definitions:
  - name: pile_steel_ratio
    for: pile
    about: {en: Ratio of main bars, vi: Hàm lượng cốt dọc của cọc}
    cite: {question: [172, 173, 174]}
    value: bars_area / area
    unit: "%"
    examples:
      - {given: {bars_area: 16 cm2, area: 0.16 m2}, expect: 1 %}

rules:
  - id: hoidap.precast-pile-segment-site
    title: {en: Segment length of a pile cast on site, vi: Chiều dài đoạn cọc đúc tại công trường}
    cite: {question: 172}
    level: shall
    for: pile
    when: type == precast and cast_at == site
    check: segment <= 30 m
    examples:
      - {given: {type: precast, cast_at: site, segment: [30 m, 31 m]}, expect: [pass, fail], limit: 30 m}
      - {vary: {cast_at: factory}, expect: not-applicable}

  - id: hoidap.precast-pile-segment-factory
    title: {en: Segment length of a factory pile, vi: Chiều dài đoạn cọc đúc ở nhà máy}
    cite: {question: 172}
    level: should
    for: pile
    when: type == precast and cast_at == factory
    check: segment <= 12 m
    examples:
      - {given: {type: precast, cast_at: factory, segment: [12 m, 13 m]}, expect: [pass, fail], limit: 12 m}
      - {vary: {cast_at: site}, expect: not-applicable}

  - id: hoidap.precast-pile-concrete
    title: {en: Concrete grade of a precast pile, vi: Cấp bê tông cọc đúc sẵn}
    cite: {question: 172}
    level: should
    for: pile
    when: type == precast
    check: cube_strength >= 30 MPa
    examples:
      - {given: {type: precast, cube_strength: [30 MPa, 25 MPa]}, expect: [pass, fail], limit: 30 MPa}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.precast-pile-steel-ratio
    title: {en: Steel ratio of a precast pile, vi: Hàm lượng cốt dọc cọc đúc sẵn}
    cite: {question: 172}
    level: shall
    for: pile
    when: type == precast
    check: pile_steel_ratio >= 0.8 %
    unit: "%"
    remedy: [bars_area]
    examples:
      - {given: {type: precast, pile_steel_ratio: [0.8 %, 0.7 %]}, expect: [pass, fail], limit: 0.8 %}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.precast-pile-raised-steel-ratio
    title: {en: Steel ratio of a slender or hard-driven pile, vi: Hàm lượng cốt dọc của cọc mảnh hoặc khó đóng}
    cite: {question: 172}
    level: advice
    for: pile
    when: type == precast and (length / size > 60 or hard_driving)
    check: pile_steel_ratio >= 1 %
    unit: "%"
    remedy: [bars_area]
    examples:
      - given: {type: precast, size: 400 mm, length: [25 m, 20 m, 24 m], hard_driving: [false, true, false], pile_steel_ratio: [1 %, 0.9 %, 0.9 %]}
        expect: [pass, fail, not-applicable]
        limit: 1 %

  - id: hoidap.precast-pile-bar-size
    title: {en: Bar size in a precast pile, vi: Đường kính cốt dọc cọc đúc sẵn}
    cite: {question: 172}
    level: shall
    for: pile
    when: type == precast
    check: bars_min_diameter >= 14 mm
    examples:
      - {given: {type: precast, bars_min_diameter: [14 mm, 12 mm]}, expect: [pass, fail], limit: 14 mm}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.precast-pile-bar-number
    title: {en: Number of bars in a large square pile, vi: Số thanh cốt dọc của cọc vuông lớn}
    cite: {question: 172}
    level: shall
    for: pile
    when: type == precast and square and size >= 350 mm
    check: bars_number >= 8
    examples:
      - {given: {type: precast, square: true, size: 350 mm, bars_number: [8, 4]}, expect: [pass, fail], limit: 8}
      - {vary: {size: 340 mm}, expect: not-applicable}

  - id: hoidap.precast-pile-splices
    title: {en: Splices in a precast pile, vi: Số mối nối của cọc đúc sẵn}
    cite: {question: 172}
    level: should
    for: pile
    when: type == precast
    check: splices <= 2
    examples:
      - {given: {type: precast, splices: [2, 3]}, expect: [pass, fail], limit: 2}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.precast-pile-hoop-spacing
    title: {en: Hoop spacing in a precast pile, vi: Khoảng cách đai cọc đúc sẵn}
    cite: {question: 172}
    level: shall
    for: pile
    when: type == precast
    check: hoops_spacing <= 200 mm
    examples:
      - {given: {type: precast, hoops_spacing: [200 mm, 250 mm]}, expect: [pass, fail], limit: 200 mm}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.precast-pile-head-meshes
    title: {en: Meshes in a precast pile's head, vi: Lưới thép đầu cọc đúc sẵn}
    cite: {question: 172}
    level: should
    for: pile
    when: type == precast
    check: head_meshes >= 3
    examples:
      - {given: {type: precast, head_meshes: [3, 2]}, expect: [pass, fail], limit: 3}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.precast-pile-cover
    title: {en: Cover in a precast pile, vi: Lớp bảo vệ cọc đúc sẵn}
    cite: {question: 172}
    level: should
    for: pile
    when: type == precast
    check: cover >= 35 mm
    examples:
      - {given: {type: precast, cover: [35 mm, 30 mm]}, expect: [pass, fail], limit: 35 mm}
      - {vary: {type: drilled}, expect: not-applicable}

  - id: hoidap.prestressed-pile-strength
    title: {en: Strength and details of a prestressed pile, vi: Cường độ và cấu tạo cọc ứng suất trước}
    cite: {question: [165, 172]}
    level: shall
    for: pile
    when: type == prestressed
    manual:
      en: The book's shaft formula and details are for piles with no prestress, and are not applied. Review the shaft, steel and splices against the product's standard.
      vi: Công thức theo vật liệu và cấu tạo trong sách dành cho cọc không ứng suất trước nên không được áp dụng. Cần xem thân cọc, cốt thép và mối nối theo tiêu chuẩn sản phẩm.
    examples:
      - {given: {type: [prestressed, precast]}, expect: [manual, not-applicable]}

  - id: hoidap.steel-pile-slenderness
    title: {en: Diameter-to-wall ratio of a steel pile, vi: Tỷ số đường kính trên chiều dày cọc ống thép}
    cite: {question: 175}
    level: should
    for: pile
    when: type == steel-pipe
    check: size / pipe_wall <= 100
    remedy: [pipe_wall]
    examples:
      - {given: {type: steel-pipe, size: 1000 mm, pipe_wall: [10 mm, 9 mm]}, expect: [pass, fail], limit: 100}
      - {vary: {type: precast}, expect: not-applicable}

  - id: hoidap.steel-pile-wall
    title: {en: Wall thickness of a steel pile, vi: Chiều dày thành cọc ống thép}
    cite: {question: 175}
    level: shall
    for: pile
    when: type == steel-pipe
    check: pipe_wall >= 8 mm
    examples:
      - {given: {type: steel-pipe, pipe_wall: [8 mm, 7 mm]}, expect: [pass, fail], limit: 8 mm}
      - {vary: {type: precast}, expect: not-applicable}

  - id: hoidap.steel-pile-corrosion
    title: {en: Corrosion allowance of a steel pile, vi: Dự trữ ăn mòn của cọc ống thép}
    cite: {question: 175}
    level: advice
    for: pile
    when: type == steel-pipe
    check: corrosion_allowance >= 2 mm
    note:
      en: For a head below ground water that is not aggressive.
      vi: Áp dụng khi đầu cọc nằm dưới nước ngầm không xâm thực.
    examples:
      - {given: {type: steel-pipe, corrosion_allowance: [2 mm, 1 mm]}, expect: [pass, fail], limit: 2 mm}
      - {vary: {type: precast}, expect: not-applicable}

  - id: hoidap.steel-pile-strength
    title: {en: Strength of a steel pile's shaft, vi: Sức chịu tải theo vật liệu của cọc ống thép}
    cite: {question: [165, 175]}
    level: shall
    for: pile
    when: type == steel-pipe
    manual:
      en: Check the pipe's strength after corrosion. The book gives no formula.
      vi: Cần kiểm tra cường độ ống sau khi trừ ăn mòn. Sách không nêu công thức.
    examples:
      - {given: {type: [steel-pipe, precast]}, expect: [manual, not-applicable]}
