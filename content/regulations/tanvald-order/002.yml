number: 2
title: {en: Where trains may meet, sk: Kde sa vlaky smú stretnúť, cs: Kde se vlaky smějí setkat}
text:
  en: |
    Trains may cross, overtake or catch up with each other:

    a) at Desná and Kořenov;
    b) at Dolní Polubný only with a train or PMD coming from Kořenov, by using a siding;
    c) at Harrachov by using the siding or the open line up to Vk3.

    For b) and c), see [[37]].
  sk: |
    Vlaky sa smú križovať, predchádzať a dostihovať:

    a) v Desnej a v Kořenove;
    b) v Dolnom Polubnom len s vlakom alebo PMD od Kořenova, a to pomocou manipulačnej koľaje;
    c) v Harrachove pomocou manipulačnej koľaje alebo traťovej koľaje po Vk3.

    Postup pre b) a c): [[37]].
  cs: |
    Vlaky se smějí křižovat, předjíždět a dostihovat:

    a) v Desné a v Kořenově;
    b) v Dolním Polubném jen s vlakem nebo PMD od Kořenova, a to pomocí manipulační koleje;
    c) v Harrachově pomocí manipulační koleje nebo traťové koleje po Vk3.

    Postup pro b) a c): [[37]].
