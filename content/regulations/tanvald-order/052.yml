number: 52
title: {en: Local provisions, sk: Miestne ustanovenia, cs: Místní ustanovení}
applies: {line: tanvald-harrachov, places: [Desná, Dolní Polubný, Kořenov, Harrachov]}
text:
  en: |
    **Desná.** Before any train or PMD leaves or passes for Tanvald, its driver tells the dispatcher the time.

    **Platforms** have a firm edge unless noted. At Desná and Kořenov they are reached across the tracks, by wheelchair
    too; elsewhere access is step-free.

    [[platforms]]

    **Tight spots.** Do not lean out or stand beside the track here:

    | Station | Track | Left | Right |
    | --- | --- | --- | --- |
    | Desná | 2 | – | ramp |
    | Desná | 5 | part of the ramp | – |
    | Dolní Polubný | 7 | unloading plant | – |
    | Kořenov | 6 | gauge frame, lamp posts | gauge frame, lamp posts, weighbridge, ramp |
    | Harrachov | 3 | ramp | – |

    Throughout each station, do not count on free space up to 3050 mm above the rail and 3000 mm from the track's centre
    (decree 177/95, § 11 (6)). Take the same care at anything painted yellow or yellow and black, and at masts, stands,
    ramps, buildings, fences, bridges, walls and the like.

    **Lighting** is fed from the SČE grid and switched by photocell and timer. At Kořenov the shunting leader or the
    guard works the other controls, in cabinet RV 13. SDC Liberec maintains it, with an electrician on call, and shares
    cleaning and lamp changes with the user.

    | Place | Masts | Other lights |
    | --- | --- | --- |
    | Desná | platform 2, unloading track 1 | building 2, canopy 3 |
    | Dolní Polubný | platform 4, unloading track 2 | building 2, canopy 2 |
    | Kořenov zastávka | platform 2 | – |
    | Kořenov | platform 4, path 1, yard 12, crossing 1 | building 10, halls 6, ramps and store 5, floodlight 1 |
    | Harrachov | platform 7 | building 3, waiting room 2, halls 4 |

    **Spare keys of buildings** are at Tanvald for Desná and Dolní Polubný, and in Kořenov's staff room for Kořenov and
    Harrachov.

    **Brake tests.** ČD V15/I says how to secure the train, and how to work out when its hand and continuous brakes may
    be released. Up to the weight norm, nothing more is needed.

    **Winter work and commercial facilities** are in annexes 48 and 26 of Tanvald's station rules.
  sk: |
    **Desná.** Skôr než vlak alebo PMD odíde či prejde smerom na Tanvald, rušňovodič oznámi dispečerovi čas.

    **Nástupištia** majú pevnú hranu, ak nie je uvedené inak. V Desnej a Kořenove sa na ne chodí cez koľaje, a to aj s
    vozíkom; inde je prístup bez bariér.

    [[platforms]]

    **Úzke miesta.** Tu sa nevykláňajte a nestojte pri koľaji:

    | Dopravňa | Koľaj | Vľavo | Vpravo |
    | --- | --- | --- | --- |
    | Desná | 2 | – | rampa |
    | Desná | 5 | časť rampy | – |
    | Dolní Polubný | 7 | vykladacie zariadenie | – |
    | Kořenov | 6 | obrysnica, stĺpy osvetlenia | obrysnica, stĺpy osvetlenia, váha, rampa |
    | Harrachov | 3 | rampa | – |

    V celej dopravni nemožno rátať s voľným priestorom do 3050 mm nad koľajnicou a 3000 mm od osi koľaje
    (vyhláška 177/95, § 11 ods. 6). Rovnaký pozor treba dávať pri všetkom žltom či žltočiernom a pri stožiaroch,
    stojanoch, rampách, budovách, plotoch, mostoch, múroch a podobne.

    **Osvetlenie** napája sieť SČE a spína ho fotobunka s časovačom. V Kořenove obsluhuje ostatné ovládače v rozvádzači
    RV 13 vedúci posunu alebo vlakvedúci. Udržiava ho SDC Liberec, s elektrikárom v pohotovosti; o čistenie a výmenu
    zdrojov sa delí s používateľom.

    | Miesto | Stožiare | Ďalšie svietidlá |
    | --- | --- | --- |
    | Desná | nástupište 2, vykládka 1 | budova 2, prístrešok 3 |
    | Dolní Polubný | nástupište 4, vykládka 2 | budova 2, prístrešok 2 |
    | Kořenov zastávka | nástupište 2 | – |
    | Kořenov | nástupište 4, chodník 1, koľajisko 12, priecestie 1 | budova 10, haly 6, rampy a sklad 5, reflektor 1 |
    | Harrachov | nástupište 7 | budova 3, čakáreň 2, haly 4 |

    **Náhradné kľúče od budov** sú pre Desnú a Dolní Polubný v Tanvalde, pre Kořenov a Harrachov v kořenovskej služobnej
    miestnosti.

    **Skúšky brzdy.** ČD V15/I určuje, ako vlak zaistiť a ako vypočítať, kedy sa smie uvoľniť ručná a priebežná brzda.
    Do normatívu hmotnosti netreba nič viac.

    **Prácu v zime a prepravné zariadenia** opisujú prílohy 48 a 26 staničného poriadku Tanvaldu.
  cs: |
    **Desná.** Dříve než vlak nebo PMD odjede či projede směrem na Tanvald, strojvedoucí oznámí dispečerovi čas.

    **Nástupiště** mají pevnou hranu, není-li uvedeno jinak. V Desné a Kořenově se na ně chodí přes koleje, a to i s
    vozíkem; jinde je přístup bez bariér.

    [[platforms]]

    **Úzká místa.** Zde se nevyklánějte a nestůjte u koleje:

    | Dopravna | Kolej | Vlevo | Vpravo |
    | --- | --- | --- | --- |
    | Desná | 2 | – | rampa |
    | Desná | 5 | část rampy | – |
    | Dolní Polubný | 7 | vykládací zařízení | – |
    | Kořenov | 6 | obrysnice, sloupy osvětlení | obrysnice, sloupy osvětlení, váha, rampa |
    | Harrachov | 3 | rampa | – |

    V celé dopravně nelze počítat s volným prostorem do 3050 mm nad kolejnicí a 3000 mm od osy koleje (vyhláška 177/95,
    § 11 odst. 6). Stejný pozor je třeba dávat u všeho žlutého či žlutočerného a u stožárů, stojanů, ramp, budov, plotů,
    mostů, zdí a podobně.

    **Osvětlení** napájí síť SČE a spíná je fotobuňka s časovačem. V Kořenově obsluhuje ostatní ovladače v rozváděči
    RV 13 vedoucí posunu nebo vlakvedoucí. Udržuje je SDC Liberec, s elektrikářem v pohotovosti; o čištění a výměnu
    zdrojů se dělí s uživatelem.

    | Místo | Stožáry | Další svítidla |
    | --- | --- | --- |
    | Desná | nástupiště 2, vykládka 1 | budova 2, přístřešek 3 |
    | Dolní Polubný | nástupiště 4, vykládka 2 | budova 2, přístřešek 2 |
    | Kořenov zastávka | nástupiště 2 | – |
    | Kořenov | nástupiště 4, chodník 1, kolejiště 12, přejezd 1 | budova 10, haly 6, rampy a sklad 5, reflektor 1 |
    | Harrachov | nástupiště 7 | budova 3, čekárna 2, haly 4 |

    **Náhradní klíče od budov** jsou pro Desnou a Dolní Polubný v Tanvaldu, pro Kořenov a Harrachov v kořenovské
    služební místnosti.

    **Zkoušky brzdy.** ČD V15/I určuje, jak vlak zajistit a jak vypočítat, kdy se smí povolit ruční a průběžná brzda. Do
    normativu hmotnosti není třeba nic víc.

    **Práci v zimě a přepravní zařízení** popisují přílohy 48 a 26 staničního řádu Tanvaldu.
