number: 33
title: {en: Arrival, sk: Vchod vlaku, cs: Vjezd vlaku}
applies: {line: tanvald-harrachov, places: [Desná, Dolní Polubný, Kořenov, Harrachov]}
text:
  en: |
    **Only one train may enter a station at a time.**

    Passenger trains stop at a raised platform. At Dolní Polubný and Harrachov, let passengers off there before any
    points are worked.
  sk: |
    **Do dopravne smie vchádzať vždy len jeden vlak.**

    Vlaky s cestujúcimi zastavujú pri zvýšenom nástupišti. V Dolnom Polubnom a Harrachove tam cestujúci vystúpia skôr,
    než sa začnú prestavovať výhybky.
  cs: |
    **Do dopravny smí vjíždět vždy jen jeden vlak.**

    Vlaky s cestujícími zastavují u zvýšeného nástupiště. V Dolním Polubném a Harrachově tam cestující vystoupí dříve,
    než se začnou přestavovat výhybky.
