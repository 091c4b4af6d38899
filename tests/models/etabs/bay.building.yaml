# One bay of 6 by 4 m and two storeys, with no slip in its loads or its drawing.
format: 1
geometry: bay.e2k
materials: {BT: B30}
