- {number: "112", topic: {en: Character of frame structures, vi: Đặc điểm của kết cấu khung}, outcome: background}
- {number: "113", topic: {en: Greatest height of a frame, vi: Chiều cao lớn nhất của nhà khung}, outcome: rules}
- number: "114"
  topic: {en: Sections of beams and columns, vi: Tiết diện dầm và cột}
  outcome: rules
  note:
    en: The compression zone is checked at the supports; at midspan it depends on the slab. The shear formulas are for rectangular columns, so other shapes are reported as unknown.
    vi: Vùng nén được kiểm tra tại gối; ở giữa nhịp nó phụ thuộc bản sàn. Công thức lực cắt dành cho cột chữ nhật nên các hình dạng khác có kết quả chưa xác định.
- {number: "115", topic: {en: Inertia of frame beams, vi: Mô men quán tính của dầm khung}, outcome: calculation}
- number: "116"
  topic: {en: Storey-by-storey method for gravity load, vi: Phương pháp phân tầng cho tải trọng đứng}
  outcome: background
  note: {en: A hand method that sets no limit., vi: "Phương pháp tính tay, không đặt ra giới hạn nào."}
- number: "117"
  topic: {en: D-value method for lateral load, vi: Phương pháp giá trị D cho tải trọng ngang}
  outcome: background
  note: {en: A hand method that sets no limit., vi: "Phương pháp tính tay, không đặt ra giới hạn nào."}
- {number: "118", topic: {en: Short columns, vi: Cột ngắn}, outcome: rules}
- number: "119"
  topic: {en: Strong column and weak beam; column shear, vi: Cột khỏe dầm yếu; khả năng chịu cắt của cột}
  outcome: rules
  note:
    en: A column is not checked as a frame member in the plane of a wall that joins it.
    vi: Cột không được kiểm tra như cấu kiện khung trong mặt phẳng của vách nối với nó.
- number: "120"
  topic: {en: Reinforcement of columns, vi: Cấu tạo cốt thép cột}
  outcome: rules
  note:
    en: The book does not give La, so the model states it. The length of hoop welds and the shape of hooks at laps are not checked.
    vi: Sách không cho La nên mô hình phải khai báo. Không kiểm tra chiều dài đường hàn cốt đai và hình dạng móc đai ở đoạn nối chồng.
- number: "121"
  topic: {en: Shear and reinforcement of beams, vi: Khả năng chịu cắt và cấu tạo cốt thép dầm}
  outcome: rules
  note:
    en: Least steel ratios are taken on the gross section and the greatest on b h0. Hooks, and anchorage at inner joints, are left to the drawings' review. A tube's spandrels are exempt from the least span over depth (Q158).
    vi: Hàm lượng tối thiểu tính theo toàn tiết diện, hàm lượng tối đa theo b h0. Móc đai và neo ở nút giữa được xem xét trên bản vẽ. Dầm của ống ngoài không phải theo tỷ số nhịp trên chiều cao tối thiểu (câu 158).
- number: "122"
  topic: {en: Beam-column joints, vi: Nút khung}
  outcome: rules
  note:
    en: Points of contraflexure are taken at mid-height of the columns. The limit on the joint's width is applied with or without an offset.
    vi: Điểm uốn lấy ở giữa chiều cao cột. Giới hạn chiều rộng hữu hiệu của nút được áp dụng cả khi dầm không lệch trục.
