# The coordinates are invented: rough ones for the stations, and points on straight lines between them for the halts.
# The source's track sketches were not available. So every `side`, `joins` and `dead_end`, the order of the tracks and
# the km of points are inferred from its tables; each place says from what. Where they settle nothing, nothing is given.
# Tracks are listed from left to right as seen from Tanvald. The source lists each route twice, in and out, with the
# same keys. `&name` defines a wording and `*name` repeats it.
places:
  - {name: Tanvald, km: 27.390, dispatcher: true, short: Ta, call_sign: "–", lat: 50.744, lon: 15.314}

  - name: Desná
    km: 28.822
    lat: 50.755
    lon: 15.317
    short: De
    call_sign: "– . ."
    tracks:
      - {number: 5, length: 187, kind: siding, purpose: &stabling {en: Stabling, sk: Odstavná, cs: Odstavná}}
      - number: 3
        length: 210
        purpose: &trains
          en: Arrival and departure of all trains
          sk: Vchod a odchod všetkých vlakov
          cs: Vjezd a odjezd všech vlaků
      # 233 m as printed, although the boards put points 1 and 7 only 224 m apart.
      - {number: 1, length: 233, through: true, purpose: *trains}
      - number: 2
        length: 170
        kind: siding
        purpose: &loading {en: Loading and unloading, sk: Nakládka a vykládka, cs: Nakládka a vykládka}
      - {number: 2a, length: 47, kind: siding, purpose: *loading}
    # Inferred: the routes from Tanvald need the keys of 1 to 4, those from Dolní Polubný the keys of 5 to 7. The keys
    # Vk1/2, Vk2/5 and Vk3/6 tie each derailer to the points of its track. Points 1 and 7 lie 100 m inside the boards.
    points:
      - number: 1
        km: 28.658
        side: start
        joins: {from: 1, to: 3}
        normal: straight
        track: 1
        keys: [{shape: square, number: 1}, {shape: triangle, number: 13}]
        lock: &both-ways
          en: Point and open-blade locks for the straight, point lock for the branch
          sk: Výmenový a odtlačný zámok na priamy smer, výmenový na vedľajší
          cs: Výměnový a odtlačný zámek pro přímý směr, výměnový pro vedlejší
      - number: 2
        side: start
        joins: {from: 3, to: 5}
        normal: right
        track: 3
        keys: {shape: tree, number: 18}
        lock: &branch {en: Point lock for the branch, sk: Výmenový zámok na vedľajší smer, cs: Výměnový zámek pro vedlejší směr}
      - number: 3
        side: start
        joins: {from: 1, to: 2}
        normal: straight
        track: 1
        keys: {shape: square, number: 3}
        lock: &straight
          en: Point and open-blade locks for the straight
          sk: Výmenový a odtlačný zámok na priamy smer
          cs: Výměnový a odtlačný zámek pro přímý směr
      - number: 4
        side: start
        normal: straight
        track: 2
        keys: {shape: square, number: 4}
        lock:
          en: Control point lock for the straight
          sk: Kontrolný výmenový zámok na priamy smer
          cs: Kontrolní výměnový zámek pro přímý směr
        note: {en: Normally join tracks 2a and 2, sk: V základnej polohe spája koľaje 2a a 2, cs: V základní poloze spojuje koleje 2a a 2}
      - {number: 5, side: end, joins: {from: 1, to: 2}, normal: straight, track: 1, lock: *straight, keys: {shape: square, number: 5}}
      # "Right" as printed; with track 5 outermost, a train from Dolní Polubný would find track 3 on its left.
      - {number: 6, side: end, joins: {from: 3, to: 5}, normal: right, track: 3, lock: *branch, keys: {shape: triangle, number: 10}}
      - {number: 7, km: 28.882, side: end, joins: {from: 1, to: 3}, normal: left, track: 1, lock: *both-ways,
         keys: [{shape: square, number: 11}, {shape: triangle, number: 7}]}
    derailers:
      - {number: Vk1, side: start, track: 5, normal: on, keys: {shape: circle, number: 15},
         lock: &control {en: Control lock, sk: Kontrolný zámok, cs: Kontrolní zámek}}
      - {number: Vk2, side: end, track: 2, normal: on, lock: *control, keys: {shape: circle, number: 2}}
      - {number: Vk3, side: end, track: 5, normal: on, lock: *control, keys: {shape: circle, number: 20}}
    boards:
      - {km: 28.558, lighting: &reflectors {en: Reflectors, sk: Odrazky, cs: Odrazky}}
      - {km: 28.982, lighting: *reflectors}
    platforms:
      - {track: 1, length: 60, note: &loose {en: Loose fill without a firm edge, sk: Sypané bez pevnej hrany, cs: Sypané bez pevné hrany}}
      - {track: 3, length: 60, note: *loose}
    routes:
      - name: &tanvald-3 {en: "Track 3, from and to Tanvald", sk: "Koľaj 3, smer Tanvald", cs: "Kolej 3, směr Tanvald"}
        keys: [{shape: triangle, number: 1}, {shape: circle, number: Vk1/2}, {shape: square, number: 3/4t/4}]
      - name: {en: "Track 3, from and to Dolní Polubný", sk: "Koľaj 3, smer Dolní Polubný", cs: "Kolej 3, směr Dolní Polubný"}
        keys: [{shape: triangle, number: 7}, {shape: circle, number: Vk3/6}, {shape: circle, number: Vk2/5}]
    equipment:
      - name: &clamp {en: Portable point lock, sk: Prenosný výmenový zámok, cs: Přenosný výměnový zámek}
        count: 1
        location: &office {en: Staff room, sk: Služobná miestnosť, cs: Služební místnost}
      - {name: &stop {en: Portable stop signal, sk: Prenosná návesť Stoj, cs: Přenosná návěst Stůj}, count: 2, location: *office}
      - {name: &skid {en: Rail skid, sk: Zarážka, cs: Zarážka}, count: 4, location: *office}
      - name: &extinguisher {en: Water extinguisher, sk: Vodný hasiaci prístroj, cs: Vodní hasicí přístroj}
        count: 1
        location: *office
      - name: &switch {en: Main power switch, sk: Hlavný vypínač elektriny, cs: Hlavní vypínač elektřiny}
        location: &corridor {en: Cabinet RV 1 in the corridor, sk: Rozvádzač RV 1 na chodbe, cs: Rozváděč RV 1 v chodbě}

  - name: Ornela
    kind: siding
    km: 29.785
    points:  # art. 7 calls them 1
      - number: J1
        normal: straight
        keys: [{shape: pentagon, number: 6}, {shape: triangle, number: 7}]
        lock: {en: Control point lock and stand lock, sk: Kontrolný výmenový a stojanový zámok, cs: Kontrolní výměnový a stojanový zámek}
        note: {en: Normally set for the open line, sk: V základnej polohe na traťovú koľaj, cs: V základní poloze na traťovou kolej}
    derailers:  # art. 19 and 23 call it VkJ1
      - {number: Vk1, normal: on, lock: *control, keys: {shape: circle, number: 9},
         note: {en: On the siding, sk: Na koľaji vlečky, cs: Na koleji vlečky}}

  - name: Dolní Polubný
    km: 30.636
    lat: 50.763
    lon: 15.324
    short: Dp
    call_sign: ". . –"
    # Inferred, and less sure than at the other places: the boards (322 m and 178 m away) agree on the km of points 2,
    # just past the platform. A train from Desná runs on into track 5 over points 2, 3 and 5 (art. 2, 19, 37), so they
    # face the start, and the buffer stops of art. 39 are at the far end.
    tracks:
      - {number: 7, length: 192, kind: siding, dead_end: end, purpose: *loading}
      - {number: 5, length: 125, kind: siding, dead_end: end, purpose: *stabling}
      - {number: 3, length: 172, kind: siding, dead_end: end, purpose: {en: Unloading, sk: Vykládka, cs: Vykládka}}
      - {number: 1, length: 322, through: true, purpose: *trains}
    points:
      - {number: 2, km: 30.687, side: start, joins: {from: 1, to: 5}, normal: straight, track: 1, lock: *straight,
         keys: {shape: square, number: 12}}
      - {number: 3, side: start, joins: {from: 5, to: 7}, normal: straight, track: 5,
         lock: &none {en: Not locked, sk: Bez zámku, cs: Bez zámku}}
      - {number: 5, side: start, joins: {from: 5, to: 3}, normal: straight, track: 3, lock: *none}
    derailers:
      - {number: Vk1, side: start, track: 5, normal: on, lock: *control, keys: {shape: circle, number: 9}}
    boards:
      - {km: 30.365, lighting: *reflectors}
      - {km: 30.865, lighting: *reflectors}
    platforms:
      - {track: 1, length: 58, note: *loose}
    equipment:
      - {name: *clamp, count: 1, location: *office}
      - {name: *stop, count: 2, location: *office}
      - {name: *skid, count: 6, location: *office}
      - {name: *extinguisher, count: 1, location: *office}
      - {name: *switch, location: *corridor}
      - {name: Hydrant, location: {en: At track 1, sk: Pri koľaji 1, cs: U koleje 1}}

  - name: Kořenov zastávka
    kind: halt
    km: 32.580
    lat: 50.767
    lon: 15.346
    platforms:
      - {length: 70}

  - name: Kořenov
    km: 34.257
    lat: 50.771
    lon: 15.365
    short: Ko
    call_sign: "– –"
    tracks:
      - number: 11
        length: 80
        kind: siding
        purpose: &depot {en: Depot track for service stabling, sk: Koľaj depa na služobné odstavovanie, cs: Kolej depa pro služební odstavování}
      - {number: 9, length: 65, kind: siding, purpose: *depot}
      - {number: 7, length: 135, kind: siding, purpose: {en: Service stabling, sk: Služobná odstavná, cs: Služební odstavná}}
      - {number: 5, length: 346, kind: siding, purpose: *stabling}
      - {number: 3, length: 391, purpose: *trains}
      - {number: 1, length: 532, through: true, purpose: *trains}
      - {number: 2, length: 237, purpose: *trains}
      - {number: 2a, length: 64, kind: siding,
         purpose: {en: Stabling of track machines, sk: Odstavná pre traťové stroje, cs: Odstavná pro traťové stroje}}
      - {number: 4, length: 63, kind: siding, purpose: *stabling}
      - {number: 4a, length: 102, kind: siding, purpose: {en: Stabling and assembly, sk: Odstavná a montážna, cs: Odstavná a montážní}}
      - {number: 6, length: 104, kind: siding, purpose: *loading}
      - {number: 6a, length: 107, kind: siding, purpose: *loading}
    # Inferred: the routes show that 1 and 10 lead to track 2, and 2 and 13 to track 3. For 3, 5, 6 and 12 the normal
    # position and the derailer's key give the branch. Points 1 lie 60 m and points 13 lie 110 m inside the boards.
    points:
      - {number: 1, km: 34.112, side: start, joins: {from: 1, to: 2}, normal: straight, track: 1, lock: *both-ways,
         keys: [{shape: square, number: 19}, {shape: triangle, number: 13}]}
      - {number: 2, side: start, joins: {from: 1, to: 3}, normal: straight, track: 1, lock: *both-ways,
         keys: [{shape: square, number: 12}, {shape: triangle, number: 6}]}
      - {number: 3, side: start, joins: {from: 3, to: 5}, normal: right, track: 3, lock: *branch, keys: {shape: triangle, number: 14}}
      # The key of art. 8. The spare keys of art. 23 are square.
      - {number: 4, side: start, normal: straight, track: 2, lock: *branch, keys: {shape: triangle, number: 11}}
      - {number: 5, side: start, joins: {from: 5, to: 7}, normal: left, track: 7, keys: {shape: square, number: 5},
         lock: {en: Point lock for the left; key held in Vk2, sk: Výmenový zámok vľavo; kľúč drží Vk2, cs: Výměnový zámek vlevo; klíč drží Vk2}}
      - {number: 6, side: start, joins: {from: 2, to: 6}, normal: left, track: 2, keys: {shape: square, number: 16},
         lock: {en: Point lock for the left; key held in Vk3, sk: Výmenový zámok vľavo; kľúč drží Vk3, cs: Výměnový zámek vlevo; klíč drží Vk3}}
      - {number: 7, normal: left, track: 9, lock: *none}
      - {number: 8, normal: left, track: 9, keys: {shape: triangle, number: 30},
         lock: {en: Point lock for the right, sk: Výmenový zámok vpravo, cs: Výměnový zámek vpravo}}
      - {number: 9, normal: left, track: 2, keys: {shape: square, number: 2},
         lock: {en: Point lock for the left; key held in Vk4, sk: Výmenový zámok vľavo; kľúč drží Vk4, cs: Výměnový zámek vlevo; klíč drží Vk4}}
      # Square 7 as in art. 8. Art. 19 opens this end with main key IV, of type 17.
      - {number: 10, side: end, joins: {from: 1, to: 2}, normal: right, track: 1, lock: *both-ways,
         keys: [{shape: square, number: 7}, {shape: triangle, number: 20}]}
      - {number: 11, normal: left, track: 6, lock: *none}
      - {number: 11XA, normal: left, track: 6, lock: *none}
      - {number: 12, side: end, joins: {from: 3, to: 5}, normal: left, track: 3, keys: {shape: square, number: DR Xt},
         lock: {en: Open-blade lock for the left; key held in Vk5, sk: Odtlačný zámok vľavo; kľúč drží Vk5, cs: Odtlačný zámek vlevo; klíč drží Vk5}}
      - {number: 13, km: 34.718, side: end, joins: {from: 1, to: 3}, normal: left, track: 1, lock: *both-ways,
         keys: [{shape: square, number: 25}, {shape: triangle, number: 1}]}
    derailers:
      - {number: Vk1, side: start, track: 2a, normal: on, keys: {shape: circle, number: 15},
         lock: &simple {en: Simple lock, sk: Jednoduchý zámok, cs: Jednoduchý zámek}}
      - {number: Vk2, side: start, track: 5, normal: on, lock: *control, keys: {shape: circle, number: 21}}
      - {number: Vk3, side: start, track: 6, normal: on, lock: *control, keys: {shape: circle, number: 23}}
      # The tracks of Vk4 and Vk5 are as printed, but doubtful: Vk4 holds the key of points in track 2, and Vk5, which
      # would lie on a running track, that of points in track 3. So neither has a `side`, and the plan leaves them out.
      - {number: Vk4, track: 5, normal: on, lock: *control, keys: {shape: circle, number: 41}}
      - {number: Vk5, track: 2, normal: on, lock: *control, keys: {shape: circle, number: 29}}
      - {number: Vk6, side: end, track: 5, normal: on, lock: *control, keys: {shape: circle, number: DR c}}
    boards:
      - {km: 34.052, lighting: *reflectors}
      - {km: 34.828, lighting: *reflectors}
    platforms:
      - {track: 1, length: 139}
      - {track: 2, length: 123}
      - {track: 3, length: 145, note: *loose}
    routes:
      - name: {en: "Track 2, from and to Tanvald", sk: "Koľaj 2, smer Tanvald", cs: "Kolej 2, směr Tanvald"}
        keys: [{shape: triangle, number: 1}, {shape: triangle, number: 8}, {shape: circle, number: Vk1/4},
               {shape: circle, number: Vk2/5}, {shape: circle, number: Vk3/6}, {shape: circle, number: Vk4/9}]
      - name: *tanvald-3
        keys: [{shape: open-square, number: 1t/1}, {shape: triangle, number: 2}, {shape: triangle, number: 8},
               {shape: triangle, number: 3}, {shape: circle, number: Vk2/5}, {shape: circle, number: Vk1/4}]
      - name: {en: "Track 2, from and to Harrachov", sk: "Koľaj 2, smer Harrachov", cs: "Kolej 2, směr Harrachov"}
        keys: [{shape: triangle, number: 10}, {shape: open-square, number: 13t/13}, {shape: circle, number: Vk1/4},
               {shape: circle, number: Vk5/12}, {shape: circle, number: Vk3/6}, {shape: circle, number: Vk6},
               {shape: circle, number: Vk4/9}]
      - name: {en: "Track 3, from and to Harrachov", sk: "Koľaj 3, smer Harrachov", cs: "Kolej 3, směr Harrachov"}
        keys: [{shape: triangle, number: 13}, {shape: circle, number: Vk5/12}, {shape: circle, number: Vk6}]
    equipment:
      - {name: *clamp, count: 1,
         location: &lobby {en: Lobby of the staff room, sk: Predsieň služobnej miestnosti, cs: Předsíň služební místnosti}}
      - {name: *stop, count: 2, location: *lobby}
      - {name: *skid, count: 6,
         location: {en: Corridor outside the staff room, sk: Chodba pred služobnou miestnosťou, cs: Chodba před služební místností}}
      - {name: *extinguisher, count: 1, location: *lobby}
      - {name: {en: First-aid box, sk: Lekárnička, cs: Lékárnička}, location: *office}
      - {name: *switch, location: {en: Cabinet RV 1 in the hall, sk: Rozvádzač RV 1 v hale, cs: Rozváděč RV 1 v hale}}
      # The place of art. 47. Art. 52 says the corridor to the staff room.
      - {name: {en: Lighting cabinet RV 13, sk: Rozvádzač osvetlenia RV 13, cs: Rozváděč osvětlení RV 13}, location: *lobby}
      - {name: Hydrant, location: {en: On the platform, sk: Na nástupišti, cs: Na nástupišti}}
      - {name: {en: Loading gauge frame, sk: Obrysnica, cs: Obrysnice}, location: &track-6 {en: Track 6, sk: Koľaj 6, cs: Kolej 6}}
      - {name: {en: Weighbridge (out of use), sk: Koľajová váha (mimo prevádzky), cs: Kolejová váha (mimo provoz)}, location: *track-6}
      - {name: {en: Turntable (impassable), sk: Točňa (nezjazdná), cs: Točna (nesjízdná)},
         location: {en: By the former engine shed, sk: Pri bývalej remíze, cs: U bývalé remízy}}

  - name: Harrachov
    km: 38.940
    lat: 50.772
    lon: 15.394
    short: Ha
    call_sign: ". – ."
    tracks:
      - {number: 3, length: 74, kind: siding, purpose: *stabling}
      - {number: 1, length: 311, through: true, purpose: *trains}
    # Inferred: the boards (311 m and 36 m away) agree on the km of points 2. The key Vk2/2 puts Vk2 beside them, which
    # leaves the other end of track 3 to Vk1.
    points:
      - {number: 2, km: 39.051, side: end, joins: {from: 1, to: 3}, normal: straight, track: 1, lock: *straight,
         keys: {shape: square, number: 2}}
    derailers:
      - {number: Vk1, side: start, track: 3, normal: on, lock: *control, keys: {shape: circle, number: 9}}
      - {number: Vk2, side: end, track: 3, normal: on, lock: *control, keys: {shape: circle, number: 27}}
      # Art. 1 gives this km, and art. 3 gives 39,000. That would be inside the station, short of points 2, whereas
      # both put Vk3 on the open line, and art. 37 needs room for 200 m between the board at 39.087 and it.
      - number: Vk3
        km: 39.300
        ends_running: true
        side: end
        track: 1  # where it has become the open line
        normal: on
        lock: *simple
        keys: {shape: circle, number: 37}
        note:
          en: On the open line; bars the way to the border
          sk: Na traťovej koľaji; uzatvára cestu k hranici
          cs: Na traťové koleji; uzavírá cestu k hranici
    boards:
      - {km: 38.740, lighting: *reflectors}
      - {km: 39.087, lighting: *reflectors}
    platforms:
      - {track: 1, length: 175}
    equipment:
      - {name: *clamp, count: 1, location: *office}
      - {name: *stop, count: 2, location: *office}
      - {name: *skid, count: 4, location: *office}
      - {name: *extinguisher, count: 1, location: *office}
      - name: *switch
        location:
          en: Cabinet RV 1 outside, by the door to the flats
          sk: Rozvádzač RV 1 vonku pri vchode k bytom
          cs: Rozváděč RV 1 venku u vchodu k bytům
      - {name: {en: Main gas valve, sk: Hlavný uzáver plynu, cs: Hlavní uzávěr plynu}, location: {en: Cellar, sk: Pivnica, cs: Sklep}}

  - name: {en: State border, sk: Štátna hranica, cs: Státní hranice}
    kind: border
    km: 40.111
    note:
      en: No traffic beyond derailer Vk3 of Harrachov
      sk: Za výkoľajkou Vk3 v Harrachove sa nejazdí
      cs: Za výkolejkou Vk3 v Harrachově se nejezdí
