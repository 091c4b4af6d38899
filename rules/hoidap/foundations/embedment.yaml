rules:
  - id: hoidap.foundation-embedment
    title: {en: Depth of embedment, vi: Chiều sâu chôn móng}
    cite: {question: 162}
    level: should
    for: foundation
    when: intensity >= 7 and not foundation_stability_checked
    let:
      share: 1/15 if piled else 1/12
    check: foundation_depth >= share * H
    unit: m
    remedy: [foundation_depth]
    note:
      en: On rock or in high ground water, less is allowed once overturning and sliding are calculated (foundation.stability_checked).
      vi: Trên nền đá hoặc khi nước ngầm cao, được giảm nếu đã tính chống lật và trượt (foundation.stability_checked).
    examples:
      - given: {intensity: 7, foundation_stability_checked: false, H: 60 m, foundation_depth: 4 m, piled: [true, false]}
        expect: [pass, fail]
        limit: [4 m, 5 m]
      - {vary: {intensity: 6}, expect: not-applicable}
      - {vary: {foundation_stability_checked: true}, expect: not-applicable}

  - id: hoidap.foundation-embedment-low-intensity
    title: {en: Depth of embedment below intensity 7, vi: Chiều sâu chôn móng khi dưới độ 7}
    cite: {question: 162}
    level: advice
    for: foundation
    when: intensity < 7 and not foundation_stability_checked
    let:
      share: 1/15 if piled else 1/12
    check: foundation_depth >= share * H
    unit: m
    remedy: [foundation_depth]
    note:
      en: The limit is that of intensity 7. Q162 allows a little less here, and gives no figure.
      vi: Giới hạn lấy theo độ 7. Câu 162 cho giảm đôi chút nhưng không nêu trị số.
    examples:
      - given: {intensity: 6, foundation_stability_checked: false, H: 60 m, foundation_depth: 4 m, piled: [true, false]}
        expect: [pass, fail]
        limit: [4 m, 5 m]
      - {vary: {intensity: 7}, expect: not-applicable}

  - id: hoidap.foundation-reduced-embedment
    title: {en: Stability with reduced embedment, vi: Ổn định khi giảm chiều sâu chôn móng}
    cite: {question: 162}
    level: should
    for: foundation
    when: foundation_stability_checked
    manual:
      en: Embedment is not checked. Review the calculation against overturning and sliding, and the reason for a shallow base.
      vi: Chiều sâu chôn móng không được kiểm tra. Cần xem tính toán chống lật, chống trượt và lý do đặt móng nông.
    examples:
      - {given: {foundation_stability_checked: [true, false]}, expect: [manual, not-applicable]}

  - id: hoidap.foundation-basement
    title: {en: Basement under a tall building, vi: Tầng hầm của nhà cao tầng}
    cite: {question: 162}
    level: should
    for: foundation
    check: has_basement or foundation_stratum == rock
    examples:
      - given: {has_basement: [true, false, false], foundation_stratum: [other, rock, hard-soil]}
        expect: [pass, pass, fail]

  - id: hoidap.footings-stratum
    title: {en: Ground fit for pads or strips, vi: "Nền phù hợp cho móng đơn, móng băng"}
    cite: {question: [161, 167]}
    level: advice
    for: foundation
    when: foundation_type in [pads, strips]
    check: foundation_stratum in [rock, hard-soil]
    examples:
      - {given: {foundation_type: strips, foundation_stratum: [hard-soil, other]}, expect: [pass, fail]}
      - {vary: {foundation_type: raft}, expect: not-applicable}

  - id: hoidap.foundation-settlement
    title: {en: Settlement and effect on neighbours, vi: Độ lún và ảnh hưởng đến nhà lân cận}
    cite: {question: [160, 163]}
    level: shall
    for: foundation
    manual:
      en: Review total and differential settlement, with any podium, and the effect of the works on neighbours. The book gives no limits.
      vi: Cần xem độ lún tổng, lún lệch (kể cả với khối thấp tầng) và ảnh hưởng của thi công đến nhà lân cận. Sách không nêu giới hạn.
    examples:
      - {given: {H: 60 m}, expect: manual}

  - id: hoidap.podium-foundation-strip
    title: {en: Late-poured strip between tower and podium foundations, vi: Dải chèn sau giữa móng khối cao và khối thấp}
    cite: {question: 163}
    level: advice
    for: podium_foundation
    when: joined
    check: strip_width > 800 mm
    examples:
      - {given: {joined: true, strip_width: [810 mm, 800 mm]}, expect: [pass, fail], limit: 800 mm}
      - {vary: {joined: false}, expect: not-applicable}

  - id: hoidap.podium-foundation-restraint
    title: {en: Side restraint at a settlement joint, vi: Giữ ngang móng tại khe lún}
    cite: {question: 163}
    level: should
    for: podium_foundation
    when: not joined
    check: foundation_depth > podium_embedment or joint_filled
    note:
      en: Beside an open joint, measure the tower's embedment from the podium's base.
      vi: Khi khe để trống, chiều sâu chôn móng khối cao tính từ đáy móng khối thấp.
    examples:
      - given: {joined: false, foundation_depth: [8 m, 5 m, 5 m], podium_embedment: 5 m, joint_filled: [false, false, true]}
        expect: [pass, fail, pass]
      - {vary: {joined: true}, expect: not-applicable}
