# Ranges overlap and the lowest wins. `group_kmh` prints in brackets, `rise_at_front` as ^.
# The source has ○ in one direction and ∩ in the other for the same restriction; a comment says where.
speeds:
  # Line speeds
  - {from: 65.968, to: 35.485/b, kmh: 80, reason: line-speed}
  - {from: 35.485/b, to: 49.806, kmh: 60, reason: line-speed}
  - {from: 40.830/c, to: 24.929/c, kmh: 30, reason: line-speed}
  - {from: 24.929/c, to: 12.917/c, kmh: 50, reason: line-speed}
  - {from: 12.917/c, to: 12.843/c, kmh: 50, direction: forward}  # towards Brezno the 70 begins 74 m later
  - {from: 12.917/c, to: 8.480/c, kmh: 70, reason: line-speed}

  # Jesenské – Hnúšťa
  # Leaving Jesenské, the source gives no speed before 65.557. The 40 of the other direction is taken.
  - {from: 65.968, to: 65.557, kmh: 40, direction: forward, marks: [prech], unconfirmed: true}
  - {from: 65.557, to: 65.968, kmh: 40, direction: backward, marks: [prech]}
  - {from: 0.402, to: 1.428, group_kmh: 50, marks: [○]}  # ∩ backward
  - {from: 6.739, to: 7.102, group_kmh: 50, marks: [○]}  # ∩ backward
  - {from: 11.070/b, to: 12.100/b, kmh: 60, group_kmh: 50, marks: [○, prev]}  # ∩ backward
  - {from: 16.041/b, to: 15.690/b, kmh: 60, direction: backward, reason: crossing, rise_at_front: true}
  # Towards Brezno the source lists 24.295 out of km order, before 23.320. The other direction confirms the km.
  - {from: 24.295/b, to: 27.386/b, kmh: 70, marks: [○, prev]}  # ∩ forward
  - {from: 25.590/b, to: 27.386/b, kmh: 60, direction: forward, reason: [crossing, sighting], marks: [○, prev],
     note: {en: Signal PrL, sk: Návestidlo PrL, cs: Návěstidlo PrL}}
  - {from: 25.897/b, to: 25.816/b, kmh: 20, direction: backward, reason: crossing}
  - {from: 27.386/b, to: 25.897/b, kmh: 60, direction: backward, marks: [○, prev]}
  - {from: 27.386/b, to: 27.809/b, kmh: 40, reason: points}
  - {from: 27.809/b, to: 31.413/b, kmh: 70, marks: [prev]}
  - {from: 33.551/b, to: 33.905/b, kmh: 60, direction: forward, reason: crossing, rise_at_front: true}
  - {from: 34.069/b, to: 33.890/b, kmh: 30, direction: backward, reason: crossing, rise_at_front: true}

  # Hnúšťa – Tisovec
  - {from: 37.225/b, to: 37.106/b, kmh: 30, direction: backward, reason: crossing, rise_at_front: true}
  # Towards Jesenské the source does not lift the (40) at 37.541, so it holds until the 60^ that ends the 30 above.
  - {from: 37.541/b, to: 37.106/b, group_kmh: 40, direction: backward, rise_at_front: true}
  - {from: 37.541/b, to: 46.204, group_kmh: 40, marks: [○]}  # ∩ at 43.241 forward and 39.933 backward
  - {from: 38.635/b, to: 38.688/b, kmh: 40, direction: forward, marks: [zv]}
  - {from: 39.978/b, to: 39.933/b, kmh: 40, direction: backward, marks: [zv]}
  - {from: 43.081, to: 43.241, kmh: 40, direction: forward, reason: crossing, rise_at_front: true}
  - {from: 43.389, to: 43.230, kmh: 40, direction: backward, reason: crossing, rise_at_front: true}
  - {from: 44.478, to: 44.385, kmh: 20, direction: backward, reason: crossing, rise_at_front: true}
  - {from: 45.973, to: 46.093, kmh: 30, direction: forward, reason: crossing, rise_at_front: true}
  - {from: 46.766, to: 46.685, kmh: 30, direction: backward, reason: crossing, rise_at_front: true}
  # Tisovec station. Both are as in the source, although its clearances put points 1 at 49.038, before the forward 40.
  - {from: 49.110, to: 49.806, kmh: 40, direction: forward, reason: points}
  - {from: 49.806, to: 48.995, kmh: 40, direction: backward, reason: [line-speed, points]}

  # Tisovec – Pohronská Polhora
  - {from: 28.060/c, to: 27.950/c, kmh: 20, direction: forward, reason: crossing, rise_at_front: true}
  - {from: 25.678/c, to: 25.612/c, kmh: 10, direction: forward, reason: crossing, rise_at_front: true}
  - {from: 25.556/c, to: 25.625/c, kmh: 10, direction: backward, reason: crossing, rise_at_front: true}

  # Pohronská Polhora – Brezno
  - {from: 23.944/c, to: 23.922/c, kmh: 30, reason: temporary-bridge}
  - {from: 23.012/c, to: 23.195/c, kmh: 30, direction: backward, reason: crossing, rise_at_front: true}
  - {from: 22.415/c, to: 23.012/c, kmh: 40, direction: backward, reason: crossing}
  - {from: 22.875/c, to: 22.639/c, kmh: 40, direction: forward, reason: crossing, rise_at_front: true}
  - {from: 21.802/c, to: 21.566/c, kmh: 40, direction: forward, reason: crossing, rise_at_front: true}
  - {from: 21.455/c, to: 21.581/c, kmh: 20, direction: backward, reason: crossing, rise_at_front: true}
  # Towards Jesenské the source has one limit for bridge and crossing. Its ^ is 143 m past the bridge at 19.930, so the
  # rear of a 140 m train is then off the bridge, but 7 m short of where the other direction's limit begins.
  - {from: 19.920/c, to: 20.073/c, kmh: 30, direction: backward, reason: [crossing, temporary-bridge], rise_at_front: true}
  - {from: 19.940/c, to: 19.920/c, kmh: 30, direction: forward, reason: temporary-bridge}
  - {from: 11.337/c, to: 11.157/c, kmh: 30, direction: forward, reason: crossing}
  - {from: 10.932/c, to: 11.169/c, kmh: 40, direction: backward, reason: crossing}
  # Leaving Brezno, the source gives no speed before its 70 at 9.079. The other direction has 70 here and nothing lower,
  # so that is taken. A row at 9.079 hints at a lower speed in the station, hence the note.
  - from: 8.480/c
    to: 9.079/c
    kmh: 70
    direction: backward
    note:
      en: Unconfirmed as far as km 9.079, taken from the opposite direction
      sk: Po km 9,079 nepotvrdené, prevzaté z opačného smeru
      cs: Do km 9,079 nepotvrzeno, převzato z opačného směru

temporary:
  - from: 22.300/b
    to: 22.650/b
    kmh: 30
    valid_from: 2026-12-14
    valid_to: 2029-12-08
    reason: {en: Embankment under repair, sk: Oprava násypu, cs: Oprava náspu}
    invented: true
