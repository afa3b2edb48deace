number: 17
title:
  en: Portable locks, signals and other equipment
  sk: Prenosné zámky, návestidlá a ďalšie vybavenie
  cs: Přenosné zámky, návěstidla a další vybavení
text:
  en: |
    The list includes the equipment for shunting ([[39]]) and for emergencies ([[47]]).

    [[equipment]]
  sk: |
    Zoznam zahŕňa aj vybavenie na posun ([[39]]) a pre mimoriadne udalosti ([[47]]).

    [[equipment]]
  cs: |
    Seznam zahrnuje i vybavení pro posun ([[39]]) a pro mimořádné události ([[47]]).

    [[equipment]]
