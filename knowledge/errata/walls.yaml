- id: wall-end-flange
  questions: [140]
  place: {en: "Q140, a wall's end", vi: "Câu 140, đầu vách"}
  printed: {en: no flange of at most 1/5 of the clear height, vi: không có cánh rộng không quá 1/5 chiều cao thông thủy}
  used: {en: no flange or cross wall of at least 1/5 of the storey height, vi: không có cánh hoặc vách cắt rộng ít nhất 1/5 chiều cao tầng}
  evidence:
    en: The clause is for stability, which a wider flange helps. The storey height is on the safe side of the clear height.
    vi: Quy định nhằm giữ ổn định, mà cánh càng rộng càng có lợi. Dùng chiều cao tầng thay chiều cao thông thủy là thiên về an toàn.

- id: wall-class-table
  questions: [141]
  place: {en: Table 7-1, vi: Bảng 7-1}
  printed: {en: "8 storeys: 0.886 at α = 12, 0.821 at 24; ends at 30", vi: "8 tầng: 0,886 tại α = 12, 0,821 tại 24; dừng ở 30"}
  used: {en: "0.866 and 0.824; the last row and column also past 30", vi: "0,866 và 0,824; dòng và cột cuối dùng cả khi quá 30"}
  evidence:
    en: Table 4-1 has these values and α > 30. Z grows with the storeys, so the last column is on the safe side.
    vi: Bảng 4-1 ghi các trị số này và α > 30. Z tăng theo số tầng nên dùng cột cuối là thiên về an toàn.

