# One file, or one folder of files, is one line. Copy this file to add another, and run `linebook check`.
name: Ashford – Hilltop Subdivision
invented: true
gauge: 4 ft 8½ in
directions: {forward: Westward, backward: Eastward}

chainage:  # each unbroken run of mileposts; `forward` is the order in which they are written
  - {from: MP 0.0, to: MP 12.4}

places:  # kind: station (default), passing-loop, junction, halt, siding, border
  - {name: Ashford, at: MP 0.0, usable_length: 5200}
  - {name: Mill Creek, kind: halt, at: MP 4.3}
  - {name: Hilltop, at: MP 12.4, usable_length: 3100}

speeds:  # in mph; ranges may overlap, and the lowest wins; without `direction` an entry holds both ways
  - {speed: 40}
  - {from: MP 0.0, to: MP 0.6, speed: 15, reason: points}
  - {from: MP 7.2, to: MP 7.55, speed: 20, direction: westward, reason: crossing}

gradients:  # positive rises on the way from `from` to `to`; a gap means "not given"
  - {from: MP 0.0, to: MP 5.0, gradient: level}
  - {from: MP 5.0, to: MP 12.4, gradient: 1.5 %}

crossings:
  - {at: MP 7.5, kind: XB, road: county road}

structures:
  - {kind: bridge, name: Mill Creek, from: MP 4.5, to: MP 4.6}

trains:
  - number: 1
    mass: 420
    length: 400
    stops:
      - {at: Ashford, dep: 9:00 AM}
      - {at: Mill Creek, arr: 9:10 AM, dep: 9:11 AM}
      - {at: Hilltop, arr: 9:28 AM}

legend:
  XB: Crossbucks only
