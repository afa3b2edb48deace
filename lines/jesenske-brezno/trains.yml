# Every train here is invented.
timetable:
  valid_from: 2026-12-13
  valid_to: 2027-12-11
  invented: true
  calendars:
    - {name: workdays, days: Mon-Fri, except: [2026-12-24 to 2027-01-01, 2027-03-26, 2027-03-29]}

trains:
  - number: 11
    kind: Os
    every: 6:00  # and so 13 and 15
    until: 17:10
    vehicles: railcar
    brake_mode: P
    invented: true
    stops:
      - {at: Jesenské, dep: 5:10}
      - {at: Jesenské zastávka, dep: 5:12:30}
      - {at: Rimavské Janovce obec, dep: 5:16:30, request: true}
      - {at: Rimavské Janovce, dep: 5:19}
      - {at: Rimavská Sobota, arr: 5:23, dep: 5:24}
      - {at: Čerenčany, dep: 5:28:30}
      - {at: Veľké Teriakovce, dep: 5:32}
      - {at: Nižný Skálnik, dep: 5:34:30, request: true}
      - {at: Hrachovo, dep: 5:36:30}
      - {at: Kociha, dep: 5:39:30}
      - {at: Rimavské Zalužany, dep: 5:42:30}
      - {at: Rimavská Baňa, arr: 5:44:30, dep: 5:45}
      - {at: Rimavské Brezovo, dep: 5:49:30}
      - {at: Likier, dep: 5:52:30}
      - {at: Hnúšťa, arr: 5:54:30, dep: 5:55}
      - {at: Hnúšťa zastávka, dep: 5:59}
      - {at: Hačava skálie, dep: 6:01:30, request: true}
      - {at: Hačava, dep: 6:03:30}
      - {at: Rimavská Píla, dep: 6:07:30}
      - {at: Tisovec závody, dep: 6:11}
      - {at: Tisovec mesto, dep: 6:13}
      - {at: Tisovec, arr: 6:15:30, dep: 6:19:30}
      - {at: Tisovec-Bánovo, dep: 6:34:30, request: true}
      - {at: Zbojská, arr: 6:44:30, dep: 6:45}
      - {at: Pohronská Polhora, arr: 6:54:30, dep: 6:55}
      - {at: Michalová, dep: 6:58}
      - {at: Michalová zastávka, dep: 7:01, request: true}
      - {at: Brezno-Rohozná, dep: 7:07:30}
      - {at: Brezno-Halny, arr: 7:13:30, dep: 7:14}
      - {at: Brezno mesto, dep: 7:17:30}
      - {at: Brezno, arr: 7:20}
  - number: 10
    kind: Os
    every: 6:00
    until: 17:16
    vehicles: railcar
    brake_mode: P
    invented: true
    stops:
      - {at: Brezno, dep: 5:16}
      - {at: Brezno mesto, dep: 5:18:30}
      - {at: Brezno-Halny, arr: 5:22, dep: 5:23}
      - {at: Brezno-Rohozná, dep: 5:29}
      - {at: Michalová zastávka, dep: 5:35:30, request: true}
      - {at: Michalová, dep: 5:39}
      - {at: Pohronská Polhora, arr: 5:41:30, dep: 5:42}
      - {at: Zbojská, arr: 5:51:30, dep: 5:52}
      - {at: Tisovec-Bánovo, dep: 6:02:30, request: true}
      - {at: Tisovec, arr: 6:17:30, dep: 6:22:30}
      - {at: Tisovec mesto, dep: 6:25}
      - {at: Tisovec závody, dep: 6:27}
      - {at: Rimavská Píla, dep: 6:30:30}
      - {at: Hačava, dep: 6:34:30}
      - {at: Hačava skálie, dep: 6:36:30, request: true}
      - {at: Hnúšťa zastávka, dep: 6:39}
      - {at: Hnúšťa, arr: 6:43, dep: 6:44}
      - {at: Likier, dep: 6:46:30}
      - {at: Rimavské Brezovo, dep: 6:49:30}
      - {at: Rimavská Baňa, arr: 6:53:30, dep: 6:54}
      - {at: Rimavské Zalužany, dep: 6:56}
      - {at: Kociha, dep: 6:59}
      - {at: Hrachovo, dep: 7:02}
      - {at: Nižný Skálnik, dep: 7:04, request: true}
      - {at: Veľké Teriakovce, dep: 7:06:30}
      - {at: Čerenčany, dep: 7:10}
      - {at: Rimavská Sobota, arr: 7:14, dep: 7:15}
      - {at: Rimavské Janovce, dep: 7:19}
      - {at: Rimavské Janovce obec, dep: 7:21:30, request: true}
      - {at: Jesenské zastávka, dep: 7:25:30}
      - {at: Jesenské, arr: 7:27:30}
  - number: 1
    kind: R
    days: [Sat, Sun]
    vehicles: {vehicle: railcar, count: 2}
    brake_mode: P
    invented: true
    stops:
      - {at: Jesenské, dep: 8:10}
      - {at: Rimavská Sobota, arr: 8:21, dep: 8:22}
      - {at: Hnúšťa, arr: 8:45, dep: 8:46}
      - {at: Tisovec, arr: 9:03}
  - number: 81
    kind: Mn
    calendar: workdays
    max_kmh: 60
    vehicles: [diesel, {vehicle: wagon, count: 6}]
    brake_mode: P
    invented: true
    stops:
      - {at: Jesenské, dep: 6:50}
      - {at: Rimavská Sobota, arr: 7:08, dep: 7:50}
      - {at: Hnúšťa, arr: 8:26}
  - number: 82
    kind: Mn
    calendar: workdays
    max_kmh: 60
    vehicles: [diesel, {vehicle: wagon, count: 6}]
    brake_mode: P
    invented: true
    stops:
      - {at: Hnúšťa, dep: 12:10}
      - {at: Rimavská Baňa, arr: 12:23, dep: 13:24}
      - {at: Rimavská Sobota, arr: 13:48, dep: 13:55}
      - {at: Jesenské, arr: 14:12}
