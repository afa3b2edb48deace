# The source has Kořenov in the columns of keys I and II, but names keys III and IV in the cells and in a note.
number: 19
title:
  en: Locking points and sidings
  sk: Zamykanie výhybiek a manipulačných koľají
  cs: Zamykání výhybek a manipulačních kolejí
text:
  en: |
    | Place | Main key | Locks |
    | --- | --- | --- |
    | Desná | I | track 1, central lock |
    | Ornela | I | VkJ1/J1/J1s |
    | Dolní Polubný | I | Vk1/2 |
    | Kořenov | I; central lock III | track 1, points 1t/1 (odd end) |
    | Kořenov | II; central lock IV | track 1, points 10t/10 (even end) |
    | Harrachov | I | Vk1 |
    | Harrachov | II | Vk2/2 |

    These keys prove a route to be set and locked:

    [[keys Desná]]

    [[keys Kořenov]]

    At Dolní Polubný, secure points 2, 3 and 5 before a train enters track 5.
  sk: |
    | Miesto | Hlavný kľúč | Zamyká |
    | --- | --- | --- |
    | Desná | I | koľaj 1, ústredný zámok |
    | Ornela | I | VkJ1/J1/J1s |
    | Dolní Polubný | I | Vk1/2 |
    | Kořenov | I; ústredný zámok III | koľaj 1, výhybka 1t/1 (nepárne zhlavie) |
    | Kořenov | II; ústredný zámok IV | koľaj 1, výhybka 10t/10 (párne zhlavie) |
    | Harrachov | I | Vk1 |
    | Harrachov | II | Vk2/2 |

    Postavenú a zamknutú cestu dokladajú tieto kľúče:

    [[keys Desná]]

    [[keys Kořenov]]

    V Dolnom Polubnom treba pred vchodom vlaku na koľaj 5 zaistiť výhybky 2, 3 a 5.
  cs: |
    | Místo | Hlavní klíč | Zamyká |
    | --- | --- | --- |
    | Desná | I | kolej 1, ústřední zámek |
    | Ornela | I | VkJ1/J1/J1s |
    | Dolní Polubný | I | Vk1/2 |
    | Kořenov | I; ústřední zámek III | kolej 1, výhybka 1t/1 (liché zhlaví) |
    | Kořenov | II; ústřední zámek IV | kolej 1, výhybka 10t/10 (sudé zhlaví) |
    | Harrachov | I | Vk1 |
    | Harrachov | II | Vk2/2 |

    Postavenou a zamčenou cestu dokládají tyto klíče:

    [[keys Desná]]

    [[keys Kořenov]]

    V Dolním Polubném je třeba před vjezdem vlaku na kolej 5 zajistit výhybky 2, 3 a 5.
