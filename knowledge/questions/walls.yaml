- {number: "138", topic: {en: The shear-wall system, vi: Hệ kết cấu vách cứng}, outcome: background}
- {number: "139", topic: {en: Merits and drawbacks of wall buildings, vi: Ưu nhược điểm của nhà vách cứng}, outcome: background}
- number: "140"
  topic: {en: Wall thickness and layout, vi: Chiều dày và bố trí vách}
  outcome: rules
  note:
    en: The advice on regular plans and on where to put joints has no numbers here; the layout rules cover it.
    vi: Các khuyến nghị về mặt bằng đều đặn và vị trí khe không có trị số; các quy tắc bố trí đã xét tới.
- number: "141"
  topic: {en: Kinds of wall, vi: Phân loại vách}
  outcome: rules
  note:
    en: Each storey is classed as if its openings repeated over the building's height. Table 7-1 starts at 8 storeys.
    vi: Mỗi tầng được phân loại như thể các lỗ của nó lặp lại suốt chiều cao nhà. Bảng 7-1 bắt đầu từ 8 tầng.
- number: "142"
  topic: {en: Openings in walls, vi: Lỗ mở trên vách}
  outcome: rules
  note:
    en: The call for coupled walls at grade I is read as one for openings in line. Openings that crowd a junction have no stated distance and are left to the engineer.
    vi: Yêu cầu dùng vách liên chân ở cấp I được hiểu là các lỗ phải thẳng hàng. Nhiều lỗ dồn quanh chỗ giao không có trị số nên do kỹ sư xét.
- number: "143"
  topic: {en: How walls carry load, vi: Đặc trưng chịu lực của vách}
  outcome: rules
  note:
    en: The 1.5 m width, the 10% share of shear deformation and the ductility of 3 describe kinds of wall and are not checked.
    vi: Bề rộng 1,5 m, tỷ lệ biến dạng cắt 10% và độ dẻo 3 chỉ dùng để mô tả loại vách nên không kiểm tra.
- number: "144"
  topic: {en: Shear in piers and least web steel, vi: Chân vách chịu cắt và cốt phân bố tối thiểu}
  outcome: rules
  note:
    en: Piers are rectangles (Aw = A). The shear span near the base is not reduced, which is on the safe side.
    vi: Chân vách tính theo tiết diện chữ nhật (Aw = A). Không giảm tỷ số nhịp cắt ở gần đáy, tức thiên về an toàn.
- number: "145"
  topic: {en: "Ductility, bending and boundary elements", vi: "Độ dẻo, chịu uốn và cột ngầm của vách"}
  outcome: rules
  note:
    en: Table 7-3's bar sets are checked by area. Out-of-plane compression has no formula here and is left to the engineer.
    vi: Các bộ thanh của bảng 7-3 được kiểm tra theo diện tích. Nén ngoài mặt phẳng không có công thức nên do kỹ sư kiểm tra.
- number: "146"
  topic: {en: Coupling beams, vi: Dầm nối (giằng) của vách}
  outcome: rules
  note:
    en: The 600 mm least anchorage is applied at every grade. Eq. 5-30 and 5-31, for lintels under heavy point loads, are not checked.
    vi: Chiều dài neo tối thiểu 600 mm áp dụng cho mọi cấp. Không kiểm tra công thức 5-30 và 5-31 cho giằng chịu tải tập trung lớn.
- number: "147"
  topic: {en: Laps and anchorage of wall bars, vi: Nối và neo cốt thép vách}
  outcome: manual
  note:
    en: The lengths and the three splice methods are given only in figures.
    vi: Các chiều dài và ba cách nối chỉ có trong hình vẽ.
