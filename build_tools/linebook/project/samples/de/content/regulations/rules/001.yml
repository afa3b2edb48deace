number: 1
title: Fahrerlaubnis
# Der Text ist Markdown. `>` kennzeichnet einen Wortlaut, und [[2]] verweist auf § 2.
text: |
  Einen Bahnhof erst verlassen, nachdem der Zugleiter gesagt hat:

  > Zug … darf bis … fahren.

  Vor der Abfahrt in Hochberg gilt auch [[2]].
