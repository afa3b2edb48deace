# The figures are as printed. Annex 3 has the tracks of Desná level, and 22.63 ‰ beyond Harrachov.
number: 35
title: {en: Leaving vehicles, sk: Odstavovanie vozidiel, cs: Odstavování vozidel}
applies: {line: tanvald-harrachov, places: [Ornela, Dolní Polubný]}
text:
  en: |
    **Anywhere on the line, leave no vehicle on a running track or on the open line, except while shunting. On the
    running track of Dolní Polubný and on the open line at Ornela, not even then.**

    The steepest falls are below. All are towards Tanvald unless stated.

    | Station | Where | ‰ |
    | --- | --- | --- |
    | Desná | Tanvald end, falling towards Harrachov | 4.69 |
    | Desná | tracks 1, 2, 3, 5 | 6.57 |
    | Desná | Dolní Polubný end | 18.73 |
    | Dolní Polubný | Desná end | 57.45 |
    | Dolní Polubný | track 1 | 23.91 |
    | Dolní Polubný | tracks 3, 5, 7 | 2.45 |
    | Dolní Polubný | Kořenov end | 58.00 |
    | Kořenov | Dolní Polubný end | 0 |
    | Kořenov | tracks 1, 2, 2a, 3, 4, 4a, 5, 7, 9, 11 | 2.50 |
    | Kořenov | Harrachov end | 1.70 |
    | Harrachov | tracks 1, 3 | 0 |
    | Harrachov | border end | 22.00 |
  sk: |
    **Nikde na trati nesmie vozidlo zostať na dopravnej ani traťovej koľaji, okrem posunu. Na dopravnej koľaji v Dolnom
    Polubnom a na traťovej koľaji pri vlečke Ornela ani vtedy.**

    Najväčšie spády uvádza tabuľka. Ak nie je uvedené inak, klesajú k Tanvaldu.

    | Dopravňa | Kde | ‰ |
    | --- | --- | --- |
    | Desná | záhlavie smer Tanvald, klesá k Harrachovu | 4,69 |
    | Desná | koľaje 1, 2, 3, 5 | 6,57 |
    | Desná | záhlavie smer Dolní Polubný | 18,73 |
    | Dolní Polubný | záhlavie smer Desná | 57,45 |
    | Dolní Polubný | koľaj 1 | 23,91 |
    | Dolní Polubný | koľaje 3, 5, 7 | 2,45 |
    | Dolní Polubný | záhlavie smer Kořenov | 58,00 |
    | Kořenov | záhlavie smer Dolní Polubný | 0 |
    | Kořenov | koľaje 1, 2, 2a, 3, 4, 4a, 5, 7, 9, 11 | 2,50 |
    | Kořenov | záhlavie smer Harrachov | 1,70 |
    | Harrachov | koľaje 1, 3 | 0 |
    | Harrachov | záhlavie smer hranica | 22,00 |
  cs: |
    **Nikde na trati nesmí vozidlo zůstat na dopravní ani traťové koleji, kromě posunu. Na dopravní koleji v Dolním
    Polubném a na traťové koleji u vlečky Ornela ani tehdy.**

    Největší spády uvádí tabulka. Není-li uvedeno jinak, klesají k Tanvaldu.

    | Dopravna | Kde | ‰ |
    | --- | --- | --- |
    | Desná | záhlaví směr Tanvald, klesá k Harrachovu | 4,69 |
    | Desná | koleje 1, 2, 3, 5 | 6,57 |
    | Desná | záhlaví směr Dolní Polubný | 18,73 |
    | Dolní Polubný | záhlaví směr Desná | 57,45 |
    | Dolní Polubný | kolej 1 | 23,91 |
    | Dolní Polubný | koleje 3, 5, 7 | 2,45 |
    | Dolní Polubný | záhlaví směr Kořenov | 58,00 |
    | Kořenov | záhlaví směr Dolní Polubný | 0 |
    | Kořenov | koleje 1, 2, 2a, 3, 4, 4a, 5, 7, 9, 11 | 2,50 |
    | Kořenov | záhlaví směr Harrachov | 1,70 |
    | Harrachov | koleje 1, 3 | 0 |
    | Harrachov | záhlaví směr hranice | 22,00 |
