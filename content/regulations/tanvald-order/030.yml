number: 30
title: {en: Serving the Ornela siding, sk: Obsluha vlečky Ornela, cs: Obsluha vlečky Ornela}
applies: {line: tanvald-harrachov, places: Ornela}
text:
  en: |
    A train or PMD serves the siding from Desná or Dolní Polubný. The open line stays occupied throughout. See
    [[annex 2]].
  sk: |
    Vlečku obsluhuje vlak alebo PMD z Desnej či z Dolného Polubného. Traťová koľaj zostáva po celý čas obsadená. Pozri
    [[annex 2]].
  cs: |
    Vlečku obsluhuje vlak nebo PMD z Desné či z Dolního Polubného. Traťová kolej zůstává po celou dobu obsazená. Viz
    [[annex 2]].
