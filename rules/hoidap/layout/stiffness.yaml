definitions:
  - &by-sections
    name: K_by_sections
    for: storey_direction
    about: {en: Storey stiffness from the sections, vi: Độ cứng tầng tính từ tiết diện}
    cite: {question: 29}
    unit: MN/m
    let:
      walls_GA: sum(0.4 * E * thickness * sum(pier_length for piers) for walls_along)
      columns_GA: sum(0.4 * E * area * shear_stiffness_factor for columns)
    value: (walls_GA + 0.12 * columns_GA) / storey_height
    examples:
      - given:
          storey_height: 3 m
          walls_along: [{E: 30000 MPa, thickness: 250 mm, piers: [{pier_length: 2 m}, {pier_length: 4 m}]}]
          columns: [{E: 30000 MPa, area: 10 m2, shear_stiffness_factor: 0.5}]
        expect: 8400 MN/m

  - {<<: *by-sections, for: tower_storey}

  - &storey-stiffness
    name: K
    for: storey_direction
    about: {en: Storey stiffness, vi: Độ cứng tầng}
    cite: {question: 29}
    unit: MN/m
    # A given stiffness and Q29's differ in size, so a ratio never has one of each.
    value: K_by_sections if stiffness_given == in-part and all_members_known else stated_stiffness
    default: K_by_sections
    assume:
      en: Storey stiffness is worked out from the sections of walls and columns by Q29's formula, with G = 0.4 E.
      vi: Độ cứng tầng được tính từ tiết diện vách và cột theo công thức ở câu 29, với G = 0,4 E.
    examples:
      - given: {stated_stiffness: 700 MN/m, K_by_sections: 8400 MN/m, all_members_known: [false, true, true], stiffness_given: [in-part, throughout, in-part]}
        expect: [700 MN/m, 700 MN/m, 8400 MN/m]
      - {given: {K_by_sections: 8400 MN/m}, expect: 8400 MN/m}

  - {<<: *storey-stiffness, for: tower_storey}

  - name: stiffness_known_twice
    for: building
    about: {en: "Stiffnesses are given, and Q29's formula can be applied too", vi: "Đã cho độ cứng tầng, và cũng tính được theo công thức ở câu 29"}
    cite: {question: 29}
    value: stiffness_given == throughout and all_members_known and main_material == concrete
    examples:
      - {given: {all_members_known: true, stiffness_given: [throughout, nowhere], main_material: concrete}, expect: [true, false]}

  - name: falls_as_used
    for: tower_storey
    about: {en: The stiffness falls three times running down to this storey, vi: Độ cứng giảm ba lần liên tiếp xuống tới tầng này}
    cite: {question: 29}
    value: K < above.K < above.above.K < above.above.above.K

  - name: falls_by_sections
    for: tower_storey
    about: {en: "The same by Q29's formula, where stiffnesses are given too", vi: "Như trên theo công thức ở câu 29, khi cũng đã cho độ cứng tầng"}
    cite: {question: 29}
    value: >-
      stiffness_known_twice
      and K_by_sections < above.K_by_sections < above.above.K_by_sections < above.above.above.K_by_sections

rules:
  - id: hoidap.storey-stiffness
    title: {en: Stiffness of a storey against the one above, vi: Độ cứng của tầng so với tầng trên}
    cite: {question: 29}
    level: should
    for: tower_storey
    when: exists(above) and not above.roof_tower and seismic
    check: K / above.K >= 0.7 and (K_by_sections / above.K_by_sections >= 0.7 if stiffness_known_twice else true)
    errata: [open-storey-ratio]
    note:
      en: A storey that is softer than this needs strengthening measures. Where all the members are listed, Q29's formula must hold too, whatever stiffness is given.
      vi: Tầng mềm hơn mức này cần có biện pháp gia cố. Khi đã liệt kê đủ cấu kiện, công thức ở câu 29 cũng phải thỏa mãn, dù độ cứng khai báo là bao nhiêu.
    examples:
      - {given: {seismic: true, stiffness_known_twice: false, K: [700 MN/m, 690 MN/m], above: {K: 1000 MN/m, roof_tower: false}}, expect: [pass, fail]}
      - vary: {stiffness_known_twice: true, K: 1000 MN/m, K_by_sections: [7000 MN/m, 6900 MN/m], above: {K: 1000 MN/m, K_by_sections: 10000 MN/m, roof_tower: false}}
        expect: [pass, fail]
      - {vary: {above: null}, expect: not-applicable}

  - id: hoidap.storey-stiffness-three-storeys
    title: {en: Fall of stiffness over three storeys, vi: Mức giảm độ cứng qua ba tầng liên tiếp}
    cite: {question: 29}
    level: should
    for: tower_storey
    when: >-
      exists(above.above.above) and not above.above.above.roof_tower and seismic
      and (falls_as_used or falls_by_sections)
    check: >-
      (K / above.above.above.K >= 0.5 if falls_as_used else true)
      and (K_by_sections / above.above.above.K_by_sections >= 0.5 if falls_by_sections else true)
    examples:
      - given:
          seismic: true
          stiffness_known_twice: false
          K: [500 MN/m, 490 MN/m, 640 MN/m]
          above: {K: 640 MN/m, above: {K: 800 MN/m, above: {K: 1000 MN/m, roof_tower: false}}}
        expect: [pass, fail, not-applicable]
      - given:
          seismic: true
          stiffness_known_twice: true
          falls_as_used: false
          K_by_sections: [500 MN/m, 490 MN/m, 640 MN/m]
          above: {K_by_sections: 640 MN/m, above: {K_by_sections: 800 MN/m, above: {K_by_sections: 1000 MN/m, roof_tower: false}}}
        expect: [pass, fail, not-applicable]
