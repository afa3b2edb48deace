title: Sample brake table
invented: true
mode: P
braking_distance: 400
speeds: [20, 40, 60]
rows:  # ruling gradient in ‰: the percentage at each speed; a short row does not permit the higher speeds
  0: [10, 15, 35]
  15: [15, 25, 55]
  30: [25, 45]
