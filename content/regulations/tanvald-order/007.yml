number: 7
title: {en: Permits and contracts, sk: Povolenia a zmluvy, cs: Povolení a smlouvy}
text:
  en: |
    The Ornela siding leaves the open line at km [[km Ornela]], between Desná and Dolní Polubný. It rests on:

    - ČD's permit to run the siding, ÚP/2002/3416, valid from 15 December 2002;
    - ČD's licence to run traffic on it, L/1995/5000, ref. 1-157/96-DÚ/O-BP of 21 May 1996;
    - the operating contract 90/2002-21/2 of 15 December 2002 between its owner and ČD OPŘ Pardubice, which binds the
      owner to the operator's rules;
    - the commercial contract 5RP631013 between ČD and JABLONEX GROUP a.s.

    See also [[annex 2]].
  sk: |
    Vlečka Ornela odbočuje zo šírej trate v km [[km Ornela]], medzi Desnou a Dolným Polubným. Vzťahujú sa na ňu:

    - povolenie ČD prevádzkovať vlečku, ÚP/2002/3416, platné od 15. decembra 2002;
    - licencia ČD na dopravu na nej, L/1995/5000, č. 1-157/96-DÚ/O-BP z 21. mája 1996;
    - prevádzková zmluva 90/2002-21/2 z 15. decembra 2002 medzi vlastníkom a ČD OPŘ Pardubice, ktorá vlastníka viaže
      predpismi prevádzkovateľa;
    - obchodná zmluva 5RP631013 medzi ČD a JABLONEX GROUP a.s.

    Pozri aj [[annex 2]].
  cs: |
    Vlečka Ornela odbočuje ze širé trati v km [[km Ornela]], mezi Desnou a Dolním Polubným. Vztahují se na ni:

    - povolení ČD provozovat vlečku, ÚP/2002/3416, platné od 15. prosince 2002;
    - licence ČD k dopravě na ní, L/1995/5000, č. j. 1-157/96-DÚ/O-BP z 21. května 1996;
    - provozní smlouva 90/2002-21/2 z 15. prosince 2002 mezi vlastníkem a ČD OPŘ Pardubice, která vlastníka váže
      předpisy provozovatele;
    - obchodní smlouva 5RP631013 mezi ČD a JABLONEX GROUP a.s.

    Viz též [[annex 2]].
