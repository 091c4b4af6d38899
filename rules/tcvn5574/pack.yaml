pack:
  name: tcvn5574
  title: {en: "TCVN 5574:2018, concrete structures", vi: "TCVN 5574:2018, kết cấu bê tông và bê tông cốt thép"}
  source: TCVN 5574:2018
  uses: [common]
  notice:
    en: TCVN 5574 clauses are cited from a public transcription; no official print was seen.
    vi: Các điều của TCVN 5574 được dẫn theo một bản chép công khai, chưa đối chiếu bản in chính thức.

rules:
  - id: tcvn5574.other-limit-states
    title: {en: Checks of TCVN 5574 left to the engineer, vi: Các kiểm tra theo TCVN 5574 do kỹ sư thực hiện}
    cite: {clause: [8.1.2.7, 8.1.3.4, 8.1.4, 8.2, 10.3.5, 10.4.12]}
    level: shall
    for: building
    when: has_concrete_frames or has_shear_walls
    manual:
      en: Check walls under earth pressure, the cracks and deflections of slabs, gaps over partitions, anchorage in foundations and roofs, and where laps lie and their hoops. In beams, check axial force, torsion from a load off the axis, how far bars run past the point where they are needed, and the added hoops where one beam rests on another.
      vi: Cần kiểm tra vách chịu áp lực đất, vết nứt và độ võng của sàn, khe hở trên tường ngăn, neo cốt thép vào móng và mái, vị trí mối nối chồng và cốt đai ở đó. Với dầm, cần kiểm tra lực dọc, xoắn do tải lệch trục, đoạn kéo dài của cốt thép qua điểm cắt lý thuyết, và cốt đai treo nơi dầm tựa lên dầm khác.
    examples:
      - {given: {system: [frame, wall, steel-moment-frame]}, expect: [manual, manual, not-applicable]}
