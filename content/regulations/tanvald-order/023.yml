# The tags are as printed. Some differ from articles 8 and 19, such as those of points 2 to 4 at Desná and 4 at Kořenov.
number: 23
title: {en: Spare keys, sk: Náhradné kľúče, cs: Náhradní klíče}
text:
  en: |
    | Place | Cabinet at | Tags |
    | --- | --- | --- |
    | Desná | Tanvald | ■ 1t/1, 1, 3t/3, 3, 4/3t/3, 5t/5, 5, 7t/7, 7; ▲ 1, 2, 6, 7; circle Vk1/2, Vk2/5t/5, Vk3/6; resulting key of track 1 |
    | Ornela | Tanvald | pentagon J1; ▲ J1; circle VkJ1/J1/J1s |
    | Dolní Polubný | Tanvald | ■ 2t/2, 2; circle Vk1/2 |
    | Kořenov | its staff room | ■ 1t/1, 1, 2t/2, 2, 4/4t, 4, 5, 6, 9, 10t/10, 10, 12t, 13t/13, 13; ▲ 1, 2, 3, 8, 10, 13; circle Vk1/4, Vk2/5, Vk3/6, Vk4/9, Vk5/12t, Vk6; resulting keys L and S |
    | Harrachov | its staff room | ■ 2t/2, 2; circle Vk1, Vk2/2 |

    The deputy for traffic, a station master or an operations supervisor may also seal the spares. The seals read
    ÚSTECKÁ DRÁHA, with the number 385, 395 or 423 (kept at Liberec), 374 (Frýdlant v Čechách), or 382 or 416 (Jablonec
    nad Nisou).

    Both keys of Harrachov's Vk3, main and spare, stay with the operations supervisor for Jablonec nad Nisou.
  sk: |
    | Miesto | Skrinka | Štítky |
    | --- | --- | --- |
    | Desná | Tanvald | ■ 1t/1, 1, 3t/3, 3, 4/3t/3, 5t/5, 5, 7t/7, 7; ▲ 1, 2, 6, 7; kruh Vk1/2, Vk2/5t/5, Vk3/6; výsledný kľúč koľaje 1 |
    | Ornela | Tanvald | päťuholník J1; ▲ J1; kruh VkJ1/J1/J1s |
    | Dolní Polubný | Tanvald | ■ 2t/2, 2; kruh Vk1/2 |
    | Kořenov | služobná miestnosť | ■ 1t/1, 1, 2t/2, 2, 4/4t, 4, 5, 6, 9, 10t/10, 10, 12t, 13t/13, 13; ▲ 1, 2, 3, 8, 10, 13; kruh Vk1/4, Vk2/5, Vk3/6, Vk4/9, Vk5/12t, Vk6; výsledné kľúče L a S |
    | Harrachov | služobná miestnosť | ■ 2t/2, 2; kruh Vk1, Vk2/2 |

    Zapečatiť ich môže aj námestník pre dopravu, prednosta stanice alebo dozorca prevádzky. Pečatidlá nesú nápis ÚSTECKÁ
    DRÁHA a číslo 385, 395 alebo 423 (uložené v Liberci), 374 (Frýdlant v Čechách), prípadne 382 alebo 416 (Jablonec nad
    Nisou).

    Oba kľúče od harrachovskej Vk3, hlavný aj náhradný, má dozorca prevádzky pre Jablonec nad Nisou.
  cs: |
    | Místo | Skříňka | Štítky |
    | --- | --- | --- |
    | Desná | Tanvald | ■ 1t/1, 1, 3t/3, 3, 4/3t/3, 5t/5, 5, 7t/7, 7; ▲ 1, 2, 6, 7; kruh Vk1/2, Vk2/5t/5, Vk3/6; výsledný klíč koleje 1 |
    | Ornela | Tanvald | pětiúhelník J1; ▲ J1; kruh VkJ1/J1/J1s |
    | Dolní Polubný | Tanvald | ■ 2t/2, 2; kruh Vk1/2 |
    | Kořenov | služební místnost | ■ 1t/1, 1, 2t/2, 2, 4/4t, 4, 5, 6, 9, 10t/10, 10, 12t, 13t/13, 13; ▲ 1, 2, 3, 8, 10, 13; kruh Vk1/4, Vk2/5, Vk3/6, Vk4/9, Vk5/12t, Vk6; výsledné klíče L a S |
    | Harrachov | služební místnost | ■ 2t/2, 2; kruh Vk1, Vk2/2 |

    Zapečetit je může i náměstek pro dopravu, přednosta stanice nebo dozorčí provozu. Pečetidla nesou nápis ÚSTECKÁ
    DRÁHA a číslo 385, 395 nebo 423 (uložena v Liberci), 374 (Frýdlant v Čechách), případně 382 nebo 416 (Jablonec nad
    Nisou).

    Oba klíče od harrachovské Vk3, hlavní i náhradní, má dozorčí provozu pro Jablonec nad Nisou.
