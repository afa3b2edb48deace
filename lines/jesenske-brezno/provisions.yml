# Part F of the source, the safety features of the tunnel, is in structures.yml.
provisions:
  - title: {en: Electric traction, sk: Elektrická trakcia, cs: Elektrická trakce}  # part A of the source
    text:
      en: Trains may use electric heating anywhere on the line.
      sk: Súpravy sa smú elektricky vykurovať kdekoľvek na trati.
      cs: Soupravy se smějí elektricky vytápět kdekoli na trati.

  - title: {en: Banking, sk: Postrk, cs: Postrk}  # part B of the source
    text:
      en: |
        **Pohronská Polhora – Brezno-Halny:** no more than one coupled banking engine.

        Where no such limit is given, a train may have two. Wherever banking uncoupled is allowed,
        so is banking coupled, with the pushing force that applies to it.
      sk: |
        **Pohronská Polhora – Brezno-Halny:** najviac jeden zavesený postrk.

        Kde takéto obmedzenie nie je uvedené, smie mať vlak dva. Kde sa smie použiť nezavesený postrk,
        smie sa použiť aj zavesený, a to s tlačnou silou, ktorá preň platí.
      cs: |
        **Pohronská Polhora – Brezno-Halny:** nejvýše jeden zavěšený postrk.

        Kde takové omezení není uvedeno, smí mít vlak dva. Kde se smí použít nezavěšený postrk,
        smí se použít i zavěšený, a to s tlačnou silou, která pro něj platí.

  - title:  # part C of the source
      en: Group exit signals
      sk: Skupinové odchodové návestidlá
      cs: Skupinová odjezdová návěstidla
    text:
      en: |
        These signals serve several tracks and have no indicator with a green numeral.

        | Station | Signals | Tracks |
        | --- | --- | --- |
        | Rimavská Baňa | L1-4, S1-4 | 1, 2, 4 |
        | Brezno | L13-15, S13-15 | 13, 15 |
      sk: |
        Tieto návestidlá platia pre viac koľají a nemajú indikátor so zelenou číslicou.

        | Stanica | Návestidlá | Koľaje |
        | --- | --- | --- |
        | Rimavská Baňa | L1-4, S1-4 | 1, 2, 4 |
        | Brezno | L13-15, S13-15 | 13, 15 |
      cs: |
        Tato návěstidla platí pro více kolejí a nemají indikátor se zelenou číslicí.

        | Stanice | Návěstidla | Koleje |
        | --- | --- | --- |
        | Rimavská Baňa | L1-4, S1-4 | 1, 2, 4 |
        | Brezno | L13-15, S13-15 | 13, 15 |
