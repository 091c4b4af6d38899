# The tables from which earthquake and wind actions are worked out. Periods are in s and heights in m.

gbj11:
  source: GBJ 11-89; the book's Q57 to Q59 and eq. 6-4
  provenance: alpha_max and Tg are second-hand, and reproduce the book's Table 6-5; the rising branch is unverified
  alpha_max: {6: 0.04, 7: 0.08, 8: 0.16, 9: 0.32}
  Tg:
    near: {I: 0.20, II: 0.30, III: 0.40, IV: 0.65}
    far: {I: 0.25, II: 0.40, III: 0.55, IV: 0.85}
  # Q57. The low end of each range gives the larger force.
  period_factor: {frame: 0.5, frame-wall: 0.7, frame-tube: 0.7, wall: 1, frame-supported-wall: 1, tube-in-tube: 1}
  # Eq. 3-5 to 3-7: the period for each storey.
  period_per_storey:
    frame: [0.08, 0.1]
    frame-wall: [0.06, 0.08]
    frame-tube: [0.06, 0.08]
    wall: [0.04, 0.05]
    frame-supported-wall: [0.04, 0.05]
    tube-in-tube: [0.04, 0.05]
  # Table 3-6: the constant added to 0.08 T1.
  top_force: {I: 0.07, II: 0.01, III: -0.02, IV: -0.02}
  # Table 3-7, by period, then mass ratio, then stiffness ratio. The 0.25 s row has lost its last two columns in
  # print; those of the 0.50 s row stand in.
  tower:
    periods: [0.25, 0.5, 0.75, 1.0, 1.5]
    mass_ratios: [0.01, 0.05, 0.1]
    stiffness_ratios: [0.001, 0.01, 0.05, 0.1]
    factors:
      - [[2.0, 1.6, 1.7, 1.7], [1.9, 1.8, 1.9, 1.8], [1.9, 1.8, 2.0, 1.8]]
      - [[2.6, 1.9, 1.7, 1.7], [2.1, 2.4, 1.9, 1.8], [2.2, 2.4, 2.0, 1.8]]
      - [[3.6, 2.3, 2.2, 2.2], [2.7, 3.4, 2.5, 2.3], [2.2, 3.3, 2.5, 2.3]]
      - [[4.8, 2.9, 2.7, 2.7], [3.6, 4.3, 2.9, 2.7], [2.4, 4.1, 3.2, 3.0]]
      - [[6.6, 3.9, 3.5, 3.5], [3.7, 5.8, 3.8, 3.6], [2.4, 5.6, 4.2, 3.7]]
  # Table 3-8: the two storeys under a tower. Both are 1 below 0.75 s.
  under_tower: {periods: [0.75, 1.0, 1.5], factors: [[1.3, 1.6, 2.0], [1.1, 1.3, 1.7]]}
  # The share of live load in the seismic weight. Unverified, so it is reported as an assumption.
  live_share: {home: 0.5, office: 0.5, assembly: 0.5, shop: 0.5, traffic: 0.5, storage: 0.8, roof: 0}

gbj9:
  source: The book's Q45 to Q49
  provenance: read
  # Table 3-4
  heights: [5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 150, 200]
  height_factor:
    A: [1.17, 1.38, 1.63, 1.80, 1.92, 2.03, 2.12, 2.20, 2.27, 2.34, 2.40, 2.64, 2.83]
    B: [0.80, 1.00, 1.25, 1.42, 1.56, 1.67, 1.77, 1.86, 1.95, 2.02, 2.09, 2.38, 2.61]
    C: [0.54, 0.71, 0.94, 1.11, 1.24, 1.36, 1.46, 1.55, 1.64, 1.72, 1.79, 2.11, 2.36]
  # Table 3-3, by w0 T^2 in kN s2/m2
  pulsation_at: [0.1, 0.2, 0.4, 0.6, 0.8, 1.0, 2.0, 4.0]
  pulsation:
    A: [1.25, 1.30, 1.37, 1.41, 1.46, 1.48, 1.58, 1.70]
    B: [1.23, 1.28, 1.34, 1.38, 1.42, 1.44, 1.54, 1.65]
    C: [1.20, 1.25, 1.30, 1.34, 1.37, 1.40, 1.49, 1.60]
  influence: {A: 0.48, B: 0.53, C: 0.63}

