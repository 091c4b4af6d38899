- id: setback-sign
  questions: [29]
  place: {en: "Q29, setback", vi: "Câu 29, mức thu vào"}
  printed: d'/d < 0.75
  used: d'/d ≥ 0.75
  evidence:
    en: The answer warns against large setbacks, and Q5 draws the same line at not less than 3/4.
    vi: Câu trả lời khuyên tránh thu vào nhiều, và câu 5 cũng lấy ranh giới là không nhỏ hơn 3/4.

- id: thermal-wall-steel
  questions: [36]
  place: {en: "Q36, wall steel", vi: "Câu 36, cốt thép vách"}
  printed: 2.5% - 3%
  used: 0.25% - 0.3%
  evidence: {en: The same answer's example has 0.3%., vi: "Ví dụ trong chính câu này ghi 0,3%."}

- id: plan-symbols
  questions: [21, 26]
  place: {en: Table 2-5, vi: Bảng 2-5}
  printed: {en: "d, d' and t', defined only in Figure 2-13", vi: "d, d' và t' chỉ được định nghĩa ở hình 2-13"}
  used:
    en: "d is the body's width, d' the overall width of a plan that is not solid, t' a Z plan's overlap"
    vi: "d là chiều rộng thân nhà, d' là chiều rộng toàn bộ của mặt bằng có phần nhô, t' là đoạn tiếp giáp của mặt bằng chữ Z"
  evidence:
    en: Inferred without the figure. The limit on l/d would be idle if l/d' bound a rectangle, and Q26 repeats the last column for a Z plan.
    vi: Suy ra khi không có hình. Giới hạn l/d sẽ thừa nếu l/d' áp dụng cho hình chữ nhật, và câu 26 nhắc lại cột cuối cho mặt bằng chữ Z.

- id: linked-blocks-ten-storeys
  questions: [9, 20]
  place: {en: Q9 and Q20, vi: Câu 9 và câu 20}
  printed: {en: not over 10 storeys; under 10 storeys, vi: không quá 10 tầng; dưới 10 tầng}
  used: {en: not over 10, vi: không quá 10 tầng}
  evidence: {en: Q9 states the limit; Q20 mentions it in discussing an example., vi: Câu 9 nêu giới hạn; câu 20 chỉ nhắc lại khi bàn một ví dụ.}

- id: tower-beam-depth
  questions: [33]
  place: {en: Q33, vi: Câu 33}
  printed: {en: the beam's stiffness > 1/10 of its span, vi: độ cứng của dầm > 1/10 nhịp}
  used: {en: its depth, vi: chiều cao dầm}
  evidence: {en: Only a length can be compared with the span., vi: Chỉ một chiều dài mới so được với nhịp.}

- id: settlement-strip-widths
  questions: [32, 40]
  place: {en: Q32 and Q40, vi: Câu 32 và câu 40}
  printed: 500 - 1000 mm; 800 - 1000 mm
  used: 800 - 1000 mm
  evidence: {en: This range satisfies both answers., vi: Khoảng này thỏa mãn cả hai câu.}

- id: open-storey-ratio
  questions: [29]
  place: {en: "Q29, a frame-supported building's open storey", vi: "Câu 29, tầng không gian lớn của nhà khung đỡ vách"}
  printed: {en: "0.7 for any storey; 0.5 for this one, with strengthening", vi: "0,7 cho mọi tầng; 0,5 cho tầng này, kèm biện pháp gia cố"}
  used: {en: both, vi: cả hai}
  evidence:
    en: Between the two the answer allows the storey once it is strengthened, and does not say whether Q149 to Q155 are enough.
    vi: Ở khoảng giữa hai trị số, sách cho phép nếu có gia cố, nhưng không nói các câu 149 đến 155 đã đủ hay chưa.
