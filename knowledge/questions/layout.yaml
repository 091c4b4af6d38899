- number: "1"
  topic: {en: Where tall buildings begin, vi: Chiều cao khởi đầu của nhà cao tầng}
  outcome: background
  note:
    en: The book's code covers 8 storeys and more. The rules are applied to a lower building too.
    vi: Quy trình trong sách áp dụng từ 8 tầng trở lên. Các quy tắc vẫn được áp dụng cho nhà thấp hơn.

- number: "2"
  topic: {en: History of tall buildings, vi: Lịch sử phát triển nhà cao tầng}
  outcome: background

- number: "3"
  topic: {en: What governs the design of a tall building, vi: Các yếu tố chi phối thiết kế nhà cao tầng}
  outcome: background
  note:
    en: "The ductility factor of 3 to 5 is not checked: the book obtains it by detailing, not by calculation."
    vi: "Không kiểm tra hệ số dẻo 3 đến 5: sách bảo đảm hệ số này bằng cấu tạo, không bằng tính toán."

- number: "4"
  topic: {en: The usual structural systems, vi: Các hệ kết cấu thường dùng}
  outcome: background

- number: "5"
  topic: {en: When a top storey is a roof tower, vi: Khi nào tầng trên cùng là tháp mái}
  outcome: rules

- number: "6"
  topic: {en: Seismic grades, vi: Cấp chống động đất}
  outcome: rules
  note:
    en: Sets the grade that the member rules use, with Appendices 4 and 5. The site class and category of Appendices 2 and 3 are stated in the model.
    vi: Xác định cấp dùng cho các quy tắc cấu kiện, cùng phụ lục 4 và 5. Loại đất và loại công trình theo phụ lục 2 và 3 do mô hình khai báo.

- number: "7"
  topic: {en: Choosing a system for housing; H/B, vi: Chọn hệ kết cấu nhà ở; tỷ lệ H/B}
  outcome: rules

- number: "8"
  topic: {en: Why housing is built with shear walls, vi: Vì sao nhà ở dùng kết cấu vách}
  outcome: background

- number: "9"
  topic: {en: Linked blocks under earthquake, vi: Nhà hai khối liền khi có động đất}
  outcome: rules

- number: "10"
  topic: {en: Strengthening a hash-shaped plan, vi: Gia cường mặt bằng chữ tỉnh}
  outcome: manual
  note:
    en: The 120 mm slab around the core is an example for 80 mm floors, and is left to the engineer.
    vi: Sàn 120 mm quanh lõi là ví dụ cho sàn thường 80 mm, nên để kỹ sư xem xét.

- number: "11"
  topic: {en: Systems for offices, vi: Hệ kết cấu nhà làm việc}
  outcome: background
  note:
    en: The choice of system at 20 storeys follows from use, and is not checked.
    vi: Việc chọn hệ kết cấu theo mốc 20 tầng xuất phát từ công năng nên không kiểm tra.

- number: "12"
  topic: {en: Office floor plans, vi: Mặt bằng nhà làm việc}
  outcome: background

- number: "13"
  topic: {en: Hotel floor plans, vi: Mặt bằng khách sạn}
  outcome: background

