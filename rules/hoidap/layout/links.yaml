rules:
  - id: hoidap.linked-blocks-intensity
    title: {en: Intensity for blocks linked without a joint, vi: Độ động đất cho phép nối hai khối không có khe}
    cite: {question: [9, 20]}
    level: should
    for: block_link
    when: seismic
    check: intensity <= 7
    note: &divide
      en: Beyond this, divide the blocks with a seismic joint.
      vi: Vượt mức này thì tách hai khối bằng khe chống động đất.
    examples:
      - {given: {seismic: true, intensity: [7, 8]}, expect: [pass, fail], limit: 7}
      - {vary: {seismic: false}, expect: not-applicable}

  - id: hoidap.linked-blocks-storeys
    title: {en: Storeys of blocks linked without a joint, vi: Số tầng của hai khối nối liền không có khe}
    cite: {question: [9, 20]}
    level: should
    for: block_link
    when: seismic
    check: storey_count <= 10
    errata: [linked-blocks-ten-storeys]
    note: *divide
    examples:
      - {given: {seismic: true, storey_count: [10, 11]}, expect: [pass, fail], limit: 10}
      - {vary: {seismic: false}, expect: not-applicable}

  - id: hoidap.link-slab-thickness
    title: {en: Thickness of the slab between linked blocks, vi: Chiều dày sàn phần nối hai khối}
    cite: {question: [9, 20]}
    level: should
    for: block_link
    check: thickness >= 120 mm
    examples:
      - {given: {thickness: [120 mm, 110 mm]}, expect: [pass, fail], limit: 120 mm}

  - id: hoidap.link-slab-mesh
    title: {en: Mesh of the slab between linked blocks, vi: Lưới thép sàn phần nối hai khối}
    cite: {question: [9, 20]}
    level: should
    for: block_link
    check: mesh_legs >= 2 and mesh_diameter >= 8 mm and mesh_spacing <= 250 mm
    examples:
      - {given: {mesh_legs: 2, mesh_diameter: 8 mm, mesh_spacing: [250 mm, 260 mm]}, expect: [pass, fail]}
      - {vary: {mesh_spacing: 200 mm, mesh_diameter: 6 mm}, expect: fail, limit: 8 mm}
      - {vary: {mesh_spacing: 200 mm, mesh_legs: 1}, expect: fail, limit: 2}

  - id: hoidap.link-edge-bars
    title: {en: Edge ties of the slab between linked blocks, vi: Giằng ngầm dọc biên sàn phần nối}
    cite: {question: [9, 20]}
    level: should
    for: block_link
    check: edge_bars_number >= 4 and edge_bars_min_diameter >= 12 mm
    examples:
      - {given: {edge_bars_number: 4, edge_bars_min_diameter: 12 mm}, expect: pass}
      - {vary: {edge_bars_number: 3}, expect: fail, limit: 4}
      - {vary: {edge_bars_min_diameter: 10 mm}, expect: fail, limit: 12 mm}

  - id: hoidap.link-edge-anchorage
    title: {en: Anchorage of a link's edge ties, vi: Neo giằng biên của phần nối}
    cite: {question: 20}
    level: should
    for: block_link
    check: edge_anchorage >= 45 * edge_bars_max_diameter
    unit: mm
    examples:
      - {given: {edge_bars_max_diameter: 12 mm, edge_anchorage: [540 mm, 530 mm]}, expect: [pass, fail], limit: 540 mm}

  - id: hoidap.link-corner-bars
    title: {en: Diagonal bars at a link's re-entrant corners, vi: Thép xiên tại góc lõm của phần nối}
    cite: {question: 20}
    level: should
    for: block_link
    check: corner_bars_number >= 3 and corner_bars_min_diameter >= 16 mm
    examples:
      - {given: {corner_bars_number: 3, corner_bars_min_diameter: 16 mm}, expect: pass}
      - {vary: {corner_bars_number: 2}, expect: fail, limit: 3}
      - {vary: {corner_bars_min_diameter: 14 mm}, expect: fail, limit: 16 mm}

  - id: hoidap.link-corner-anchorage
    title: {en: Anchorage of a link's diagonal bars, vi: Neo thép xiên của phần nối}
    cite: {question: 20}
    level: should
    for: block_link
    check: corner_anchorage >= 45 * corner_bars_max_diameter
    unit: mm
    examples:
      - {given: {corner_bars_max_diameter: 16 mm, corner_anchorage: [720 mm, 700 mm]}, expect: [pass, fail], limit: 720 mm}

  - id: hoidap.bridge-support
    title: {en: Supports of a bridge between buildings, vi: Gối đỡ nhà cầu giữa hai nhà}
    cite: {question: 34}
    level: should
    for: bridge
    when: seismic
    check: support != fixed
    note:
      en: The book advises against high bridges. One that is needed slides at an end, or is two cantilevers with a seismic joint.
      vi: Sách khuyên không làm nhà cầu trên cao. Nếu cần thì một đầu dùng gối di động, hoặc làm hai công xôn có khe chống động đất.
    examples:
      - {given: {seismic: true, support: [sliding, cantilevers, fixed]}, expect: [pass, pass, fail]}
      - {vary: {seismic: false}, expect: not-applicable}
