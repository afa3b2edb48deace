number: 52
title: {en: Required braked mass, sk: Potrebná brzdiaca hmotnosť, cs: Potřebná brzdicí hmotnost}
roles: [driver, guard]
text:
  en: |
    Take from the TTP the highest brake percentage $p$ that the train's speed requires on any section of its run. A
    train of mass $m$ then needs:

    $$ B_p = \frac{m \cdot p}{100} $$

    Round up to a whole tonne. There is a worked example in [[annex 1]].
  sk: |
    V TTP vyhľadajte najvyššie brzdiace percento $p$, ktoré rýchlosť vlaku vyžaduje na niektorom úseku jeho cesty.
    Vlak s hmotnosťou $m$ potom potrebuje:

    $$ B_p = \frac{m \cdot p}{100} $$

    Výsledok zaokrúhlite nahor na celé tony. Príklad výpočtu: [[annex 1]].
  cs: |
    V TTP vyhledejte nejvyšší brzdicí procento $p$, které rychlost vlaku vyžaduje na některém úseku jeho cesty. Vlak o
    hmotnosti $m$ pak potřebuje:

    $$ B_p = \frac{m \cdot p}{100} $$

    Výsledek zaokrouhlete nahoru na celé tuny. Příklad výpočtu: [[annex 1]].
