brakes:
  mode: {en: "P, R or R+Mg", sk: "P, R alebo R+Mg", cs: "P, R nebo R+Mg"}
  axles: [60, 100]  # the columns A and B of the source
  tables: [p-400, g-400]
  sections:  # percentages are km/h: [up to 60 axles, 61 to 100 axles]
    # Towards Brezno
    - {from: Jesenské, to: Rimavská Sobota, direction: forward, descent: 6, ascent: 6,
       percentages: {30: [14, 15], 40: [17, 18], 50: [22, 23], 60: [30, 32], 70: [42, 46], 80: [57, 63]}}
    - {from: Rimavská Sobota, to: Rimavská Baňa, direction: forward, descent: 3, ascent: 6,
       percentages: {30: [14, 15], 40: [14, 15], 50: [19, 20], 60: [27, 28], 70: [38, 40], 80: [53, 57]}}
    - {from: Rimavská Baňa, to: Hnúšťa, direction: forward, descent: 0, ascent: 7,
       percentages: {30: [15, 16], 40: [15, 16], 50: [16, 17], 60: [24, 25], 70: [33, 34], 80: [48, 50]}}
    - {from: Hnúšťa, to: Tisovec, direction: forward, descent: 0, ascent: 11,
       percentages: {30: [21, 22], 40: [21, 22], 50: [28, 35], 60: [46, 61]}}
    - {from: Pohronská Polhora, to: Brezno-Halny, direction: forward, descent: 14, ascent: 0,
       percentages: {30: [24, 26], 40: [33, 38], 50: [47, 59]}}
    - {from: Brezno-Halny, to: Brezno, direction: forward, descent: 8, ascent: 0,
       percentages: {30: [16, 17], 40: [19, 20], 50: [24, 25], 60: [32, 35], 70: [44, 50]}}

    # Towards Jesenské. The source has one section from Rimavská Baňa to Jesenské.
    - {from: Brezno, to: Brezno-Halny, direction: backward, descent: 0, ascent: 8,
       percentages: {30: [16, 17], 40: [16, 17], 50: [16, 17], 60: [24, 25], 70: [33, 34]}}
    - {from: Brezno-Halny, to: Pohronská Polhora, direction: backward, descent: 0, ascent: 14,
       percentages: {30: [24, 26], 40: [24, 26], 50: [28, 35]}}
    - {from: Tisovec, to: Hnúšťa, direction: backward, descent: 11, ascent: 0,
       percentages: {30: [21, 22], 40: [29, 34], 50: [43, 54], 60: [63, 85]}}
    - {from: Hnúšťa, to: Rimavská Baňa, direction: backward, descent: 7, ascent: 0,
       percentages: {30: [15, 16], 40: [18, 19], 50: [23, 24], 60: [31, 34], 70: [43, 48], 80: [58, 66]}}
    - {from: Rimavská Baňa, to: Jesenské, direction: backward, descent: 6, ascent: 6,
       percentages: {30: [14, 15], 40: [17, 18], 50: [22, 23], 60: [30, 32], 70: [42, 46], 80: [57, 63]}}

    # The rack section, both ways. The table gives the 48 % at 30 km/h that the source prints.
    - from: Tisovec
      to: Pohronská Polhora
      descent: 48
      ascent: 47
      table: p-400
      note:
        en: Only for trains braked in mode P, with at most 20 axles (passenger) or 140 m (freight).
        sk: Len pre vlaky v režime brzdenia P, ktoré majú najviac 20 náprav (osobné) alebo 140 m (nákladné).
        cs: Jen pro vlaky v režimu brzdění P, které mají nejvýše 20 náprav (osobní) nebo 140 m (nákladní).
