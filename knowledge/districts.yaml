# agR in g by province and district, under their names of 2022: QCVN 02:2022/BXD Table 6.1 (500 years, ground A).
# Read from a public transcription of the regulation, and model-labelled.
Hà Nội:
  0.08: [Quận Long Biên, Huyện Đông Anh, Huyện Gia Lâm, Huyện Mê Linh]
  0.10: [Quận Ba Đình, Quận Cầu Giấy, Quận Đống Đa, Quận Hai Bà Trưng, Quận Hoàn Kiếm, Quận Hoàng Mai, Quận Tây Hồ,
    Huyện Mỹ Đức, Huyện Sóc Sơn]
  0.12: [Quận Hà Đông, Quận Thanh Xuân, Quận Bắc Từ Liêm, Quận Nam Từ Liêm, Thị xã Sơn Tây, Huyện Ba Vì,
    Huyện Chương Mỹ, Huyện Đan Phượng, Huyện Hoài Đức, Huyện Phúc Thọ, Huyện Phú Xuyên, Huyện Quốc Oai,
    Huyện Thạch Thất, Huyện Thanh Oai, Huyện Thanh Trì, Huyện Thường Tín, Huyện Ứng Hòa]
Hồ Chí Minh:
  0.06: [Thành phố Thủ Đức, Quận 1, Quận 3, Quận 4, Quận 5, Quận 6, Quận 7, Quận 8, Quận 10, Quận 11, Quận 12,
    Quận Bình Thạnh, Quận Bình Tân, Quận Gò Vấp, Quận Phú Nhuận, Quận Tân Bình, Quận Tân Phú, Huyện Bình Chánh,
    Huyện Cần Giờ, Huyện Củ Chi, Huyện Hóc Môn, Huyện Nhà Bè]
Hải Phòng:
  0.04: [Huyện Bạch Long Vĩ, Huyện Cát Hải]
  0.08: [Huyện Vĩnh Bảo]
  0.10: [Quận Đồ Sơn, Huyện Tiên Lãng]
  0.12: [Quận Dương Kinh, Huyện Kiến Thụy, Huyện Thủy Nguyên]
  0.14: [Quận Hồng Bàng, Quận Hải An, Quận Kiến An, Quận Lê Chân, Quận Ngô Quyền, Huyện An Dương, Huyện An Lão]
Đà Nẵng:
  0.04: [Quận Cẩm Lệ, Huyện Hòa Vang, Huyện Hoàng Sa]
  0.06: [Quận Liên Chiểu, Quận Ngũ Hành Sơn]
  0.08: [Quận Hải Châu, Quận Sơn Trà, Quận Thanh Khê]
Cần Thơ:
  0.02: [Huyện Cờ Đỏ, Huyện Phong Điền, Huyện Thới Lai, Huyện Vĩnh Thạnh]
  0.04: [Quận Bình Thủy, Quận Cái Răng, Quận Ninh Kiều, Quận Ô Môn, Quận Thốt Nốt]
An Giang:
  0.02: [Huyện Thoại Sơn, Huyện Tri Tôn]
  0.04: [Thành phố Long Xuyên, Thành phố Châu Đốc, Thị xã Tân Châu, Huyện Chợ Mới, Huyện Phú Tân, Huyện An Phú,
    Huyện Châu Phú, Huyện Châu Thành, Huyện Tịnh Biên]
Bà Rịa - Vũng Tàu:
  0.02: [Huyện Châu Đức, Huyện Xuyên Mộc]
  0.04: [Thành phố Vũng Tàu, Thành phố Bà Rịa, Huyện Côn Đảo, Huyện Đất Đỏ, Huyện Long Điền, Huyện Tân Thành]
Bạc Liêu:
  0.02: [Thành phố Bạc Liêu, Huyện Đông Hải, Huyện Giá Rai, Huyện Hòa Bình, Huyện Hồng Dân, Huyện Phước Long,
    Huyện Vĩnh Lợi]
Bắc Giang:
  0.04: [Huyện Sơn Động]
  0.06: [Huyện Lục Ngạn, Huyện Tân Yên, Huyện Yên Thế]
  0.08: [Huyện Hiệp Hòa, Huyện Lạng Giang]
  0.10: [Thành phố Bắc Giang, Huyện Lục Nam, Huyện Yên Dũng]
  0.12: [Huyện Việt Yên]
