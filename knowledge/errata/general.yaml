- id: category-b-intensities
  questions: [53]
  place: {en: "Table 3-5 and Appendix 5, category B", vi: "Bảng 3-5 và phụ lục 5, loại B"}
  printed: 7, 8, 9
  used: 7, 8, 9, 9
  evidence:
    en: Three values stand under four intensities, and the appendix's note keeps intensity 9 at 9.
    vi: Chỉ có ba trị số cho bốn độ động đất, và chú thích của phụ lục giữ độ 9 ở mức 9.

- id: frame-height-at-9
  questions: [6]
  place: {en: "Appendix 4, frame at intensity 9", vi: "Phụ lục 4, khung ở độ 9"}
  printed: ≥ 25 m
  used: ≤ 25 m
  evidence: {en: Table 1-4 has ≤ 25., vi: Bảng 1-4 ghi ≤ 25.}

- id: grade-tables-differ
  questions: [6]
  place: {en: Table 1-4 and Appendix 4, vi: Bảng 1-4 và phụ lục 4}
  printed: {en: different grades in places, vi: một số cấp khác nhau}
  used: {en: Appendix 4, vi: phụ lục 4}
  evidence: {en: Q6 refers to the appendix for the details., vi: Câu 6 dẫn tới phụ lục để xem chi tiết.}

- id: height-to-width-groups
  questions: [7]
  place: {en: Q7, vi: Câu 7}
  printed: {en: no H/B for frame-tube or frame-supported buildings, vi: không có H/B cho khung - ống và khung đỡ vách}
  used: {en: those of frame-wall and wall, vi: trị số của khung - vách và của vách}
  evidence: {en: Appendix 4 groups the systems in this way., vi: Phụ lục 4 xếp nhóm các hệ kết cấu như vậy.}

- id: no-height-for-walls
  questions: [113, 125, 148, 156]
  place: {en: Greatest heights, vi: Chiều cao lớn nhất}
  printed: {en: none for a pure wall building, vi: không có cho nhà thuần vách}
  used: {en: none; such a building is reported as unknown, vi: không dùng trị số nào; kết quả là chưa xác định}
  evidence:
    en: Appendix 4 stops at 100 m for intensity 8 and 60 m for 9, but states no limit.
    vi: Phụ lục 4 dừng ở 100 m với độ 8 và 60 m với độ 9, nhưng không nêu đó là giới hạn.

- id: seismic-joint-table
  questions: [39]
  place: {en: Table 2-7, vi: Bảng 2-7}
  printed: {en: nothing for unlike neighbours or for H under 15 m, vi: không xét hai nhà khác hệ kết cấu và trường hợp H dưới 15 m}
  used: {en: the wider of the two neighbours' and 70 mm at least, vi: trị số lớn hơn của hai nhà và ít nhất 70 mm}
  evidence:
    en: The formula starts from 70 mm. Intensity 6, and a frame at 9, are not in the table and are reported as unknown.
    vi: Công thức bắt đầu từ 70 mm. Độ 6 và khung ở độ 9 không có trong bảng nên kết quả là chưa xác định.

- id: expansion-joint-row
  questions: [38]
  place: {en: "Table 2-6, third row", vi: "Bảng 2-6, dòng thứ ba"}
  printed: {en: precast outer walls, vi: tường ngoài lắp ghép}
  used: {en: cast-in-place outer walls, vi: tường ngoài đổ tại chỗ}
  evidence:
    en: The row repeats the second's wording with another value, and the rows for walls make this distinction.
    vi: Dòng này lặp lời dòng thứ hai với trị số khác, còn các dòng về vách phân biệt đúng hai trường hợp này.

- id: drift-table-slashes
  questions: [111]
  place: {en: Tables 4-14 and 4-15, vi: Bảng 4-14 và 4-15}
  printed: 1450, 1600
  used: 1/450, 1/600
  evidence: {en: Every other cell is a fraction; the slash is lost., vi: Mọi ô khác đều là phân số; dấu gạch bị mất.}

- id: opening-ratio-scope
  questions: [127]
  place: {en: Eq. 6-2, vi: Công thức 6-2}
  printed: ρ ≤ 0.40
  used: {en: only for a wall designed as solid, vi: chỉ cho vách tính như liền khối}
  evidence:
    en: Past the ratio the answer has the wall designed as piers; it does not forbid the opening.
    vi: Khi vượt tỷ lệ, câu trả lời yêu cầu tính theo chân vách chứ không cấm mở lỗ.

- id: wind-height-factor
  questions: [49]
  place: {en: "Table 3-4, terrain C at 20 m", vi: "Bảng 3-4, địa hình C ở 20 m"}
  printed: "0.54"
  used: "0.94"
  evidence:
    en: It lies between 0.71 and 1.11, and the row's power law gives 0.941.
    vi: Trị số nằm giữa 0,71 và 1,11; quy luật lũy thừa của dòng này cho 0,941.

- id: tower-table
  questions: [59]
  place: {en: Table 3-7, vi: Bảng 3-7}
  printed: {en: "T = 0.73 s; two columns for 0.25 s", vi: "T = 0,73 s; dòng 0,25 s chỉ có hai cột"}
  used: {en: "T = 0.75 s; the two lost columns from the 0.50 s row", vi: "T = 0,75 s; hai cột bị mất lấy theo dòng 0,50 s"}
  evidence:
    en: Table 3-8 has 0.75 s. The factors grow with the period, so the next row is on the safe side.
    vi: Bảng 3-8 ghi 0,75 s. Hệ số tăng theo chu kỳ nên dùng dòng kế tiếp là thiên về an toàn.

- id: polygon-shape-factor
  questions: [44, 46]
  place: {en: Eq. 3-2, vi: Công thức 3-2}
  printed: 0.8 + 1.2/√n
  used: {en: as printed, vi: như đã in}
  evidence:
    en: Q44's examples fit 0.7 in place of 0.8. The printed value gives the larger wind.
    vi: Các ví dụ ở câu 44 khớp với 0,7 thay vì 0,8. Trị số đã in cho tải gió lớn hơn.
