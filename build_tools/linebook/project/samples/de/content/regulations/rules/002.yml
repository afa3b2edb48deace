number: 2
title: Bremsprobe vor dem Gefälle
roles: [driver]
applies: {line: sample, from: Hochberg, to: 2.500, direction: rückwärts}
text: |
  **Bei der Abfahrt in Hochberg, km [[km Hochberg]], die Bremse prüfen.**

  a) Bei Schrittgeschwindigkeit bremsen.
  b) Wirkt sie schwach, anhalten und den Zugleiter verständigen.
