number: 36
title: {en: Arrival tracks, sk: Vchodové koľaje, cs: Vjezdové koleje}
text:
  en: |
    Every station's points are normally locked for track 1. At Dolní Polubný a train may also enter siding 5 ([[37]]).
  sk: |
    Výhybky každej dopravne sú bežne zamknuté na koľaj 1. V Dolnom Polubnom smie vlak vojsť aj na manipulačnú koľaj 5
    ([[37]]).
  cs: |
    Výhybky každé dopravny jsou běžně zamčeny na kolej 1. V Dolním Polubném smí vlak vjet i na manipulační kolej 5
    ([[37]]).
