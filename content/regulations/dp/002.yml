number: 2
defines:
  - {en: Operating point, sk: Dopravňa, cs: Dopravna}
  - {en: Block section, sk: Priestorový oddiel, cs: Prostorový oddíl}
text:
  en: |
    An **operating point** is a place where the order of trains is regulated. A **block section** is the line between
    two neighbouring operating points. It may hold only one train at a time.
  sk: |
    **Dopravňa** je miesto, kde sa riadi sled vlakov. **Priestorový oddiel** je časť trate medzi dvoma susednými
    dopravňami. Smie v ňom byť vždy len jeden vlak.
  cs: |
    **Dopravna** je místo, kde se řídí sled vlaků. **Prostorový oddíl** je část trati mezi dvěma sousedními
    dopravnami. Smí v něm být vždy jen jeden vlak.
