number: 27
title: {en: Graph of actual running, sk: Splnený grafikon, cs: Splněný grafikon}
text:
  en: |
    For the form, see [[annex 1]]. A replacement bus is entered like a train, with its first and last station.
  sk: |
    Tlačivo: [[annex 1]]. Náhradný autobus sa zapisuje ako vlak, s prvou a poslednou dopravňou.
  cs: |
    Tiskopis: [[annex 1]]. Náhradní autobus se zapisuje jako vlak, s první a poslední dopravnou.
