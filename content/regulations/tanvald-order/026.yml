number: 26
title: {en: Records, sk: Dopravná dokumentácia, cs: Dopravní dokumentace}
text:
  en: |
    Motive power has no radio recorder. A D3 telephone log is kept in each cab and at each station's telephone;
    abbreviations ([[10]]) will do in it. The dispatcher keeps one telephone log for the D2 and D3 lines, the train
    register and the graph of actual running ([[27]]).
  sk: |
    Hnacie vozidlá rádiové hovory nenahrávajú. Telefónny zápisník D3 je na každom z nich a pri telefóne každej dopravne;
    stačia v ňom skratky ([[10]]). Dispečer vedie jeden telefónny zápisník pre trate D2 aj D3, dopravný denník a splnený
    grafikon ([[27]]).
  cs: |
    Hnací vozidla rádiové hovory nenahrávají. Telefonní zápisník D3 je na každém z nich a u telefonu každé dopravny;
    stačí v něm zkratky ([[10]]). Dispečer vede jeden telefonní zápisník pro tratě D2 i D3, dopravní deník a splněný
    grafikon ([[27]]).
