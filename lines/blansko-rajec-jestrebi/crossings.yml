# The six crossing tables of the source, a working draft dated 26 January 2020. It names no author and no approval.
# Lp and tzv are the designer's; dT, tv, tzz, tL, tk and Lps are computed.
# An approach without `speeds` runs at the line's.
# The source's column of points and speeds is torn from its rows. The pairing is model-labelled: a row has the profile
# that gives its printed Lp and tzv. Where several rows share a profile, their points could not be told apart and are
# listed in a comment.
crossings:
  - id: P6801
    km: 179.824
    kind: PZS 3ZBI
    road: III
    table:
      label: A
      date: 2020-01-26
      sheet: 301
      registered_km: 179.826
      location: station
      barriers: &full {en: full barriers, sk: celé závory, cs: celé závory}
      users: vehicles
      dp: 15.3
      ds: 22
      dz: 37.3
      Vs: 5
      Vv: 20
      Vt: 140
      tr: 1
      tb1: 6
      tb2: 3
      tu: 10
      to: 10
      width: 8.94
      angles: [85, 85, 85]
      tracks:
        - {number: [1, 2], direction: forward, edge: 179.819, braking_distance: 1000, dv: 740,
           LD: 1077, te: 0, tf: 72, tks: 1320}
        - {number: [1, 2], direction: backward, edge: 179.829, braking_distance: 1000, dv: 740,
           LD: 5471, te: 60, tf: 72, tks: 1320}
      prescribed: 16/17+
      clear: [V17-20, V18, V19, V21-22, V23, V24, 1aK, 2aK]
      # The source's conditions stand apart from their sections. They are paired by their order and by the signals
      # and points that they name (model-labelled, unconfirmed).
      exceptions:
        - {sections: [1LK], when: {en: "L1 = 0 (6/9+) or 10- or 6/9-", sk: "L1 = 0 (6/9+) alebo 10- alebo 6/9-", cs: "L1 = 0 (6/9+) nebo 10- nebo 6/9-"}}
        - {sections: [2LK, V5], when: {en: "L2 = 0 (7/8+) or 11- or 7/8-", sk: "L2 = 0 (7/8+) alebo 11- alebo 7/8-", cs: "L2 = 0 (7/8+) nebo 11- nebo 7/8-"}}
        - {sections: [V6-8], when: {en: "(L1 = 0 (6/9+) or 10-) and (L2 = 0 (6/9-) or 11-)", sk: "(L1 = 0 (6/9+) alebo 10-) a (L2 = 0 (6/9-) alebo 11-)", cs: "(L1 = 0 (6/9+) nebo 10-) a (L2 = 0 (6/9-) nebo 11-)"}}
        - {sections: [V7-9], when: {en: "(L2 = 0 (7/8+) or 11-) and (L1 = 0 (7/8-) or 10-)", sk: "(L2 = 0 (7/8+) alebo 11-) a (L1 = 0 (7/8-) alebo 10-)", cs: "(L2 = 0 (7/8+) nebo 11-) a (L1 = 0 (7/8-) nebo 10-)"}}
        - {sections: [V10], when: {en: "L1 = 0 or 10-", sk: "L1 = 0 alebo 10-", cs: "L1 = 0 nebo 10-"}}
        - {sections: [V11], when: {en: "L2 = 0 or 11-", sk: "L2 = 0 alebo 11-", cs: "L2 = 0 nebo 11-"}}
        - {sections: [V15], when: "15/Vk2-"}
        - {sections: [5K], when: "L5 = 0"}
        - {sections: [1K], when: "L1 = 0"}
        - {sections: [2K], when: "L2 = 0"}
        - {sections: [4K], when: "L4 = 0"}
        - {sections: [1T1 BL-RJ], when: "1S = 0"}
        - {sections: [2T1 BL-RJ], when: "2S = 0"}
      approaches:
        - {name: A1, section: 1LK, direction: forward, route: 1L-L1-1TK, points: 6/9+; 10+; 23/24+,
           start: 178.230, Lp: 1468, tzv: 4, tzvs: 0, tn: 38, tns: 38}
        # A2 and A5 have the profiles that are left over. Those give 1321 m and 1323 m, so the designer's figures hold.
        - {name: A2, section: 1T6 AD-BL, direction: forward, route: 1L-L1-2TK,
           speeds: 90 (178.553) 120 (179.519) 80 (179.794) 120, start: 177.066,
           Lp: 1639, tzv: 44, tzvs: 44, tn: [2, 34], tns: [2, 34],
           unconfirmed: true}
        - {name: A3, section: V6-8, direction: forward, route: 1L-L2-1TK, points: 6/9-; 11+; 19/22-,
           speeds: 50 (179.432) 80 (179.667) 120, start: 178.571, Lp: 794, tzv: 32, tzvs: 32, tn: 30, tns: 30}
        - {name: A3, section: V6-8, direction: forward, route: 1L-L2-2TK, points: 6/9-; 11+; 19/22+,
           speeds: 50 (179.432) 120, start: 178.571, Lp: 817, tzv: 31, tzvs: 31, tn: 31, tns: 31}
        # The points of the rows at 50 (179.432) 80 (179.794) 120, unpaired: 7/8+; 11+; 19/22-; 23/24- | 6/9-; 11+;
        #   19/22-; 23/24-
        - {name: A3, section: V6-8, direction: forward, route: 1L-L2-2TK,
           speeds: 50 (179.432) 80 (179.794) 120, start: 178.571, Lp: 780, tzv: 33, tzvs: 33, tn: 29, tns: 29}
        - {name: A4, section: 2LK, direction: forward, route: 2L-L2-2TK, points: 7/8+; 11+; 19/22+,
           speeds: 85 (178.485) 120, start: 178.230, Lp: 1470, tzv: 5, tzvs: 0, tn: 36, tns: 36}
        - {name: A5, section: 2T6 AD-BL, direction: forward, route: 2L-L2-1TK,
           speeds: 85 (178.485) 120 (179.432) 80 (179.667) 120, start: 177.103,
           Lp: 1642, tzv: 45, tzvs: 45, tn: [3, 31], tns: [2, 31],
           unconfirmed: true, waive: {time-set-too-short: The source sets tns 1 s below tn.}}
        - {name: A6, section: V7-9, direction: forward, route: 2L-L2-2TK,
           speeds: 50 (179.432) 80 (179.794) 120, start: 178.571, Lp: 780, tzv: 33, tzvs: 33, tn: 29, tns: 29}
        - {name: A6, section: V7-9, direction: forward, route: 2L-L1-1TK, points: 7/8-; 10+; 23/24+,
           speeds: 50 (179.519) 120, start: 178.571, Lp: 767, tzv: 34, tzvs: 35, tn: 34, tns: 34,
           waive: {late-warning: The source sets 1 s more than is computed here.}}
        - {name: A6, section: V7-9, direction: forward, route: 2L-L1-2TK, points: 7/8-; 10+; 23/24-,
           speeds: 50 (179.519) 80 (179.794) 120, start: 178.571, Lp: 748, tzv: 36, tzvs: 36, tn: 33, tns: 33}
        - {name: A7, section: V17-20, direction: forward, route: L3-1TK, points: 23/24+,
           speeds: 40 (179.673) 120, Lp: 570, tn: 21, tns: 21}
        - {name: A7, section: V17-20, direction: forward, route: L3-2TK, points: 23/24-,
           speeds: 40 (179.794) 120, Lp: 523, tn: 17, tns: 17}
        # The points of the rows at 50 (179.432) 60 (179.667) 120, unpaired: 7/8-; 10-; 23/24+ | 6/9-; 11-; 19/22-
        - {name: A8, section: 4K, direction: forward, route: 1L-L4-1TK,
           speeds: 50 (179.432) 60 (179.667) 120, start: 178.761, Lp: 741, tzv: 22, tzvs: 22, tn: 26, tns: 26}
        # The points of the rows at 50 (179.432) 60 (179.794) 120, unpaired: 7/8-; 10-; 23/24- | 6/9-; 11-; 19/22-;
        #   23/24- | 6/9-; 11-; 19/22+
        - {name: A8, section: 4K, direction: forward, route: 1L-L4-2TK,
           speeds: 50 (179.432) 60 (179.794) 120, start: 178.761, Lp: 715, tzv: 24, tzvs: 24, tn: 24, tns: 24}
        - {name: A8, section: 4K, direction: forward, route: 1L-L4-2TK,
           speeds: 50 (179.432) 60 (179.794) 120, start: 178.761, Lp: 715, tzv: 24, tzvs: 24, tn: 24, tns: 24}
        # The points of the rows at 60 (179.667) 120, unpaired: 6/9+; 10-; 23/24+ | 7/8+; 11-; 19/22-
        - {name: A9, section: 4K, direction: forward, route: 2L-L4-1TK,
           speeds: 60 (179.667) 120, start: 178.761, Lp: 815, tzv: 14, tzvs: 14, tn: 26, tns: 26}
        # The points of the rows at 60 (179.794) 120, unpaired: 6/9+; 10-; 23/24- | 7/8+; 11-; 19/22+ | 7/8+; 11-;
        #   19/22-; 23/24-
        - {name: A9, section: 4K, direction: forward, route: 2L-L4-2TK,
           speeds: 60 (179.794) 120, start: 178.761, Lp: 783, tzv: 16, tzvs: 16, tn: 24, tns: 24}
        - {name: A9, section: 4K, direction: forward, route: 2L-L4-2TK,
           speeds: 60 (179.794) 120, start: 178.761, Lp: 783, tzv: 16, tzvs: 16, tn: 24, tns: 24}
        - {name: A10, section: V15, direction: forward, route: 1L-L5-1TK,
           speeds: 60 (179.667) 120, start: 178.230, Lp: 815, tzv: 46, tzvs: 0, tn: 26, tns: 26}
        - {name: A10, section: V15, direction: forward, route: 1L-L5-2TK,
           speeds: 60 (179.794) 120, start: 179.007, Lp: 783, tzv: 1, tzvs: 0, tn: 24, tns: 24}
        - {name: A11, section: V15, direction: forward, route: 2L-L5-1TK,
           speeds: 50 (179.432) 60 (179.667) 120, start: 179.007, Lp: 741, tzv: 5, tzvs: 0, tn: 26, tns: 26}
        - {name: A11, section: V15, direction: forward, route: 2L-L5-2TK,
           speeds: 50 (179.432) 60 (179.794) 120, start: 179.007, Lp: 715, tzv: 7, tzvs: 0, tn: 24, tns: 24}
        - {direction: forward, route: Se15, speeds: 40, Lp: 520, tn: 45, tns: 45}
        - {direction: forward, route: Se16, speeds: 40, Lp: 520, tn: 45, tns: 45}
        # The points of the rows at 120 (181.854) 140 (180.590) 120, unpaired: 23/24+; 18+ | 19/22+; 21+
        - {name: A12, section: 1T1 BL-RJ, direction: backward, route: 1S-1K,
           speeds: 120 (181.854) 140 (180.590) 120, start: 182.273, Lp: 1684, tzv: 21, tzvs: 21, tn: 18, tns: 18}
        # The points of the rows at 120 (181.337) 140 (180.843) 80, unpaired: 23/24-; 19/22+; 21+ | 23/24-; 19/22-; 18+
        #   | 19/22-; 18+
        - {name: A12, section: 1T1 BL-RJ, direction: backward, route: 1S-2K,
           speeds: 120 (181.337) 140 (180.843) 80, start: 182.273, Lp: 1043, tzv: 41, tzvs: 41, tn: 2, tns: 2}
        # The points of the rows at 120 (181.337) 140 (180.843) 60, unpaired: 23/24+; 18- | 23/24-; 19/22+; 21-; 20+ |
        #   23/24-; 19/22+; 21-; 20- | 19/22-; 18- | 19/22+; 21-; 20+ | 19/22+; 21-; 20-
        - {name: A12, section: 1T1 BL-RJ, direction: backward, route: 1S-3K,
           speeds: 120 (181.337) 140 (180.843) 60, start: 182.273, Lp: 782, tzv: 58, tzvs: 58}
        - {name: A12, section: 1T1 BL-RJ, direction: backward, route: 1S-4K,
           speeds: 120 (181.337) 140 (180.843) 60, start: 182.273, Lp: 782, tzv: 58, tzvs: 58}
        - {name: A12, section: 1T1 BL-RJ, direction: backward, route: 1S-5K,
           speeds: 120 (181.337) 140 (180.843) 60, start: 182.273, Lp: 782, tzv: 58, tzvs: 58}
        - {name: A13, section: 2T1 BL-RJ, direction: backward, route: 2S-2K,
           speeds: 120 (181.854) 140 (180.590) 120, start: 182.273, Lp: 1684, tzv: 21, tzvs: 21, tn: 18, tns: 18}
        - {name: A13, section: 2T1 BL-RJ, direction: backward, route: 2S-2K,
           speeds: 120 (181.337) 140 (180.843) 80, start: 182.273, Lp: 1043, tzv: 41, tzvs: 41, tn: 2, tns: 2}
        - {name: A13, section: 2T1 BL-RJ, direction: backward, route: 2S-1K,
           speeds: 120 (181.337) 140 (180.843) 80, start: 182.273, Lp: 1043, tzv: 41, tzvs: 41, tn: 2, tns: 2}
        - {name: A13, section: 2T1 BL-RJ, direction: backward, route: 2S-3K,
           speeds: 120 (181.337) 140 (180.843) 60, start: 182.273, Lp: 782, tzv: 58, tzvs: 58}
        - {name: A13, section: 2T1 BL-RJ, direction: backward, route: 2S-4K,
           speeds: 120 (181.337) 140 (180.843) 60, start: 182.273, Lp: 782, tzv: 58, tzvs: 58}
        - {name: A13, section: 2T1 BL-RJ, direction: backward, route: 2S-5K,
           speeds: 120 (181.337) 140 (180.843) 60, start: 182.273, Lp: 782, tzv: 58, tzvs: 58}
      shunting: "1aK, 2aK, V17-20, V18, V19, V21-22, V23, V24; V16 (16/17-)"
      occupied: "1S, 2S, L5, L3, L1, L2, L4, Se15, Se16; Se11 (16/17-)"
      sound: {off_at: "A, B, C, D"}
      note:
        en: >-
          The crossing lies within the station. No annulment limit is computed: annulment ends whenever the route
          section is released, and no signal clears while its track is annulled. The speed on a calling-on signal is
          40 km/h.
        sk: >-
          Priecestie je v obvode stanice. Medzná doba anulácie sa nepočíta: anulácia končí s každým uvoľnením záveru
          úseku a počas nej sa na danej koľaji nerozsvieti povoľujúca návesť. Na privolávaciu návesť platí 40 km/h.
        cs: >-
          Přejezd je uvnitř stanice. Mezní doba anulace se neurčuje: anulace končí s každým uvolněním závěru úseku a
          po dobu jejího trvání se na dané koleji nerozsvítí povolující návěst. Na přivolávací návěst platí 40 km/h.

  - id: P6802
    km: 181.339
    kind: PZS 3ZBI
    road: MK
    table:
      label: B
      date: 2020-01-26
      sheet: 302
      registered_km: 181.337
      location: open-line
      barriers: *full
      users: vehicles
      dp: 19.17
      ds: 22
      dz: 41.17
      Vs: 5
      Vv: 20
      Vt: 140
      tr: 1
      tb1: 6
      tb2: 3
      tu: 10
      to: 10
      width: 5.7
      angles: [75, 75, 75]
      tracks:
        - {number: [1, 2], direction: forward, edge: 181.336, braking_distance: 1000, dv: 740,
           tgA: 0, tA: 531, tAs: 540, LD: 2593, te: 60, tf: 72, tks: 960}
        - {number: [1, 2], direction: backward, edge: 181.342, braking_distance: 1000, dv: 740,
           tgA: 60, tA: 521, tAs: 540, LD: 3912, te: 0, tf: 72, tks: 960}
      clear: [V23, V24, 1aK, 2aK, 1T1 BL-RJ, 1T2 BL-RJ, 2T1 BL-RJ, 2T2 BL-RJ]
      approaches:
        # The points of the rows at 120 (180.590) 140, unpaired: 19/22+ | 23/24+
        - {name: B1, section: V21-22, direction: forward, route: L1-1TK, start: 179.519, Lp: 1751, tzv: 1, tzvs: 0}
        # The points of the rows at 80 (179.794) 120 (180.590) 140, unpaired: 19/22-; 23/24- | 23/24-
        - {name: B1, section: V21-22, direction: forward, route: L1-2TK,
           speeds: 80 (179.794) 120 (180.590) 140, start: 179.519, Lp: 1650, tzv: 7, tzvs: 0}
        - {name: B2, section: V19, direction: forward, route: L2-1TK, points: 19/22-; 23/24+,
           speeds: 80 (179.667) 120 (180.590) 140, start: 179.538, Lp: 1693, tzv: 4, tzvs: 0}
        - {name: B2, section: V19, direction: forward, route: L2-2TK, start: 179.538, Lp: 1751, tzv: 1, tzvs: 0}
        - {name: B2, section: V19, direction: forward, route: L2-2TK,
           speeds: 80 (179.794) 120 (180.590) 140, start: 179.538, Lp: 1650, tzv: 6, tzvs: 0}
        # The points of the rows at 60 (179.671) 120 (180.590) 140, unpaired: 23/24- | 19/22+ | 23/24+ | 23/24- |
        #   19/22-; 23/24+ | 23/24+
        - {name: B3, section: V23, direction: forward, route: L3-1TK,
           speeds: 60 (179.671) 120 (180.590) 140, start: 179.671, Lp: 1655, tzv: 0, tzvs: 0}
        - {name: B3, section: V23, direction: forward, route: L3-2TK,
           speeds: 60 (179.671) 120 (180.590) 140, start: 179.671, Lp: 1655, tzv: 0, tzvs: 0}
        - {name: B4, section: V23, direction: forward, route: L4-1TK,
           speeds: 60 (179.671) 120 (180.590) 140, start: 179.671, Lp: 1655, tzv: 0, tzvs: 0}
        - {name: B5, section: V24, direction: forward, route: L4-2TK,
           speeds: 60 (179.671) 120 (180.590) 140, start: 179.671, Lp: 1655, tzv: 0, tzvs: 0}
        - {name: B6, section: V23, direction: forward, route: L5-1TK,
           speeds: 60 (179.671) 120 (180.590) 140, start: 179.671, Lp: 1655, tzv: 0, tzvs: 0}
        - {name: B6, section: V23, direction: forward, route: L5-2TK,
           speeds: 60 (179.671) 120 (180.590) 140, start: 179.671, Lp: 1655, tzv: 0, tzvs: 0}
        - {name: B7, section: 1T2 BL-RJ, direction: backward, route: 1TK, start: 183.549, Lp: 1931, tzv: 7, tzvs: 0}
        - {name: B8, section: 2T2 BL-RJ, direction: backward, route: 2TK, start: 183.549, Lp: 1931, tzv: 7, tzvs: 0}
      sound: {off_at: "A, B"}

  - id: P6803
    km: 182.326
    kind: PZS 3ZBI
    road: III
    table:
      label: C
      date: 2020-01-26
      sheet: 303  # its title says km 186.326 for 182.326
      registered_km: 182.324
      location: open-line
      barriers: *full
      users: vehicles
      dp: 21.43
      ds: 22
      dz: 43.43
      Vs: 5
      Vv: 20
      Vt: 140
      tr: 1
      tb1: 6
      tb2: 3
      tu: 10
      to: 10
      width: 9.14
      angles: [130, 130, 130]
      tracks:
        - {number: [1, 2], direction: forward, edge: 182.321, braking_distance: 1000, dv: 740,
           tgA: 0, tA: 531, tAs: 540, LD: 3580, te: 60, tf: 72, tks: 960}
        - {number: [1, 2], direction: backward, edge: 182.331, braking_distance: 1000, dv: 740,
           tgA: 60, tA: 649, tAs: 660, LD: 2925, te: 60, tf: 72, tks: 960}
      signal_for_blind: true
      clear: [1T1 BL-RJ, 2T1 BL-RJ, 1T2 BL-RJ, 2T2 BL-RJ]
      approaches:
        - {name: C1, section: 1aK, direction: forward, route: 1TK, start: 179.798, Lp: 1946, tzv: 17, tzvs: 17}
        - {name: C2, section: 2aK, direction: forward, route: 2TK, start: 179.798, Lp: 1946, tzv: 17, tzvs: 17}
        # The points of the rows at 140, unpaired: 1/2+ | 3/4+
        - {name: C3, section: V4, direction: backward, route: 1K-1TK, start: 184.530, Lp: 1994, tzv: 5, tzvs: 0}
        # The points of the rows at 60 (184.290) 140, unpaired: 1/2- | 1/2- | 3/4+ | 3/4-; 1/2-
        - {name: C3, section: V4, direction: backward, route: 1K-1TK,
           speeds: 60 (184.290) 140, start: 184.530, Lp: 1883, tzv: 18, tzvs: 18}
        # The points of the rows at 60 (184.389) 140, unpaired: 1/2+ | 3/4- | 3/4-; 1/2+
        - {name: C3, section: V4, direction: backward, route: 1K-2TK,
           speeds: 60 (184.389) 140, start: 184.530, Lp: 1922, tzv: 15, tzvs: 15,
           waive: {late-warning: The source sets 1 s more than is computed here.}}
        - {name: C4, section: V2-3, direction: backward, route: 2K-2TK, start: 184.513, Lp: 1994, tzv: 4, tzvs: 0}
        - {name: C4, section: V2-3, direction: backward, route: 2K-1TK,
           speeds: 60 (184.290) 140, start: 184.513, Lp: 1883, tzv: 17, tzvs: 17}
        - {name: C5, section: V4, direction: backward, route: 3K-1TK,
           speeds: 60 (184.290) 140, start: 184.530, Lp: 1883, tzv: 18, tzvs: 18}
        - {name: C5, section: V4, direction: backward, route: 3K-2TK,
           speeds: 60 (184.389) 140, start: 184.530, Lp: 1922, tzv: 15, tzvs: 15,
           waive: {late-warning: The source sets 1 s more than is computed here.}}
        - {name: C6, section: V2-3, direction: backward, route: 4K-1TK,
           speeds: 60 (184.290) 140, start: 184.513, Lp: 1883, tzv: 17, tzvs: 17}
        - {name: C6, section: V2-3, direction: backward, route: 4K-2TK,
           speeds: 60 (184.389) 140, start: 184.513, Lp: 1922, tzv: 13, tzvs: 13}
      sound: {off_at: "A, B, C, D"}

  - id: P6804
    km: 182.826
    kind: PZS 3ZBI
    road: MK
    table:
      label: D
      date: 2020-01-26
      sheet: 304
      registered_km: 182.828
      location: open-line
      barriers: *full
      users: vehicles
      dp: 14.1
      ds: 22
      dz: 36.1
      Vs: 5
      Vv: 20
      Vt: 140
      tr: 1
      tb1: 6
      tb2: 0
      tu: 10
      to: 10
      width: 6.4
      angles: [90, 90, 90]
      tracks:
        - {number: [1, 2], direction: forward, edge: 182.822, braking_distance: 1000, dv: 740,
           tgA: 0, tA: 440, tAs: 450, LD: 4080, te: 60, tf: 72, tks: 1080}
        - {number: [1, 2], direction: backward, edge: 182.830, braking_distance: 1000, dv: 740,
           tgA: 60, tA: 551, tAs: 570, LD: 2425, te: 0, tf: 72, tks: 1080}
      clear: [1T1 BL-RJ, 2T1 BL-RJ, 1T2 BL-RJ, 2T2 BL-RJ]
      approaches:
        # The points of the rows at 140, unpaired: 1/2+ | 3/4+
        - {name: D1, section: 1T1 BL-RJ, direction: forward, route: 1TK, start: 180.843, Lp: 1672, tzv: 7, tzvs: 0}
        - {name: D2, section: 2T1 BL-RJ, direction: forward, route: 2TK, start: 180.843, Lp: 1672, tzv: 7, tzvs: 0}
        - {name: D3, section: V4, direction: backward, route: 1K-1TK, start: 184.530, Lp: 1672, tzv: 0, tzvs: 0}
        # The points of the rows at 60 (184.290) 140, unpaired: 1/2- | 1/2- | 3/4+ | 3/4-; 1/2-
        - {name: D3, section: V4, direction: backward, route: 1K-1TK,
           speeds: 60 (184.290) 140, start: 184.530, Lp: 1470, tzv: 13, tzvs: 13}
        - {name: D3, section: V4, direction: backward, route: 1K-2TK, points: 3/4-,
           speeds: 80 (184.389) 140, start: 184.530, Lp: 1563, tzv: 6, tzvs: 0}
        - {name: D4, section: V5, direction: backward, route: 2K-2TK, start: 184.513, Lp: 1672, tzv: 0, tzvs: 0}
        - {name: D5, section: V2-3, direction: backward, route: 2K-1TK,
           speeds: 60 (184.290) 140, start: 184.513, Lp: 1470, tzv: 12, tzvs: 12}
        - {name: D6, section: V4, direction: backward, route: 3K-1TK,
           speeds: 60 (184.290) 140, start: 184.530, Lp: 1470, tzv: 13, tzvs: 13}
        # The points of the rows at 60 (184.389) 140, unpaired: 1/2+ | 3/4-
        - {name: D6, section: V4, direction: backward, route: 3K-2TK,
           speeds: 60 (184.389) 140, start: 184.530, Lp: 1524, tzv: 10, tzvs: 10}
        - {name: D7, section: V2-3, direction: backward, route: 2K-1TK,
           speeds: 60 (184.290) 140, start: 184.513, Lp: 1470, tzv: 12, tzvs: 12}
        - {name: D7, section: V2-3, direction: backward, route: 4K-2TK,
           speeds: 60 (184.389) 140, start: 184.513, Lp: 1524, tzv: 9, tzvs: 9}
      sound: {off_at: "A, B"}

  - id: P6805
    km: 183.718
    kind: PZS 3ZBI
    road: MK
    table:
      label: E
      date: 2020-01-26
      sheet: 305
      registered_km: 183.716
      location: station
      barriers: *full
      users: vehicles
      dp: 14.54
      ds: 22
      dz: 36.54
      Vs: 5
      Vv: 20
      Vt: 140
      tr: 1
      tb1: 6
      tb2: 0
      tu: 10
      to: 10
      width: 9.09
      angles: [98, 98, 98]
      tracks:
        - {number: [1, 2], direction: forward, edge: 183.713, braking_distance: 1000, dv: 740,
           LD: 4972, te: 60, tf: 72, tks: 1200}
        - {number: [1, 2], direction: backward, edge: 183.723, braking_distance: 1000, dv: 740,
           LD: 1533, te: 0, tf: 72, tks: 1200}
      clear: [1T2 BL-RJ, 2T2 BL-RJ, 1LK, 2LK]
      approaches:
        # The points of the rows at 140, unpaired: 1/2+; 17+; 16/18+ | 3/4+; 12+ | 3/4+ | 1/2+; 3/4+
        - {name: E1, section: 1T1 BL-RJ, direction: forward, route: 1K, start: 180.843,
           Lp: 1684, tzv: 30, tzvs: 30, tn: 40, tns: 40}
        # The points of the rows at 140 (183.549) 60, unpaired: 1/2-; 3/4+; 5- | 3/4+; 5- | 1/2+; 6- | 3/4-; 6- | 1/2-;
        #   3/4-
        - {name: E2, section: 1T2 BL-RJ, direction: forward, route: 2K,
           speeds: 140 (183.549) 60, start: 182.273, Lp: 1276, tzv: 4, tzvs: 0, tn: 34, tns: 34}
        - {name: E3, section: 2T1 BL-RJ, direction: forward, route: 2K, start: 180.843,
           Lp: 1684, tzv: 30, tzvs: 30, tn: 40, tns: 40}
        - {name: E3, section: 2T1 BL-RJ, direction: forward, route: 1K, points: 3/4-,
           speeds: 140 (183.549) 80, start: 180.843, Lp: 1455, tzv: 36, tzvs: 36, tn: 36, tns: 36}
        - {name: E4, section: 1T1 BL-RJ, direction: forward, route: 3K,
           speeds: 140 (183.549) 60, start: 182.273, Lp: 1276, tzv: 4, tzvs: 0, tn: 34, tns: 34}
        - {name: E5, section: 2T1 BL-RJ, direction: forward, route: 3K,
           speeds: 140 (183.549) 60, start: 182.273, Lp: 1276, tzv: 4, tzvs: 0, tn: 34, tns: 34}
        - {name: E6, section: 1T1 BL-RJ, direction: forward, route: 4aK,
           speeds: 140 (183.549) 60, start: 182.273, Lp: 1276, tzv: 4, tzvs: 0, tn: 34, tns: 34}
        - {name: E7, section: 2T1 BL-RJ, direction: forward, route: 4aK,
           speeds: 140 (183.549) 60, start: 182.273, Lp: 1276, tzv: 4, tzvs: 0, tn: 34, tns: 34}
        - {name: E8, section: V16, direction: backward, route: 1K-1TK, start: 185.676,
           Lp: 1684, tzv: 6, tzvs: 0, tn: 20, tns: 20}
        # The points of the rows at 60 (184.290) 140, unpaired: 1/2+; 3/4- | 1/2- | 1/2- | 3/4+ | 1/2-; 3/4-
        - {name: E9, section: 1K, direction: backward, route: 1K-1TK,
           speeds: 60 (184.290) 140, start: 185.295, Lp: 965, tzv: 36, tzvs: 36, tn: 24, tns: 24}
        - {name: E9, section: 1K, direction: backward, route: 1K-2TK, points: 3/4-,
           speeds: 80 (184.389) 140, start: 185.295, Lp: 1187, tzv: 17, tzvs: 17, tn: 13, tns: 13}
        - {name: E10, section: V17-18, direction: backward, route: 2K-2TK, start: 185.676,
           Lp: 1684, tzv: 6, tzvs: 0, tn: 21, tns: 21}
        - {name: E11, section: 2K, direction: backward, route: 2K-1TK,
           speeds: 60 (184.290) 140, start: 185.379, Lp: 965, tzv: 41, tzvs: 41, tn: 5, tns: 5}
        - {name: E12, section: 3K, direction: backward, route: 3K-1TK,
           speeds: 60 (184.290) 140, start: 185.291, Lp: 965, tzv: 36, tzvs: 36, tn: 5, tns: 5}
        - {name: E12, section: 3K, direction: backward, route: 3K-2TK,
           speeds: 60 (184.290) 140, start: 185.291, Lp: 965, tzv: 36, tzvs: 36, tn: 5, tns: 5}
        - {name: E13, section: 4aK, direction: backward, route: 4aK-1TK,
           speeds: 60 (184.290) 140, start: 184.906, Lp: 965, tzv: 13, tzvs: 13, tn: 5, tns: 5}
        - {name: E13, section: 4aK, direction: backward, route: 4aK-2TK, points: 1/2+,
           speeds: 60 (184.389) 140, start: 184.906, Lp: 1022, tzv: 9, tzvs: 9, tn: 8, tns: 8}
      sound: {none_at: "C, D", off_at: "A, B"}

  - id: P6806
    km: 185.394
    kind: PZS 3ZBI
    road: MK
    table:
      label: F
      sheet: 306
      registered_km: 185.390
      location: station
      barriers: *full
      users: pedestrians
      dp: 31.86
      ds: 3
      dz: 34.86
      Vs: 3
      Vv: 20
      Vt: 140
      tr: 1
      tb1: 6
      tb2: 3
      tu: 10
      to: 10
      width: 6.73
      angles: [95, 95, 95]
      tracks:
        - {number: [1, 2, 4, 6, 10], direction: forward, edge: 185.390, braking_distance: 1000, dv: 740,
           LD: 785, te: 120, tf: 72, tks: 1860}
        - {number: [1, 2, 4, 6, 10], direction: backward, edge: 185.398, braking_distance: 1000, dv: 740,
           LD: 8979, te: 0, tf: 72, tks: 1860}
      signal_for_blind: true
      prescribed: Vk3+; CHVk1+; Vk4+; Se13 = 0; Se14 = 0; Se16 = 0
      clear: [V12, 2K, 4K, V16, V20, V17-18, V13-14]
      approaches:
        # The points of the rows at 140, unpaired: 1/2+; 16/18+ | 3/4+; 19/20+ | 19/20+; 12+ | 18/16+; 17+
        - {name: F1, section: 1LK1, direction: forward, route: L1-1TK,
           start: 182.273, Lp: 2412, tzv: 18, tzvs: 18, tn: [15, 60], tns: [15, 60]}
        - {name: F1, section: 1LK1, direction: forward, route: L1-2TK, points: 1/2+; 16/18-; 19/20+,
           speeds: 140 (185.295) 80, start: 182.273, Lp: 2234, tzv: 22, tzvs: 22, tn: [11, 58], tns: [11, 58]}
        - {name: F1, section: 1LK1, direction: forward, route: L1-1TK, points: 1/2+; 16/18-; 19/20-,
           speeds: 140 (185.295) 60, start: 182.273, Lp: 2096, tzv: 26, tzvs: 26, tn: [7, 57], tns: [7, 57]}
        - {name: F2, section: 2LK1, direction: forward, route: L2-2TK,
           start: 182.273, Lp: 2412, tzv: 18, tzvs: 18, tn: [15, 62], tns: [15, 62]}
        - {name: F2, section: 2LK1, direction: forward, route: L2-1TK, points: 3/4+; 19/20-,
           speeds: 140 (185.379) 60, start: 182.273, Lp: 2208, tzv: 23, tzvs: 23, tn: [10, 62], tns: [10, 62]}
        - {name: F3, section: 1LK2, direction: forward, route: L1-1TK, points: 1/2+; 3/4-; 16/18+,
           speeds: 80 (185.295) 140, start: 183.549, Lp: 1388, tzv: 20, tzvs: 20, tn: 59, tns: 59}
        - {name: F4, section: 1LK2, direction: forward, route: L1-1TK, points: 1/2-; 3/4-; 16/18+,
           speeds: 60 (185.295) 140, start: 183.772, Lp: 1049, tzv: 34, tzvs: 34, tn: 58, tns: 58}
        - {name: F4, section: 1LK2, direction: forward, route: L2-2TK, points: 1/2-; 3/4+; 19/20+,
           speeds: 60 (185.379) 140, start: 183.772, Lp: 1035, tzv: 35, tzvs: 35, tn: 62, tns: 62}
        - {name: F4, section: 1LK2, direction: forward, route: L1-2TK, points: 1/2-; 3/4-; 16/18-; 19/20+,
           speeds: 60 (185.295) 80, start: 183.772, Lp: 1049, tzv: 34, tzvs: 34, tn: 58, tns: 58}
        - {name: F5, section: 2LK2, direction: forward, route: L1-2TK, points: 1/2+; 3/4-; 16/18-; 19/20+,
           speeds: 80, start: 183.772, Lp: 1379, tzv: 10, tzvs: 10, tn: 58, tns: 58}
        - {name: F5, section: 2LK2, direction: forward, route: L1-1TK, points: 1/2+; 3/4-; 16/18-; 19/20-,
           speeds: 80 (185.295) 60, start: 183.772, Lp: 1335, tzv: 12, tzvs: 12, tn: 57, tns: 57}
        # The points of the rows at 60, unpaired: 1/2-; 3/4-; 16/18-; 19/20- | 1/2-; 3/4+-; 19/20- | 1/2+; 3/4+ | 3/4-;
        #   6- | 3/4+; 5- | 1/2-; 3/4- | 1/2-; 5-
        - {name: F6, section: V1, direction: forward, route: L3-1TK / L3-2TK,
           speeds: 60, start: 184.287, Lp: 1034, tzv: 4, tzvs: 0, tn: 57, tns: 56,
           waive: {time-set-too-short: The source sets 1 s less than its own tn.}}
        - {name: F6, section: V1, direction: forward, route: L1-1TK,
           speeds: 60, start: 184.287, Lp: 1034, tzv: 4, tzvs: 0, tn: 57, tns: 57}
        - {name: F6, section: V1, direction: forward, route: L2-1TK,
           speeds: 60, start: 184.287, Lp: 1034, tzv: 4, tzvs: 0, tn: 62, tns: 62}
        - {name: F6, section: V1, direction: forward, route: L3-1TK / L3-2TK,
           speeds: 60, start: 184.287, Lp: 1034, tzv: 4, tzvs: 0, tn: 57, tns: 56,
           waive: {time-set-too-short: The source sets 1 s less than its own tn.}}
        - {name: F6, section: V1, direction: forward, route: L4-1TK / L4-2TK,
           speeds: 60, start: 184.287, Lp: 1034, tzv: 4, tzvs: 0, tn: 62, tns: 62}
        - {name: F7, section: V2-3, direction: forward, route: L3-1TK / L3-2TK,
           speeds: 60, start: 184.287, Lp: 1034, tzv: 4, tzvs: 0, tn: 57, tns: 56,
           waive: {time-set-too-short: The source sets 1 s less than its own tn.}}
        - {name: F7, section: V2-3, direction: forward, route: L4-1TK / L4-2TK,
           speeds: 60, start: 184.287, Lp: 1034, tzv: 4, tzvs: 0, tn: 62, tns: 62}
        # The points of the rows at 40, unpaired: 16/18+
        - {direction: forward, route: L3, speeds: 40, Lp: 689, tn: 54, tns: 54}
        - {direction: forward, route: L1, speeds: 40, Lp: 689, tn: 54, tns: 54}
        - {direction: forward, route: L2, speeds: 40 (185.379) 60, Lp: 689, tn: 62, tns: 61,
           waive: {time-set-too-short: The source sets 1 s less than its own tn.}}
        - {direction: forward, route: L4, speeds: 40, Lp: 689, tn: 62, tns: 61,
           waive: {time-set-too-short: The source sets 1 s less than its own tn.}}
        - {direction: forward, route: Se7, speeds: 40, Lp: 689, tn: 62, tns: 61,
           waive: {time-set-too-short: The source sets 1 s less than its own tn.}}
        - {direction: forward, route: Se12, speeds: 40, Lp: 689, tn: 61, tns: 61}
        - {direction: forward, route: SeCH1, speeds: 40, Lp: 689, tn: 61, tns: 61}
        - {name: F8, section: 1T2 RJ-SS, direction: backward, route: 1S-1K, start: 188.503,
           Lp: 2412, tzv: 17, tzvs: 17, tn: 46, tns: 46}
        # The points of the rows at 140 (186.039) 60, unpaired: 19/20-; 15/17+; 14+ | 19/20+; 12- | 19/20-; 16/18-; 12+
        #   | 16/18-; 12- | 19/20-; 15/17- | 16/18+; 15/17-
        - {name: F9, section: 1T1 RJ-SS, direction: backward, route: 1S-1K,
           speeds: 140 (186.039) 60, start: 187.142, Lp: 1368, tzv: 9, tzvs: 9, tn: 24, tns: 24}
        - {name: F9, section: 1T1 RJ-SS, direction: backward, route: 1S-2K,
           speeds: 140 (186.039) 60, start: 187.142, Lp: 1368, tzv: 9, tzvs: 9, tn: 24, tns: 24}
        - {name: F9, section: 1T1 RJ-SS, direction: backward, route: 1S-3K,
           speeds: 140 (186.039) 60, start: 187.142, Lp: 1368, tzv: 9, tzvs: 9, tn: 24, tns: 24}
        - {name: F9, section: 1T1 RJ-SS, direction: backward, route: 1S-4K,
           speeds: 140 (186.039) 60, start: 187.142, Lp: 1368, tzv: 9, tzvs: 9, tn: 24, tns: 24}
        - {name: F10, section: 2T2 RJ-SS, direction: backward, route: 2S-2K, start: 188.503,
           Lp: 2412, tzv: 17, tzvs: 17, tn: 46, tns: 46}
        - {name: F11, section: 2T1 RJ-SS, direction: backward, route: 2S-1K, points: 16/18-; 12+,
           speeds: 140 (186.039) 80, Lp: 1824, tn: 34, tns: 34}
        - {name: F11, section: 2T1 RJ-SS, direction: backward, route: 2S-3K,
           speeds: 140 (186.039) 60, start: 187.142, Lp: 1368, tzv: 9, tzvs: 9, tn: 24, tns: 24}
        - {name: F11, section: 2T1 RJ-SS, direction: backward, route: 2S-4K,
           speeds: 140 (186.039) 60, start: 187.142, Lp: 1368, tzv: 9, tzvs: 9, tn: 24, tns: 24}
        - {direction: backward, route: 1S, speeds: 40, Lp: 689, tn: 5, tns: 5}
        - {direction: backward, route: 2S, speeds: 40, Lp: 689, tn: 5, tns: 5}
        - {direction: backward, route: Se13, speeds: 40, Lp: 689, tn: 62, tns: 62}
        - {direction: backward, route: Se14, speeds: 40, Lp: 689, tn: 54, tns: 54}
        - {direction: backward, route: Se16-2K, speeds: 40, Lp: 689, tn: 37, tns: 37}
      shunting: V12, V17-18, V13-14
      sound: {off_at: "A, B, C, D"}
      note:
        en: >-
          The crossing lies within the station. No annulment limit is computed: annulment ends whenever the route
          section is released, and no signal clears while its track is annulled. The speed on a calling-on signal is
          40 km/h. Annulment applies only to the route from L2.
        sk: >-
          Priecestie je v obvode stanice. Medzná doba anulácie sa nepočíta: anulácia končí s každým uvoľnením záveru
          úseku a počas nej sa na danej koľaji nerozsvieti povoľujúca návesť. Na privolávaciu návesť platí 40 km/h.
          Anulácia platí len pre cestu od L2.
        cs: >-
          Přejezd je uvnitř stanice. Mezní doba anulace se neurčuje: anulace končí s každým uvolněním závěru úseku a
          po dobu jejího trvání se na dané koleji nerozsvítí povolující návěst. Na přivolávací návěst platí 40 km/h.
          Anulace platí jen pro cestu od L2.
