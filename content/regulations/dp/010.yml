number: 10
title: {en: Written orders, sk: Písomné rozkazy, cs: Písemné rozkazy}
roles: [driver, dispatcher]
text:
  en: |
    A moved meet, a speed restriction that is not in the TTP and a faulty crossing each need a written order. The
    driver takes it down **only while the train stands** and reads it back. It is in force once the dispatcher answers
    [[say Correct, order number … .]]
  sk: |
    Preloženie križovania, obmedzenie rýchlosti neuvedené v TTP a porucha priecestia sa oznamujú písomným rozkazom.
    Rušňovodič ho zapíše, **len keď vlak stojí**, a zopakuje ho. Rozkaz platí, len čo dispečer odpovie
    [[say Správne, rozkaz číslo … .]]
  cs: |
    Přeložení křižování, omezení rychlosti neuvedené v TTP a porucha přejezdu se oznamují písemným rozkazem.
    Strojvedoucí jej zapíše, **jen když vlak stojí**, a zopakuje jej. Rozkaz platí, jakmile dispečer odpoví
    [[say Správně, rozkaz číslo … .]]
