number: 1
title: {en: Scope, sk: Rozsah platnosti, cs: Rozsah platnosti}
text:
  en: |
    These rules bind everyone who drives, accompanies or dispatches a train. A line order may add to them for its own
    line, as [[tanvald-order:37]] does. Where two rules differ, follow the stricter.

    **If in doubt, stop the train and ask the dispatcher.**
  sk: |
    Predpis je záväzný pre každého, kto vedie alebo sprevádza vlak alebo riadi dopravu. Vykonávacie nariadenie ho môže
    pre svoju trať doplniť, pozri napríklad [[tanvald-order:37]]. Ak sa dve ustanovenia líšia, platí prísnejšie.

    **Pri pochybnostiach zastavte vlak a opýtajte sa dispečera.**
  cs: |
    Předpis je závazný pro každého, kdo řídí nebo doprovází vlak nebo řídí dopravu. Prováděcí nařízení jej může pro
    svou trať doplnit, viz například [[tanvald-order:37]]. Liší-li se dvě ustanovení, platí přísnější.

    **Při pochybnostech zastavte vlak a zeptejte se dispečera.**
