number: 1
title: {en: The line, sk: Trať, cs: Trať}
text:
  en: |
    Simplified traffic control runs from Tanvald's entry signal SK at km [[km SK]] to the Polish border at km
    [[km State border]]. Traffic goes no further than derailer Vk3 at km [[km Harrachov / Vk3]], on the open line beyond
    Harrachov.

    The dispatcher at **Tanvald** directs all movements. The chief of UŽST Liberec has delegated the duties of the
    dispatching station's master to the operations supervisor for Jablonec nad Nisou.

    ČD D40 lists the departures from ČD D2, V15/I and V2 that hold here and on the lines Liberec – Tanvald, Železný
    Brod – Tanvald and Smržovka – Josefův Důl.
  sk: |
    Zjednodušené riadenie dopravy platí od tanvaldského vchodového návestidla SK v km [[km SK]] po hranicu s Poľskom v
    km [[km State border]]. Jazdí sa najďalej po výkoľajku Vk3 v km [[km Harrachov / Vk3]] na šírej trati za
    Harrachovom.

    Všetky jazdy riadi dispečer v **Tanvalde**. Úlohy prednostu dirigujúcej stanice zveril vrchný prednosta UŽST Liberec
    dozorcovi prevádzky pre Jablonec nad Nisou.

    Odchýlky od ČD D2, V15/I a V2 pre túto trať a pre trate Liberec – Tanvald, Železný Brod – Tanvald a Smržovka –
    Josefův Důl uvádza ČD D40.
  cs: |
    Zjednodušené řízení dopravy platí od tanvaldského vjezdového návěstidla SK v km [[km SK]] po hranici s Polskem v km
    [[km State border]]. Jezdí se nejdále k výkolejce Vk3 v km [[km Harrachov / Vk3]] na širé trati za Harrachovem.

    Všechny jízdy řídí dispečer v **Tanvaldu**. Úkoly přednosty dirigující stanice svěřil vrchní přednosta UŽST Liberec
    dozorčímu provozu pro Jablonec nad Nisou.

    Odchylky od ČD D2, V15/I a V2 pro tuto trať a pro tratě Liberec – Tanvald, Železný Brod – Tanvald a Smržovka –
    Josefův Důl uvádí ČD D40.
