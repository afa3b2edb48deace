number: 31
title: {en: Wagons waiting, sk: Stav záťaže, cs: Stav zátěže}
text:
  en: |
    Tanvald's wagon clerk tells the dispatcher which vehicles await collection, and tells customers when wagons will be
    ready. When the clerk is away, the dispatcher informs the customers.
  sk: |
    Tanvaldský zamestnanec vozňovej služby oznamuje dispečerovi, ktoré vozidlá čakajú na odvoz, a prepravcom, kedy budú
    vozne pripravené. Ak nie je prítomný, prepravcov informuje dispečer.
  cs: |
    Tanvaldský zaměstnanec vozové služby oznamuje dispečerovi, která vozidla čekají na odvoz, a přepravcům, kdy budou
    vozy připraveny. Není-li přítomen, přepravce informuje dispečer.
