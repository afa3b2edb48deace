# Positive rises towards Brezno. The source gives gradients in classes of 5 ‰, from 10 ‰ up,
# so a gap is not level track.
gradients:
  # Jesenské – Tisovec
  - {from: 0.402, to: 1.089, permille: -10}
  - {from: 1.690, to: 1.797, permille: 10}
  - {from: 6.064, to: 6.208, permille: 10}
  - {from: 7.808, to: 8.419, permille: 10}
  - {from: 9.457/b, to: 10.507/b, permille: 10}
  - {from: 12.140/b, to: 12.615/b, permille: 10}
  - {from: 13.334/b, to: 13.850/b, permille: 10}
  - {from: 14.997/b, to: 15.500/b, permille: 10}
  - {from: 19.100/b, to: 20.100/b, permille: 10}
  - {from: 23.320/b, to: 23.622/b, permille: 10}
  - {from: 25.800/b, to: 26.201/b, permille: 10}
  - {from: 27.750/b, to: 28.100/b, permille: 10}
  - {from: 29.000/b, to: 29.300/b, permille: 10}
  # The source ends this at 30.028 towards Brezno and at 30.025 towards Jesenské; the longer is taken.
  - {from: 29.600/b, to: 30.028/b, permille: 10}
  - {from: 30.306/b, to: 30.750/b, permille: 10}
  - {from: 31.100/b, to: 31.352/b, permille: 10}
  - {from: 32.200/b, to: 33.700/b, permille: 10}
  - {from: 34.450/b, to: 35.422/b, permille: 10}
  # The source has 15 ‰ towards Brezno and 10 ‰ towards Jesenské; the steeper is taken.
  - {from: 36.424/b, to: 41.607, permille: 15}
  - {from: 41.607, to: 42.673, permille: 10}
  - {from: 42.673, to: 44.816, permille: 15}
  - {from: 44.816, to: 45.046, permille: 10}
  - {from: 45.046, to: 48.950, permille: 15}

  # Tisovec – Brezno: the km fall
  - {from: 40.830/c, to: 40.692/c, permille: 10}
  # The source has 25 ‰ towards Brezno and 15 ‰ towards Jesenské; the steeper is taken.
  - {from: 40.692/c, to: 39.613/c, permille: 25}
  - {from: 39.613/c, to: 39.174/c, permille: 20, marks: [‡]}
  - {from: 39.174/c, to: 38.161/c, permille: 25, marks: [‡]}
  - {from: 38.161/c, to: 38.060/c, permille: 20, marks: [‡]}
  - {from: 38.060/c, to: 37.830/c, permille: 15, marks: [‡]}
  - {from: 37.830/c, to: 37.088/c, permille: 25}
  - {from: 37.088/c, to: 36.998/c, permille: 20}
  # The source ends this at 34.081 towards Brezno, which overlaps the next; 34.801, as towards Jesenské, is taken.
  - {from: 36.998/c, to: 34.801/c, permille: 25}
  - {from: 34.801/c, to: 34.115/c, permille: 20}
  - {from: 34.115/c, to: 34.050/c, permille: 10}
  - {from: 33.872/c, to: 33.822/c, permille: 10}
  - {from: 33.822/c, to: 33.687/c, permille: 20}
  - {from: 33.687/c, to: 33.548/c, permille: 35}
  - {from: 33.548/c, to: 33.349/c, permille: 40}
  - {from: 33.349/c, to: 33.282/c, permille: 45}
  - {from: 33.282/c, to: 31.915/c, permille: 50}
  - {from: 31.915/c, to: 31.852/c, permille: 55}
  - {from: 31.852/c, to: 31.763/c, permille: 50}
  - {from: 31.763/c, to: 31.672/c, permille: 55}
  # The source has 45 ‰ towards Brezno and 50 ‰ towards Jesenské; the steeper is taken.
  - {from: 31.672/c, to: 30.462/c, permille: 50}
  - {from: 30.462/c, to: 30.160/c, permille: 45}
  - {from: 29.160/c, to: 29.038/c, permille: -25}
  - {from: 29.038/c, to: 28.293/c, permille: -50}
  - {from: 28.293/c, to: 28.173/c, permille: -45}
  - {from: 28.173/c, to: 27.752/c, permille: -40}
  - {from: 27.752/c, to: 27.590/c, permille: -45}
  - {from: 27.590/c, to: 27.171/c, permille: -40}
  - {from: 27.171/c, to: 27.053/c, permille: -30}
  - {from: 27.053/c, to: 26.243/c, permille: -20}
  - {from: 26.243/c, to: 25.867/c, permille: -10}
  - {from: 25.867/c, to: 25.425/c, permille: -20}
  - {from: 24.853/c, to: 24.251/c, permille: -15}
  - {from: 24.251/c, to: 23.965/c, permille: -20}
  - {from: 23.965/c, to: 23.085/c, permille: -15}
  - {from: 23.085/c, to: 22.878/c, permille: -20}
  - {from: 22.878/c, to: 20.951/c, permille: -15}
  - {from: 20.951/c, to: 20.571/c, permille: -10}
  - {from: 20.571/c, to: 20.101/c, permille: -15}
  - {from: 20.101/c, to: 19.780/c, permille: -10}
  - {from: 19.780/c, to: 19.116/c, permille: -15}
  - {from: 19.116/c, to: 18.440/c, permille: -10}
  - {from: 18.160/c, to: 16.570/c, permille: -10}
  - {from: 16.250/c, to: 15.910/c, permille: -10}
  - {from: 15.910/c, to: 15.659/c, permille: -15}
  - {from: 15.659/c, to: 15.135/c, permille: -10}
  - {from: 14.931/c, to: 14.667/c, permille: -10}
  - {from: 14.413/c, to: 14.296/c, permille: -10}
  - {from: 14.192/c, to: 13.918/c, permille: -15}
  - {from: 13.918/c, to: 13.080/c, permille: -10}
  - {from: 11.218/c, to: 10.710/c, permille: -10}
  - {from: 9.222/c, to: 8.851/c, permille: -10}