- number: "14"
  topic: {en: A hotel's plan by its size, vi: Chọn mặt bằng theo quy mô khách sạn}
  outcome: background

- number: "15"
  topic: {en: Revolving restaurants, vi: Nhà hàng quay}
  outcome: background

- number: "16"
  topic: {en: Mega-frames and mega-trusses, vi: Khung lớn và dàn lớn}
  outcome: background

- number: "17"
  topic: {en: Outriggers, vi: Tầng cứng}
  outcome: rules
  note:
    en: The depth of one or two storeys describes them, and is not checked.
    vi: Chiều cao một đến hai tầng chỉ là mô tả nên không kiểm tra.

- number: "18"
  topic: {en: Choosing a floor system, vi: Chọn hệ sàn}
  outcome: rules

- number: "19"
  topic: {en: Lightweight concrete over open storeys, vi: Bê tông nhẹ trên các tầng không gian lớn}
  outcome: rules

- number: "20"
  topic: {en: The slab between linked blocks, vi: Sàn nối hai khối nhà}
  outcome: rules
  note:
    en: The limit of 10 storeys is not applied without seismic design, where no seismic joint is called for.
    vi: Không áp dụng giới hạn 10 tầng cho nhà không chống động đất, vì khi đó không cần khe chống động đất.

- number: "21"
  topic: {en: Plan shape under earthquake, vi: Hình dạng mặt bằng khi có động đất}
  outcome: rules

- number: "22"
  topic: {en: Stair and lift wells, vi: Giếng thang bộ và thang máy}
  outcome: rules

- number: "23"
  topic: {en: Settlement joints in Y plans, vi: Khe lún trong mặt bằng chữ Y}
  outcome: rules
  note:
    en: A settlement joint is held to a seismic joint's width. Whether it could be left out is not checked.
    vi: Khe lún được kiểm tra theo chiều rộng khe chống động đất. Không xét việc có thể bỏ khe hay không.

- number: "24"
  topic: {en: A slender plan cut by its stairs, vi: Mặt bằng mảnh bị ô thang cắt ngang}
  outcome: manual

- number: "25"
  topic: {en: Strengthening around a large floor opening, vi: Gia cường quanh ô trống lớn của sàn}
  outcome: manual
  note:
    en: The sizes given belong to one building, and are not limits.
    vi: Các kích thước nêu ra là của một công trình cụ thể, không phải giới hạn.

- number: "26"
  topic: {en: A Z-shaped plan, vi: Mặt bằng chữ Z}
  outcome: rules

- number: "27"
  topic: {en: Where floors are cast in place, vi: Những sàn cần đổ tại chỗ}
  outcome: rules

- number: "28"
  topic: {en: Stiffening precast floors, vi: Tăng cứng sàn lắp ghép}
  outcome: rules
  note:
    en: Bars heavier or closer than the ranges given are accepted.
    vi: Chấp nhận cốt thép lớn hơn hoặc dày hơn khoảng đã nêu.

- number: "29"
  topic: {en: Regularity in elevation, vi: Tính đều đặn theo chiều cao}
  outcome: rules
  note:
    en: Steps of section smaller than the usual range are accepted. Steps at ground level, at a transfer floor and into a roof tower are not checked. Each setback is measured against the storey below. The strengthening next to a very low service storey is not checked.
    vi: Chấp nhận mức giảm tiết diện nhỏ hơn khoảng thường dùng. Không kiểm tra mức giảm tại mặt đất, tại sàn chuyển và ở tháp mái. Mỗi lần thu vào được so với tầng ngay dưới. Không kiểm tra việc gia cường cạnh tầng kỹ thuật rất thấp.

- number: "30"
  topic: {en: Open ground storeys on site III at intensity 8, vi: Tầng dưới không gian lớn trên đất loại III ở độ 8}
  outcome: manual

- number: "31"
  topic: {en: "H/B, overall stability and overturning", vi: "Tỷ lệ H/B, ổn định tổng thể và chống lật"}
  outcome: rules

- number: "32"
  topic: {en: A stiff podium in place of a settlement joint, vi: Khối đế cứng thay cho khe lún}
  outcome: rules
  note:
    en: Only the pour strip that the answer prefers is checked.
    vi: Chỉ kiểm tra dải đổ sau mà câu trả lời kiến nghị.

- number: "33"
  topic: {en: Roof towers with shear walls, vi: Tháp mái kết cấu vách}
  outcome: rules

- number: "34"
  topic: {en: Bridges between buildings, vi: Nhà cầu giữa hai nhà}
  outcome: rules

- number: "35"
  topic: {en: Using few movement joints, vi: Hạn chế số khe biến dạng}
  outcome: rules

- number: "36"
  topic: {en: Spacing expansion joints further apart, vi: Tăng khoảng cách khe co giãn}
  outcome: rules
  note:
    en: Web steel is checked in the top and bottom storeys, and in walls whose place is gable or end-bay.
    vi: Kiểm tra cốt phân bố của vách tầng mái, tầng dưới, và các vách có place là gable hoặc end-bay.

- number: "37"
  topic: {en: Pour strips, vi: Dải bê tông đổ sau}
  outcome: rules
  note:
    en: Strips closer than 30 m are accepted.
    vi: Chấp nhận các dải cách nhau dưới 30 m.

- number: "38"
  topic: {en: Distance between expansion joints, vi: Khoảng cách khe co giãn}
  outcome: rules
  note:
    en: The book shortens the distance for a bare roof, a harsh climate or poor curing, but gives no figure. A longer building with pour strips is left to the engineer.
    vi: Sách yêu cầu giảm khoảng cách khi mái không cách nhiệt, khí hậu bất lợi hoặc bảo dưỡng kém, nhưng không nêu trị số. Nhà dài hơn mà có dải đổ sau thì để kỹ sư đánh giá.

- number: "39"
  topic: {en: Widths of joints, vi: Chiều rộng các loại khe}
  outcome: rules
  note:
    en: Table 2-7 is used in place of the sum of the two roofs' displacements, as the answer allows.
    vi: Dùng bảng 2-7 thay cho tổng chuyển vị đỉnh của hai nhà, như câu trả lời cho phép.

- number: "40"
  topic: {en: Settlement between tower and podium, vi: Chênh lún giữa khối cao và khối đế}
  outcome: rules
  note:
    en: The choice among the three methods is the engineer's.
    vi: Việc chọn một trong ba phương pháp do kỹ sư quyết định.
