tables:
  period_factor_limit:
    about: {en: Greatest factor on periods for infill, vi: Hệ số giảm chu kỳ lớn nhất khi có tường chèn}
    cite: {question: 57}
    keys: [system]
    rows:
      frame: 0.6
      frame-wall, frame-tube: 0.8

definitions:
  - name: earthquake_calculated
    for: building
    about: {en: Earthquake forces have to be calculated, vi: Phải tính toán tác động động đất}
    cite: {question: 53, table: 3-5}
    value: seismic and (intensity > 6 or site_class in [III, IV] or category == A)
    examples:
      - {given: {seismic: true, intensity: [6, 6, 7], site_class: [II, III, II], category: C}, expect: [false, true, true]}
      - {vary: {category: A}, expect: true}
      - {vary: {seismic: false}, expect: false}

  - name: earthquake_waived
    for: building
    about: {en: "Intensity 6 on site I or II, where no earthquake is calculated", vi: "Độ 6 trên đất loại I, II, không phải tính tác động động đất"}
    cite: {question: 53, table: 3-5}
    value: seismic and not earthquake_calculated
    default: "false"
    assume:
      en: The building is not shown to be exempt from calculating the earthquake (Q53).
      vi: Chưa có cơ sở để miễn tính tác động động đất cho công trình (câu 53).
    examples:
      - {given: {seismic: true, intensity: 6, site_class: [II, III, II], category: [C, C, unknown]}, expect: [true, false, false]}

  - name: has_roof_tower
    for: building
    about: {en: A small tower stands on the roof, vi: Trên mái có tháp nhỏ}
    cite: {question: [59, 108]}
    value: any(roof_tower for storeys)
    examples:
      - {given: {storeys: [{roof_tower: false}, {roof_tower: true}]}, expect: true}
      - {given: {storeys: [{roof_tower: false}]}, expect: false}

  - name: steps_in_elevation
    for: direction
    about: {en: A setback or an overhang is past the limits of Q29, vi: Có chỗ thu vào hoặc vươn ra vượt giới hạn của câu 29}
    cite: {question: [29, 56]}
    errata: [setback-sign]
    value: >-
      any(size_after_setback / size_before_setback < 0.75 or floor_overhang >= 2 m
      for storeys_along if exists(below) and not roof_tower)
    examples:
      - {given: {storeys_along: [{roof_tower: false, size_after_setback: 15 m, size_before_setback: 20 m, floor_overhang: 1.95 m, below: {floor_size: 20 m}}]}, expect: false}
      - {given: {storeys_along: [{roof_tower: false, size_after_setback: 14.8 m, size_before_setback: 20 m, floor_overhang: 0 m, below: {floor_size: 20 m}}]}, expect: true}
      - {given: {storeys_along: [{roof_tower: false, size_after_setback: 22 m, size_before_setback: 20 m, floor_overhang: 2 m, below: {floor_size: 20 m}}]}, expect: true}
      - {given: {storeys_along: [{roof_tower: true, size_after_setback: 6 m, size_before_setback: 20 m, floor_overhang: 0 m, below: {floor_size: 20 m}}]}, expect: false}

  - name: form_is_complex
    for: building
    about: {en: "The form is complex, as stated or as the floors' outlines show", vi: "Hình khối phức tạp, theo khai báo hoặc theo đường bao các sàn"}
    cite: {question: [56, 105, 108]}
    value: complex_form or any(steps_in_elevation for directions)
    default: "false"
    assume:
      en: The building has no large setback or overhang, and its mass and stiffness are fairly even over the height.
      vi: Nhà không thu vào hay vươn ra nhiều; khối lượng và độ cứng tương đối đều theo chiều cao.
    examples:
      - {given: {complex_form: [true, false, unknown], directions: [{steps_in_elevation: false}]}, expect: [true, false, false]}
      - {given: {complex_form: false, directions: [{steps_in_elevation: false}, {steps_in_elevation: true}]}, expect: true}

  - name: modes_each_way
    for: building
    about: {en: Modes in each direction; a third of those that include torsion, vi: Số dạng dao động mỗi phương; bằng một phần ba khi có xét xoắn}
    cite: {question: [52, 59]}
    value: modes_combined / 3 if torsional_modes else modes_combined
    examples:
      - {given: {modes_combined: 9, torsional_modes: [true, false]}, expect: [3, 9]}

  - name: time_history_needed
    for: building
    about: {en: The building calls for a time-history analysis, vi: Công trình thuộc diện phân tích theo lịch sử thời gian}
    cite: {question: [56, 108]}
    errata: [time-history-cases]
    let:
      severe: intensity == 9 or (intensity == 8 and site_class in [III, IV])
      tall: (H > 80 m and intensity >= 7) or (H > 60 m and severe)
    value: earthquake_calculated and (category == A or (category in [B, C] and (tall or has_roof_tower or form_is_complex)))
    examples:
      - given: {earthquake_calculated: true, category: C, has_roof_tower: false, form_is_complex: false, site_class: III, intensity: [6, 7, 8, 9], H: 81 m}
        expect: [false, true, true, true]
      - {vary: {H: 80 m}, expect: [false, false, true, true]}
      - {vary: {H: 61 m, site_class: II}, expect: [false, false, false, true]}
      - {vary: {H: 60 m}, expect: false}
      - {vary: {H: 30 m, category: A}, expect: true}
      - {vary: {H: 30 m, has_roof_tower: true}, expect: true}
      - {vary: {H: 30 m, form_is_complex: true}, expect: true}
      - {vary: {category: D}, expect: false}

