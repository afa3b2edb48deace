title: Bremstafel, Muster
invented: true
mode: P
braking_distance: 400
speeds: [20, 40, 60]
rows:  # Gefälle in ‰: Bremshundertstel je Geschwindigkeit; eine kurze Zeile verbietet die höheren
  0: [10, 15, 35]
  15: [15, 25, 55]
  30: [25, 45]
