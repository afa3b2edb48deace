annex: 1
title: {en: A worked brake calculation, sk: Príklad výpočtu brzdenia, cs: Příklad výpočtu brzdění}
roles: [driver, guard]
text:
  en: |
    The run requires 64 % at 40 km/h and 53 % at 30 km/h.

    | Vehicle | Mass (t) | Braked mass (t) |
    | --- | ---: | ---: |
    | Engine | 64 | 44 |
    | Coach | 20 | 18 |
    | Coach, brake cut out | 20 | 0 |
    | Train | 104 | 62 |

    For 40 km/h, [[52]] gives:

    $$ B_p = \frac{104 \cdot 64}{100} \approx 67 $$

    The train has only 62 t, so [[54]] applies. At 30 km/h it needs 56 t, and may run.
  sk: |
    Pre 40 km/h je predpísaných 64 %, pre 30 km/h 53 %.

    | Vozidlo | Hmotnosť (t) | Brzdiaca hmotnosť (t) |
    | --- | ---: | ---: |
    | Rušeň | 64 | 44 |
    | Vozeň | 20 | 18 |
    | Vozeň s vypnutou brzdou | 20 | 0 |
    | Vlak | 104 | 62 |

    Pre 40 km/h vychádza ([[52]]):

    $$ B_p = \frac{104 \cdot 64}{100} \approx 67 $$

    Vlak má len 62 t, preto platí [[54]]. Pri 30 km/h potrebuje 56 t a smie ísť.
  cs: |
    Pro 40 km/h je předepsáno 64 %, pro 30 km/h 53 %.

    | Vozidlo | Hmotnost (t) | Brzdicí hmotnost (t) |
    | --- | ---: | ---: |
    | Lokomotiva | 64 | 44 |
    | Vůz | 20 | 18 |
    | Vůz s vypnutou brzdou | 20 | 0 |
    | Vlak | 104 | 62 |

    Pro 40 km/h vychází ([[52]]):

    $$ B_p = \frac{104 \cdot 64}{100} \approx 67 $$

    Vlak má jen 62 t, proto platí [[54]]. Při 30 km/h potřebuje 56 t a smí jet.
