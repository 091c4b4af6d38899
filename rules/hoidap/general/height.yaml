tables:
  height_to_width_limit:
    about: {en: Greatest H/B, vi: Tỷ lệ H/B lớn nhất}
    cite: {question: 7}
    errata: [height-to-width-groups]
    keys: [system, seismic]
    columns: [false, true]
    rows:
      frame, frame-wall, frame-tube: [5, 4]
      wall, frame-supported-wall, tube-in-tube: [6, 5]

  height_limit:
    about:
      en: Greatest height. Intensity 0 is no seismic design, and 0 m a system that should not be used
      vi: Chiều cao lớn nhất. Độ 0 là không chống động đất; 0 m là hệ kết cấu không nên dùng
    cite: {question: [113, 125, 148, 156], table: [5-1, 6-1]}
    errata: [no-height-for-walls]
    keys: [system, construction, intensity]
    columns: [0, 6, 7, 8, 9]
    unit: m
    rows:
      frame:
        cast-in-place: [60, 60, 55, 45, 0]
        composite: [50, 50, 35, 25, 0]
      frame-wall:
        cast-in-place: [130, 130, 120, 100, 50]
        composite: [100, 100, 90, 70, "-"]
      frame-supported-wall:
        cast-in-place: [120, 120, 100, 80, 0]
      frame-tube:
        else: [130, 130, 120, 100, 50]
      tube-in-tube:
        else: [180, 180, 150, 120, 70]

rules:
  - id: hoidap.height-to-width
    title: {en: Height-to-width ratio, vi: Tỷ lệ cao - rộng}
    cite: {question: [7, 31]}
    level: should
    for: tower
    check: H / B <= height_to_width_limit[system, seismic]
    examples:
      - {given: {system: frame-wall, seismic: [false, true], H: 63 m, B: 15 m}, expect: [pass, fail], value: 4.2, limit: [5, 4]}
      - {vary: {system: wall, H: 90 m}, expect: [pass, fail], limit: [6, 5]}
      - {vary: {system: steel-moment-frame}, expect: unknown}

  - id: hoidap.max-height
    title: {en: Greatest height for the structural system, vi: Chiều cao lớn nhất theo hệ kết cấu}
    cite: {question: [113, 125, 148, 156], table: [5-1, 6-1]}
    level: should
    for: tower
    let:
      poor_site: site_class == IV or (site_class == III and source == far)
      raised: 1 if system == frame-wall and intensity in [6, 7, 8] and poor_site else 0
    check: H <= height_limit[system, construction, intensity + raised]
    note:
      en: >-
        A limit of 0 m means that the system should not be used at this intensity. For a frame-wall on site IV, or on
        site III far from the source, Q125 reads the table one intensity higher. At intensity 9 on site IV it asks for
        a little less, and gives no figure.
      vi: >-
        Giới hạn 0 m nghĩa là không nên dùng hệ kết cấu này ở độ động đất đó. Với khung - vách trên đất loại IV, hoặc
        loại III ở xa nguồn, câu 125 tra bảng cao hơn một độ. Ở độ 9 trên đất loại IV nên giảm thêm một ít; sách không nêu trị số.
    examples:
      - given: {system: frame, construction: cast-in-place, intensity: [0, 6, 7, 8, 9], site_class: II, H: 55 m}
        expect: [pass, pass, pass, fail, fail]
        limit: [60 m, 60 m, 55 m, 45 m, 0 m]
      - {vary: {construction: composite}, expect: fail, limit: [50 m, 50 m, 35 m, 25 m, 0 m]}
      - {vary: {system: frame-wall, H: 50 m}, expect: pass, limit: [130 m, 130 m, 120 m, 100 m, 50 m]}
      - {vary: {system: frame-wall, construction: composite, intensity: [0, 6, 7, 8]}, expect: pass, limit: [100 m, 100 m, 90 m, 70 m]}
      - {vary: {system: frame-wall, site_class: IV, H: 50 m}, expect: pass, limit: [130 m, 120 m, 100 m, 50 m, 50 m]}
      - {vary: {system: frame-wall, site_class: III, intensity: 8, source: [near, far]}, expect: [pass, fail], limit: [100 m, 50 m]}
      - {vary: {system: frame-supported-wall, H: 121 m}, expect: fail, limit: [120 m, 120 m, 100 m, 80 m, 0 m]}
      - {vary: {system: frame-tube, H: 50 m}, expect: pass, limit: [130 m, 130 m, 120 m, 100 m, 50 m]}
      - {vary: {system: tube-in-tube}, expect: pass, limit: [180 m, 180 m, 150 m, 120 m, 70 m]}
      - {vary: {system: wall}, expect: unknown}
