pack:
  name: ddbd
  title: {en: Displacement-based design of braced frames, vi: Thiết kế khung giằng theo chuyển vị}
  source: Braced-frame paper

definitions:
  - name: brace_compression
    for: braced_storey
    about: {en: A brace's limit in compression, vi: Lực nén giới hạn của thanh giằng}
    cite: {equation: 15}
    unit: kN
    value: min(stated_compression, brace_area * brace_fy)
    default: brace_area * brace_fy * min(1, 1 / brace_slenderness ^ 2)
    assume:
      en: A brace's limit in compression is the lesser of its yield and Euler loads.
      vi: Lực nén giới hạn của thanh giằng lấy bằng trị nhỏ hơn giữa lực chảy và lực Euler.
    examples:
      - {given: {brace_area: 20 cm2, brace_fy: 400 MPa, brace_slenderness: [2, 0.5]}, expect: [200 kN, 800 kN]}
      - {vary: {stated_compression: [300 kN, 900 kN]}, expect: [300 kN, 800 kN]}

rules:
  - id: ddbd.brace-capacity
    title: {en: Capacity of a pair of braces, vi: Khả năng chịu lực của cặp thanh giằng}
    cite: {equation: 15}
    level: shall
    for: braced_storey
    let:
      cos_alpha: brace_run / sqrt(brace_run ^ 2 + storey_height ^ 2)
    check: ddbd_shear <= (brace_area * brace_fy + brace_compression) * cos_alpha
    remedy: [brace_area, brace_fy]
    examples:
      - given: {brace_run: 4 m, storey_height: 3 m, brace_area: 20 cm2, brace_fy: 400 MPa, brace_compression: 200 kN, ddbd_shear: [800 kN, 810 kN]}
        expect: [pass, fail]
        limit: 800 kN
