# Ein Ordner ist eine Vorschrift: diese Datei und eine Datei je Paragraf. Nur `title` ist nötig.
title: Betriebsvorschrift
short: BV
invented: ja

roles: {driver: Triebfahrzeugführer, guard: Zugführer}

chapters:
  - {number: 1, title: Allgemeines, from: 1}
