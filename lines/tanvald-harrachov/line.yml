# An example, not valid for operation. The source is the ČD line order (PN D3) of this line, as of 15 October 2006.
# "Art." names its articles. It gives no speeds, brake percentages, gauge or traction.
# Its spots of restricted clearance have no km, so they stand in article 52 of the regulation tanvald-order.
name: Tanvald – Harrachov
start: Tanvald
manager: České dráhy (ČD)
control_centre: Tanvald

chainage:  # forward is towards the border; the gradients begin before Tanvald
  - {from: 26.813, to: 40.111}

operation:
  - from: 27.890  # the entry signal SK
    to: State border
    regime:
      en: Simplified traffic control (ČD D3)
      sk: Zjednodušené riadenie dopravy (ČD D3)
      cs: Zjednodušené řízení dopravy (ČD D3)
train_lengths:
  - {metres: 130}  # art. 38
radio:
  - {from: Tanvald, to: 32.600, system: ASCOM}  # art. 10: as far as Kořenov zastávka

speeds:  # the lowest wins; the lower one covers the two steep climbs
  - {kmh: 50, invented: true}
  - {from: 27.795, to: 28.393, kmh: 30, invented: true}
  - {from: 30.014, to: 33.670, kmh: 30, invented: true}

signs:
  - {km: 27.890, direction: backward, kind: entry-signal, name: SK}  # of Tanvald

crossings:  # the source does not explain `kd`, so it has no legend
  - {km: 27.985, kind: k, road: IV}
  - {km: 28.651, kind: k, road: III, note: {en: In the throat of Desná, sk: V záhlaví dopravne Desná, cs: V záhlaví dopravny Desná}}
  - {km: 29.107, kind: kd, road: IV}
  - {km: 29.325, kind: kd, road: IV}
  - {km: 31.049, kind: k, road: IV}
  - {km: 34.067, kind: k, road: III, note: {en: In the throat of Kořenov, sk: V záhlaví dopravne Kořenov, cs: V záhlaví dopravny Kořenov}}

legend:
  III: {en: Class III road, sk: Cesta III. triedy, cs: Silnice III. třídy}
  IV: {en: Class IV road, sk: Cesta IV. triedy, cs: Komunikace IV. třídy}
