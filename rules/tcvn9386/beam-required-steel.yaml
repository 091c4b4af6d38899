# What ductility adds to the steel that TCVN 5574 asks of a beam.
definitions:
  - name: least_ductile_steel
    for: beam
    about: {en: Least steel along each face, vi: Cốt thép tối thiểu dọc mỗi mặt}
    cite: {clause: [5.4.3.1.2, 5.5.3.1.3], equation: 5.12}
    unit: cm2
    value: max(0.5 * fctm / design_fyk * width * design_h0, pi / 2 * (14 mm) ^ 2 if ductility == DCH else 0 cm2)
    examples:
      - {given: {fctm: 2.4 MPa, design_fyk: 400 MPa, width: 200 mm, design_h0: 400 mm, ductility: [DCM, DCH]}, expect: [2.4 cm2, 3.079 cm2]}

  - name: tcvn9386_required_top_bars
    for: beam
    about: {en: Required top bars at the supports, vi: Cốt trên yêu cầu tại gối}
    cite: &ends {clause: 5.4.3.1.2, equation: [5.11, 5.12]}
    unit: cm2
    let:
      other: tcvn5574_required_bottom_bars
    value: &balanced max(least_ductile_steel, other / 2, other - spare_ratio * width * design_h0) if ductile_beam else 0 cm2
    default: least_ductile_steel if ductile_beam else 0 cm2
    assume: &least-alone
      en: Where a beam's forces are not known, its required steel by TCVN 9386 is only that code's least.
      vi: Khi chưa biết nội lực của dầm, cốt thép yêu cầu theo TCVN 9386 chỉ là lượng tối thiểu của tiêu chuẩn này.
    examples:
      - given: {least_ductile_steel: 4 cm2, spare_ratio: 0.5 %, width: 300 mm, design_h0: 500 mm, ductile_beam: [true, true, true, true, false],
                tcvn5574_required_bottom_bars: [2 cm2, 12 cm2, 20 cm2, unknown, 20 cm2]}
        expect: [4 cm2, 6 cm2, 12.5 cm2, 4 cm2, 0 cm2]

  - name: tcvn9386_required_bottom_bars
    for: beam
    about: {en: Required bottom bars at the supports, vi: Cốt dưới yêu cầu tại gối}
    cite: *ends
    unit: cm2
    let:
      other: tcvn5574_required_top_bars + slab_steel
    value: *balanced
    default: least_ductile_steel if ductile_beam else 0 cm2
    assume: *least-alone
    examples:
      - given: {least_ductile_steel: 4 cm2, spare_ratio: 0.5 %, width: 300 mm, design_h0: 500 mm, slab_steel: 1 cm2, ductile_beam: [true, true, true, true, false],
                tcvn5574_required_top_bars: [2 cm2, 11 cm2, 19 cm2, unknown, 20 cm2]}
        expect: [4 cm2, 6 cm2, 12.5 cm2, 4 cm2, 0 cm2]

  - name: tcvn9386_required_span_bars
    for: beam
    about: {en: Required bottom bars at midspan, vi: Cốt dưới yêu cầu giữa nhịp}
    cite: *ends
    unit: cm2
    value: tcvn9386_required_bottom_bars
    examples:
      - {given: {tcvn9386_required_bottom_bars: 4 cm2}, expect: 4 cm2}

  - name: tcvn9386_required_through_bars
    for: beam
    about: {en: Required top bars along the span, vi: Cốt trên chạy suốt yêu cầu}
    cite: {clause: [5.4.3.1.2, 5.5.3.1.3]}
    unit: cm2
    value: max(least_ductile_steel, tcvn5574_required_top_bars / 4 if ductility == DCH else 0 cm2) if ductile_beam else 0 cm2
    default: least_ductile_steel if ductile_beam else 0 cm2
    assume: *least-alone
    examples:
      - given: {least_ductile_steel: 4 cm2, ductile_beam: [true, true, true, false], ductility: [DCM, DCH, DCH, DCH], tcvn5574_required_top_bars: [20 cm2, 20 cm2, unknown, 20 cm2]}
        expect: [4 cm2, 5 cm2, 4 cm2, 0 cm2]

  - name: tcvn9386_required_hoops
    for: beam
    about: {en: "Least hoops in the critical regions: two legs of 6 mm", vi: "Cốt đai tối thiểu trong vùng tới hạn: hai nhánh 6 mm"}
    cite: {clause: 5.4.3.1.2, equation: 5.13}
    unit: cm2/m
    let:
      d: 6 mm
    value: pi / 2 * d ^ 2 / min(depth / 4, 24 * d) if ductile_beam else 0 mm
    examples:
      - {given: {ductile_beam: [true, true, false], depth: [400 mm, 800 mm, 800 mm]}, expect: [0.5655 mm, 0.3927 mm, 0 mm]}
