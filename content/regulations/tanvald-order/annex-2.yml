annex: 2
title:
  en: Working rules of the Ornela siding
  sk: Prípojový prevádzkový poriadok vlečky Ornela
  cs: Přípojový provozní řád vlečky Ornela
text:
  en: |
    These rules are a separate document of 11 pages and a plan, valid from 15 October 2006, and are not reproduced here.
    They are also annex 4 of Tanvald's station rules. See [[7]] and [[30]].
  sk: |
    Ide o samostatný dokument s 11 stranami a plánikom, platný od 15. októbra 2006, ktorý tu nie je pretlačený. Je aj
    prílohou 4 staničného poriadku Tanvaldu. Pozri [[7]] a [[30]].
  cs: |
    Jde o samostatný dokument s 11 stranami a plánkem, platný od 15. října 2006, který zde není přetištěn. Je i
    přílohou 4 staničního řádu Tanvaldu. Viz [[7]] a [[30]].
