number: 83
title: {en: Descending the rack, sk: Klesanie po ozubnici, cs: Klesání po ozubnici}
roles: [driver]
applies: {line: jesenske-brezno, from: 29.182/c, to: 26.990/c, direction: forward}
text:
  en: |
    A rack-worked train for Pohronská Polhora stops at Zbojská (km [[jesenske-brezno:km Zbojská]]) for a brake test
    ([[55]]). Enter the rack at walking pace, and **do not speed up until the pinions have engaged**.
  sk: |
    Ozubnicový vlak do Pohronskej Polhory zastaví v dopravni Zbojská (km [[jesenske-brezno:km Zbojská]]) na skúšku
    brzdy ([[55]]). Na ozubnicu vchádzajte krokom a **nezrýchľujte, kým ozubené kolesá nie sú v zábere**.
  cs: |
    Ozubnicový vlak do Pohronské Polhory zastaví v dopravně Zbojská (km [[jesenske-brezno:km Zbojská]]) ke zkoušce
    brzdy ([[55]]). Na ozubnici najíždějte krokem a **nezrychlujte, dokud ozubená kola nejsou v záběru**.
