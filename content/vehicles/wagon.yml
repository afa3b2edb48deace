name: {en: Timber wagon, sk: Klanicový vozeň, cs: Klanicový vůz}
invented: true
goods: true
mass: 13
load: 17
length: 13.9
axles: 2
braked_axles: 2  # it is unmarked, so its gross mass counts
max_kmh: 80
rotating_mass: 1.04
resistance: {rolling: 1.4, air: 3}
