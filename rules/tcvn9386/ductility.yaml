# The design strengths fcd and fyd are taken as Rb and Rs of TCVN 5574.

tables:
  least_concrete:
    about: {en: Cube strength of the lowest class allowed, vi: Cường độ khối của cấp bê tông thấp nhất được dùng}
    cite: {clause: [5.4.1.1, 5.5.1.1]}
    keys: [ductility]
    rows: {DCM: 20 MPa, DCH: 25 MPa}

definitions:
  - name: ductile
    for: building
    about: {en: A concrete building of class DCM or DCH, vi: Nhà bê tông có cấp dẻo DCM hoặc DCH}
    cite: {clause: [5.4, 5.5]}
    value: seismic and concrete_building and ductility != DCL
    examples:
      - {given: {seismic: [true, true, true, false], concrete_building: [true, true, false, true], ductility: [DCM, DCL, DCM, DCM]}, expect: [true, false, false, false]}

  - name: curvature_ductility
    for: direction
    about: {en: Curvature ductility factor, vi: Hệ số dẻo khi uốn}
    cite: {clause: 5.2.3.4, equation: [5.4, 5.5]}
    errata: [tcvn9386-eq-5-5]
    value: 2 * q0 - 1 if tcvn9386_T1 >= TC else 1 + 2 * (q0 - 1) * TC / tcvn9386_T1
    examples:
      - {given: {q0: 3.9, TC: 0.6 s, tcvn9386_T1: [1.2 s, 0.4 s]}, expect: [6.8, 9.7]}

  - name: mu_phi
    for: building
    about: {en: "The larger direction's, raised in DCM for steel of class B", vi: "Trị số của phương lớn hơn, tăng cho thép loại B ở DCM"}
    cite: {clause: 5.2.3.4}
    value: max(curvature_ductility for directions) * (1.5 if ductility == DCM else 1)
    examples:
      - {given: {ductility: [DCM, DCH], directions: [{curvature_ductility: 6.8}, {curvature_ductility: 5}]}, expect: [10.2, 6.8]}

rules:
  - id: tcvn9386.capacity-design
    title: {en: Ductile design left to the engineer, vi: Các nội dung thiết kế dẻo do kỹ sư kiểm tra}
    cite: {clause: [5.2.3.3, 5.4.1.1, 5.4.1.2.2, 5.4.1.2.5, 5.4.2.4, 5.4.3.1.2, 5.4.3.2.2, 5.4.3.3]}
    level: shall
    for: building
    when: ductile
    manual:
      en: Check the steel's class, capacity-design shears, the confinement of eq. 5.15, joints, and the details of DCH walls. Add the slab's anchored bars to the beams' in the strong-column and most-steel checks. Check column sizes where θ is over 0.1, beams that carry columns, and each beam's first hoop.
      vi: Cần kiểm tra loại thép, lực cắt theo khả năng chịu lực, mức bó lõi theo công thức 5.15, nút khung và cấu tạo vách DCH. Cộng cốt sàn đã neo vào cốt dầm khi kiểm tra cột khỏe và cốt thép tối đa. Kiểm tra kích thước cột khi θ trên 0,1, dầm đỡ cột và cốt đai đầu tiên của dầm.
    examples:
      - {given: {ductile: [true, false]}, expect: [manual, not-applicable]}
