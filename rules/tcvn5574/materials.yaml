definitions:
  - name: code_xi_R
    for: [beam, column, slab_section]
    about: {en: "Limit on x/h0", vi: "Chiều cao tương đối giới hạn của vùng nén"}
    cite: {clause: 8.1.2.2.3, equation: [31, 32]}
    value: (stress_block if cube_strength < high_strength else high_strength_block) / (1 + Rs / Es / ultimate_strain[cube_strength])
    examples:
      - given: {Rs: 350 MPa, Es: 200000 MPa, cube_strength: [60 MPa, 68 MPa, 70 MPa, 100 MPa]}
        expect: [0.5333, 0.52495, 0.45743, 0.43077]
      - {vary: {cube_strength: 63 MPa}, expect: 0.53024}

  - name: xi_R
    for: [beam, slab_section]
    about: {en: Limit on x/h0 as used, vi: ξR dùng trong tính toán}
    cite: {clause: 8.1.2.2.3}
    value: code_xi_R
    examples:
      - {given: {code_xi_R: 0.57}, expect: 0.57}
