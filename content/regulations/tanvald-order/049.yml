number: 49
title: {en: Bomb threats, sk: Hrozba výbušninou, cs: Hrozba výbušninou}
text:
  en: |
    Whoever learns of a threat calls the dispatcher and the adjacent station's controller at once. They follow the
    reporting schedule and, if the threat concerns:

    a) a train, hold it at a suitable spot or at the entry signal and radio its crew without delay;
    b) the line, keep trains away from the spot;
    c) a station, act on the emergency folder.

    They always ring the numbers in that folder, and then do as the authorities direct.
  sk: |
    Kto sa o hrozbe dozvie, ihneď volá dispečerovi a výpravcovi priľahlej stanice. Tí sa riadia ohlasovacím rozvrhom, a
    ak sa hrozba týka:

    a) vlaku, zadržia ho na vhodnom mieste alebo pri vchodovom návestidle a posádku hneď upovedomia rádiom;
    b) trate, nepustia na to miesto vlaky;
    c) stanice, konajú podľa obalu mimoriadnych udalostí.

    Vždy zavolajú na čísla z tohto obalu a potom plnia pokyny úradov.
  cs: |
    Kdo se o hrozbě dozví, ihned volá dispečerovi a výpravčímu přilehlé stanice. Ti se řídí ohlašovacím rozvrhem, a
    týká-li se hrozba:

    a) vlaku, zadrží jej na vhodném místě nebo u vjezdového návěstidla a posádku hned uvědomí rádiem;
    b) trati, nepustí na to místo vlaky;
    c) stanice, jednají podle obalu mimořádných událostí.

    Vždy zavolají na čísla z tohoto obalu a pak plní pokyny úřadů.