- id: lintel-shear-factor
  questions: [141]
  place: {en: Eq. 7-6, vi: Công thức 7-6}
  printed: {en: μ is Poisson's ratio, vi: μ là hệ số Poisson}
  used: {en: "the shear shape factor, 1.2", vi: "hệ số hình dạng chịu cắt, 1,2"}
  evidence: {en: Q64 uses μ so in the same shear term., vi: Câu 64 dùng μ với nghĩa này trong cùng số hạng biến dạng cắt.}

- id: opening-distances
  questions: [142]
  place: {en: Q142 and Figure 7-3, vi: Câu 142 và hình 7-3}
  printed: {en: 300 mm for cross walls; no value beside a gable; no face for 600 mm, vi: 300 mm cho vách ngang; không có trị số cạnh đầu hồi; không nêu mặt đo 600 mm}
  used: {en: 300 mm to any outer wall; both to the inner face, vi: 300 mm tới mọi vách ngoài; đều đo tới mặt trong}
  evidence:
    en: The distance beside a gable is only said to be large. The inner face is the safer reading.
    vi: Khoảng cách cạnh đầu hồi chỉ được nói là phải lớn. Đo tới mặt trong là cách hiểu an toàn hơn.

- id: pier-axial-cap
  questions: [144]
  place: {en: "Eq. 7-9 and 7-10, cap on N", vi: "Công thức 7-9 và 7-10, giới hạn của N"}
  printed: 0.02 fc bw hw
  used: 0.2 fc bw hw
  evidence: {en: GB 50023 Annex C has 0.2., vi: Phụ lục C của GB 50023 ghi 0.2.}

- id: pier-shear-depth
  questions: [144]
  place: {en: "Eq. 7-9 to 7-12, concrete term", vi: "Công thức 7-9 đến 7-12, phần bê tông"}
  printed: fc bw hw
  used: {en: as printed, vi: như đã in}
  evidence:
    en: GB 50023 restates the 1989 code with the effective depth, which gives a few percent less.
    vi: GB 50023 nhắc lại quy phạm 1989 với chiều cao làm việc, cho trị số nhỏ hơn vài phần trăm.

- id: pier-equilibrium
  questions: [145]
  place: {en: Eq. 7-13 and 7-18, vi: Công thức 7-13 và 7-18}
  printed: A's f'y As σs; 0.8/ξb
  used: A's f'y − As σs; 0.8 h0/x
  evidence:
    en: Equilibrium needs the minus sign, and with ξb the stress would always be fy.
    vi: Điều kiện cân bằng cần dấu trừ, và nếu dùng ξb thì ứng suất luôn bằng fy.

- id: pier-compression-depth
  questions: [145]
  place: {en: Legend of Eq. 7-13, vi: Chú giải công thức 7-13}
  printed: x = N/(bw fcm)
  used: {en: x solved from Eq. 7-13, vi: x giải từ công thức 7-13}
  evidence:
    en: The short form leaves out Nsw and σs, and so does not satisfy the equation.
    vi: Dạng rút gọn bỏ qua Nsw và σs nên không thỏa mãn phương trình.

- id: boundary-table-height
  questions: [145]
  place: {en: "Table 7-3, grade II", vi: "Bảng 7-3, cấp II"}
  printed: ≤ 50 mm
  used: ≤ 50 m
  evidence: {en: It is the building's height., vi: Đây là chiều cao công trình.}

- id: boundary-table-zone
  questions: [145]
  place: {en: "Table 7-3, strengthened zone", vi: "Bảng 7-3, khu vực gia cường"}
  printed: {en: not defined for this table, vi: không định nghĩa riêng cho bảng này}
  used: {en: all the zones of Table 7-2, vi: mọi khu vực gia cường của bảng 7-2}
  evidence:
    en: It may mean the wall's foot alone, but Table 7-4 says so where it does. The wider reading is the safer.
    vi: Có thể chỉ là vùng đáy vách, nhưng bảng 7-4 ghi rõ khi có ý đó. Cách hiểu rộng an toàn hơn.

- id: boundary-bars-grade-two
  questions: [145]
  place: {en: "Table 7-3, grade II, strengthened zone", vi: "Bảng 7-3, cấp II, khu vực gia cường"}
  printed: 0.01 Ac; 0.001 Aw
  used: {en: also the ordinary zone's 4φ12 or 4φ16, vi: "thêm 4φ12 hoặc 4φ16 như khu vực bình thường"}
  evidence:
    en: Inferred. As printed, a thin wall would need less steel in its strengthened zone than outside it.
    vi: Suy luận. Nếu theo bản in, vách mỏng cần ít thép ở khu vực gia cường hơn ở khu vực bình thường.

- id: boundary-hoop-grade-two
  questions: [145]
  place: {en: "Table 7-3, grade II up to 50 m, strengthened zone", vi: "Bảng 7-3, cấp II đến 50 m, khu vực gia cường"}
  printed: φ6 a150
  used: φ8 a150
  evidence:
    en: Inferred. The same row asks φ8 a200, which is more steel, outside the strengthened zone.
    vi: Suy luận. Cùng dòng đó yêu cầu φ8 a200, tức nhiều thép hơn, ở khu vực bình thường.

- id: lintel-span-ratios
  questions: [146]
  place: {en: Eq. 7-25 and 7-27, vi: Công thức 7-25 và 7-27}
  printed: {en: span/depth 1.5 for the section and 2.5 for the capacity, vi: "nhịp/cao 1,5 cho tiết diện và 2,5 cho khả năng chịu cắt"}
  used: {en: as printed; the stricter formula on each bound, vi: như đã in; tại đúng trị số ranh giới dùng công thức chặt hơn}
  evidence:
    en: The 1.5 may be a misprint of 2.5, which would be stricter. A deep non-seismic lintel has no formula of its own and takes Eq. 5-28.
    vi: Trị số 1,5 có thể là 2,5 in nhầm, khi đó sẽ chặt hơn. Dầm nối cao không chống động đất không có công thức riêng nên dùng 5-28.

- id: roof-lintel-hoops
  questions: [146]
  place: {en: "Q146, roof lintel", vi: "Câu 146, giằng tầng mái"}
  printed: {en: bar spacing under 150, vi: khoảng cách cốt thép nhỏ hơn 150}
  used: {en: hoop spacing under 150 mm, vi: bước cốt đai nhỏ hơn 150 mm}
  evidence:
    en: The paragraph is about hoops. Exactly 150 mm may be meant to pass, but the wording is kept.
    vi: Đoạn này nói về cốt đai. Có thể đúng 150 mm vẫn được phép, nhưng ở đây giữ nguyên lời sách.
