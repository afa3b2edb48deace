number: 5
title: {en: What the cab carries, sk: Výbava stanovišťa, cs: Výbava stanoviště}
roles: [driver]
text:
  en: |
    Before the first run of the day, check that you have:

    a) the documents in force:
       - the timetable and the train graph,
       - the route tables (TTP) of each line that you will run over;
    b) a working radio;
    c) a red flag, a hand lamp and two scotches.
  sk: |
    Pred prvou jazdou dňa skontrolujte, či máte:

    a) platné pomôcky:
       - cestovný poriadok a list grafikonu,
       - TTP každej trate, po ktorej pôjdete;
    b) funkčnú rádiostanicu;
    c) červenú zástavku, ručné svietidlo a dva podložné kliny.
  cs: |
    Před první jízdou dne zkontrolujte, zda máte:

    a) platné pomůcky:
       - jízdní řád a list grafikonu,
       - TTP každé trati, po které pojedete;
    b) funkční radiostanici;
    c) červený praporek, ruční svítilnu a dva podložné klíny.
