- id: bearing-table-sands
  questions: [164]
  place: {en: "Table 10-1, sixth row", vi: "Bảng 10-1, hàng 6"}
  printed: {en: medium and fine sand, vi: "cát trung, cát mịn"}
  used: {en: medium and coarse sand, vi: "cát trung, cát thô"}
  evidence:
    en: Fine sand has the fifth row, with smaller factors, and coarse sand has no other.
    vi: Cát mịn đã có ở hàng 5 với hệ số nhỏ hơn, còn cát thô không có ở hàng nào khác.

- id: seismic-bearing-rows
  questions: [164]
  place: {en: Table 10-2, vi: Bảng 10-2}
  printed:
    en: gravel and coarse sand in two rows; no loose gravel, and no clay under 100 kPa
    vi: cuội sỏi và cát thô ở hai hàng; không có sỏi rời và đất sét dưới 100 kPa
  used:
    en: 1.5 when dense, 1.3 when medium or slightly dense; 1 for the soils left out
    vi: 1,5 khi chặt; 1,3 khi chặt vừa hoặc hơi chặt; 1 cho đất không có trong bảng
  evidence:
    en: The same rows grade crushed stone in this way, and 1 is no increase.
    vi: Đá vụn ở hai hàng đó được phân như vậy, và hệ số 1 là không tăng.

- id: box-symbols
  questions: [170]
  place: {en: Equations 10-18 and 10-23, vi: Công thức 10-18 và 10-23}
  printed: S0; q
  used: Sb; q2
  evidence:
    en: The legend defines Sb, and equation 10-26 calls the lower lintel's load q2.
    vi: Chú giải định nghĩa Sb, và công thức 10-26 gọi tải trọng dầm dưới là q2.

- id: box-reaction-table
  questions: [169]
  place: {en: "Table 10-3, L/B = 3-4, first row", vi: "Bảng 10-3, L/B = 3-4, hàng đầu"}
  printed: "0.970"
  used: {en: not used; it should be 0.976, vi: "không dùng; đúng ra là 0,976"}
  evidence: {en: The table is symmetric about both axes., vi: Bảng đối xứng theo cả hai trục.}

- id: pile-length-unit
  questions: [173]
  place: {en: "Table 10-5, pile length", vi: "Bảng 10-5, chiều dài cọc"}
  printed: mm
  used: m
  evidence: {en: A pile is not 50 mm long., vi: Cọc không thể dài 50 mm.}

- id: pile-width-table
  questions: [173]
  place: {en: "Table 10-8, heading", vi: "Bảng 10-8, tiêu đề"}
  printed: {en: density 60, vi: mật độ 60}
  used: {en: width b0, vi: chiều rộng b0}
  evidence: {en: Equation 10-29 takes b0 from this table., vi: Công thức 10-29 lấy b0 từ bảng này.}

- id: uplift-pile-spelling
  questions: [173]
  place: {en: "Q173, items 3b and 3c", vi: "Câu 173, mục 3b và 3c"}
  printed: {en: small end-bearing pile (chống nhỏ), vi: cọc chống nhỏ}
  used: {en: "uplift pile (chống nhổ), with full-length bars", vi: "cọc chống nhổ, cốt thép suốt chiều dài"}
  evidence:
    en: Item 3c gives it tension bars. It lets them stop short by calculation; 3b, the safer, does not.
    vi: Mục 3c bố trí cốt chịu kéo cho cọc này và cho cắt bớt theo tính toán; mục 3b, an toàn hơn, thì không.

- id: bell-width
  questions: [174]
  place: {en: "Q174, h/b of a bell", vi: "Câu 174, tỷ số h/b của đáy mở rộng"}
  printed: {en: b is not defined in the text, vi: lời văn không định nghĩa b}
  used: (D - d)/2
  evidence:
    en: With h up to 2 m and h/b at least 2, b is at most 1 m, so it is the projection and not the diameter.
    vi: Với h đến 2 m và h/b từ 2 trở lên, b không quá 1 m, nên đó là phần nhô chứ không phải đường kính.

- id: belled-pile-tolerance
  questions: [174]
  place: {en: "Q174, error in a pile's position", vi: "Câu 174, sai số vị trí cọc"}
  printed: 500 mm
  used: {en: not used; probably 50 mm, vi: không dùng; có lẽ là 50 mm}
  evidence:
    en: The cap reaches only 200 mm past the pile, and the other tolerances are 20 and 50 mm.
    vi: Mũ cọc chỉ vươn khỏi cọc 200 mm, và các sai số khác là 20 và 50 mm.
