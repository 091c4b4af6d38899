- id: floor-weight-groups
  questions: [42]
  place: {en: Q42, vi: Câu 42}
  printed: {en: no range for frame-tube or frame-supported buildings, vi: không có khoảng trị số cho khung - ống và khung đỡ vách}
  used: {en: 12 to 16 kN/m2 for frame-tube; that of walls for frame-supported, vi: 12-16 kN/m2 cho khung - ống; khung đỡ vách lấy như vách}
  evidence:
    en: Q48 and Q57 group frame-tube with frame-wall, while Q42 gives tubes the range of walls.
    vi: Câu 48 và 57 xếp khung - ống cùng khung - vách, còn câu 42 xếp kết cấu ống cùng vách.

- id: floor-weight-basis
  questions: [42]
  place: {en: Q42, vi: Câu 42}
  printed: {en: ranges for dead plus all live load, vi: các khoảng trị số cho tĩnh tải cộng toàn bộ hoạt tải}
  used: {en: "0.9 of the low end, for the seismic weight", vi: "0,9 lần cận dưới, khi so với trọng lượng tính động đất"}
  evidence:
    en: The same answer puts live load at up to 20% of the whole, and the seismic weight holds half of it.
    vi: Theo chính câu này, hoạt tải chiếm tới 20% tổng tải, mà trọng lượng tính động đất chỉ kể một nửa hoạt tải.

- id: heavy-live-load
  questions: [42]
  place: {en: Q42, vi: Câu 42}
  printed: {en: a relatively large live load, vi: hoạt tải tương đối lớn}
  used: {en: over 3 kN/m2, vi: trên 3 kN/m2}
  evidence: {en: The same answer gives 2 to 3 kN/m2 as usual., vi: Chính câu này coi 2-3 kN/m2 là mức thông thường.}

- id: glass-formula
  questions: [51]
  place: {en: Eq. 3-12, vi: Công thức 3-12}
  printed: (δ/a)(1 + δ/b)
  used: {en: as printed, vi: như đã in}
  evidence:
    en: It is empirical, and can allow several times what linear plate theory does at the same stress. Heed the deflection check too.
    vi: Công thức thực nghiệm này có thể cho áp lực gấp vài lần lý thuyết bản tuyến tính ở cùng ứng suất. Cần xem cả độ võng.

- id: earthquake-axes-shapes
  questions: [52]
  place: {en: Q52, vi: Câu 52}
  printed: {en: "rectangular, L and V plans", vi: "mặt bằng chữ nhật, L và V"}
  used: {en: "L, V and Y plans", vi: "mặt bằng chữ L, V và Y"}
  evidence:
    en: The same sentence gives an orthogonal layout one pair of axes, and a skew one, such as a Y, more.
    vi: Chính câu đó chỉ yêu cầu một hệ trục cho kết cấu bố trí vuông góc, và nhiều hơn khi bố trí xiên như chữ Y.