Bắc Kạn:
  0.04: [Huyện Chợ Đồn, Huyện Na Rì, Huyện Ngân Sơn]
  0.06: [Huyện Ba Bể, Huyện Chợ Mới, Huyện Pác Nặm]
  0.08: [Thành phố Bắc Kạn, Huyện Bạch Thông]
Bắc Ninh:
  0.08: [Thành phố Từ Sơn]
  0.10: [Huyện Thuận Thành, Huyện Tiên Du, Huyện Yên Phong]
  0.12: [Thành phố Bắc Ninh, Huyện Lương Tài, Huyện Quế Võ]
  0.14: [Huyện Gia Bình]
Bến Tre:
  0.02: [Thành phố Bến Tre, Huyện Ba Tri, Huyện Bình Đại, Huyện Châu Thành, Huyện Chợ Lách, Huyện Giồng Trôm,
    Huyện Mỏ Cày Bắc, Huyện Mỏ Cày Nam, Huyện Thạnh Phú]
Bình Dương:
  0.02: [Thị xã Tân Uyên, Huyện Bắc Tân Uyên]
  0.04: [Thành phố Thủ Dầu Một, Thị xã Bến Cát, Thị xã Dĩ An, Huyện Bàu Bàng, Huyện Dầu Tiếng, Huyện Phú Giáo]
  0.06: [Thị xã Thuận An]
Bình Định:
  0.10: [Thành phố Quy Nhơn, Thị xã An Nhơn, Huyện An Lão, Huyện Hoài Ân, Huyện Hoài Nhơn, Huyện Phù Cát,
    Huyện Phù Mỹ, Huyện Tây Sơn, Huyện Tuy Phước, Huyện Vân Canh, Huyện Vĩnh Thạnh]
Bình Phước:
  0.02: [Thành phố Đồng Xoài, Thị xã Bình Long, Thị xã Phước Long, Huyện Chơn Thành, Huyện Bù Đăng, Huyện Bù Đốp,
    Huyện Bù Gia Mập, Huyện Hớn Quản, Huyện Lộc Ninh]
  0.04: [Huyện Đồng Phú]
Bình Thuận:
  0.02: [Huyện Bắc Bình, Huyện Đức Linh, Huyện Hàm Tân, Huyện Hàm Thuận Nam, Huyện Hàm Thuận Bắc, Huyện Tánh Linh]
  0.04: [Thành phố Phan Thiết, Thị xã La Gi, Huyện Tuy Phong]
  0.06: [Huyện Phú Quý]
Cà Mau:
  0.02: [Thành phố Cà Mau, Huyện Cái Nước, Huyện Đầm Dơi, Huyện Năm Căn, Huyện Phú Tân, Huyện U Minh,
    Huyện Trần Văn Thời, Huyện Thới Bình]
  0.04: [Huyện Ngọc Hiển]
Cao Bằng:
  0.02: [Huyện Hạ Lang]
  0.04: [Thành phố Cao Bằng, Huyện Bảo Lạc, Huyện Hòa An, Huyện Nguyên Bình, Huyện Phục Hòa, Huyện Quảng Uyên,
    Huyện Thạch An, Huyện Thông Nông, Huyện Trà Lĩnh]
  0.06: [Huyện Bảo Lâm, Huyện Hà Quảng, Huyện Trùng Khánh]
