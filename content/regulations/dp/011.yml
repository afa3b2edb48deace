number: 11
title: {en: Authority to proceed, sk: Súhlas na odchod, cs: Svolení k odjezdu}
roles: [driver, dispatcher]
applies: [jesenske-brezno, studeny-potok-tatranska-lomnica, tanvald-harrachov]
text:
  en: |
    Under simplified traffic control, enter a block section only after the dispatcher has said, and you have repeated:

    > Train … may proceed from … to … .

    If the radio fails, stay where you are and telephone.
  sk: |
    Pri zjednodušenom riadení dopravy vojdite do priestorového oddielu, až keď dispečer povie a vy zopakujete:

    > Vlak … smie ísť z … do … .

    Pri poruche rádiového spojenia zostaňte stáť a zatelefonujte.
  cs: |
    Při zjednodušeném řízení dopravy vjeďte do prostorového oddílu, až když dispečer řekne a vy zopakujete:

    > Vlak … smí jet z … do … .

    Při poruše rádiového spojení zůstaňte stát a zatelefonujte.
