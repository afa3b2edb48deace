# The coordinates are invented: rough ones for the stations, and points on straight lines between them for the halts.
# The distances are worked out from these km. Three of the 528 that the source prints are 1 km off.
places:
  # Jesenské – Tisovec
  - name: Jesenské
    km: 65.968
    lat: 48.304
    lon: 20.066
    code: 138032
    marks: [2]
    usable_length: 680
    descent_from_end: 6
    mhz: 157.650
    remark: {en: "Column 4 of the source: 8", sk: "Stĺpec 4 predlohy: 8", cs: "Sloupec 4 předlohy: 8"}
  # The source has 1.428 towards Brezno and 1.522 towards Jesenské, which fits its distance table.
  - {name: Jesenské zastávka, kind: halt, km: 1.522, code: 138230, lat: 48.315, lon: 20.058}
  - {name: Rimavské Janovce obec, kind: halt, km: 5.466, code: 150938, lat: 48.343, lon: 20.039}
  - {name: Rimavské Janovce, kind: halt, km: 7.218, code: 150433, lat: 48.356, lon: 20.030}
  # Towards Brezno the source has the mark 3 one row higher, at the crossing in km 11.197.
  - name: Rimavská Sobota
    km: 11.385/b
    lat: 48.386
    lon: 20.009
    code: 150334
    marks: [3, †1]
    usable_length: 660
    descent_from_start: 6
    descent_from_end: 7
    track_gradient: 3
    falls_toward: start
    radio: SRO
    mhz: 157.850
  - {name: Čerenčany, kind: halt, km: 15.615/b, code: 150532, lat: 48.419, lon: 19.991}
  - {name: Veľké Teriakovce, kind: halt, km: 18.637/b, code: 150730, lat: 48.442, lon: 19.979}
  # Spelt Nížný Skálnik in the distance table of the source.
  - {name: Nižný Skálnik, kind: halt, km: 20.439/b, code: 150839, lat: 48.456, lon: 19.971}
  - {name: Hrachovo, kind: halt, km: 21.857/b, code: 153239, lat: 48.467, lon: 19.965}
  - {name: Kociha, kind: halt, km: 24.323/b, code: 153130, lat: 48.486, lon: 19.955}
  - {name: Rimavské Zalužany, kind: halt, km: 26.345/b, code: 153031, lat: 48.502, lon: 19.946}
  - name: Rimavská Baňa
    km: 27.556/b
    lat: 48.511
    lon: 19.941
    code: 152934
    marks: [1, zv]
    usable_length: 270
    descent_from_start: 3
    descent_from_end: 7
    track_gradient: 3
    falls_toward: start
    radio: SRO
    mhz: 158.275
  - {name: Rimavské Brezovo, kind: halt, km: 31.322/b, code: 152835, lat: 48.542, lon: 19.947}
  - {name: Likier, kind: halt, km: 33.817/b, code: 152736, lat: 48.563, lon: 19.950}
  # The source has the mark †1 towards Brezno only.
  - name: Hnúšťa
    km: 35.725/b
    lat: 48.579
    lon: 19.953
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
  - {name: Hnúšťa zastávka, kind: halt, km: 38.841/b, code: 152637, lat: 48.603, lon: 19.951}
  - name: "Vlečka Intocast Slovakia, a.s."
    kind: siding
    km: 39.978/b
    code: 191155
    note: {en: No train may be shut in here, sk: Vlak sa tu nesmie uzavrieť, cs: Vlak se zde nesmí uzavřít}
  - {name: Hačava skálie, kind: halt, km: 40.379/b, code: 152439, lat: 48.615, lon: 19.950}
  - {name: Hačava, kind: halt, km: 41.515, code: 152330, lat: 48.624, lon: 19.949}
  - {name: Rimavská Píla, kind: halt, km: 44.320, code: 152132, lat: 48.646, lon: 19.947}
  - {name: Tisovec závody, kind: halt, km: 46.722, code: 153049, lat: 48.665, lon: 19.946}
  - {name: Tisovec mesto, kind: halt, km: 47.896, code: 152033, lat: 48.674, lon: 19.945}
  - name: Tisovec
    km: 49.448
    lat: 48.686
    lon: 19.944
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
    lat: 48.722
    lon: 19.887
    code: 151936
    descent_from_start: 0
    descent_from_end: 50
    note: {en: No train may be shut in here, sk: Vlak sa tu nesmie uzavrieť, cs: Vlak se zde nesmí uzavřít}
  # The source prints the figure in the remark as 49,7%; it is read as ‰.
  - name: Zbojská
    km: 29.339/c
    lat: 48.745
    lon: 19.850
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
    lat: 48.757
    lon: 19.803
    code: 151332
    marks: [1, +]
    usable_length: 157
    descent_from_start: 50
    descent_from_end: 0
    track_gradient: 5
    falls_toward: end
    radio: SRO
  - {name: Michalová, kind: halt, km: 23.640/c, code: 151639, lat: 48.763, lon: 19.788}
  - {name: Michalová zastávka, kind: halt, km: 21.746/c, code: 151530, lat: 48.771, lon: 19.769}
  - {name: Brezno-Rohozná, kind: halt, km: 17.334/c, code: 151431, lat: 48.790, lon: 19.724}
  - {name: Brezno-Halny, kind: junction, halt: true, km: 12.990/c, code: 143735, marks: [2], lat: 48.808, lon: 19.680}
  - {name: Brezno mesto, kind: halt, km: 10.270/c, code: 143636, lat: 48.804, lon: 19.649}
  - name: Brezno
    km: 8.480/c
    lat: 48.802
    lon: 19.628
    code: 143537
    marks: [2]
    usable_length: 717
    descent_from_start: 14
    track_gradient: 3
    falls_toward: end
    radio: SRO
    mhz: 157.650
