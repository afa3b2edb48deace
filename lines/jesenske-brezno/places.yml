# The distances are worked out from these km. Three of the 528 that the source prints are 1 km off.
places:
  # Jesenské – Tisovec
  - name: Jesenské
    km: 65.968
    code: 138032
    marks: [2]
    usable_length: 680
    descent_from_end: 6
    mhz: 157.650
    remark: {en: "Column 4 of the source: 8", sk: "Stĺpec 4 predlohy: 8", cs: "Sloupec 4 předlohy: 8"}
  # The source has 1.428 towards Brezno and 1.522 towards Jesenské, which fits its distance table.
  - {name: Jesenské zastávka, kind: halt, km: 1.522, code: 138230}
  - {name: Rimavské Janovce obec, kind: halt, km: 5.466, code: 150938}
  - {name: Rimavské Janovce, kind: halt, km: 7.218, code: 150433}
  # Towards Brezno the source has the mark 3 one row higher, at the crossing in km 11.197.
  - name: Rimavská Sobota
    km: 11.385/b
    code: 150334
    marks: [3, †1]
    usable_length: 660
    descent_from_start: 6
    descent_from_end: 7
    track_gradient: 3
    falls_toward: start
    radio: SRO
    mhz: 157.850
  - {name: Čerenčany, kind: halt, km: 15.615/b, code: 150532}
  - {name: Veľké Teriakovce, kind: halt, km: 18.637/b, code: 150730}
  # Spelt Nížný Skálnik in the distance table of the source.
  - {name: Nižný Skálnik, kind: halt, km: 20.439/b, code: 150839}
  - {name: Hrachovo, kind: halt, km: 21.857/b, code: 153239}
  - {name: Kociha, kind: halt, km: 24.323/b, code: 153130}
  - {name: Rimavské Zalužany, kind: halt, km: 26.345/b, code: 153031}
  - name: Rimavská Baňa
    km: 27.556/b
    code: 152934
    marks: [1, zv]
    usable_length: 270
    descent_from_start: 3
    descent_from_end: 7
    track_gradient: 3
    falls_toward: start
    radio: SRO
    mhz: 158.275
  - {name: Rimavské Brezovo, kind: halt, km: 31.322/b, code: 152835}
  - {name: Likier, kind: halt, km: 33.817/b, code: 152736}
  # The source has the mark †1 towards Brezno only.
  - name: Hnúšťa
    km: 35.725/b
    code: 152231
    marks: [2, †1]
    usable_length: 341
    descent_from_start: 0
    descent_from_end: 11
    track_gradient: 3
    falls_toward: start
    radio: SRO
    mhz: 157.625
    remark: {en: "Column 4 of the source: 5", sk: "Stĺpec 4 predlohy: 5", cs: "Sloupec 4 předlohy: 5"}
  # The source has the note towards Brezno only; it is kept for both directions.
  - name: Vlečka Genes
    kind: siding
    km: 38.635/b
    code: 191148
    note: {en: No train may be shut in here, sk: Vlak sa tu nesmie uzavrieť, cs: Vlak se zde nesmí uzavřít}
  - {name: Hnúšťa zastávka, kind: halt, km: 38.841/b, code: 152637}
  - name: "Vlečka Intocast Slovakia, a.s."
    kind: siding
    km: 39.978/b
    code: 191155
    note: {en: No train may be shut in here, sk: Vlak sa tu nesmie uzavrieť, cs: Vlak se zde nesmí uzavřít}
  - {name: Hačava skálie, kind: halt, km: 40.379/b, code: 152439}
  - {name: Hačava, kind: halt, km: 41.515, code: 152330}
  - {name: Rimavská Píla, kind: halt, km: 44.320, code: 152132}
  - {name: Tisovec závody, kind: halt, km: 46.722, code: 153049}
  - {name: Tisovec mesto, kind: halt, km: 47.896, code: 152033}
  - name: Tisovec
    km: 49.448
    code: 151837
    dispatcher: true
    marks: [1, +]
    usable_length: 402
    descent_from_start: 0
    descent_from_end: 24
    track_gradient: 5
    falls_toward: start
    radio: SRO
    mhz: 157.525

  # Tisovec – Brezno: the km fall
  - name: Tisovec-Bánovo
    kind: halt
    km: 34.018/c
    code: 151936
    descent_from_start: 0
    descent_from_end: 50
    note: {en: No train may be shut in here, sk: Vlak sa tu nesmie uzavrieť, cs: Vlak se zde nesmí uzavřít}
  # The source prints the figure in the remark as 49,7%; it is read as ‰.
  - name: Zbojská
    km: 29.339/c
    code: 151738
    marks: [1]
    usable_length: 90
    descent_from_start: 0
    descent_from_end: 0
    track_gradient: 10
    falls_toward: both
    remark: {en: 49.7 ‰ on the open line, sk: "Na trati 49,7 ‰", cs: "Na trati 49,7 ‰"}
  - name: Pohronská Polhora
    km: 25.131/c
    code: 151332
    marks: [1, +]
    usable_length: 157
    descent_from_start: 50
    descent_from_end: 0
    track_gradient: 5
    falls_toward: end
    radio: SRO
  - {name: Michalová, kind: halt, km: 23.640/c, code: 151639}
  - {name: Michalová zastávka, kind: halt, km: 21.746/c, code: 151530}
  - {name: Brezno-Rohozná, kind: halt, km: 17.334/c, code: 151431}
  - {name: Brezno-Halny, kind: junction, halt: true, km: 12.990/c, code: 143735, marks: [2]}
  - {name: Brezno mesto, kind: halt, km: 10.270/c, code: 143636}
  - name: Brezno
    km: 8.480/c
    code: 143537
    marks: [2]
    usable_length: 717
    descent_from_start: 14
    track_gradient: 3
    falls_toward: end
    radio: SRO
    mhz: 157.650
