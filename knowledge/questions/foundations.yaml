- number: "160"
  topic: {en: Aims of foundation design, vi: Yêu cầu của thiết kế móng}
  outcome: rules
  note:
    en: "The mean design pressure is checked whole, not net of the soil removed. Settlement is a manual rule: no limits are given."
    vi: "Áp lực trung bình được kiểm tra toàn bộ, không trừ phần đất đào đi. Độ lún do kỹ sư đánh giá vì sách không nêu giới hạn."
- number: "161"
  topic: {en: Choice of foundation, vi: Chọn loại móng}
  outcome: rules
- number: "162"
  topic: {en: Depth of embedment, vi: Chiều sâu chôn móng}
  outcome: rules
  note:
    en: "No figure is given below intensity 7, so a base shallower than the limit for 7 is left to a manual rule."
    vi: "Dưới độ 7 sách không nêu trị số, nên móng nông hơn giới hạn của độ 7 do kỹ sư đánh giá."
- number: "163"
  topic: {en: Tower and podium foundations, vi: Móng khối cao tầng và khối thấp tầng}
  outcome: rules
  note:
    en: "Whether a settlement joint is needed, and when to close the strip, depend on settlements that are not computed."
    vi: "Việc có cần khe lún và thời điểm đổ dải chèn sau phụ thuộc độ lún, là đại lượng không được tính."
- number: "164"
  topic: {en: Bearing capacity of the ground, vi: Sức chịu tải của nền}
  outcome: rules
  note:
    en: "Base pressures are given by the model, not computed."
    vi: "Áp lực đáy móng do mô hình khai báo, không được tính."
- number: "165"
  topic: {en: Capacity of a single pile, vi: Sức chịu tải của cọc đơn}
  outcome: rules
  note:
    en: "A bored shaft's oversize is ignored, on the safe side. The lateral share of 1/12 to 1/10 is from tests of one pile size and is not a limit."
    vi: "Bỏ qua phần lỗ khoan rộng hơn mũi khoan, thiên về an toàn. Tỷ lệ sức chịu ngang 1/12 đến 1/10 là kết quả thí nghiệm một cỡ cọc, không phải giới hạn."
- number: "166"
  topic: {en: Rafts, vi: Móng bè}
  outcome: rules
  note:
    en: "No overhang is stated for frame-supported or tube-in-tube buildings. Laps, continuity of top bars, and the place and joints of a late-poured strip are drawing details and are not checked. Strips closer than 20 m or wider than 800 mm are accepted."
    vi: "Sách không nêu độ vươn cho nhà khung đỡ vách và ống trong ống. Không kiểm tra nối chồng, cốt trên kéo suốt, vị trí và mạch của dải chèn sau vì là chi tiết bản vẽ. Chấp nhận dải cách nhau dưới 20 m hoặc rộng hơn 800 mm."
- number: "167"
  topic: {en: Pads and crossed strips, vi: Móng đơn và móng băng giao thoa}
  outcome: rules
- number: "168"
  topic: {en: Details of a box foundation, vi: Cấu tạo móng hộp}
  outcome: rules
  note:
    en: "Which column bars must run to the base is left to a manual rule. A box taller than H/8 is accepted. Laps and the layers of slab bars are not checked."
    vi: "Việc thanh cốt cột nào phải kéo tới đáy do kỹ sư đánh giá. Chấp nhận móng hộp cao hơn H/8. Không kiểm tra nối chồng và số lớp thép của bản."
- number: "169"
  topic: {en: Forces in a box foundation, vi: Nội lực móng hộp}
  outcome: manual
  note:
    en: "A method of analysis with no limits. The model gives the resulting forces."
    vi: "Đây là phương pháp tính, không có giới hạn. Nội lực do mô hình khai báo."
- number: "170"
  topic: {en: Sections of a box foundation, vi: Tiết diện móng hộp}
  outcome: rules
  note:
    en: "Bending steel of slabs, walls and lintels is left to a manual rule."
    vi: "Cốt thép chịu uốn của bản, tường và dầm qua lỗ do kỹ sư đánh giá."
- number: "171"
  topic: {en: Types of pile, vi: Các loại cọc}
  outcome: background
- number: "172"
  topic: {en: Precast piles, vi: Cọc đúc sẵn}
  outcome: rules
  note:
    en: "Shoes, lifting bars, the level of splices and closer end hoops have no checkable figure. Of the raised ratio, 1 to 1.2%, the lower end is advised. Prestressed piles are left to a manual rule."
    vi: "Mũi cọc, cốt cẩu lắp, vị trí mối nối và đai dày ở hai đầu không có trị số kiểm tra được. Hàm lượng nâng cao 1 đến 1,2% được khuyến nghị theo cận dưới. Cọc ứng suất trước do kỹ sư đánh giá."
- number: "173"
  topic: {en: Bored piles, vi: Cọc nhồi}
  outcome: rules
  note:
    en: "Table 10-6 gives no spacing for hand-dug piles. Bored piles are round, so Table 10-8's square column is not used."
    vi: "Bảng 10-6 không nêu khoảng cách cọc đào thủ công. Cọc nhồi là cọc tròn nên không dùng cột cọc vuông của bảng 10-8."
- number: "174"
  topic: {en: Belled piles, vi: Cọc nhồi mở rộng đáy}
  outcome: rules
  note:
    en: "Left out as site or drawing matters: tolerances, the dished base, ties under a slab of up to 300 mm, and the 4d8 through a thicker one. The stiffness ratio of 5 is a choice of analysis."
    vi: "Không kiểm tra vì thuộc thi công hoặc bản vẽ: sai số, đáy lòng chảo, giằng dưới bản dày đến 300 mm, 4d8 qua bản dày hơn. Tỷ số độ cứng 5 là giả thiết tính toán."
- number: "175"
  topic: {en: Steel pipe piles, vi: Cọc ống thép}
  outcome: rules
  note:
    en: "The usual 2 mm allowance is checked in place of the corrosion rate of 0.03 mm a year."
    vi: "Kiểm tra dự trữ thông thường 2 mm thay cho tốc độ ăn mòn 0,03 mm mỗi năm."
- number: "176"
  topic: {en: Pile caps and ties, vi: Đài cọc và giằng đài}
  outcome: rules
  note:
    en: "Punching, shear and bending are a manual rule: no formulas are given. A cap on belled piles takes Q174's 200 mm margin in place of the width and centre distance. The level of ties is not checked."
    vi: "Chọc thủng, cắt và uốn do kỹ sư đánh giá vì sách không nêu công thức. Mũ cọc mở rộng đáy dùng khoảng 200 mm của câu 174 thay cho chiều rộng và khoảng cách từ tim. Không kiểm tra cao độ giằng."
