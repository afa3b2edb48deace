number: 30
title: {en: Kinds of train, sk: Druhy vlakov, cs: Druhy vlaků}
text:
  en: |
    A train's number shows its kind and its priority.

    | Kind | Numbers | Priority |
    | --- | --- | --- |
    | Breakdown train | 1–99 | 1 |
    | Passenger train | 100–599 | 2 |
    | Freight train | 600–799 | 3 |
    | Works train, light engine | 800–999 | 4 |
  sk: |
    Číslo vlaku vyjadruje jeho druh a poradie dôležitosti.

    | Druh | Čísla | Poradie |
    | --- | --- | --- |
    | Pomocný vlak | 1–99 | 1 |
    | Osobný vlak | 100–599 | 2 |
    | Nákladný vlak | 600–799 | 3 |
    | Pracovný a rušňový vlak | 800–999 | 4 |
  cs: |
    Číslo vlaku vyjadřuje jeho druh a pořadí důležitosti.

    | Druh | Čísla | Pořadí |
    | --- | --- | --- |
    | Pomocný vlak | 1–99 | 1 |
    | Osobní vlak | 100–599 | 2 |
    | Nákladní vlak | 600–799 | 3 |
    | Pracovní a lokomotivní vlak | 800–999 | 4 |
