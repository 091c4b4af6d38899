# A frame's column that is no rectangle or circle, under another.
format: 1
packs: [tcvn9386]
structure: {system: frame}
seismic:
  tcvn9386: {agR: 0.1 g, ground: C, class: C2, spectrum: 1, ductility: DCM}
storeys: [{name: L1..L2, height: 3.3 m}]
columns: [{name: C1, storeys: all, section: {area: 0.3 m2}, concrete: B30}]
