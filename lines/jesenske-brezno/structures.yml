# Each holds both ways: its start and end swap with the direction.
structures:
  # Zones around the detection sections of crossings (ZČP to VČP in the source)
  # The source begins the first at 0.350, which is stretch b counted 52 m back into Jesenské station: km 65.609.
  - {from: 65.609, to: 2.644, kind: crossing-zone}
  - {from: 4.325, to: 6.455, kind: crossing-zone}
  - {from: 7.908, to: 10.164/b, kind: crossing-zone}
  - {from: 17.829/b, to: 23.018/b, kind: crossing-zone}
  - {from: 27.390/b, to: 28.933/b, kind: crossing-zone}
  - {from: 29.312/b, to: 30.830/b, kind: crossing-zone}
  # The source has 34.245 towards Brezno and 34.585 towards Jesenské; the longer zone is taken.
  - {from: 34.245/b, to: 36.100/b, kind: crossing-zone}

  # The tunnel, 770 m. The source calls the portal at 39.614 the entrance (P1) and that at 40.384 the exit (P2).
  - from: 40.384/c
    to: 39.614/c
    kind: tunnel
    name: Tisovecký  # once misspelt Tisoveclý in the source
    marks: [‡]
    tracks: 1
    safety:
      walkway: false
      escape_signs: false
      cross_passage: false
      emergency_exit: false
      lighting: false
      emergency_lighting: false
      rescue_areas: false
      access_roads: false
      communication: false

  # Special stretches (ZMSP to KMSP in the source)
  - {from: 40.384/c, to: 39.614/c, kind: special-stretch, note: {en: Tunnel, sk: Tunel, cs: Tunel}}
  # The source has 38.210 towards Brezno and 38.159 towards Jesenské; the longer stretch is taken.
  - {from: 38.210/c, to: 36.700/c, kind: special-stretch,
     note: {en: "Mountain line, bridges", sk: "Horská trať, mosty", cs: "Horská trať, mosty"}}
  - {from: 33.780/c, to: 30.900/c, kind: special-stretch,
     note: {en: "Mountain line, bridges", sk: "Horská trať, mosty", cs: "Horská trať, mosty"}}

  # The rack, either side of Zbojská
  - {from: 33.780/c, to: 30.162/c, kind: rack}
  - {from: 29.182/c, to: 26.990/c, kind: rack}
