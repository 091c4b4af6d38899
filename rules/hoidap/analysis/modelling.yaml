tables:
  step_factor_by_thickness:
    about: {en: Stiffness factor of a stepped wall by offset over thickness, vi: Hệ số độ cứng vách lệch trục theo độ lệch chia chiều dày}
    cite: {question: 88, table: 4-3}
    keys: [ratio]
    rows: {<= 6: 1, <= 8: 0.8, <= 10: 0.6, <= 12: 0.4, <= 15: 0.1}

  step_factor_by_offset:
    about: {en: Stiffness factor of a stepped wall by offset, vi: Hệ số độ cứng vách lệch trục theo độ lệch}
    cite: {question: 88, table: 4-3}
    keys: [step_offset]
    rows: {<= 2 m: 1, <= 2.5 m: 0.8, <= 3 m: 0.6, <= 3.5 m: 0.4, <= 4 m: 0.1}

definitions:
  - name: factor_for_thickness
    for: wall_step
    about: {en: Stiffness factor for the offset over the thickness, vi: Hệ số độ cứng theo độ lệch chia chiều dày}
    cite: {question: 88, table: 4-3}
    value: step_factor_by_thickness[step_offset / step_thickness]
    examples:
      - {given: {step_thickness: 200 mm, step_offset: [1 m, 1.5 m]}, expect: [1, 0.8]}

  - name: factor_for_offset
    for: wall_step
    about: {en: Stiffness factor for the offset, vi: Hệ số độ cứng theo độ lệch}
    cite: {question: 88, table: 4-3}
    value: step_factor_by_offset[step_offset]
    examples:
      - {given: {step_offset: [1.5 m, 2.2 m]}, expect: [1, 0.8]}

rules:
  - id: hoidap.eccentricity-ratio
    title: {en: Eccentricity of a storey, vi: Độ lệch tâm của tầng}
    cite: {question: 65, equation: [4-6, 4-11]}
    level: should
    for: storey_direction
    check: eccentricity_ratio <= 0.15
    errata: [torsional-radius]
    examples:
      - {given: {eccentricity_ratio: [0.15, 0.16]}, expect: [pass, fail], limit: 0.15}

  - id: hoidap.frames-analysed-together
    title: {en: Frames and walls analysed together, vi: Phân tích đồng thời các khung và vách}
    cite: {question: 83}
    level: shall
    for: building
    when: system in [frame, frame-wall]
    check: structural_model != separate-frames
    note:
      en: Lateral load goes to each frame and wall by its stiffness, not by its spacing.
      vi: Tải ngang phân cho từng khung và vách theo độ cứng, không theo bước khung.
    examples:
      - {given: {system: frame-wall, structural_model: [space, linked-planes, separate-frames]}, expect: [pass, pass, fail]}

  - id: hoidap.space-analysis
    title: {en: 3D analysis of tubes and complex forms, vi: Phân tích không gian cho kết cấu ống và hình khối phức tạp}
    cite: {question: [102, 103, 105]}
    level: should
    for: building
    when: system in [frame-tube, tube-in-tube] or plan_shape in [arc, round, V, Y] or form_is_complex
    check: structural_model == space
    examples:
      - {given: {system: tube-in-tube, plan_shape: rectangle, form_is_complex: false, structural_model: [space, linked-planes]}, expect: [pass, fail]}
      - {vary: {system: frame, plan_shape: arc}, expect: [pass, fail]}
      - {vary: {system: frame, form_is_complex: true}, expect: [pass, fail]}
      - {vary: {system: frame}, expect: not-applicable}

  - id: hoidap.walls-in-frame-building
    title: {en: Walls in a building designed as a frame, vi: Vách trong nhà được thiết kế theo hệ khung}
    cite: {question: [77, 84, 85]}
    level: should
    for: building
    when: walls_listed and system == frame
    manual:
      en: >-
        Confirm that the analysis includes the walls and lift shafts. They shorten the period and raise the shear in the
        upper frames, so leaving them out is unsafe. Columns that meet a wall's top or foot need close hoops.
      vi: >-
        Xác nhận sơ đồ tính có kể các vách và giếng thang. Chúng làm ngắn chu kỳ và tăng lực cắt của khung ở các tầng trên,
        nên bỏ qua là không an toàn. Cột nối với đỉnh hoặc chân vách cần đai dày.
    examples:
      - {given: {walls_listed: true, system: [frame, frame-wall]}, expect: [manual, not-applicable]}

  - id: hoidap.slab-at-isolated-wall
    title: {en: Slab above and below an isolated wall in a frame, vi: Bản sàn trên và dưới vách cục bộ trong nhà khung}
    cite: {question: 77}
    level: should
    for: storey
    when: floor_at_isolated_wall and system == frame
    check: build_up_slab >= 180 mm
    note: {en: The slab should also be cast in place., vi: Bản sàn cũng nên đổ tại chỗ.}
    examples:
      - {given: {floor_at_isolated_wall: true, system: frame, build_up_slab: [180 mm, 150 mm]}, expect: [pass, fail], limit: 180 mm}

  - id: hoidap.stepped-wall-stiffness
    title: {en: Stiffness taken for a stepped wall, vi: Độ cứng tính toán của vách lệch trục}
    cite: {question: 88, table: 4-3}
    level: should
    for: wall_step
    check: step_stiffness_factor <= min(factor_for_thickness, factor_for_offset)
    errata: [stepped-wall-factor]
    note:
      en: The stiffness need not be taken below the sum of the separate parts'.
      vi: Không cần lấy độ cứng nhỏ hơn tổng độ cứng của các đoạn vách riêng rẽ.
    examples:
      - given: {step_stiffness_factor: 0.8, step_thickness: 200 mm, step_offset: [1.2 m, 1.6 m, 2 m, 2.4 m, 3 m]}
        expect: [pass, pass, fail, fail, fail]
        limit: [1, 0.8, 0.6, 0.4, 0.1]
      - {vary: {step_offset: [1.21 m, 1.61 m, 2.01 m, 2.41 m]}, expect: [pass, fail, fail, fail], limit: [0.8, 0.6, 0.4, 0.1]}
      - {vary: {step_offset: 3.01 m}, expect: unknown}
      - {vary: {step_thickness: 800 mm, step_offset: [2 m, 2.5 m, 3 m, 3.5 m, 4 m]}, expect: [pass, pass, fail, fail, fail], limit: [1, 0.8, 0.6, 0.4, 0.1]}
      - {vary: {step_thickness: 800 mm, step_offset: [2.01 m, 2.51 m, 3.01 m, 3.51 m]}, expect: [pass, fail, fail, fail], limit: [0.8, 0.6, 0.4, 0.1]}
      - {vary: {step_thickness: 800 mm, step_offset: 4.01 m}, expect: unknown}

  - id: hoidap.wall-width-as-column
    title: {en: Width of wall taken as a column, vi: Chiều rộng hữu hiệu của vách khi coi là cột}
    cite: {question: 90}
    level: advice
    for: wall_strip
    check: strip_width <= min(6 * strip_thickness, 6 * strip_beam_width, 2000 mm)
    remedy: [strip_width]
    examples:
      - given: {strip_width: 1500 mm, strip_thickness: [200 mm, 300 mm, 400 mm], strip_beam_width: [300 mm, 250 mm, 400 mm]}
        expect: [fail, pass, pass]
        limit: [1200 mm, 1500 mm, 2000 mm]
