name: {en: Railcar, sk: Motorový vozeň, cs: Motorový vůz}
invented: true
mass: 44
load: 8
length: 25.5
axles: 4
braked_mass: 66
max_kmh: 100
tractive_effort: {0: 95, 15: 85, 25: 62, 40: 42, 60: 29, 80: 22, 100: 17}  # km/h: kN
rotating_mass: 1.08
braking: 0.6
resistance: {base: 2.5, air: 4}
