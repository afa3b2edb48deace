number: 54
title: {en: Too little braked mass, sk: Nedostatok brzdiacej hmotnosti, cs: Nedostatek brzdicí hmotnosti}
roles: [driver, guard, dispatcher]
text:
  en: |
    If $B_s$ is less than $B_p$, tell the dispatcher and do one of these:

    a) cut in more brakes, or add braked vehicles;
    b) detach unbraked vehicles;
    c) run at a lower speed for which the brakes suffice, under a written order ([[10]]).

    Before a steep descent, [[82]] applies as well.

    **A train whose brakes do not suffice even for the lowest speed in the table must not depart.**
  sk: |
    Ak je $B_s$ menšia ako $B_p$, ohláste to dispečerovi a urobte jedno z týchto opatrení:

    a) zapnite ďalšie brzdy alebo pridajte brzdené vozidlá;
    b) odveste nebrzdené vozidlá;
    c) na písomný rozkaz ([[10]]) choďte nižšou rýchlosťou, na ktorú brzdy stačia.

    Pred veľkým klesaním platí aj [[82]].

    **Vlak, ktorého brzdy nestačia ani na najnižšiu rýchlosť v tabuľke, nesmie odísť.**
  cs: |
    Je-li $B_s$ menší než $B_p$, ohlaste to dispečerovi a proveďte jedno z těchto opatření:

    a) zapněte další brzdy nebo přidejte brzděná vozidla;
    b) odvěste nebrzděná vozidla;
    c) na písemný rozkaz ([[10]]) jeďte nižší rychlostí, na kterou brzdy stačí.

    Před velkým klesáním platí také [[82]].

    **Vlak, jehož brzdy nestačí ani na nejnižší rychlost v tabulce, nesmí odjet.**
