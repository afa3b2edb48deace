number: 80
defines: {en: Steep gradient, sk: Veľký sklon, cs: Velký sklon}
text:
  en: |
    A **steep gradient** is one of more than 25 ‰. Never leave vehicles on it without an engine.
  sk: |
    **Veľký sklon** je sklon nad 25 ‰. Nikdy na ňom nenechávajte vozidlá bez rušňa.
  cs: |
    **Velký sklon** je sklon přes 25 ‰. Nikdy na něm nenechávejte vozidla bez lokomotivy.
