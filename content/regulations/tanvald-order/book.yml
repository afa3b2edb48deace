# An example, not valid for operation: the ČD line order (PN D3) of this line, retold with its article numbers.
# The numbers follow a national pattern, hence the gaps. Telephone numbers are left out.
title:
  en: Line order Tanvald – Harrachov
  sk: Vykonávacie nariadenie pre trať Tanvald – Harrachov
  cs: Prováděcí nařízení pro trať Tanvald – Harrachov
short: PN D3
line: tanvald-harrachov
reference: 1326/2006-S
valid_from: 2006-10-15
approved_on: 2006-08-28

# The dates of the 5th amendment are those of the source's cover. Its record of amendments has 1326/2005-S and
# 22 August 2005 there, the date of the 4th.
text:
  en: |
    Local rules for simplified traffic control under ČD D3, as they stood after their 5th amendment. The earlier ones
    took effect on 1 September 2003, 15 February 2004, 12 December 2004 and 22 August 2005. Whoever holds a copy keeps
    it up to date.
  sk: |
    Miestne pravidlá zjednodušeného riadenia dopravy podľa ČD D3 v stave po 5. zmene. Staršie zmeny nadobudli
    účinnosť 1. septembra 2003, 15. februára 2004, 12. decembra 2004 a 22. augusta 2005. Výtlačok aktualizuje jeho držiteľ.
  cs: |
    Místní pravidla zjednodušeného řízení dopravy podle ČD D3 ve stavu po 5. změně. Starší změny nabyly
    účinnosti 1. září 2003, 15. února 2004, 12. prosince 2004 a 22. srpna 2005. Výtisk aktualizuje jeho držitel.

distribution:  # these add up to 36; the source prints a total of 38
  - {to: RCP Česká Třebová}
  - to:
      en: RCP Česká Třebová, traffic inspector
      sk: RCP Česká Třebová, dopravný kontrolór
      cs: RCP Česká Třebová, dopravní kontrolor
  - {to: UŽST Liberec, copies: 30}
  - {to: DKV Ústí nad Labem (PJ Liberec), copies: 2}
  - {to: SDC Liberec, copies: 2}

abbreviations:  # the source spells out only UŽST; the others are the railway's usual ones
  ČD: {en: Czech Railways, sk: České dráhy, cs: České dráhy}
  DKV: {en: Rolling stock depot, sk: Depo koľajových vozidiel, cs: Depo kolejových vozidel}
  PMD: {en: Shunting move between stations, sk: Posun medzi dopravňami, cs: Posun mezi dopravnami}
  SDC: {en: Infrastructure district, sk: Správa dopravnej cesty, cs: Správa dopravní cesty}
  TTP: {en: Route tables, sk: Tabuľky traťových pomerov, cs: Tabulky traťových poměrů}
  UŽST: {en: Hub station, sk: Uzlová železničná stanica, cs: Uzlová železniční stanice}

chapters:
  - number: A
    title: {en: Basics, sk: Základné pojmy, cs: Základní pojmy}
    from: 1
    sections:
      - {from: 8, title: {en: General provisions, sk: Všeobecné ustanovenia, cs: Obecná ustanovení}}
      - {from: 12, title: {en: Staffing, sk: Obsadenie, cs: Obsazení}}
      - {from: 16, title: {en: Equipment, sk: Vybavenie, cs: Vybavení}}
      - {from: 19, title: {en: Locks and keys, sk: Zámky a kľúče, cs: Zámky a klíče}}
      - {from: 25, title: {en: Written orders, sk: Písomné rozkazy, cs: Písemné rozkazy}}
  - number: B
    title: {en: Dispatching trains, sk: Dirigovanie vlakov, cs: Dirigování vlaků}
    from: 26
    sections:
      - {from: 29, title: {en: Reporting trains, sk: Ohlasovanie vlakov, cs: Ohlašování vlaků}}
      - {from: 33, title: {en: Arrival and departure, sk: Vchod a odchod, cs: Vjezd a odjezd}}
      - {from: 37, title: {en: Occupied tracks and sidings, sk: Obsadené a manipulačné koľaje, cs: Obsazené a manipulační koleje}}
      - {from: 38, title: {en: Long trains, sk: Dlhé vlaky, cs: Dlouhé vlaky}}
  - number: C  # the source goes from B to D; this heading is supplied
    title: {en: Shunting, sk: Posun, cs: Posun}
    from: 39
    sections:
      - {from: 39, title: {en: In stations, sk: V dopravniach, cs: V dopravnách}}
      - {from: 40, title: {en: Between stations, sk: Medzi dopravňami, cs: Mezi dopravnami}}
  - number: D
    title: {en: Final provisions, sk: Záverečné opatrenia, cs: Závěrečná opatření}
    from: 47
