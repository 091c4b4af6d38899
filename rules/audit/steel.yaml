rules:
  - id: audit.design-errors
    title: {en: The designer's own concrete design has no errors, vi: Kết quả thiết kế bê tông của thiết kế không báo lỗi}
    cite: &audit {table: Audit}
    level: should
    for: designed_steel
    when: steel == errors
    check: failed_stations <= 0
    remedy: []
    note:
      en: ETABS itself could not design this member. Ask how the designer resolved it.
      vi: Chính ETABS không thiết kế được cấu kiện này. Hãy hỏi thiết kế đã xử lý thế nào.
    examples:
      - {given: {steel: errors, failed_stations: [0, 1]}, expect: [pass, fail], limit: 0}
      - {given: {steel: main}, expect: not-applicable}

  - id: audit.main-steel
    title: {en: The designer's required main bars are not too few, vi: Cốt dọc yêu cầu của thiết kế không quá nhỏ}
    cite: *audit
    level: advice
    for: designed_steel
    when: steel in [main, top, bottom]
    check: their_area >= our_area - max(25 % * our_area, 3 cm2)
    remedy: []
    note: &other-design
      en: This compares two calculations, and is no check of the drawings. Compare the design code, the combinations, the steel grade and the cover.
      vi: Đây là so sánh hai phép tính, không phải kiểm tra bản vẽ. Hãy so lại tiêu chuẩn thiết kế, tổ hợp, loại thép và lớp bảo vệ.
    examples:
      - {given: {steel: [main, top], our_area: 40 cm2, their_area: [30 cm2, 29 cm2]}, expect: [pass, fail], limit: 30 cm2}
      - {given: {steel: bottom, our_area: 8 cm2, their_area: [5 cm2, 4.9 cm2]}, expect: [pass, fail], limit: 5 cm2}
      - {given: {steel: shear}, expect: not-applicable}

  - id: audit.steel-ratio
    title: {en: The designer's required ratio of main bars is not too small, vi: Hàm lượng cốt dọc yêu cầu của thiết kế không quá nhỏ}
    cite: *audit
    level: advice
    for: designed_steel
    when: steel == ratio
    check: their_ratio >= our_ratio - max(25 % * our_ratio, 0.2 %)
    unit: "%"
    remedy: []
    note: *other-design
    examples:
      - {given: {steel: ratio, our_ratio: 2 %, their_ratio: [1.5 %, 1.4 %]}, expect: [pass, fail], limit: 0.015}
      - {given: {steel: ratio, our_ratio: 0.5 %, their_ratio: [0.3 %, 0.25 %]}, expect: [pass, fail], limit: 0.003}
      - {given: {steel: main}, expect: not-applicable}

  - id: audit.shear-steel
    title: {en: The designer's required shear steel is not too little, vi: Cốt ngang yêu cầu của thiết kế không quá nhỏ}
    cite: *audit
    level: advice
    for: designed_steel
    when: steel == shear
    check: their_shear_steel >= our_shear_steel - max(25 % * our_shear_steel, 6 cm2/m)
    unit: cm2/m
    remedy: []
    note: *other-design
    examples:
      - {given: {steel: shear, our_shear_steel: 40 cm2/m, their_shear_steel: [30 cm2/m, 29 cm2/m]}, expect: [pass, fail], limit: 30 cm2/m}
      - {given: {steel: shear, our_shear_steel: 10 cm2/m, their_shear_steel: [4 cm2/m, 3.9 cm2/m]}, expect: [pass, fail], limit: 4 cm2/m}
      - {given: {steel: main}, expect: not-applicable}