Đắk Lắk:
  0.02: [Huyện Buôn Đôn, Huyện Krông A Na]
  0.04: [Thành phố Buôn Ma Thuột, Thị xã Buôn Hồ, Huyện Ea Kar, Huyện Ea Súp, Huyện Krông Bông, Huyện Krông Búk,
    Huyện Cư Kuin, Huyện Cư M'gar, Huyện Ea H'leo, Huyện Krông Năng, Huyện Krông Pắc, Huyện Lắk]
  0.06: [Huyện M'Đrắk]
Đắk Nông:
  0.02: [Huyện Cư Jút, Huyện Đắk Mil, Huyện Đắk R'Lấp, Huyện Đắk Song, Huyện Krông Nô, Huyện Tuy Đức]
  0.04: [Thành phố Gia Nghĩa, Huyện Đắk Glong]
Điện Biên:
  0.14: [Huyện Điện Biên, Huyện Điện Biên Đông, Huyện Mường Ảng]
  0.16: [Huyện Mường Nhé, Huyện Nậm Pồ]
  0.18: [Thành phố Điện Biên Phủ]
  0.20: [Thị xã Mường Lay, Huyện Mường Chà, Huyện Tuần Giáo, Huyện Tủa Chùa]
Đồng Nai:
  0.02: [Thị xã Long Khánh, Huyện Cẩm Mỹ, Huyện Định Quán, Huyện Tân Phú, Huyện Thống Nhất, Huyện Trảng Bom,
    Huyện Vĩnh Cửu, Huyện Xuân Lộc]
  0.04: [Thành phố Biên Hòa, Huyện Long Thành, Huyện Nhơn Trạch]
Đồng Tháp:
  0.02: [Thành phố Cao Lãnh, Huyện Châu Thành, Thị xã Hồng Ngự, Huyện Cao Lãnh, Huyện Tam Nông, Huyện Tân Hồng,
    Huyện Thanh Bình, Huyện Tháp Mười]
  0.04: [Thành phố Sa Đéc, Huyện Hồng Ngự, Huyện Lai Vung, Huyện Lấp Vò]
Gia Lai:
  0.04: [Thành phố Pleiku, Huyện Chư Sê, Huyện Chư Prông, Huyện Đắk Đoa, Huyện Ia Grai]
  0.06: [Thị xã Ayun Pa, Huyện Chư Pưh, Huyện Chư Păh, Huyện Đức Cơ, Huyện Ia Pa, Huyện Mang Yang, Huyện Phú Thiện]
  0.08: [Thị xã An Khê, Huyện Đắk Pơ, Huyện Krông Pa, Huyện Kông Chro, Huyện KBang]
Hà Giang:
  0.04: [Thành phố Hà Giang, Huyện Bắc Mê, Huyện Bắc Quang, Huyện Đồng Văn, Huyện Hoàng Su Phì, Huyện Mèo Vạc,
    Huyện Quản Bạ, Huyện Vị Xuyên, Huyện Xín Mần]
  0.06: [Huyện Quang Bình, Huyện Yên Minh]
Hà Nam:
  0.14: [Thành phố Phủ Lý, Thị xã Duy Tiên, Huyện Bình Lục, Huyện Kim Bảng, Huyện Lý Nhân, Huyện Thanh Liêm]
Hà Tĩnh:
  0.08: [Huyện Hương Khê]
  0.10: [Thị xã Kỳ Anh, Huyện Hương Sơn, Huyện Vũ Quang]
  0.12: [Thành phố Hà Tĩnh, Thị xã Hồng Lĩnh, Huyện Can Lộc, Huyện Cẩm Xuyên, Huyện Đức Thọ, Huyện Lộc Hà,
    Huyện Nghi Xuân, Huyện Thạch Hà]
Hải Dương:
  0.06: [Huyện Bình Giang, Huyện Ninh Giang, Huyện Thanh Miện]
  0.10: [Huyện Cẩm Giàng, Huyện Gia Lộc]
  0.12: [Thành phố Chí Linh, Thị xã Kinh Môn, Huyện Tứ Kỳ]
  0.14: [Thành phố Hải Dương, Huyện Kim Thành, Huyện Nam Sách, Huyện Thanh Hà]
Hậu Giang:
  0.02: [Thành phố Vị Thanh, Thị xã Ngã Bảy, Huyện Châu Thành A, Huyện Long Mỹ, Huyện Phụng Hiệp, Huyện Vị Thủy]
  0.04: [Huyện Châu Thành]
Hòa Bình:
  0.06: [Huyện Kim Bôi]
  0.08: [Thành phố Hòa Bình, Huyện Cao Phong, Huyện Đà Bắc, Huyện Lạc Thủy, Huyện Lương Sơn]
  0.12: [Huyện Tân Lạc]
  0.14: [Huyện Yên Thủy]
  0.16: [Huyện Lạc Sơn, Huyện Mai Châu]
Hưng Yên:
  0.08: [Huyện Ân Thi, Huyện Mỹ Hào, Huyện Phù Cừ, Huyện Văn Giang, Huyện Văn Lâm, Huyện Yên Mỹ]
  0.12: [Huyện Kim Động, Huyện Khoái Châu, Huyện Tiên Lữ]
  0.14: [Thành phố Hưng Yên]
Khánh Hòa:
  0.02: [Huyện Trường Sa]
  0.04: [Thành phố Nha Trang, Thành phố Cam Ranh, Thị xã Ninh Hòa, Huyện Cam Lâm, Huyện Diên Khánh, Huyện Khánh Sơn,
    Huyện Khánh Vĩnh, Huyện Vạn Ninh]
Kiên Giang:
  0.02: [Thành phố Rạch Giá, Thành phố Phú Quốc, Thị xã Hà Tiên, Huyện An Biên, Huyện An Minh, Huyện Châu Thành,
    Huyện Giồng Riềng, Huyện Giang Thành, Huyện Gò Quao, Huyện Hòn Đất, Huyện Kiên Hải, Huyện Kiên Lương,
    Huyện Tân Hiệp, Huyện Vĩnh Thuận]
Kon Tum:
  0.06: [Thành phố Kon Tum, Huyện Đắk Hà]
  0.08: [Huyện Đắk Tô, Huyện Đắk Glei, Huyện Kon Rẫy, Huyện Kon Plông, Huyện Ngọc Hồi, Huyện Sa Thầy,
    Huyện Tu Mơ Rông]
  0.10: [Huyện Ia H'Drai]
Lai Châu:
  0.10: [Huyện Tân Uyên, Huyện Tam Đường, Huyện Than Uyên]
  0.12: [Thành phố Lai Châu, Huyện Mường Tè]
  0.14: [Huyện Phong Thổ]
  0.16: [Huyện Nậm Nhùn]
  0.18: [Huyện Sìn Hồ]
Lạng Sơn:
  0.04: [Thành phố Lạng Sơn, Huyện Bình Gia, Huyện Bắc Sơn, Huyện Cao Lộc, Huyện Chi Lăng, Huyện Đình Lập,
    Huyện Văn Quan]
  0.06: [Huyện Lộc Bình, Huyện Tràng Định, Huyện Văn Lãng]
  0.08: [Huyện Hữu Lũng]
Lào Cai:
  0.04: [Huyện Mường Khương, Huyện Si Ma Cai]
  0.06: [Huyện Bắc Hà]
  0.08: [Thị xã Sa Pa]
  0.10: [Huyện Văn Bàn]
  0.12: [Huyện Bát Xát]
  0.14: [Thành phố Lào Cai, Huyện Bảo Yên, Huyện Bảo Thắng]
Lâm Đồng:
  0.02: [Thành phố Đà Lạt, Thành phố Bảo Lộc, Huyện Bảo Lâm, Huyện Di Linh, Huyện Đam Rông, Huyện Đạ Huoai,
    Huyện Đạ Tẻh, Huyện Lâm Hà, Huyện Lạc Dương]
  0.04: [Huyện Cát Tiên, Huyện Đơn Dương, Huyện Đức Trọng]
Long An:
  0.02: [Thành phố Tân An, Thị xã Kiến Tường, Huyện Châu Thành, Huyện Mộc Hóa, Huyện Tân Hưng, Huyện Tân Thạnh,
    Huyện Thạnh Hóa, Huyện Vĩnh Hưng]
  0.04: [Huyện Bến Lức, Huyện Cần Đước, Huyện Cần Giuộc, Huyện Đức Hòa, Huyện Đức Huệ, Huyện Tân Trụ, Huyện Thủ Thừa]
Nam Định:
  0.12: [Huyện Giao Thủy, Huyện Ý Yên]
  0.14: [Thành phố Nam Định, Huyện Hải Hậu, Huyện Mỹ Lộc, Huyện Nam Trực, Huyện Nghĩa Hưng, Huyện Trực Ninh,
    Huyện Vụ Bản, Huyện Xuân Trường]
Nghệ An:
  0.06: [Huyện Kỳ Sơn]
  0.08: [Huyện Quế Phong, Huyện Quỳ Hợp, Huyện Quỳ Châu, Huyện Tương Dương]
  0.10: [Thị xã Hoàng Mai, Thị xã Thái Hòa, Huyện Anh Sơn, Huyện Con Cuông, Huyện Diễn Châu, Huyện Nghĩa Đàn,
    Huyện Quỳnh Lưu, Huyện Tân Kỳ, Huyện Yên Thành]
  0.12: [Thành phố Vinh, Thị xã Cửa Lò, Huyện Đô Lương, Huyện Hưng Nguyên, Huyện Nghi Lộc, Huyện Nam Đàn,
    Huyện Thanh Chương]
Ninh Bình:
  0.08: [Huyện Gia Viễn]
  0.10: [Huyện Hoa Lư]
  0.12: [Thành phố Ninh Bình, Thị xã Tam Điệp, Huyện Kim Sơn, Huyện Nho Quan, Huyện Yên Khánh, Huyện Yên Mô]
Ninh Thuận:
  0.02: [Thành phố Phan Rang-Tháp Chàm, Huyện Bác Ái, Huyện Ninh Hải, Huyện Ninh Phước, Huyện Ninh Sơn,
    Huyện Thuận Bắc, Huyện Thuận Nam]
Phú Thọ:
  0.08: [Huyện Tân Sơn, Huyện Thanh Sơn, Huyện Thanh Thủy, Huyện Yên Lập]
  0.12: [Huyện Cẩm Khê, Huyện Đoan Hùng, Huyện Hạ Hòa, Huyện Tam Nông]
  0.14: [Thành phố Việt Trì, Thị xã Phú Thọ, Huyện Lâm Thao, Huyện Phù Ninh, Huyện Thanh Ba]
Phú Yên:
  0.08: [Huyện Đông Hòa, Huyện Sông Hinh]
  0.10: [Thành phố Tuy Hòa, Thị xã Sông Cầu, Huyện Đồng Xuân, Huyện Phú Hòa, Huyện Sơn Hòa, Huyện Tây Hòa,
    Huyện Tuy An]
Quảng Bình:
  0.04: [Thành phố Đồng Hới, Huyện Lệ Thủy, Huyện Quảng Ninh]
  0.06: [Huyện Bố Trạch, Huyện Minh Hóa]
  0.08: [Thị xã Ba Đồn, Huyện Quảng Trạch, Huyện Tuyên Hóa]
Quảng Nam:
  0.04: [Thành phố Hội An, Thị xã Điện Bàn, Huyện Duy Xuyên, Huyện Đại Lộc, Huyện Đông Giang, Huyện Nam Giang]
  0.06: [Huyện Bắc Trà My, Huyện Nam Trà My, Huyện Nông Sơn, Huyện Núi Thành, Huyện Tây Giang, Huyện Thăng Bình,
    Huyện Tiên Phước]
  0.08: [Thành phố Tam Kỳ, Huyện Phú Ninh, Huyện Quế Sơn]
  0.10: [Huyện Hiệp Đức, Huyện Phước Sơn]
Quảng Ngãi:
  0.04: [Huyện Sơn Tây]
  0.06: [Huyện Minh Long, Huyện Mộ Đức, Huyện Nghĩa Hành, Huyện Sơn Hà]
  0.08: [Thành phố Quảng Ngãi, Huyện Bình Sơn, Huyện Lý Sơn, Huyện Sơn Tịnh, Huyện Tây Trà, Huyện Trà Bồng,
    Huyện Tư Nghĩa]
  0.10: [Huyện Ba Tơ, Huyện Đức Phổ]
Quảng Ninh:
  0.02: [Huyện Cô Tô]
  0.04: [Huyện Bình Liêu, Huyện Đầm Hà, Huyện Hải Hà]
  0.06: [Thành phố Móng Cái, Huyện Tiên Yên, Huyện Vân Đồn]
  0.08: [Thành phố Cẩm Phả]
  0.10: [Thành phố Hạ Long, Huyện Ba Chẽ]
  0.12: [Thành phố Uông Bí, Thị xã Quảng Yên, Huyện Đông Triều]
Quảng Trị:
  0.04: [Thành phố Đông Hà, Thị xã Quảng Trị, Huyện Cam Lộ, Huyện Đa Krông, Huyện Gio Linh, Huyện Hướng Hóa,
    Huyện Hải Lăng, Huyện Triệu Phong, Huyện Vĩnh Linh]
  0.06: [Huyện Cồn Cỏ]
Sóc Trăng:
  0.02: [Thành phố Sóc Trăng, Thị xã Vĩnh Châu, Thị xã Ngã Năm, Huyện Châu Thành, Huyện Mỹ Tú, Huyện Mỹ Xuyên,
    Huyện Thạnh Trị, Huyện Trần Đề]
  0.04: [Huyện Cù Lao Dung, Huyện Kế Sách, Huyện Long Phú]
Sơn La:
  0.08: [Huyện Bắc Yên, Huyện Phù Yên]
  0.10: [Huyện Mường La]
  0.12: [Huyện Quỳnh Nhai, Huyện Sốp Cộp]
  0.14: [Huyện Sông Mã]
  0.18: [Thành phố Sơn La, Huyện Mai Sơn]
  0.20: [Huyện Vân Hồ, Huyện Yên Châu]
  0.22: [Huyện Mộc Châu, Huyện Thuận Châu]
Tây Ninh:
  0.04: [Thành phố Tây Ninh, Huyện Châu Thành, Huyện Dương Minh Châu, Huyện Gò Dầu, Huyện Hòa Thành, Huyện Tân Biên,
    Huyện Tân Châu, Huyện Trảng Bàng]
  0.06: [Huyện Bến Cầu]
Thái Bình:
  0.06: [Huyện Quỳnh Phụ, Huyện Thái Thụy]
  0.08: [Huyện Đông Hưng, Huyện Tiền Hải]
  0.10: [Huyện Kiến Xương]
  0.12: [Thành phố Thái Bình, Huyện Hưng Hà, Huyện Vũ Thư]
Thái Nguyên:
  0.04: [Huyện Định Hóa, Huyện Võ Nhai]
  0.06: [Huyện Phú Bình]
  0.08: [Thành phố Thái Nguyên, Thành phố Phổ Yên, Thị xã Sông Công]
  0.10: [Huyện Đồng Hỷ, Huyện Phú Lương]
  0.12: [Huyện Đại Từ]
Thanh Hóa:
  0.10: [Huyện Quan Sơn, Huyện Như Xuân]
  0.12: [Thành phố Sầm Sơn, Thị xã Nghi Sơn, Huyện Đông Sơn, Huyện Nông Cống, Huyện Quảng Xương, Huyện Lang Chánh,
    Huyện Ngọc Lặc, Huyện Như Thanh, Huyện Triệu Sơn, Huyện Thường Xuân, Huyện Thọ Xuân]
  0.14: [Thành phố Thanh Hóa, Huyện Quan Hóa, Huyện Thiệu Hóa, Huyện Mường Lát]
  0.16: [Huyện Nga Sơn]
  0.18: [Thị xã Bỉm Sơn, Huyện Bá Thước, Huyện Yên Định]
  0.20: [Huyện Cẩm Thủy, Huyện Thạch Thành, Huyện Hậu Lộc, Huyện Hoằng Hóa]
  0.22: [Huyện Hà Trung, Huyện Vĩnh Lộc]
Thừa Thiên - Huế:
  0.04: [Huyện A Lưới, Huyện Phú Lộc]
  0.06: [Thành phố Huế, Thị xã Hương Trà, Huyện Phong Điền, Huyện Quảng Điền]
  0.08: [Thị xã Hương Thủy, Huyện Nam Đông, Huyện Phú Vang]
Tiền Giang:
  0.02: [Thành phố Mỹ Tho, Thị xã Cai Lậy, Huyện Cái Bè, Huyện Cai Lậy, Huyện Châu Thành, Huyện Chợ Gạo,
    Huyện Tân Phước]
  0.04: [Thị xã Gò Công, Huyện Gò Công Tây, Huyện Gò Công Đông, Huyện Tân Phú Đông]
Trà Vinh:
  0.02: [Thành phố Trà Vinh, Huyện Càng Long, Huyện Cầu Ngang, Huyện Châu Thành]
  0.04: [Thị xã Duyên Hải, Huyện Cầu Kè, Huyện Duyên Hải, Huyện Trà Cú, Huyện Tiểu Cần]
Tuyên Quang:
  0.04: [Huyện Chiêm Hóa, Huyện Lâm Bình, Huyện Na Hang]
  0.06: [Thành phố Tuyên Quang, Huyện Hàm Yên, Huyện Sơn Dương]
  0.08: [Huyện Yên Sơn]
Vĩnh Long:
  0.02: [Thành phố Vĩnh Long, Huyện Long Hồ, Huyện Mang Thít, Huyện Vũng Liêm]
  0.04: [Thị xã Bình Minh, Huyện Tam Bình, Huyện Trà Ôn, Huyện Bình Tân]
Vĩnh Phúc:
  0.08: [Thành phố Phúc Yên, Huyện Bình Xuyên, Huyện Tam Dương, Huyện Tam Đảo]
  0.10: [Thành phố Vĩnh Yên, Huyện Lập Thạch]
  0.12: [Huyện Sông Lô, Huyện Yên Lạc]
  0.14: [Huyện Vĩnh Tường]
Yên Bái:
  0.08: [Thị xã Nghĩa Lộ, Huyện Mù Cang Chải, Huyện Trạm Tấu, Huyện Văn Chấn]
  0.10: [Huyện Lục Yên]
  0.14: [Thành phố Yên Bái, Huyện Trấn Yên, Huyện Văn Yên, Huyện Yên Bình]
