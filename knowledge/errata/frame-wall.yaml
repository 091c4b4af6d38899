- id: frame-wall-site-class
  questions: [125]
  place: {en: "Q125, under Table 6-1", vi: "Câu 125, dưới bảng 6-1"}
  printed: {en: site class VI, vi: đất loại VI}
  used: {en: site class IV, vi: đất loại IV}
  evidence: {en: There are four classes., vi: Chỉ có bốn loại đất.}

- id: topping-of-40-mm
  questions: [126]
  place: {en: Note to Table 6-2, vi: Chú thích bảng 6-2}
  printed: {en: a topping of more than 40 mm, vi: lớp mặt dày hơn 40 mm}
  used: {en: 40 mm or more, vi: từ 40 mm trở lên}
  evidence: {en: Q28 accepts 40 mm for the same topping., vi: Câu 28 chấp nhận 40 mm cho cùng lớp mặt này.}

- id: diaphragm-inertia
  questions: [126]
  place: {en: Eq. 6-1, vi: Công thức 6-1}
  printed: E t³
  used: E t d³
  evidence:
    en: The floor bends as a beam of depth d, and only this form gives a length.
    vi: Sàn chịu uốn như dầm có chiều cao d, và chỉ dạng này mới cho thứ nguyên chiều dài.

- id: phi-table-cell
  questions: [131]
  place: {en: "Table 6-5, intensity 8, 1/750, far, site IV", vi: "Bảng 6-5, độ 8, 1/750, xa, đất loại IV"}
  printed: "0.0590"
  used: "0.0599"
  evidence: {en: "Eq. 6-13 gives this, and the other 65 cells.", vi: Công thức 6-13 cho trị số này và cả 65 ô còn lại.}

- id: phi-formula-symbol
  questions: [131]
  place: {en: Eq. 6-13 of Q131, vi: Công thức 6-13 của câu 131}
  printed: Q
  used: θ
  evidence: {en: It follows from eq. 6-12 and gives Table 6-5., vi: Suy ra từ công thức 6-12 và khớp với bảng 6-5.}

- id: wall-amount-scope
  questions: [131]
  place: {en: "Q131, item 4", vi: "Câu 131, mục 4"}
  printed: {en: limits on λ with no height, vi: các giới hạn của λ không kèm chiều cao}
  used: {en: up to 50 m, vi: cho nhà cao đến 50 m}
  evidence:
    en: Item 1 confines the method to 50 m. The overturning share, from which 2.4 comes, is checked at any height.
    vi: Mục 1 giới hạn phương pháp ở 50 m. Tỷ lệ mô men lật, cơ sở của trị số 2,4, được kiểm tra ở mọi chiều cao.

- id: top-drift-shortcuts
  questions: [131, 132, 134]
  place: {en: Roof displacement that satisfies the storey drift, vi: Chuyển vị đỉnh đủ để thỏa mãn chuyển vị lệch tầng}
  printed: {en: 1/950 and 1/1070 in Q131; 1/770 and 1/880 in Q132 and Q134, vi: 1/950 và 1/1070 ở câu 131; 1/770 và 1/880 ở câu 132 và 134}
  used: {en: "Q131's, within Table 6-5 alone", vi: "trị số của câu 131, chỉ trong bảng 6-5"}
  evidence: {en: The two disagree. Storey drift is checked directly., vi: Hai bộ số không khớp nhau. Chuyển vị lệch tầng được kiểm tra trực tiếp.}

- id: frame-shear-symbol
  questions: [133]
  place: {en: Eq. 6-8 of Q133, vi: Công thức 6-8 của câu 133}
  printed: fv = 1.5 Vfmax
  used: Vf = 1.5 Vfmax
  evidence: {en: Its legend has no fv; both lines are values of Vf., vi: Chú giải không có fv; cả hai dòng đều là trị số của Vf.}

- id: hidden-beam-width
  questions: [135]
  place: {en: "Q135, item 2", vi: "Câu 135, mục 2"}
  printed: {en: a beam at least twice as wide as the wall, vi: dầm rộng ít nhất hai lần chiều dày vách}
  used: {en: not for a hidden beam, vi: không áp dụng cho dầm chìm}
  evidence:
    en: The same item allows a hidden beam, which is no wider than the wall.
    vi: Cùng mục này cho phép dùng dầm chìm, vốn không rộng hơn vách.

- id: edge-member-grade
  questions: [135]
  place: {en: "Q135, item 4", vi: "Câu 135, mục 4"}
  printed: {en: "the frame tables, with no grade named", vi: "dùng các bảng của khung, không nêu cấp"}
  used: {en: the wall's seismic grade, vi: cấp chống động đất của vách}
  evidence: {en: The edge members hold the wall's main bars., vi: Cấu kiện biên chứa cốt dọc chịu lực của vách.}

- id: panel-layers-scope
  questions: [135]
  place: {en: "Q135, item 5", vi: "Câu 135, mục 5"}
  printed: {en: "two layers, at the end of the sentence on seismic design", vi: "hai lớp thép, ở cuối câu về thiết kế chống động đất"}
  used: {en: with or without seismic design, vi: cả khi có và không chống động đất}
  evidence: {en: The wording allows both readings; this is the safer., vi: Lời văn cho phép cả hai cách hiểu; cách này an toàn hơn.}
