number: 82
title: {en: Steep descents, sk: Jazda po veľkom klesaní, cs: Jízda po velkém klesání}
roles: [driver, guard]
text:
  en: |
    a) At the last operating point before the descent, check that:
       - the main reservoir is at full pressure,
       - the last vehicle has a working brake.
    b) Try the brake as soon as the train moves.
    c) If the speed rises although you are braking, **make an emergency application**, sand the rails and warn others
       ([[12]]).
  sk: |
    a) V poslednej dopravni pred klesaním overte, či:
       - je v hlavnom vzduchojeme plný tlak,
       - má posledné vozidlo účinnú brzdu.
    b) Hneď po rozbehu vyskúšajte účinok brzdy.
    c) Ak rýchlosť napriek brzdeniu rastie, **použite rýchločinné brzdenie**, pieskujte a varujte ostatných ([[12]]).
  cs: |
    a) V poslední dopravně před klesáním ověřte, zda:
       - je v hlavním vzduchojemu plný tlak,
       - má poslední vozidlo účinnou brzdu.
    b) Hned po rozjezdu vyzkoušejte účinek brzdy.
    c) Roste-li rychlost i přes brzdění, **použijte rychločinné brzdění**, pískujte a varujte ostatní ([[12]]).
