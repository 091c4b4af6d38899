- id: transfer-floor-layers
  questions: [150]
  place: {en: "Q150, steel of the transfer slab", vi: "Câu 150, cốt thép sàn chuyển"}
  printed: {en: 0.25% in two layers each way, vi: "0,25% với hai lớp theo hai phương"}
  used: {en: 0.25% in each layer and direction, vi: "0,25% cho mỗi lớp theo mỗi phương"}
  evidence:
    en: The answer does not say whether the layers add up. This is the safer reading.
    vi: Câu trả lời không nói có cộng hai lớp hay không. Cách hiểu này thiên về an toàn.

- id: transfer-either-length
  questions: [151]
  place: {en: "Q151, splices and end zones", vi: "Câu 151, mối nối và vùng đai dày"}
  printed: {en: one length or another, vi: chiều dài này hoặc chiều dài kia}
  used: {en: the greater, vi: trị số lớn hơn}
  evidence: {en: Q152 takes the greater for a column's end zone., vi: Câu 152 lấy trị số lớn hơn cho vùng đai dày của cột.}

- id: supporting-column-depth
  questions: [152]
  place: {en: "Q152, column depth", vi: "Câu 152, chiều cao tiết diện cột"}
  printed: {en: span/2 and span/5, vi: 1/2 và 1/5 nhịp}
  used: {en: span/12 and span/15, vi: 1/12 và 1/15 nhịp}
  evidence:
    en: No column is half a span deep. Later editions of JGJ 3 have 1/12 and 1/15.
    vi: Không có cột nào rộng bằng nửa nhịp. Các phiên bản sau của JGJ 3 ghi 1/12 và 1/15.

- id: supporting-column-slenderness
  questions: [152]
  place: {en: "Q152, clear height over depth", vi: "Câu 152, tỷ số chiều cao thông thủy trên cạnh cột"}
  printed: ≤ 4
  used: ≥ 4
  evidence: {en: Q114 and Q118 warn against a ratio under 4., vi: Câu 114 và 118 khuyên tránh tỷ số nhỏ hơn 4.}

- id: supporting-column-hoop-unit
  questions: [152]
  place: {en: "Q152, hoop spacing", vi: "Câu 152, khoảng cách cốt đai"}
  printed: 100 m
  used: 100 mm
  evidence: {en: The unit has lost a letter., vi: Đơn vị bị thiếu một chữ.}

- id: supporting-column-hoop-table
  questions: [152]
  place: {en: Table 8-2, vi: Bảng 8-2}
  printed: {en: first heading 0.4; 1.2% for grade I, vi: "tiêu đề cột đầu là 0,4; cấp I là 1,2%"}
  used: {en: under 0.4; 1.2% as printed, vi: "nhỏ hơn 0,4; giữ 1,2% như đã in"}
  evidence:
    en: Table 5-9 has the heading < 0.4. Its 1.0% for grade I serves ordinary frame columns.
    vi: Bảng 5-9 có tiêu đề < 0,4. Trị số 1,0% cho cấp I ở bảng đó dùng cho cột khung thường.

- id: supported-wall-thickness
  questions: [153]
  place: {en: Eq. 8-5, vi: Công thức 8-5}
  printed: 0.2 L0 (σ02 − fc) / fyw
  used: 0.2 L0 bw (σ02 − fc) / fyw
  evidence: {en: Without bw it gives a length. Eq. 8-4 and 8-6 have it., vi: Thiếu bw thì kết quả là chiều dài. Công thức 8-4 và 8-6 đều có bw.}

- id: spandrel-diagonal-formula
  questions: [158]
  place: {en: Eq. 9-1, vi: Công thức 9-1}
  printed: Vb / 2 fy sin α
  used: Vb / (2 fy sin α)
  evidence:
    en: Each of two diagonals carries half the shear. The book puts no γRE here, and none is used.
    vi: Mỗi nhánh xiên chịu một nửa lực cắt. Sách không đưa γRE vào công thức này nên cũng không dùng.

- id: spandrel-strict-limits
  questions: [158]
  place: {en: "Q158, hoops and diagonal bars", vi: "Câu 158, cốt đai và cốt xiên"}
  printed: {en: spacing under 8d and 150 mm; bars over 12 mm, vi: bước đai nhỏ hơn 8d và 150 mm; cốt xiên lớn hơn 12 mm}
  used: {en: as printed, vi: như đã in}
  evidence:
    en: The answer's other limits include the value itself, and these may be meant to. A value on the limit fails.
    vi: Các giới hạn khác trong câu đều cho phép bằng, có thể ở đây cũng vậy. Trị số đúng bằng giới hạn bị coi là không đạt.

- id: tube-roof-is-floor
  questions: [156, 159, 159a]
  place: {en: "Q156, Q159 and Q159a", vi: "Câu 156, 159 và 159a"}
  printed: {en: roof, vi: mái}
  used: {en: every floor, vi: mọi sàn tầng}
  evidence:
    en: Q156 has its section unchanged from storey to storey, and Q159a lists floor systems.
    vi: Câu 156 nói tiết diện của nó không đổi theo tầng, còn câu 159a liệt kê các hệ sàn.
