# Everything here is invented, but for Brezno, where it joins Jesenské – Brezno.
name: Brezno – Lešany
invented: true
gauge: 1435
max_kmh: 160

chainage: [{from: 0.000, to: 24.000}]

places:
  - {name: Brezno, km: 0.000}
  - {name: Dubnica pri Hrone, km: 7.500, lat: 48.812, lon: 19.530, contacts: [{name: {en: Signaller, sk: Výpravca, cs: Výpravčí}, phone: 2207}]}
  - {name: Jelšiny, kind: halt, km: 15.200, lat: 48.807, lon: 19.427, platforms: [{track: 1, length: 140, height: 550}]}
  - {name: Lešany, km: 24.000, lat: 48.780, lon: 19.315}

tracks:
  - {from: Brezno, to: Dubnica pri Hrone, count: 1}
  - {from: Dubnica pri Hrone, to: Lešany, count: 2}
traction:
  - {from: Dubnica pri Hrone, to: 18.400, supply: 3 kV DC}
  - {from: 18.400, to: Lešany, supply: 25 kV 50 Hz}
signalling:
  - {from: Dubnica pri Hrone, to: Lešany, system: ETCS L2}
radio:
  - {from: Brezno, to: Dubnica pri Hrone, system: TRS, channel: 62}
  - {from: Dubnica pri Hrone, to: Lešany, system: GSM-R}

speed_profiles:
  NS: {en: Tilting trains, sk: Súpravy s naklápacími skriňami, cs: Soupravy s naklápěcími skříněmi}
  N: {en: Freight trains, sk: Nákladné vlaky, cs: Nákladní vlaky}
speeds:
  - {kmh: 120, profiles: {NS: 160, N: 90}}
  - {from: 0.000, to: 0.600, kmh: 50}
  - {from: 0.600, to: Dubnica pri Hrone, kmh: 80, profiles: {NS: 100}, reason: curve}
  - {from: 11.000, to: 11.400, kmh: 80, track: 2, reason: track}

gradients:
  - {from: 0.000, to: 7.500, permille: -4}
  - {from: 7.500, to: 16.000, permille: 12}
  - {from: 16.000, to: 24.000, permille: 0}

signs:
  - {km: 7.050, kind: home-signal, name: L, direction: forward}
  - {km: 7.950, kind: home-signal, name: S, direction: backward}
structures:
  - {kind: viaduct, from: 12.600, to: 12.980}
  - {kind: pantograph-down, from: 18.300, to: 18.500}

loads:
  - {from: Brezno, to: Lešany, direction: forward, vehicle: diesel, tonnes: 600}
  - {from: Brezno, to: Lešany, direction: forward, vehicle: diesel, banker: diesel, tonnes: 1100}
  - {from: Lešany, to: Brezno, direction: backward, vehicle: diesel, tonnes: 1200}
vehicle_clearance:
  - {vehicles: [diesel, railcar, wagon]}
contacts:
  - {from: Dubnica pri Hrone, to: Lešany, name: {en: Electrical control, sk: Elektrodispečer, cs: Elektrodispečer}, phone: 2300}

timetable: {valid_from: 2026-12-13, valid_to: 2027-12-11, invented: true}
trains:
  - number: 3
    kind: R
    vehicles: {vehicle: railcar, count: 2}
    brake_mode: P
    invented: true
    stops:
      - {at: Tisovec, dep: 9:50}
      - {at: Pohronská Polhora, arr: 10:28, dep: 10:29}
      - {at: Brezno, arr: 10:50, dep: 10:56}
      - {at: Dubnica pri Hrone, dep: 11:05, set_down_only: true}
      - {at: Lešany, arr: 11:19}
  - number: 183
    kind: Mn
    days: Mon-Fri
    vehicles: [diesel, {vehicle: wagon, count: 14}]
    speed_profile: N
    invented: true
    stops:
      - {at: Brezno, dep: 10:00}
      - {at: Dubnica pri Hrone, arr: 10:11, dep: 10:20, leaves_on: 1}
      - {at: Lešany, arr: 10:58}