tcvn9386:
  source: TCVN 9386-1:2025 Tables 3.2 to 3.5, 4.2 and 4.3
  provenance: read
  # S, TB, TC, TD by spectrum type and ground
  ground:
    1: {A: [1.0, 0.15, 0.4, 2.0], B: [1.2, 0.15, 0.5, 2.0], C: [1.15, 0.20, 0.6, 2.0], D: [1.35, 0.20, 0.8, 2.0], E: [1.4, 0.15, 0.5, 2.0]}
    2: {A: [1.0, 0.05, 0.25, 1.2], B: [1.35, 0.05, 0.25, 1.2], C: [1.5, 0.10, 0.25, 1.2], D: [1.8, 0.10, 0.30, 1.2], E: [1.6, 0.05, 0.25, 1.2]}
  # avg/ag, TB, TC, TD
  vertical: {1: [0.90, 0.05, 0.15, 1.0], 2: [0.45, 0.05, 0.15, 1.0]}
  importance: {C1: 0.8, C2: 1.0, C3-a: 1.2, C3-b: 1.4}
  # Ct of 4.3.3.2.2. That of steel frames is from the tall-buildings examination; every other system takes 0.05.
  period_coefficient: {frame: 0.075, steel-moment-frame: 0.085}
  psi2: {home: 0.3, office: 0.3, assembly: 0.6, shop: 0.6, traffic: 0.6, storage: 0.8, roof: 0}
  # phi of a storey under the roof, for floors that are occupied together
  phi: {home: 0.8, office: 0.8, assembly: 0.8, shop: 1.0, traffic: 1.0, storage: 1.0, roof: 1.0}

# QCVN 02:2022/BXD Table 6.4 (read): the greatest agR of each MSK-64 intensity, in g.
intensity_up_to: {5: 0.03, 6: 0.06, 7: 0.12, 8: 0.24, 9: 0.48}

behaviour:
  source: TCVN 9386-1:2025 clauses 4.2.3.1, 5.2.2.2 and 5.3.3, Table 5.1
  provenance: read
  low_ductility: 1.5
  irregular_in_elevation: 0.8
  # By structural type: q0 for DCM and DCH, and alpha_u/alpha_1 where it multiplies them, or else 1.
  types:
    frame: {DCM: [3.0, 1.3], DCH: [4.5, 1.3]}
    frame-equivalent: {DCM: [3.0, 1.3], DCH: [4.5, 1.3]}
    one-bay-frame: {DCM: [3.0, 1.2], DCH: [4.5, 1.2]}
    wall-equivalent: {DCM: [3.0, 1.2], DCH: [4.5, 1.2]}
    coupled-wall: {DCM: [3.0, 1.2], DCH: [4.5, 1.2]}
    uncoupled-wall: {DCM: [3.0, 1.0], DCH: [4.0, 1.1]}
    two-walls: {DCM: [3.0, 1.0], DCH: [4.0, 1.0]}
    torsionally-flexible: {DCM: [2.0, 1.0], DCH: [3.0, 1.0]}
    inverted-pendulum: {DCM: [1.5, 1.0], DCH: [2.0, 1.0]}
  one_storey_frame: 1.1

# TCVN 9386-1:2025 Annex E names ten provinces of 2025 (read). The former provinces after each are unverified.
type_2_spectrum:
  Hồ Chí Minh: [Bình Dương, Bà Rịa - Vũng Tàu]
  Cần Thơ: [Sóc Trăng, Hậu Giang]
  An Giang: [Kiên Giang]
  Cà Mau: [Bạc Liêu]
  Đồng Nai: [Bình Phước]
  Đồng Tháp: [Tiền Giang]
  Khánh Hòa: [Ninh Thuận]
  Lâm Đồng: [Đắk Nông, Bình Thuận]
  Tây Ninh: [Long An]
  Vĩnh Long: [Bến Tre, Trà Vinh]

tcvn2737:
  source: TCVN 2737:2023 clause 10.2, and QCVN 02:2022/BXD Table 5.1
  provenance: read, but for the speeds of zones IV and V and Table F.4, which are second-hand
  # W0 in daN/m2, and the 3 s, 50-year speed in m/s
  zones: {I: [65, 36], II: [95, 44], III: [125, 50], IV: [155, 56], V: [185, 61]}
  terrain:
    A: {zg: 213.36, zmin: 2.13, alpha: 11.5, most_k: 1.99, cr: 0.15, l: 198.12, one_over_eps: 8, b: 0.80, one_over_alpha: 9}
    B: {zg: 274.32, zmin: 4.57, alpha: 9.5, most_k: 1.97, cr: 0.20, l: 152.40, one_over_eps: 5, b: 0.65, one_over_alpha: 6.5}
    C: {zg: 365.76, zmin: 9.14, alpha: 7.0, most_k: 1.98, cr: 0.30, l: 97.54, one_over_eps: 3, b: 0.45, one_over_alpha: 4}
  # Table F.4, by height over depth
  faces: {at: [0.25, 1, 5], windward: [0.7, 0.8, 0.8], leeward: [0.3, 0.5, 0.7]}
  damping: {concrete: 0.02, steel: 0.01}
