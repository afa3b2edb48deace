# Spots of restricted clearance. Left and right are as seen from Jesenské.
# Where `side` or `mm` is missing, the source does not give it.
clearances:
  # Open line
  - {km: 1.302, track: 1, side: left, mm: 2343,
     obstacle: {en: Countdown marker of a distant signal, sk: Vzdialenostné upozorňovadlo predzvesti,
                cs: Vzdálenostní upozorňovadlo předvěsti}}
  - {km: 6.720, track: 1, side: both, kind: bridge-railing, mm: 2210}
  - {km: 10.589/b, track: 1, side: right, kind: board, mm: 2680}
  - {km: 10.925/b, track: 1, side: left, kind: board, mm: 2900}
  - {km: 10.957/b, track: 1, side: right, kind: railing, mm: 2890,
     note: {en: 6.04 m long, sk: "Dĺžka 6,04 m", cs: "Délka 6,04 m"}}
  - {km: 11.139/b, track: 1, side: right, kind: lighting-mast, obstacle: 7, mm: 2580}
  - {km: 11.142/b, track: 1, side: right, kind: dwarf-signal, obstacle: Se2, mm: 2200}

  # Rimavská Sobota
  - {km: 11.139/b, place: Rimavská Sobota, track: 101, side: right, kind: lighting-mast, obstacle: 7, mm: 2550}
  - {km: 11.142/b, place: Rimavská Sobota, track: 101, side: left, kind: dwarf-signal, obstacle: Se2, mm: 2220}
  - {km: 11.183/b, place: Rimavská Sobota, track: 1, side: right, kind: points-indicator, obstacle: 5, mm: 2181}
  - {km: 11.313/b, place: Rimavská Sobota, track: 1, side: right, kind: signal, obstacle: S2, mm: 2300}
  - {km: 11.313/b, place: Rimavská Sobota, track: 2, side: left, kind: signal, obstacle: S2, mm: 2177}
  - {km: 11.342/b, place: Rimavská Sobota, track: 1, side: left, kind: signal, obstacle: S1, mm: 2360}
  - {km: 11.342/b, place: Rimavská Sobota, track: 5, side: right, kind: signal, obstacle: S1, mm: 2480}
  - {km: 11.358/b, place: Rimavská Sobota, track: 5, side: left, kind: signal, obstacle: Lc7, mm: 2590}
  - {km: 11.358/b, place: Rimavská Sobota, track: 7, side: right, kind: signal, obstacle: Lc7, mm: 2420}
  - {km: 11.369/b, place: Rimavská Sobota, track: 5, side: left, kind: signal, obstacle: S5, mm: 2540}
  - {km: 11.448/b, place: Rimavská Sobota, track: 1, side: right, kind: signal, obstacle: Lc1, mm: 2480}
  - {km: 11.448/b, place: Rimavská Sobota, track: 5, side: left, kind: signal, obstacle: Sc5a, mm: 2750}
  - {km: 11.533/b, place: Rimavská Sobota, track: 5, side: right, kind: signal, obstacle: Lc5a, mm: 2310}
  - {km: 11.633/b, place: Rimavská Sobota, track: 6, side: right, kind: dwarf-signal, obstacle: Se6, mm: 2350}
  # The source has Se7 and Se10 at 11.633 for track 6, but at 11.654 and 11.690 for track 4. All are kept as given.
  - {km: 11.633/b, place: Rimavská Sobota, track: 6, side: left, kind: dwarf-signal, obstacle: Se7, mm: 2330}
  - {km: 11.633/b, place: Rimavská Sobota, track: 6, side: left, kind: dwarf-signal, obstacle: Se10, mm: 2710}
  - {km: 11.654/b, place: Rimavská Sobota, track: 4, side: right, kind: dwarf-signal, obstacle: Se7, mm: 2330}
  - {km: 11.658/b, place: Rimavská Sobota, track: 3, side: left, kind: dwarf-signal, obstacle: L5b, mm: 2450}
  - {km: 11.658/b, place: Rimavská Sobota, track: 5, side: left, kind: dwarf-signal, obstacle: L5b, mm: 2360}
  - {km: 11.690/b, place: Rimavská Sobota, track: 4, side: left, kind: dwarf-signal, obstacle: Se10, mm: 2230}
  - {km: 11.710/b, place: Rimavská Sobota, track: 1, side: right, kind: signal, obstacle: L1a, mm: 2320}
  - {km: 11.726/b, place: Rimavská Sobota, track: 1, side: left, kind: signal, obstacle: L3, mm: 2290}
  - {km: 11.726/b, place: Rimavská Sobota, track: 3, side: right, kind: signal, obstacle: L3, mm: 2190}
  - {km: 11.840/b, place: Rimavská Sobota, track: 1, side: left, kind: dwarf-signal, obstacle: Se13, mm: 2580}
  - {km: 11.853/b, place: Rimavská Sobota, track: 2, side: left, kind: lighting-mast, obstacle: 16, mm: 2930}
  - {km: 11.973/b, place: Rimavská Sobota, track: 1, side: right, kind: dwarf-signal, obstacle: Se14, mm: 2040}
  - {km: 11.973/b, place: Rimavská Sobota, track: 2, side: left, kind: dwarf-signal, obstacle: Se14, mm: 2090}

  # Open line
  # The source has a signal Se14 at 11.973 too. Both are kept as given.
  - {km: 12.183/b, track: 1, side: left, kind: dwarf-signal, obstacle: Se14, mm: 2420}
  - {km: 13.047/b, track: 1, side: left, kind: board, mm: 2720}
  - {km: 17.733/b, track: 1, side: both, kind: culvert-railing, mm: 2167}
  - {km: 26.216/b, track: 1, side: both, kind: bridge-railing}

  # Rimavská Baňa
  - {km: 27.328/b, place: Rimavská Baňa, track: 4, side: right, mm: 2107,
     obstacle: {en: Electrical cabinet, sk: Elektrický rozvádzač, cs: Elektrický rozvaděč}}
  - {km: 27.386/b, place: Rimavská Baňa, track: 1, side: left, kind: points-indicator, obstacle: 1, mm: 2181}
  - {km: 27.413/b, place: Rimavská Baňa, track: 1, side: left, kind: points-indicator, obstacle: 2, mm: 2179}
  - {km: 27.413/b, place: Rimavská Baňa, track: 2, side: right, kind: points-indicator, obstacle: 3, mm: 2165}
  - {km: 27.439/b, place: Rimavská Baňa, track: 4, side: right, kind: points-indicator, obstacle: 4, mm: 2166}
  - {km: 27.608/b, to: 27.656/b, place: Rimavská Baňa, track: 3, side: left, kind: ramp, mm: 1682}
  - {km: 27.658/b, to: 27.674/b, place: Rimavská Baňa, track: 6, side: right, kind: ramp, mm: 1822}
  - {km: 27.740/b, place: Rimavská Baňa, track: 4, side: right, kind: points-indicator, obstacle: 7, mm: 2195}
  - {km: 27.769/b, place: Rimavská Baňa, track: 1, side: left, kind: points-indicator, obstacle: 8, mm: 2140}
  - {km: 27.778/b, place: Rimavská Baňa, track: 2, side: right, kind: points-indicator, obstacle: 9, mm: 2193}
  - {km: 27.809/b, place: Rimavská Baňa, track: 1, side: right, kind: points-indicator, obstacle: 10, mm: 2191}

  # Open line
  - {km: 35.475/b, track: 1, side: both, kind: bridge-railing, mm: 2337}

  # Hnúšťa
  - {km: 35.485/b, place: Hnúšťa, track: 1, side: right, kind: points-indicator, obstacle: 1, mm: 2140}
  - {km: 35.515/b, place: Hnúšťa, track: 2, side: right, kind: points-indicator, obstacle: 2, mm: 2128}
  - {km: 35.531/b, place: Hnúšťa, track: 1, side: left, kind: points-indicator, obstacle: 3, mm: 2123}
  - {km: 35.541/b, place: Hnúšťa, track: 4, side: right, kind: points-indicator, obstacle: 4, mm: 2130}
  - {km: 35.597/b, place: Hnúšťa, track: 3, side: left, kind: points-indicator, obstacle: 5, mm: 2125}
  - {km: 35.597/b, place: Hnúšťa, track: 3, side: left, kind: points-indicator, obstacle: 6, mm: 2130}
  - {km: 35.658/b, place: Hnúšťa, track: 1, side: left, kind: points-indicator, obstacle: 8, mm: 2135}
  - {km: 35.737/b, place: Hnúšťa, track: 3, side: left, kind: points-indicator, obstacle: 9, mm: 2158}
  - {km: 35.800/b, place: Hnúšťa, track: 4, side: left, kind: points-indicator, obstacle: 10, mm: 2155}
  - {km: 35.927/b, place: Hnúšťa, track: 4, side: left, kind: points-indicator, obstacle: 12, mm: 2154}
  - {km: 35.933/b, place: Hnúšťa, track: 3, side: left, kind: points-indicator, obstacle: 13, mm: 2182}
  - {km: 35.986/b, place: Hnúšťa, track: 1, side: left, kind: points-indicator, obstacle: 14, mm: 2185}
  - {km: 35.991/b, place: Hnúšťa, track: 2, side: left, kind: points-indicator, obstacle: 15, mm: 2149}
  - {km: 36.019/b, place: Hnúšťa, track: 1, side: left, kind: points-indicator, obstacle: 16, mm: 2188}

  # Tisovec
  - {km: 49.038, place: Tisovec, track: 1, side: left, kind: points-indicator, obstacle: 1, mm: 2144}
  - {km: 49.170, place: Tisovec, track: 1, side: left, kind: points-indicator, obstacle: 1XA, mm: 2149}
  - {km: 49.200, place: Tisovec, track: 1, side: left, kind: points-indicator, obstacle: 2, mm: 2141}
  - {km: 49.230, place: Tisovec, track: 1, side: right, kind: points-indicator, obstacle: 4, mm: 2173}
  - {km: 49.231, place: Tisovec, track: 3, side: left, kind: points-indicator, obstacle: 3, mm: 2140}
  - {km: 49.256, place: Tisovec, track: 4a, side: right, kind: points-indicator, obstacle: 6, mm: 2173}
  - {km: 49.257, place: Tisovec, track: 5, side: left, kind: points-indicator, obstacle: 5, mm: 2167}
  - {km: 49.284, place: Tisovec, track: 7, side: left, kind: points-indicator, obstacle: 7, mm: 2183}
  - {km: 49.296, place: Tisovec, track: 1, side: right, kind: points-indicator, obstacle: 8, mm: 2143}
  - {km: 49.296, place: Tisovec, track: 2, side: left, kind: points-indicator, obstacle: 8, mm: 2173}
  - {km: 49.298, to: 49.428, place: Tisovec, track: 1, side: right, kind: lighting-mast, obstacle: 8–11, mm: 2185}
  - {km: 49.311, place: Tisovec, track: 9, side: left, kind: points-indicator, obstacle: 9, mm: 2171}
  - {km: 49.326, place: Tisovec, track: 2, side: right, kind: points-indicator, obstacle: 10, mm: 2143}
  - {km: 49.348, to: 49.378, place: Tisovec, track: 2, side: right, kind: ramp, mm: 1625}
  - {km: 49.513, to: 49.640, place: Tisovec, track: 3, side: right, kind: lighting-mast, obstacle: 30–33, mm: 2179}
  - {km: 49.514, place: Tisovec, track: 9, side: left, kind: points-indicator, obstacle: 12, mm: 2180}
  - {km: 49.563, place: Tisovec, track: 2, side: right, kind: points-indicator, obstacle: 13, mm: 2164}
  - {km: 49.640, place: Tisovec, track: 2, side: right, kind: points-indicator, obstacle: 14, mm: 2175}
  - {km: 49.675, place: Tisovec, track: 7, side: left, kind: points-indicator, obstacle: 15, mm: 2193}
  - {km: 49.711, place: Tisovec, track: 1, side: right, kind: points-indicator, obstacle: 16, mm: 2181}
  - {km: 49.717, place: Tisovec, track: 5, side: left, kind: points-indicator, obstacle: 17, mm: 2198}
  - {km: 49.738, place: Tisovec, track: 3, side: right, kind: points-indicator, obstacle: 18, mm: 2179}
  - {km: 49.765, place: Tisovec, track: 5, side: right, kind: points-indicator, obstacle: 20, mm: 2191}
  - {km: 49.779, place: Tisovec, track: 1, side: right, kind: points-indicator, obstacle: 21, mm: 2190}

  # Open line
  - {km: 40.384/c, to: 39.614/c, side: both, kind: tunnel, obstacle: Tisovecký}
  - {km: 39.592/c, track: 1, side: both, kind: culvert-railing, mm: 2223}
  - {km: 37.877/c, track: 1, kind: bridge-railing, mm: 2476}
  - {km: 36.986/c, to: 36.953/c, track: 1, kind: bridge-railing, mm: 2341}
  - {km: 34.860/c, track: 1, side: both, kind: bridge-railing, mm: 2254}

  # Tisovec-Bánovo
  - {km: 34.115/c, place: Tisovec-Bánovo, track: 1, side: right, kind: points-indicator, obstacle: 2, mm: 2164}
  - {km: 33.872/c, place: Tisovec-Bánovo, track: 1, side: right, kind: points-indicator, obstacle: 4, mm: 2172}

  # Open line
  # As in the source, although this takes in the next bridge; 32.745 may be a slip for 31.745. The longer range is the safer.
  - {km: 32.745/c, to: 31.622/c, track: 1, kind: bridge-railing, mm: 2222}
  - {km: 32.501/c, to: 32.333/c, track: 1, kind: bridge-railing, mm: 2240}

  # Zbojská
  - {km: 29.518/c, place: Zbojská, track: 1, side: left, kind: points-indicator, obstacle: 1, mm: 2172}
  - {km: 29.470/c, place: Zbojská, track: 2, side: left, kind: points-indicator, obstacle: 2, mm: 2180}
  - {km: 29.389/c, to: 29.371/c, place: Zbojská, track: 4, side: left, kind: ramp, mm: 1675}
  - {km: 29.295/c, place: Zbojská, track: 2, side: left, kind: points-indicator, obstacle: 3, mm: 2175}
  - {km: 29.265/c, place: Zbojská, track: 1, side: left, kind: points-indicator, obstacle: 4, mm: 2170}

  # Open line
  - {km: 28.545/c, track: 1, kind: bridge-railing}
  - {km: 28.226/c, track: 1, kind: bridge-railing}
  - {km: 26.929/c, track: 1, kind: bridge-railing}

  # Pohronská Polhora
  - {km: 25.247/c, place: Pohronská Polhora, track: 1, side: left, kind: points-indicator, obstacle: 1, mm: 2128}
  - {km: 25.219/c, place: Pohronská Polhora, track: 2, side: left, kind: points-indicator, obstacle: 3, mm: 2148}
  - {km: 25.110/c, place: Pohronská Polhora, track: 4, side: left, kind: points-indicator, obstacle: 5, mm: 2149}
  - {km: 24.964/c, place: Pohronská Polhora, track: 2, side: left, kind: points-indicator, obstacle: 6, mm: 2162}
  - {km: 24.929/c, place: Pohronská Polhora, track: 1, side: left, kind: points-indicator, obstacle: 7, mm: 2175}

  # Open line
  - {km: 20.060/c, track: 1, side: right, mm: 2154,
     obstacle: {en: Speed board, sk: Rýchlostník, cs: Rychlostník}}
  - {km: 16.900/c, track: 1, side: right, mm: 2164,
     obstacle: {en: Halt warning board, sk: Tabuľa pred zastávkou, cs: Tabule před zastávkou}}
  - {km: 13.025/c, track: 1, side: left, mm: 1977,
     obstacle: {en: Platform end, sk: Koniec nástupišťa, cs: Konec nástupiště}}
  - {km: 13.020/c, track: 1, side: right, mm: 2141,
     obstacle: {en: Crossing warning board, sk: Tabuľa pred priecestím, cs: Tabule před přejezdem}}

  # Brezno-Halny
  # The source lists these three under the heading Brezno-Halny, but calls their track the running line.
  - {km: 12.990/c, to: 12.980/c, place: Brezno-Halny, track: 1, side: left, mm: 2131,
     obstacle: {en: Signal box, sk: Budova stavadla, cs: Budova stavědla}}
  - {km: 12.920/c, place: Brezno-Halny, track: 1, side: right, mm: 2122,
     obstacle: {en: Speed board, sk: Rýchlostník, cs: Rychlostník}}
  - {km: 12.917/c, place: Brezno-Halny, track: 1, side: right, kind: points-indicator, obstacle: 2, mm: 2167}

  # Open line
  - {km: 10.924/c, to: 10.910/c, track: 1, side: right, kind: bridge-railing, mm: 2026}
  - {km: 9.915/c, to: 9.901/c, track: 1, side: both, kind: bridge-railing, mm: [2215, 2184]}
