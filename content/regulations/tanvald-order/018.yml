number: 18
title:
  en: Keys of rooms and portable locks
  sk: Kľúče od miestností a prenosných zámkov
  cs: Klíče od místností a přenosných zámků
text:
  en: |
    One key fits all portable point locks ([[17]]). It is in every set of main keys ([[20]]), as are the 3 keys of the
    staff rooms with a telephone. The spares for the portable locks are in the dispatcher's key cabinet.
  sk: |
    Ku všetkým prenosným výmenovým zámkom ([[17]]) patrí jeden typ kľúča. Je v každej súprave hlavných kľúčov ([[20]]),
    rovnako ako 3 kľúče od služobných miestností s telefónom. Náhradné kľúče od prenosných zámkov má v skrinke dispečer.
  cs: |
    Ke všem přenosným výměnovým zámkům ([[17]]) patří jeden typ klíče. Je v každé soupravě hlavních klíčů ([[20]]),
    stejně jako 3 klíče od služebních místností s telefonem. Náhradní klíče od přenosných zámků má ve skříňce dispečer.
