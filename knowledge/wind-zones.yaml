# The wind zone by province and district: QCVN 02:2022/BXD Table 5.1, with the districts named as in districts.yaml.
# `others` is every district that is not named. Two zones mean that the table divides the district by commune.
# Read from a public transcription of the regulation, and model-labelled.
Hà Nội: {II: others, II III: [Mỹ Đức, Phú Xuyên, Thường Tín, Ứng Hòa]}
Hồ Chí Minh: {II: others, I: [Củ Chi]}
Hải Phòng: {IV: others, V: [Bạch Long Vĩ], III: [Thủy Nguyên]}
Đà Nẵng: {III: others, II III: [Hòa Vang], V: [Hoàng Sa]}
Cần Thơ: {II: others}
An Giang: {I: others, I II: [Thoại Sơn, Tri Tôn]}
Bà Rịa - Vũng Tàu: {II: others, III: [Côn Đảo]}
Bạc Liêu: {II: others}
Bắc Giang: {II: others, II III: [Sơn Động]}
Bắc Kạn: {I: others, II: [Bắc Kạn, Ngân Sơn]}
Bắc Ninh: {II: others, II III: [Lương Tài]}
Bến Tre: {II: others}
Bình Dương: {I: others}
Bình Định: {III: others, II III: [An Lão, Hoài Ân, Tây Sơn, Vân Canh], II: [Vĩnh Thạnh]}
Bình Phước: {I: others}
Bình Thuận:
  I: [Đức Linh, Tánh Linh]
  I II: [Bắc Bình, Hàm Thuận Bắc, Hàm Thuận Nam]
  II: [Phan Thiết, Hàm Tân, Tuy Phong, La Gi]
  III: [Phú Quý]