rules:
  - id: hoidap.base-shear-method-height
    title: {en: Height for the base-shear method, vi: Chiều cao áp dụng phương pháp lực cắt đáy}
    cite: {question: [56, 58]}
    level: should
    for: building
    when: earthquake_calculated and seismic_method == base-shear
    check: H <= base_shear_method_height
    remedy: []
    errata: [base-shear-method-height]
    note: {en: A taller building needs the modal method., vi: Nhà cao hơn cần dùng phương pháp tổ hợp dạng dao động.}
    examples:
      - {given: {earthquake_calculated: true, seismic_method: base-shear, H: [40 m, 41 m]}, expect: [pass, fail], limit: 40 m}
      - {vary: {seismic_method: modal}, expect: not-applicable}
      - {vary: {seismic_method: unknown}, expect: unknown}

  - id: hoidap.base-shear-method-regularity
    title: {en: Regularity for the base-shear method, vi: Tính đều đặn khi dùng phương pháp lực cắt đáy}
    cite: {question: [56, 58]}
    level: should
    for: building
    when: H <= base_shear_method_height and earthquake_calculated and seismic_method == base-shear
    manual:
      en: Confirm that mass and stiffness are fairly even over the height, and that the building sways mainly in shear.
      vi: Xác nhận khối lượng và độ cứng phân bố tương đối đều theo chiều cao, và nhà biến dạng cắt là chính.
    examples:
      - {given: {earthquake_calculated: true, seismic_method: base-shear, H: [40 m, 41 m]}, expect: [manual, not-applicable]}

  - id: hoidap.time-history
    title: {en: Time-history analysis, vi: Phân tích theo lịch sử thời gian}
    cite: {question: [56, 108]}
    level: should
    for: building
    when: time_history_needed
    check: time_history
    note:
      en: It is called for by category A, a roof tower, a complex form, or a height over 80 m (60 m at intensity 9, or at 8 on site III or IV).
      vi: Áp dụng cho nhà loại A, có tháp mái, hình khối phức tạp, hoặc cao trên 80 m (60 m ở độ 9, hoặc ở độ 8 trên đất loại III, IV).
    examples:
      - {given: {time_history_needed: true, time_history: [true, false, unknown]}, expect: [pass, fail, unknown]}
      - {vary: {time_history_needed: false}, expect: not-applicable}

  - id: hoidap.ground-motion-choice
    title: {en: Choice of ground motions, vi: Chọn giản đồ gia tốc nền}
    cite: {question: 109}
    level: advice
    for: building
    when: time_history_needed
    manual:
      en: >-
        Confirm that the motions suit the site: those from a site study first, with real records added; failing a study,
        real records, with motions fitted to the code's spectrum added.
      vi: >-
        Xác nhận các giản đồ phù hợp với địa điểm: ưu tiên sóng từ nghiên cứu hiện trường, bổ sung bản ghi thực; nếu không
        có thì dùng bản ghi thực, bổ sung sóng nhân tạo theo phổ tiêu chuẩn.
    examples:
      - {given: {time_history_needed: [true, false]}, expect: [manual, not-applicable]}

  - id: hoidap.site-hazard-study
    title: {en: Seismic hazard study of the site, vi: Nghiên cứu nguy hiểm động đất của địa điểm}
    cite: {question: [53, 54, 55], table: 3-5}
    level: shall
    for: building
    when: seismic and category == A
    manual:
      en: Confirm that the peak acceleration and the spectrum come from a seismological body's study of this site.
      vi: Xác nhận đỉnh gia tốc và phổ phản ứng lấy từ nghiên cứu của cơ quan địa chấn cho chính địa điểm này.
    examples:
      - {given: {seismic: true, category: [A, B]}, expect: [manual, not-applicable]}

  - id: hoidap.period-reduction
    title: {en: Reduction of periods for masonry infill, vi: Giảm chu kỳ do tường xây chèn}
    cite: {question: 57, equation: 3-13}
    level: should
    for: building
    when: system in [frame, frame-wall, frame-tube] and earthquake_calculated and partitions == masonry
    check: stated_period_factor <= period_factor_limit[system]
    note:
      en: The bare structure's period is too long, and gives too small an earthquake force.
      vi: Chu kỳ của kết cấu không kể tường chèn dài hơn thực tế, nên cho lực động đất nhỏ đi.
    examples:
      - {given: {system: [frame, frame-wall], earthquake_calculated: true, partitions: masonry, stated_period_factor: 0.8}, expect: [fail, pass], limit: [0.6, 0.8]}
      - {vary: {partitions: light}, expect: not-applicable}
      - {vary: {system: wall}, expect: not-applicable}

  - id: hoidap.vertical-earthquake
    title: {en: Vertical earthquake, vi: Động đất theo phương đứng}
    cite: {question: [52, 61], table: 3-9}
    level: shall
    for: building
    when: >-
      intensity == vertical_from_intensity
      or (intensity == 8 and (has_cantilevers or (all_members_known and any(cantilever for all_beams))))
    check: vertical_earthquake
    note: {en: At intensity 8 only the cantilevers need it., vi: Ở độ 8 chỉ cần xét cho các công xôn.}
    examples:
      - {given: {intensity: 9, has_cantilevers: false, all_members_known: false, vertical_earthquake: [true, false]}, expect: [pass, fail]}
      - {vary: {intensity: 8, has_cantilevers: true}, expect: [pass, fail]}
      - {vary: {intensity: 8, all_members_known: true, all_beams: [{cantilever: true}]}, expect: [pass, fail]}
      - {vary: {intensity: 8}, expect: not-applicable}
      - {vary: {intensity: 7, has_cantilevers: true}, expect: not-applicable}

  - id: hoidap.earthquake-axes
    title: {en: "Earthquake directions for an L, V or Y plan", vi: "Số hệ trục tính động đất cho mặt bằng chữ L, V hoặc Y"}
    cite: {question: 52}
    level: shall
    for: building
    when: earthquake_calculated and plan_shape in [L, V, Y]
    check: axis_systems >= 2
    errata: [earthquake-axes-shapes]
    examples:
      - {given: {earthquake_calculated: true, plan_shape: [L, V, Y], axis_systems: [2, 1, 1]}, expect: [pass, fail, fail], limit: 2}
      - {vary: {plan_shape: rectangle}, expect: not-applicable}

  - id: hoidap.torsion-analysed
    title: {en: Torsion in the earthquake analysis of an eccentric building, vi: Xét xoắn khi tính động đất cho nhà lệch tâm lớn}
    cite: {question: [52, 65]}
    level: should
    for: direction
    when: earthquake_calculated and any(eccentricity_ratio > 0.15 for storeys_along if not roof_tower)
    check: torsional_modes
    errata: [marked-torsion]
    examples:
      - {given: {earthquake_calculated: true, torsional_modes: [true, false, unknown], storeys_along: [{roof_tower: false, eccentricity_ratio: 0.155}]}, expect: [pass, fail, unknown]}
      - {vary: {storeys_along: [{roof_tower: false, eccentricity_ratio: 0.15}, {roof_tower: true, eccentricity_ratio: 0.3}]}, expect: not-applicable}

  - id: hoidap.torsional-mode-count
    title: {en: Modes in an analysis with torsion, vi: Số dạng dao động khi xét xoắn}
    cite: {question: 52}
    level: advice
    for: building
    when: earthquake_calculated and seismic_method == modal
    check: modes_combined >= 9 or not torsional_modes
    note: {en: Nine modes with torsion give about three in each direction., vi: Chín dạng dao động có xét xoắn tương ứng khoảng ba dạng cho mỗi phương.}
    examples:
      - {given: {earthquake_calculated: true, seismic_method: modal, torsional_modes: true, modes_combined: [9, 8.9]}, expect: [pass, fail]}
      - {vary: {modes_combined: 3, torsional_modes: [false, unknown]}, expect: [pass, unknown]}

  - id: hoidap.roof-tower-force
    title: {en: Increase of a roof tower's force with few modes, vi: Tăng lực động đất của tháp mái khi dùng ít dạng dao động}
    cite: {question: [52, 59]}
    level: should
    for: building
    when: has_roof_tower and earthquake_calculated and seismic_method == modal and modes_each_way < 6
    check: roof_tower_factor >= 1.5 and modes_each_way >= 3
    remedy: [roof_tower_factor]
    note:
      en: The factor serves from three modes in each direction. With six, none is needed.
      vi: Hệ số này dùng khi mỗi phương có từ ba dạng dao động. Với sáu dạng thì không cần tăng.
    examples:
      - {given: {has_roof_tower: true, earthquake_calculated: true, seismic_method: modal, modes_each_way: 4, roof_tower_factor: [1.5, 1]}, expect: [pass, fail], limit: 1.5}
      - {vary: {modes_each_way: [5.9, 6], roof_tower_factor: 1}, expect: [fail, not-applicable]}
      - {vary: {modes_each_way: [3, 2], roof_tower_factor: 2}, expect: [pass, fail], limit: 3}

  - id: hoidap.roof-tower-static-force
    title: {en: Increase of a roof tower's force in the base-shear method, vi: Tăng lực động đất của tháp mái theo phương pháp lực cắt đáy}
    cite: {question: 59, table: 3-7, equation: 3-20}
    level: shall
    for: direction
    when: has_roof_tower and earthquake_calculated and seismic_method == base-shear
    check: roof_tower_factor >= tabulated_tower_factor
    errata: [tower-table]
    remedy: [roof_tower_factor]
    note:
      en: From a period of 0.75 s, the shears of the two storeys under the tower also rise (Table 3-8).
      vi: Khi chu kỳ từ 0,75 s trở lên, lực cắt của hai tầng ngay dưới tháp cũng tăng (bảng 3-8).
    examples:
      - {given: {has_roof_tower: true, earthquake_calculated: true, seismic_method: base-shear, tabulated_tower_factor: 2.4, roof_tower_factor: [2.4, 1.5]}, expect: [pass, fail], limit: 2.4}
      - {vary: {seismic_method: modal}, expect: not-applicable}
