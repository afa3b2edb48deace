name: {en: Diesel locomotive, sk: Dieselový rušeň, cs: Dieselová lokomotiva}
invented: true
mass: 66
length: 13.6
axles: 4
braked_mass: 48
max_kmh: 80
speed_group: true
tractive_effort: {0: 190, 12: 160, 20: 110, 30: 76, 50: 46, 80: 28}  # km/h: kN
rotating_mass: 1.1
braking: 0.3
resistance: {base: 2.8, air: 5}
