# The lower wind zone of a district that has two, and a height at which the class rests on the fire height.
format: 1
name: Tower in a divided district
place: Huyện Hòa Vang, Đà Nẵng
packs: [tcvn2737]
structure: {system: frame-wall, building_class: I}
plan: {length: 36 m, width: 30 m}
wind:
  tcvn2737: {zone: II, terrain: B, class: C3}
storeys:
  - {name: L1..L45, height: 3.5 m}
