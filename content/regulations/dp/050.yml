number: 50
title: {en: Actual braked mass, sk: Skutočná brzdiaca hmotnosť, cs: Skutečná brzdicí hmotnost}
roles: [driver, guard]
defines: {en: Braked mass, sk: Brzdiaca hmotnosť, cs: Brzdicí hmotnost}
text:
  en: |
    The **braked mass** marked on a vehicle expresses the power of its brake. That of a train, $B_s$, is the sum over
    the vehicles whose brakes are **cut in and working**. For an unmarked vehicle, count the part of its mass that
    rests on braked axles.
  sk: |
    **Brzdiaca hmotnosť** vyznačená na vozidle vyjadruje účinok jeho brzdy. Pre vlak je to súčet $B_s$ za vozidlá,
    ktorých brzdy sú **zapnuté a účinkujú**. Pri vozidle bez označenia započítajte tú časť jeho hmotnosti, ktorá
    pripadá na brzdené nápravy.
  cs: |
    **Brzdicí hmotnost** vyznačená na vozidle vyjadřuje účinek jeho brzdy. Pro vlak je to součet $B_s$ za vozidla,
    jejichž brzdy jsou **zapnuté a účinkují**. U vozidla bez označení započtěte tu část jeho hmotnosti, která připadá
    na brzděné nápravy.
