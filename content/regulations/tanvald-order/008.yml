number: 8
title:
  en: Tracks, points, boards and crossings
  sk: Koľaje, výhybky, návestidlá a priecestia
  cs: Koleje, výhybky, návěstidla a přejezdy
text:
  en: |
    The plans are inferred from the tables and may be incomplete.

    [[plan Desná]]

    [[tracks Desná]]

    [[points Desná]]

    [[points Ornela]]

    [[plan Dolní Polubný]]

    [[tracks Dolní Polubný]]

    [[points Dolní Polubný]]

    [[plan Kořenov]]

    [[tracks Kořenov]]

    [[points Kořenov]]

    Kořenov's points 1 and 10 are independent of the central lock; their keys are on the bunch.

    [[plan Harrachov]]

    [[tracks Harrachov]]

    [[points Harrachov]]

    Harrachov's Vk3 stays locked on the rail, so that nothing can cross the border. For its keys, see [[23]].

    Boards mark the stations' boundaries:

    [[boards]]

    The line has these level crossings:

    [[crossings]]
  sk: |
    Plániky sú odvodené z tabuliek a nemusia byť úplné.

    [[plan Desná]]

    [[tracks Desná]]

    [[points Desná]]

    [[points Ornela]]

    [[plan Dolní Polubný]]

    [[tracks Dolní Polubný]]

    [[points Dolní Polubný]]

    [[plan Kořenov]]

    [[tracks Kořenov]]

    [[points Kořenov]]

    Kořenovské výhybky 1 a 10 od ústredného zámku nezávisia; ich kľúče sú na zväzku.

    [[plan Harrachov]]

    [[tracks Harrachov]]

    [[points Harrachov]]

    Harrachovská Vk3 zostáva zamknutá na koľaji, aby nič neprešlo cez hranicu. Jej kľúče: [[23]].

    Hranice dopravní vyznačujú tieto návestidlá:

    [[boards]]

    Na trati sú tieto priecestia:

    [[crossings]]
  cs: |
    Plánky jsou odvozeny z tabulek a nemusí být úplné.

    [[plan Desná]]

    [[tracks Desná]]

    [[points Desná]]

    [[points Ornela]]

    [[plan Dolní Polubný]]

    [[tracks Dolní Polubný]]

    [[points Dolní Polubný]]

    [[plan Kořenov]]

    [[tracks Kořenov]]

    [[points Kořenov]]

    Kořenovské výhybky 1 a 10 na ústředním zámku nezávisejí; jejich klíče jsou na svazku.

    [[plan Harrachov]]

    [[tracks Harrachov]]

    [[points Harrachov]]

    Harrachovská Vk3 zůstává zamčená na koleji, aby nic nepřejelo hranici. Její klíče: [[23]].

    Hranice dopraven vyznačují tato návěstidla:

    [[boards]]

    Na trati jsou tyto přejezdy:

    [[crossings]]
