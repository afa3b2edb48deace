# Eine Datei oder ein Ordner ist eine Strecke. Für eine weitere diese Datei kopieren und `linebook check` ausführen.
name: Aschau Hafen – Hochberg
invented: ja
gauge: 1435

chainage:  # jede ununterbrochene Kilometrierung; `forward` ist die Reihenfolge, in der sie hier steht
  - {from: 0.000, to: 6.400}

places:  # kind: Bahnhof (Vorgabe), Ausweiche, Abzw, Hp, Anst, Grenze
  - {name: Aschau Hafen, km: 0.000}
  - {name: Mühlweg, kind: Hp, km: 2.150}
  - {name: Hochberg, km: 6.400}

speeds:  # Bereiche dürfen sich überlappen, die niedrigste gilt; ohne `direction` gilt ein Eintrag in beiden Richtungen
  - {from: 0.000, to: 6.400, kmh: 60}
  - {from: 0.000, to: 0.300, kmh: 30, reason: Weichen}
  - {from: 3.700, to: 3.910, kmh: 20, direction: vorwärts, reason: Bahnübergang, rise_at_front: ja}

gradients:  # positiv steigt auf dem Weg von `from` nach `to`; eine Lücke heißt „nicht angegeben“
  - {from: 0.000, to: 2.500, permille: 0}
  - {from: 2.500, to: 6.400, permille: 14}

crossings:
  - {km: 3.900, kind: Ü, road: Feldweg}

signs:
  - {km: 3.650, kind: Pfeiftafel, direction: vorwärts}
  - {km: 4.150, kind: Pfeiftafel, direction: rückwärts}

brakes:
  sections:  # die Bremshundertstel stehen in content/brake-tables/sample.yml
    - {from: Aschau Hafen, to: Hochberg, descent: 0, ascent: 14, table: sample}

trains:
  - number: 101
    days: Mo-Fr
    stops:
      - {at: Aschau Hafen, dep: 9:00}
      - {at: Mühlweg, arr: 9:04, dep: 9:05}
      - {at: Hochberg, arr: 9:12}

legend:
  Ü: Sicherung durch Übersicht und Pfeifsignale
