# Every train here is invented.
timetable:
  valid_from: 2026-12-13
  valid_to: 2027-12-11
  invented: true
  calendars:
    - {name: workdays, days: Mon-Fri, except: [2026-12-24 to 2027-01-01, 2027-03-26, 2027-03-29]}

trains:
  - number: 111
    kind: Os
    every: 3:00  # and so 113 to 119
    until: 18:05
    vehicles: railcar
    brake_mode: P
    invented: true
    stops:
      - {at: Tanvald, dep: 6:05}
      - {at: Desná, arr: 6:08, dep: 6:09}
      - {at: Dolní Polubný, arr: 6:12:30, dep: 6:13}
      - {at: Kořenov zastávka, dep: 6:17:30, request: true}
      - {at: Kořenov, arr: 6:21, dep: 6:24, track: 1}
      - {at: Harrachov, arr: 6:30:30}
  - number: 110
    kind: Os
    every: 3:00
    until: 18:16
    vehicles: railcar
    brake_mode: P
    invented: true
    stops:
      - {at: Harrachov, dep: 6:16}
      - {at: Kořenov, arr: 6:22:30, dep: 6:25, track: 3}
      - {at: Kořenov zastávka, dep: 6:28:30, request: true}
      - {at: Dolní Polubný, arr: 6:33, dep: 6:34}
      - {at: Desná, arr: 6:37:30, dep: 6:38}
      - {at: Tanvald, arr: 6:41}
  - number: 121
    kind: Os
    days: [Fri, Sat]
    also: 2026-12-31
    vehicles: railcar
    brake_mode: P
    invented: true
    stops:
      - {at: Tanvald, dep: 23:50}
      - {at: Desná}
      - {at: Dolní Polubný}
      - {at: Kořenov, arr: 0:05, dep: 0:06}
      - {at: Harrachov, arr: 0:13}
  - number: 181
    kind: Mn
    calendar: workdays
    vehicles: [diesel, {vehicle: wagon, count: 2}]
    brake_mode: P
    invented: true
    stops:
      - {at: Tanvald, dep: 9:24}
      - {at: Desná, arr: 9:29, dep: 9:44, track: 3}
      - {at: Kořenov, arr: 10:01}
  - number: 182
    kind: Mn
    calendar: workdays
    vehicles: [diesel, {vehicle: wagon, count: 2}]
    brake_mode: P
    invented: true
    stops:
      - {at: Kořenov, dep: 10:50}
      - {at: Desná, pass: 11:05}
      - {at: Tanvald, arr: 11:09}
