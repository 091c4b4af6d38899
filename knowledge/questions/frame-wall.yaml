- {number: "123", topic: {en: How a frame-wall behaves, vi: Sự làm việc của kết cấu khung - vách}, outcome: background}
- {number: "124", topic: {en: Frame-walls in earthquakes, vi: Kết cấu khung - vách khi chịu động đất}, outcome: background}
- number: "125"
  topic: {en: Greatest height of a frame-wall, vi: Chiều cao lớn nhất của nhà khung - vách}
  outcome: rules
  note:
    en: The reduction at intensity 9 on site IV has no figure, and is a manual check.
    vi: Mức giảm ở độ 9 trên đất loại IV không có con số nên phải kiểm tra thủ công.
- number: "126"
  topic: {en: Spacing of the walls, vi: Khoảng cách giữa các vách}
  outcome: rules
  note:
    en: Eq. 6-1 is checked where the model gives the floor's lateral load. The topping's concrete and mesh are checked under Q28.
    vi: Công thức 6-1 được kiểm tra khi mô hình cho tải ngang của sàn. Bê tông và lưới thép lớp mặt được kiểm tra theo câu 28.
- number: "127"
  topic: {en: Layout of the walls and their openings, vi: Bố trí vách và lỗ mở}
  outcome: rules
  note:
    en: Even spread, like stiffness, walls at ends and joints, and abrupt changes of thickness have no figures, and are a manual check.
    vi: Phân bố đều, độ cứng gần nhau, vách ở đầu nhà và ở khe, chiều dày đổi đột ngột đều không có con số nên phải kiểm tra thủ công.
- number: "128"
  topic: {en: Sizes of a frame-wall's beams and columns, vi: Tiết diện dầm và cột trong kết cấu khung - vách}
  outcome: rules
  note:
    en: Its limits are those of Q114. The factor of 1.1 to 1.2 only estimates N, which the model gives or the analysis computes.
    vi: Các giới hạn trùng với câu 114. Hệ số 1,1 đến 1,2 chỉ để ước tính N, vốn đã được khai báo hoặc tính ra.
- {number: "129", topic: {en: Hand methods for frame-wall interaction, vi: Các phương pháp tính tay khung và vách cùng làm việc}, outcome: background}
- {number: "130", topic: {en: What governs the amount of wall, vi: Các yếu tố quyết định lượng vách}, outcome: background}
- number: "131"
  topic: {en: A reasonable amount of wall, vi: Lượng vách hợp lý}
  outcome: rules
  note:
    en: λ is checked up to 50 m, and eq. 6-14 where Ck and EJw are stated. A frame shear of 0.2 FEK is the aim behind λ ≥ 1.15, and is not checked apart.
    vi: λ được kiểm tra cho nhà đến 50 m, còn công thức 6-14 khi có khai báo Ck và EJw. Lực cắt khung 0,2 FEK là mục đích của λ ≥ 1,15 nên không kiểm tra riêng.
- number: "132"
  topic: {en: Whether roof or storey drift governs, vi: Chuyển vị đỉnh hay chuyển vị lệch tầng khống chế}
  outcome: background
  note:
    en: 1/770 and 1/880 are a shortcut to the storey drift, not limits. Both drifts are checked under Q111.
    vi: 1/770 và 1/880 là cách tính tắt thay cho chuyển vị lệch tầng, không phải giới hạn. Cả hai chuyển vị được kiểm tra theo câu 111.
- number: "133"
  topic: {en: Least shear of the frames, vi: Lực cắt tối thiểu của khung}
  outcome: rules
  note:
    en: Computed shears and moments of the frame are raised by this answer. Typed and imported ones are not.
    vi: Lực cắt và mô men của khung do chương trình tính được tăng theo câu này. Nội lực khai báo hoặc nhập từ bảng thì không.
- {number: "134", topic: {en: Shortcuts in a hand analysis for earthquake, vi: Các bước đơn giản hóa khi tính tay động đất}, outcome: background}
- number: "135"
  topic: {en: Detailing of walls and their edge frames, vi: Cấu tạo vách và khung biên}
  outcome: rules
  note:
    en: >-
      Flange width is a manual check, since two of its four limits are defined only in Fig. 6-8. So is Table 5-9's hoop ratio
      for an edge column that is not listed under columns, as it has no axial force.
    vi: >-
      Chiều rộng cánh phải kiểm tra thủ công vì hai trong bốn giới hạn chỉ được định nghĩa ở hình 6-8. Hàm lượng cốt đai theo bảng 5-9
      của cột biên không khai báo trong columns cũng vậy, vì cột đó không có lực dọc.
- number: "136"
  topic: {en: The frame of a frame-wall beside a pure frame, vi: Khung trong khung - vách so với thuần khung}
  outcome: background
  note:
    en: It restates the seismic grades of Q6 and the joint check of Q122.
    vi: Câu này nhắc lại cấp chống động đất ở câu 6 và việc kiểm tra nút ở câu 122.
- number: "137"
  topic: {en: Approximate effect of torsion, vi: Tính gần đúng ảnh hưởng xoắn}
  outcome: calculation
  note:
    en: The 3D analysis includes torsion directly, so the hand factors of eq. 6-23 are not applied.
    vi: Phân tích không gian đã kể trực tiếp đến xoắn nên không dùng các hệ số tính tay của công thức 6-23.
