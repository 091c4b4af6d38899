- number: "148"
  topic: {en: Greatest height of frame-supported walls, vi: Chiều cao lớn nhất của nhà khung đỡ vách}
  outcome: rules

- number: "149"
  topic: {en: Layout and stiffness of the open storeys, vi: Bố trí và độ cứng của tầng khung đỡ}
  outcome: rules
  note:
    en: The aim of a stiffness ratio near 1 has no limit to check. The book does not say how long a long rectangle is.
    vi: Mục tiêu đưa tỷ số độ cứng về gần 1 không có giới hạn để kiểm tra. Sách không nêu thế nào là chữ nhật dài.

- number: "150"
  topic: {en: The transfer slab, vi: Sàn chuyển}
  outcome: rules
  note:
    en: Slab openings and the strengthening of neighbouring floors are left to the engineer.
    vi: Lỗ mở trên sàn và việc gia cường các sàn lân cận do kỹ sư đánh giá.

- number: "151"
  topic: {en: Transfer beams, vi: Dầm khung đỡ}
  outcome: rules
  note:
    en: The answer gives no strength formula, and its anchorage is in a figure. Both are left to the engineer, with the place of splices. Splices are discouraged, but pass if they meet the conditions.
    vi: Câu trả lời không cho công thức tính cường độ, còn cách neo chỉ có trong hình. Hai việc này và vị trí mối nối do kỹ sư đánh giá. Sách khuyên không nối cốt chủ, nhưng mối nối đủ điều kiện vẫn được coi là đạt.

- number: "152"
  topic: {en: Frame-supporting columns, vi: Cột khung đỡ}
  outcome: rules
  note:
    en: The factor of 1.2 to 1.5 acts on the axial-compression ratio and on the bending strength. Columns with embedded steel sections are not covered.
    vi: Hệ số 1,2 đến 1,5 được dùng cho tỷ số nén dọc trục và khả năng chịu nén lệch tâm. Không xét cột có cốt cứng.

- number: "153"
  topic: {en: The wall on a transfer beam, vi: Vách phía trên dầm khung đỡ}
  outcome: rules
  note:
    en: The stresses come from the engineer's local analysis. The strengthening beside a door is left to the engineer.
    vi: Các ứng suất lấy từ phân tích cục bộ của kỹ sư. Việc gia cường cạnh lỗ cửa do kỹ sư đánh giá.

- number: "154"
  topic: {en: Walls that reach the ground, vi: Vách tiếp đất}
  outcome: rules
  note:
    en: The book advises η at the wall's foot. The rules for piers take it in every open storey, with M2u/M2 from the model.
    vi: Sách khuyên dùng η ở đáy vách. Các quy tắc về chân vách dùng η ở mọi tầng khung đỡ, với M2u/M2 do mô hình khai báo.

- number: "155"
  topic: {en: How walls are set on the frame below, vi: Cách đặt vách lên khung đỡ}
  outcome: manual

- number: "156"
  topic: {en: Layout and height of tubes, vi: Bố trí và chiều cao của kết cấu ống}
  outcome: rules
  note:
    en: Leading gravity load to the corner columns is an option, and is not checked.
    vi: Việc dồn tải trọng đứng về cột góc chỉ là một lựa chọn nên không kiểm tra.

- number: "157"
  topic: {en: Columns of the outer tube, vi: Cột của ống ngoài}
  outcome: rules
  note:
    en: The rules for frame columns check the axial ratio, steel and hoop volume. Biaxial bending and corner tubes are left to the engineer.
    vi: Tỷ số nén, hàm lượng cốt dọc và cốt đai được kiểm tra theo các quy tắc cột khung. Nén lệch tâm hai phương và ống góc do kỹ sư đánh giá.

- number: "158"
  topic: {en: Spandrels, vi: Dầm của ống ngoài}
  outcome: rules

- number: "159"
  topic: {en: Walls of a tube, vi: Vách của ống}
  outcome: rules
  note:
    en: The rules for shear walls check Tables 7-2 and 7-3. Biaxial and out-of-plane bending are left to the engineer.
    vi: Bảng 7-2 và 7-3 được kiểm tra theo các quy tắc vách cứng. Uốn hai phương và uốn ngoài mặt phẳng do kỹ sư đánh giá.

- number: "159a"
  topic: {en: Floors of a tube building, vi: Sàn của kết cấu ống}
  outcome: rules
  note:
    en: The choice of a light, shallow floor has no limit to check.
    vi: Việc chọn hệ sàn nhẹ và mỏng không có giới hạn để kiểm tra.
