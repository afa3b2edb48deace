number: 92
title: {en: Crossings in winter, sk: Priecestia v zime, cs: Přejezdy v zimě}
roles: [driver]
applies: studeny-potok-tatranska-lomnica
text:
  en: |
    After snowfall, the day's first train between Studený Potok and Tatranská Lomnica approaches these crossings on
    sight ([[5A]]), as their flangeways may be packed with ice:

    [[studeny-potok-tatranska-lomnica:crossings]]
  sk: |
    Po snežení ide prvý vlak dňa medzi Studeným Potokom a Tatranskou Lomnicou k týmto priecestiam podľa rozhľadu
    ([[5A]]), pretože v ich žliabkoch môže byť ľad:

    [[studeny-potok-tatranska-lomnica:crossings]]
  cs: |
    Po sněžení jede první vlak dne mezi Studeným Potokem a Tatranskou Lomnicí k těmto přejezdům podle rozhledových
    poměrů ([[5A]]), protože v jejich žlábcích může být led:

    [[studeny-potok-tatranska-lomnica:crossings]]
