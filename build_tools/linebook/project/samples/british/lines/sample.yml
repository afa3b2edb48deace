# One file, or one folder of files, is one line. Copy this file to add another, and run `linebook check`.
name: Ashford Quay – Hilltop
invented: true
gauge: 4 ft 8½ in
directions: {forward: Down, backward: Up}

chainage:  # each unbroken run of mileposts; `forward` is the order in which they are written
  - {from: 0m 00ch, to: 6m 20ch}

places:  # kind: station (default), passing-loop, junction, halt, siding, border
  - {name: Ashford Quay, at: 0m 00ch, usable_length: 180}
  - {name: Mill Lane, kind: halt, at: 2m 05ch}
  - {name: Hilltop, at: 6m 20ch, usable_length: 140}

speeds:  # in mph; ranges may overlap, and the lowest wins; without `direction` an entry holds both ways
  - {speed: 40}
  - {from: 0m 00ch, to: 0m 15ch, speed: 15, reason: points}
  - {from: 3m 60ch, to: 3m 71ch, speed: 10, direction: down, reason: crossing}

gradients:  # rising on the way from `from` to `to`, or with a minus falling; a gap means "not given"
  - {from: 0m 00ch, to: 2m 40ch, gradient: level}
  - {from: 2m 40ch, to: 6m 20ch, gradient: 1 in 75}

crossings:
  - {at: 3m 70ch, kind: UWC, road: farm track}

structures:
  - {kind: tunnel, name: Beacon, from: 5m 10ch, to: 5m 25ch}

trains:
  - number: 2H01
    mass: 180
    length: 110
    stops:
      - {at: Ashford Quay, dep: 9:00}
      - {at: Mill Lane, arr: 9:06, dep: 9:07}
      - {at: Hilltop, arr: 9:19}

legend:
  UWC: User-worked crossing
