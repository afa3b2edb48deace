# An example, not valid for operation. The source is the crossing tables of this part of the line Brno – Česká Třebová.
# It names the two stations, but gives neither their km nor the ends of the line.
name: Blansko – Rájec-Jestřebí
start: Blansko
tracks: 2

chainage:  # long enough to hold every approach
  - {from: 176.500, to: 189.000, invented: true}

places:
  - {name: Blansko, km: 179.000, invented: true}
  - {name: Rájec-Jestřebí, km: 185.000, invented: true}

braking_distances:
  - {metres: 1000}

speeds:  # those of the straight routes in the crossing tables; the lowest wins
  - {kmh: 140}
  - {from: 178.553, to: 180.590, kmh: 120}
  - {from: 176.500, to: 178.553, kmh: 90, direction: forward}  # track 1; the source has 85 to km 178.485 on track 2
  - {from: 178.553, to: 176.500, kmh: 90, direction: backward, invented: true}

legend:
  PZS 3ZBI: {en: Crossing with warning lights and barriers, sk: Priecestie so svetelným zariadením a so závorami, cs: Přejezd se světelným zařízením a se závorami}
  III: {en: Class III road, sk: Cesta III. triedy, cs: Silnice III. třídy}
  MK: {en: Local road, sk: Miestna komunikácia, cs: Místní komunikace}