Cà Mau: {II: others}
Cao Bằng: {I: others}
Đắk Lắk: {I: others, I II: [M'Đrắk]}
Đắk Nông: {I: others}
Điện Biên: {II: others}
Đồng Nai:
  I: [Định Quán, Tân Phú, Trảng Bom, Vĩnh Cửu]
  II: [Biên Hòa, Long Khánh, Cẩm Mỹ, Long Thành, Nhơn Trạch, Thống Nhất, Xuân Lộc]
Đồng Tháp: {I: others, II: [Châu Thành], I II: [Lai Vung]}
Gia Lai: {I: others}
Hà Giang:
  I: [Đồng Văn, Mèo Vạc, Quản Bạ, Vị Xuyên, Xín Mần, Yên Minh]
  II: [Hà Giang, Bắc Mê, Bắc Quang, Hoàng Su Phì, Quang Bình]
Hà Nam: {III: others, IV: [Bình Lục]}
Hà Tĩnh:
  I II: [Hương Khê, Hương Sơn]
  II: [Đức Thọ, Vũ Quang]
  III IV: [Cẩm Xuyên]
  IV: [Hà Tĩnh, Hồng Lĩnh, Kỳ Anh, Can Lộc, Nghi Xuân, Thạch Hà, Lộc Hà]
Hải Dương: {III: others, IV: [Tứ Kỳ]}
Hậu Giang: {II: others}
Hòa Bình: {II: others, I II: [Đà Bắc, Mai Châu], II III: [Lạc Thủy, Yên Thủy]}
Hưng Yên: {III: others, II: [Văn Giang, Văn Lâm]}
Khánh Hòa: {II: others, I: [Khánh Sơn, Khánh Vĩnh], IV: [Trường Sa]}
Kiên Giang: {II: others, III: [Phú Quốc, Kiên Hải]}
Kon Tum: {I: others}
Lai Châu: {II: others}
Lạng Sơn: {I: others, I II: [Đình Lập, Hữu Lũng]}
Lào Cai: {I: others, II: [Sa Pa], I II: [Bát Xát, Văn Bàn]}
Lâm Đồng: {I: others}
Long An:
  I: [Đức Hòa, Đức Huệ, Mộc Hóa, Tân Hưng, Tân Thạnh, Thạnh Hóa, Vĩnh Hưng, Kiến Tường]
  II: [Tân An, Bến Lức, Cần Giuộc, Cần Đước, Châu Thành, Tân Trụ, Thủ Thừa]
Nam Định: {IV: others}
Nghệ An:
  I: [Con Cuông, Kỳ Sơn, Quế Phong, Tương Dương]
  I II: [Quỳ Châu]
  II: [Đô Lương, Nam Đàn, Quỳ Hợp, Tân Kỳ, Thanh Chương]
  II III: [Nghĩa Đàn, Yên Thành]
  III: [Vinh, Thái Hòa, Diễn Châu, Hưng Nguyên]
  III IV: [Nghi Lộc, Quỳnh Lưu]
  IV: [Cửa Lò, Hoàng Mai]
Ninh Bình: {III: [Gia Viễn, Hoa Lư, Nho Quan], IV: [Ninh Bình, Tam Điệp, Kim Sơn, Yên Khánh, Yên Mô]}
Ninh Thuận: {I: [Bác Ái, Ninh Sơn], II: [Phan Rang - Tháp Chàm, Ninh Hải, Ninh Phước, Thuận Bắc, Thuận Nam]}
Phú Thọ: {II: others}
Phú Yên: {III: others, II III: [Đồng Xuân, Tây Hòa], II: [Sông Hinh, Sơn Hòa]}
Quảng Bình:
  I: [Minh Hóa]
  II: [Tuyên Hóa]
  II III: [Bố Trạch, Lệ Thủy]
  III: [Đồng Hới, Ba Đồn, Quảng Ninh, Quảng Trạch]
Quảng Nam:
  I: [Đông Giang, Nam Giang, Nam Trà My, Phước Sơn, Tây Giang]
  I II: [Bắc Trà My]
  II: [Đại Lộc, Hiệp Đức, Nông Sơn, Tiên Phước]
  II III: [Duy Xuyên, Quế Sơn, Phú Ninh]
  III: [Tam Kỳ, Hội An, Điện Bàn, Núi Thành, Thăng Bình]
Quảng Ngãi: {III: others, II: [Ba Tơ, Minh Long, Sơn Hà, Trà Bồng], I II: [Sơn Tây]}
Quảng Ninh: {III: others, II: [Bình Liêu], IV: [Cô Tô, Quảng Yên, Vân Đồn]}
Quảng Trị: {II: others, I: [Hướng Hóa], III: [Gio Linh, Triệu Phong, Vĩnh Linh, Cồn Cỏ]}
Sóc Trăng: {II: others}
Sơn La: {II: others}
Tây Ninh: {I: others}
Thái Bình: {IV: others}
Thái Nguyên: {II: others, I II: [Đồng Hỷ], I: [Phú Lương, Võ Nhai]}
Thanh Hóa:
  I: [Mường Lát, Quan Hóa, Quan Sơn]
  II: [Bá Thước, Cẩm Thủy, Lang Chánh, Ngọc Lặc, Như Thanh, Như Xuân, Thường Xuân]
  II III: [Thọ Xuân]
  III: [Đông Sơn, Nông Cống, Thạch Thành, Thiệu Hóa, Triệu Sơn, Vĩnh Lộc, Yên Định]
  III IV: [Hà Trung, Quảng Xương]
  IV: [Thanh Hóa, Sầm Sơn, Bỉm Sơn, Nghi Sơn, Hậu Lộc, Hoằng Hóa, Nga Sơn]
Thừa Thiên - Huế:
  I: [A Lưới]
  I II: [Nam Đông]
  II: [Huế, Hương Thủy, Hương Trà]
  II III: [Phú Lộc]
  III: [Phú Vang, Phong Điền, Quảng Điền]
Tiền Giang: {II: others}
Trà Vinh: {II: others}
Tuyên Quang: {I: [Sơn Dương], II: [Tuyên Quang, Chiêm Hóa, Hàm Yên, Na Hang, Yên Sơn, Lâm Bình]}
Vĩnh Long: {II: others}
Vĩnh Phúc: {II: others}
Yên Bái:
  I: [Lục Yên, Văn Yên]
  I II: [Văn Chấn]
  II: [Yên Bái, Nghĩa Lộ, Mù Căng Chải, Trạm Tấu, Trấn Yên, Yên Bình]
