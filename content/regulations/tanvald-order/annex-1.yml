annex: 1
title: {en: Graph of actual running, sk: Splnený grafikon, cs: Splněný grafikon}
text:
  en: |
    The form for [[27]] is a separate sheet, valid from 10 December 2006, and is not reproduced here. Where it shows
    track 3 at Dolní Polubný, read track 5.
  sk: |
    Tlačivo ([[27]]) je samostatný list platný od 10. decembra 2006 a nie je tu pretlačené. Kde v Dolnom Polubnom uvádza
    koľaj 3, čítajte koľaj 5.
  cs: |
    Tiskopis ([[27]]) je samostatný list platný od 10. prosince 2006 a není zde přetištěn. Kde v Dolním Polubném uvádí
    kolej 3, čtěte kolej 5.
