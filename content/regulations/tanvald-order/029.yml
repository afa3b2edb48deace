number: 29
title: {en: Delays, sk: Meškanie, cs: Zpoždění}
applies: {line: tanvald-harrachov, places: Desná, direction: backward}
text:
  en: |
    From Desná, the driver reports even a delay or other deviation of less than 10 minutes. The dispatcher needs it to
    decide the order of arrivals at Tanvald and which connections wait. See also [[52]].
  sk: |
    Z Desnej rušňovodič hlási aj meškanie či inú odchýlku pod 10 minút. Dispečer podľa toho určí poradie vchodov do
    Tanvaldu a čakanie prípojov. Pozri aj [[52]].
  cs: |
    Z Desné strojvedoucí hlásí i zpoždění či jinou odchylku pod 10 minut. Dispečer podle toho určí pořadí vjezdů do
    Tanvaldu a čekání přípojů. Viz též [[52]].
