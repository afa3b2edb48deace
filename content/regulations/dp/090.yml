number: 90
title: {en: Faulty warning lights, sk: Porucha PZS, cs: Porucha PZS}
roles: [driver, dispatcher]
text:
  en: |
    If a crossing's warning lights (PZS) are out of order, sound the horn repeatedly from 250 m before it. Run at **no
    more than 10 km/h** from 60 m before it until the front of the train has crossed. Report a fault that you find
    yourself with [[say Crossing at km … gives no warning.]]
  sk: |
    Pri poruche PZS dávajte od 250 m pred priecestím opakovane návesť Pozor. Od 60 m pred ním choďte **najviac
    10 km/h**, kým ho neminie čelo vlaku. Poruchu, ktorú zistíte sami, ohláste slovami
    [[say Priecestie v km … nedáva výstrahu.]]
  cs: |
    Při poruše PZS dávejte od 250 m před přejezdem opakovaně návěst Pozor. Od 60 m před ním jeďte **nejvýše 10 km/h**,
    dokud jej nemine čelo vlaku. Poruchu, kterou zjistíte sami, ohlaste slovy [[say Přejezd v km … nedává výstrahu.]]
