- id: precast-beam-depth
  questions: [114]
  place: {en: "Q114, precast part of a beam", vi: "Câu 114, phần đúc sẵn của dầm"}
  printed: {en: span/5, vi: 1/5 nhịp}
  used: {en: span/15, vi: 1/15 nhịp}
  evidence:
    en: The whole beam is about a tenth of the span deep. The value is inferred.
    vi: Toàn bộ dầm chỉ cao khoảng 1/10 nhịp. Trị số này là suy đoán.

- id: balanced-depth-sign
  questions: [114]
  place: {en: Eq. 5-6, vi: Công thức 5-6}
  printed: 1 − fy/(0.0033 Es)
  used: 1 + fy/(0.0033 Es)
  evidence: {en: Eq. 7-21 has the plus sign., vi: Công thức 7-21 có dấu cộng.}

- id: column-ultimate-moment
  questions: [114]
  place: {en: Eq. 5-11, vi: Công thức 5-11}
  printed: fcmk bc (hc0 − 0.5x)
  used: fcmk bc x (hc0 − 0.5x)
  evidence: {en: Without x the term is a force., vi: Thiếu x thì số hạng này là lực chứ không phải mô men.}

- id: short-column-boundary
  questions: [114, 118, 120]
  place: {en: Short columns, vi: Cột ngắn}
  printed: {en: "H0/h ≤ 4 in eq. 5-20, < 4 in Q114 and Q120", vi: "H0/h ≤ 4 ở công thức 5-20, < 4 ở câu 114 và 120"}
  used: {en: ≤ 4 for bars and hoops, vi: ≤ 4 đối với cốt dọc và cốt đai}
  evidence: {en: Q118 defines the term and is the stricter., vi: Câu 118 định nghĩa cột ngắn và chặt hơn.}

- id: strong-column-subscript
  questions: [119]
  place: {en: Eq. 5-22, vi: Công thức 5-22}
  printed: ΣMtu
  used: ΣMbu
  evidence: {en: The equation's own legend has Mbu., vi: Phần giải thích ký hiệu ghi Mbu.}

- id: column-shear-coefficient
  questions: [119]
  place: {en: Eq. 5-25, vi: Công thức 5-25}
  printed: 0.6/(λ + 1.5)
  used: 0.16/(λ + 1.5)
  evidence: {en: "Eq. 5-27 and 5-31, and GB 50023 E.0.6, have 0.16.", vi: "Công thức 5-27, 5-31 và GB 50023 E.0.6 đều ghi 0,16."}

- id: column-steel-site-class
  questions: [120]
  place: {en: Under Table 5-7, vi: Dưới bảng 5-7}
  printed: {en: site class TV, vi: đất loại TV}
  used: {en: site class IV, vi: đất loại IV}
  evidence: {en: The classes are I to IV., vi: Chỉ có các loại đất từ I đến IV.}

- id: column-hoop-volume-grade-one
  questions: [120]
  place: {en: "Table 5-9, grade I, axial ratio 0.4 to 0.6", vi: "Bảng 5-9, cấp I, tỷ số nén 0,4 đến 0,6"}
  printed: 1.0%
  used: {en: as printed, vi: như đã in}
  evidence:
    en: Table 8-2 has 1.2%, and so has GB 50023 Table 6.3.5-3 for all but spiral and close-legged crossed hoops.
    vi: Bảng 8-2 ghi 1,2%; bảng 6.3.5-3 của GB 50023 cũng vậy, trừ đai xoắn và đai chữ # có nhánh dày.

- id: beam-hoop-spacing-grade-three
  questions: [121]
  place: {en: "Table 5-11, grade III", vi: "Bảng 5-11, cấp III"}
  printed: 100 mm
  used: {en: as printed, vi: như đã in}
  evidence:
    en: GB 50023 Table 6.3.4 allows 150 mm. The printed value is the safer.
    vi: Bảng 6.3.4 của GB 50023 cho phép 150 mm. Trị số đã in an toàn hơn.

- id: frame-shear-amplifiers
  questions: [121, 122]
  place: {en: "Eq. 5-32, 5-33 and 5-43 to 5-48", vi: "Công thức 5-32, 5-33 và 5-43 đến 5-48"}
  printed: "1.25"
  used: {en: as printed, vi: như đã in}
  evidence:
    en: GB 50023 restates the 1989 code with 1.05. The printed value is the safer.
    vi: GB 50023 dẫn lại quy phạm 1989 với hệ số 1,05. Trị số đã in an toàn hơn.

- id: joint-section-coefficient
  questions: [122]
  place: {en: Eq. 5-41, vi: Công thức 5-41}
  printed: "0.35"
  used: {en: as printed, vi: như đã in}
  evidence:
    en: GB 50023 restates the 1989 code with 0.30, which a joint above 86% of this limit would fail.
    vi: GB 50023 dẫn lại quy phạm 1989 với hệ số 0,30; nút vượt 86% giới hạn này sẽ không đạt theo hệ số đó.

- id: joint-hoop-term
  questions: [122]
  place: {en: "Eq. 5-49, the hoops' term", vi: "Công thức 5-49, số hạng cốt đai"}
  printed: {en: "hc0 − as, outside 1/γRE", vi: "hc0 − as, nằm ngoài 1/γRE"}
  used: {en: "hb0 − a's, inside 1/γRE", vi: "hb0 − a's, nằm trong 1/γRE"}
  evidence:
    en: The hoops that act lie between the beam's top and bottom bars. GB 50023 Annex D has this form.
    vi: Cốt đai làm việc nằm giữa cốt trên và cốt dưới của dầm. Phụ lục D của GB 50023 ghi theo dạng này.
