number: 47
title: {en: Emergencies, sk: Mimoriadne udalosti, cs: Mimořádné události}
text:
  en: |
    For first aid, extinguishers, hydrants, main switches and the gas valve, see [[17]]. Tanvald has further rescue
    equipment. Each building's main water valve is in its cellar.

    After a fire or a breakdown, the dispatcher at once calls a superior; outside working hours, the UŽST's accident
    call and the line controller at Liberec (article 56 of the station rules).
  sk: |
    Lekárnička, hasiace prístroje, hydranty, hlavné vypínače a uzáver plynu: [[17]]. Ďalšie záchranné prostriedky má
    Tanvald. Vodu možno v každej budove zavrieť v pivnici.

    Požiar alebo haváriu dispečer ihneď hlási nadriadenému; mimo pracovného času nehodovej pohotovosti UŽST a traťovému
    výpravcovi v Liberci (článok 56 staničného poriadku).
  cs: |
    Lékárnička, hasicí přístroje, hydranty, hlavní vypínače a uzávěr plynu: [[17]]. Další záchranné prostředky má
    Tanvald. Vodu lze v každé budově zavřít ve sklepě.

    Požár nebo havárii dispečer ihned hlásí nadřízenému; mimo pracovní dobu nehodové pohotovosti UŽST a traťovému
    výpravčímu v Liberci (článek 56 staničního řádu).
