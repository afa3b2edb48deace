number: 37
title:
  en: Entering an occupied track or a siding
  sk: Vchod na obsadenú alebo manipulačnú koľaj
  cs: Vjezd na obsazenou nebo manipulační kolej
applies: {line: tanvald-harrachov, places: [Dolní Polubný, Harrachov]}
text:
  en: |
    In any station a train may enter an occupied track on the terms of ČD D3, articles 274 and 275. The first train
    leaves the platform free for a second that carries passengers.

    Where trains meet at Dolní Polubný or Harrachov, the first one waits in a siding:

    | Station | Track | Length | Lock afterwards |
    | --- | --- | --- | --- |
    | Dolní Polubný | 5 | [[length Dolní Polubný / 5]] | Vk1, points 2 |
    | Harrachov | 3 | [[length Harrachov / 3]] | Vk2, points 2 |

    a) The train must fit, together with any wagons already there. The move may be made as shunting.
    b) Passengers get off at the platform beforehand and on there afterwards. Warn them to do neither in the siding.
    c) The driver reports arrival only when the train is in the siding and the derailer and points are locked in their
       normal position.
    d) Until that report, the dispatcher lets no second train or PMD leave Kořenov for that station.
    e) When the last train has left, the first agrees its own run and then returns to the through track.

    At Dolní Polubný the first train gets a written order for track [[say five – siding]]. The dispatcher issues 3
    portable locks, kept at Tanvald, for the points ([[19]]).

    At Harrachov the train may instead run from track 1 towards Vk3 as a PMD of **at most 200 m**, with a written order
    to a given km and back. Item b) holds there too.
  sk: |
    V každej dopravni smie vlak vojsť na obsadenú koľaj za podmienok článkov 274 a 275 predpisu ČD D3. Prvý vlak nechá
    nástupište voľné pre druhý, ak ten vezie cestujúcich.

    Pri stretnutí vlakov v Dolnom Polubnom alebo Harrachove čaká prvý na manipulačnej koľaji:

    | Dopravňa | Koľaj | Dĺžka | Potom zamknúť |
    | --- | --- | --- | --- |
    | Dolní Polubný | 5 | [[length Dolní Polubný / 5]] | Vk1, výhybku 2 |
    | Harrachov | 3 | [[length Harrachov / 3]] | Vk2, výhybku 2 |

    a) Vlak sa musí zmestiť aj s vozňami, ktoré tam už stoja. Prestaviť ho možno posunom.
    b) Cestujúci vystúpia vopred pri nástupišti a tam potom aj nastúpia. Treba ich upozorniť, aby to nerobili na
       manipulačnej koľaji.
    c) Rušňovodič ohlási príchod, až keď vlak stojí na manipulačnej koľaji a výkoľajka aj výhybka sú zamknuté v
       základnej polohe.
    d) Do tohto hlásenia dispečer nepustí z Kořenova do tejto dopravne druhý vlak ani PMD.
    e) Keď odíde posledný vlak, prvý si dohodne vlastnú jazdu a potom sa vráti na traťovú koľaj.

    V Dolnom Polubnom dostane prvý vlak písomný rozkaz na koľaj [[say päť – manipulačná]]. Na výhybky ([[19]]) vydá
    dispečer 3 prenosné zámky uložené v Tanvalde.

    V Harrachove môže vlak namiesto toho ísť z koľaje 1 k Vk3 ako PMD dlhý **najviac 200 m**, s písomným rozkazom do
    určeného km a späť. Aj tam platí písmeno b).
  cs: |
    V každé dopravně smí vlak vjet na obsazenou kolej za podmínek článků 274 a 275 předpisu ČD D3. První vlak nechá
    nástupiště volné pro druhý, pokud ten veze cestující.

    Při setkání vlaků v Dolním Polubném nebo Harrachově čeká první na manipulační koleji:

    | Dopravna | Kolej | Délka | Poté zamknout |
    | --- | --- | --- | --- |
    | Dolní Polubný | 5 | [[length Dolní Polubný / 5]] | Vk1, výhybku 2 |
    | Harrachov | 3 | [[length Harrachov / 3]] | Vk2, výhybku 2 |

    a) Vlak se musí vejít i s vozy, které tam už stojí. Přestavit jej lze posunem.
    b) Cestující vystoupí předem u nástupiště a tam pak i nastoupí. Je třeba je upozornit, aby to nedělali na
       manipulační koleji.
    c) Strojvedoucí ohlásí příjezd, až když vlak stojí na manipulační koleji a výkolejka i výhybka jsou zamčeny v
       základní poloze.
    d) Do tohoto hlášení dispečer nepustí z Kořenova do této dopravny druhý vlak ani PMD.
    e) Když odjede poslední vlak, první si sjedná vlastní jízdu a pak se vrátí na traťovou kolej.

    V Dolním Polubném dostane první vlak písemný rozkaz na kolej [[say pět – manipulační]]. Na výhybky ([[19]]) vydá
    dispečer 3 přenosné zámky uložené v Tanvaldu.

    V Harrachově může vlak místo toho jet z koleje 1 k Vk3 jako PMD dlouhý **nejvýše 200 m**, s písemným rozkazem do
    určeného km a zpět. I tam platí písmeno b).
