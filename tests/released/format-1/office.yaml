- id: office.wall-thickness
  title: {en: Least wall thickness, vi: Chiều dày vách tối thiểu}
  cite: {source: Office standard 2026, clause: "4.2"}
  level: should
  for: wall
  when: not basement
  check: thickness >= max(200 mm, storey_height / 20)
  examples:
    - {given: {basement: false, storey_height: 3 m, thickness: [200 mm, 190 mm]}, expect: [pass, fail], limit: 200 mm}
    - {vary: {storey_height: 5 m}, expect: fail, limit: 250 mm}