- id: marked-torsion
  questions: [52]
  place: {en: Q52, vi: Câu 52}
  printed: {en: very unsymmetrical mass and stiffness, vi: khối lượng và độ cứng rất không đối xứng}
  used: {en: an eccentricity ratio over 0.15, vi: "tỷ số lệch tâm trên 0,15"}
  evidence: {en: That is Q65's limit on the effect of torsion., vi: Đây là giới hạn của câu 65 về ảnh hưởng xoắn.}

- id: base-shear-method-height
  questions: [56, 58]
  place: {en: Q56 and Q58, vi: Câu 56 và 58}
  printed: {en: under 40 m, vi: dưới 40 m}
  used: {en: up to 40 m, vi: đến 40 m}
  evidence:
    en: Q56 allows 40 m itself for walls, which suit the method less than frames do.
    vi: Câu 56 cho phép đúng 40 m với hệ vách, vốn ít hợp với phương pháp này hơn hệ khung.

- id: time-history-cases
  questions: [56, 108]
  place: {en: Q56 and Q108, vi: Câu 56 và 108}
  printed: {en: "intensity 7 over 80 m: sites I and II in Q56, every site in Q108", vi: "độ 7, trên 80 m: đất loại I, II ở câu 56, mọi loại đất ở câu 108"}
  used: {en: every site, vi: mọi loại đất}
  evidence: {en: Q56's list would exempt the softer sites., vi: Theo câu 56 thì chính các loại đất yếu hơn lại được miễn.}

- id: equivalent-stiffness-loads
  questions: [64]
  place: {en: Eq. 4-4 and 4-5, vi: Công thức 4-4 và 4-5}
  printed: 9 H⁴; 10 q
  used: q H⁴; 11 q
  evidence: {en: Eq. 1-3 and 1-4 give these deflections., vi: Công thức 1-3 và 1-4 cho các chuyển vị này.}

- id: torsional-radius
  questions: [65]
  place: {en: Eq. 4-11, vi: Công thức 4-11}
  printed: {en: "the radius for X over ΣKy, and for Y over ΣKx", vi: "bán kính phương X chia ΣKy, phương Y chia ΣKx"}
  used: {en: "X over ΣKx, and Y over ΣKy", vi: "phương X chia ΣKx, phương Y chia ΣKy"}
  evidence:
    en: Eq. 4-6 and 6-23 pair each radius with the stiffness along the load.
    vi: Công thức 4-6 và 6-23 gắn mỗi bán kính với độ cứng theo phương của lực.

- id: slab-opening-factor
  questions: [67]
  place: {en: Eq. 4-16, vi: Công thức 4-16}
  printed: b/h
  used: h/b
  evidence: {en: Only h/b gives the table under it., vi: Chỉ h/b mới cho đúng bảng bên dưới.}

- id: beam-redistribution-range
  questions: [63, 68]
  place: {en: Q63 and Q68, vi: Câu 63 và 68}
  printed: {en: "0.7 to 0.8 for any frame in Q63; 0.8 to 0.9 if cast in place in Q68", vi: "0,7-0,8 cho mọi khung ở câu 63; 0,8-0,9 khi đổ tại chỗ ở câu 68"}
  used: {en: Q68, vi: câu 68}
  evidence: {en: It is the more detailed and the safer., vi: Câu 68 chi tiết hơn và an toàn hơn.}

- id: coupling-parameter-power
  questions: [86]
  place: {en: Eq. 4-63, vi: Công thức 4-63}
  printed: a⁴
  used: a²
  evidence: {en: Eq. 7-4 has a²; the result must be a pure number., vi: Công thức 7-4 ghi a²; kết quả phải không có thứ nguyên.}

- id: stepped-wall-factor
  questions: [88]
  place: {en: Q88 and Table 4-3, vi: Câu 88 và bảng 4-3}
  printed: {en: "up to 8t and 2.5 m: a whole wall in the text, 0.8 in the table", vi: "đến 8t và 2,5 m: lời văn coi là vách liền, bảng ghi 0,8"}
  used: {en: the table, vi: theo bảng}
  evidence: {en: The table gives the lower stiffness., vi: Bảng cho độ cứng nhỏ hơn.}

- id: usual-period-basis
  questions: [100]
  place: {en: Eq. 4-73, vi: Công thức 4-73}
  printed: {en: silent on Q57's reduction for infill, vi: không nói có giảm chu kỳ theo câu 57 hay không}
  used: {en: the period may fit before or after the reduction, vi: chấp nhận nếu chu kỳ trước hoặc sau khi giảm nằm trong khoảng}
  evidence:
    en: Q100 judges a program's output, but Q48 gives the same ranges for the finished building.
    vi: Câu 100 đánh giá kết quả của chương trình, nhưng câu 48 dùng chính các khoảng này cho công trình hoàn thiện.

- id: third-period-of-walls
  questions: [100]
  place: {en: Eq. 4-75, vi: Công thức 4-75}
  printed: {en: 1/7 to 1/5 for any system, vi: 1/7 đến 1/5 cho mọi hệ kết cấu}
  used: {en: for frames only, vi: chỉ dùng cho hệ khung}
  evidence:
    en: The same answer has the other systems sway partly in bending, and a cantilever in bending has T3/T1 = 1/17.5.
    vi: Theo chính câu này, các hệ khác có biến dạng uốn, mà thanh công xôn chịu uốn có T3/T1 = 1/17,5.

- id: usual-range-precision
  questions: [100]
  place: {en: Eq. 4-74 to 4-78, vi: Công thức 4-74 đến 4-78}
  printed: {en: ranges for a rough judgement, vi: các khoảng để đánh giá sơ bộ}
  used: {en: ratios rounded to two decimals, vi: tỷ số làm tròn đến hai chữ số thập phân}
  evidence:
    en: The nodes are printed to two decimals, and a uniform frame lies on the very ends, 1/3 and 1/5.
    vi: Cao độ điểm không chỉ in hai chữ số thập phân, và khung đều đặn nằm đúng ở các cận 1/3 và 1/5.

- id: modal-shear-margin
  questions: [100]
  place: {en: Q100, vi: Câu 100}
  printed: {en: the modal shear is under that of the base-shear method, vi: lực cắt theo dạng dao động nhỏ hơn theo phương pháp lực cắt đáy}
  used: {en: under that shear for the whole weight, vi: nhỏ hơn lực cắt đó khi tính với toàn bộ trọng lượng}
  evidence:
    en: Eq. 6-4 takes 85% of the weight, but the first mode alone holds 85.6% in a uniform shear frame of eight storeys.
    vi: Công thức 6-4 lấy 85% trọng lượng, nhưng riêng dạng thứ nhất của khung chịu cắt đều tám tầng đã chiếm 85,6%.

- id: upper-node-height
  questions: [100]
  place: {en: Eq. 4-78, vi: Công thức 4-78}
  printed: (0.85 - 0.9)
  used: (0.85 - 0.9) H
  evidence: {en: Eq. 4-76 and 4-77 are shares of H., vi: Công thức 4-76 và 4-77 đều tính theo H.}

- id: rare-drift-relaxation
  questions: [111]
  place: {en: Under eq. 4-85, vi: Sau công thức 4-85}
  printed: {en: "1/45 for an axial ratio under 0.4; 1/40 with full-height hoops", vi: "1/45 khi tỷ số nén dưới 0,4; 1/40 khi đai dày suốt chiều cao"}
  used: {en: 1/40 only where both hold, vi: chỉ lấy 1/40 khi thỏa cả hai}
  evidence:
    en: The text does not say whether the second builds on the first. This is the safer reading.
    vi: Sách không nói điều kiện sau có kèm điều kiện trước hay không. Cách hiểu này an toàn hơn.

- id: drift-actions-apart
  questions: [61, 111]
  place: {en: Q61 and Tables 4-14 and 4-15, vi: "Câu 61, bảng 4-14 và 4-15"}
  printed: {en: silent on adding wind to the earthquake's displacement over 60 m, vi: không nói có cộng gió vào chuyển vị do động đất khi nhà cao trên 60 m hay không}
  used: {en: each action alone, vi: xét riêng từng tác động}
  evidence:
    en: The tables give each action its own column. Q61 can also be read as adding 0.2 of the wind, with factors of 1.
    vi: Các bảng dành cho mỗi tác động một cột. Câu 61 cũng có thể hiểu là cộng thêm 0,2 lần gió, với các hệ số bằng 1.
