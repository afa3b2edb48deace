# An invented example, not valid for operation. It uses every feature that docs/regulations.md describes.
title:
  en: Operating rules for local lines
  sk: Dopravný predpis pre miestne trate
  cs: Dopravní předpis pro místní tratě
short: DP
invented: true
reference: DP-1/2025
valid_from: 2025-12-14
valid_to: 2030-12-14
approved_by: {en: Head of Operations, sk: Riaditeľ odboru prevádzky, cs: Ředitel odboru provozu}
approved_on: 2025-10-20
text:
  en: |
    These rules are an invented example. **Do not use them to run trains.**
  sk: |
    Tento predpis je vymyslený príklad. **Nepoužívajte ho v prevádzke.**
  cs: |
    Tento předpis je smyšlený příklad. **Nepoužívejte jej v provozu.**

distribution:
  - to: {en: Operations department, sk: Odbor prevádzky, cs: Odbor provozu}
  - to: {en: Dispatchers' offices, sk: Pracoviská dispečerov, cs: Pracoviště dispečerů}
    copies: 3
  - to: {en: Drivers, sk: Rušňovodiči, cs: Strojvedoucí}
    copies: 18
  - to: {en: Guards, sk: Vlakvedúci, cs: Vlakvedoucí}
    copies: 10

roles:
  driver: {en: Driver, sk: Rušňovodič, cs: Strojvedoucí}
  guard: {en: Guard, sk: Vlakvedúci, cs: Vlakvedoucí}
  dispatcher: {en: Dispatcher, sk: Dispečer, cs: Dispečer}

abbreviations:
  DP: {en: Operating rules, sk: Dopravný predpis, cs: Dopravní předpis}
  PZS: {en: Level crossing warning lights, sk: Priecestné zariadenie svetelné, cs: Přejezdové zařízení světelné}
  TTP: {en: Route tables, sk: Tabuľky traťových pomerov, cs: Tabulky traťových poměrů}

terms:
  - term: {en: Dispatcher, sk: Dispečer, cs: Dispečer}
    meaning:
      en: The one person who controls the traffic on a line.
      sk: Zamestnanec, ktorý ako jediný riadi dopravu na trati.
      cs: Zaměstnanec, který jako jediný řídí dopravu na trati.
  - term: {en: Fouling point marker, sk: Námedzník, cs: Námezník}
    meaning:
      en: The mark between two converging tracks beyond which a vehicle endangers movements on the other.
      sk: Značka medzi zbiehajúcimi sa koľajami, za ktorou vozidlo ohrozuje jazdu po susednej koľaji.
      cs: Značka mezi sbíhajícími se kolejemi, za kterou vozidlo ohrožuje jízdu po sousední koleji.

chapters:
  - number: 1
    title: {en: General, sk: Všeobecné ustanovenia, cs: Všeobecná ustanovení}
    from: 1
    sections:
      - {number: 1.1, from: 1, title: {en: Scope and basic terms, sk: Platnosť a základné pojmy, cs: Platnost a základní pojmy}}
      - {number: 1.2, from: 10, title: {en: Orders and radio, sk: Rozkazy a rádiové spojenie, cs: Rozkazy a rádiové spojení}}
  - number: 2
    title: {en: Trains and their brakes, sk: Vlaky a ich brzdenie, cs: Vlaky a jejich brzdění}
    from: 30
    sections:
      - {number: 2.1, from: 30, title: {en: Train numbers, sk: Číslovanie vlakov, cs: Číslování vlaků}}
      - number: 2.2
        from: 50
        title: {en: Brakes, sk: Brzdy, cs: Brzdy}
        text:
          en: All masses in this section are in tonnes.
          sk: Všetky hmotnosti v tomto oddiele sú v tonách.
          cs: Všechny hmotnosti v tomto oddílu jsou v tunách.
  - number: 3
    title: {en: Running trains, sk: Jazda vlakov, cs: Jízda vlaků}
    from: 70
    sections:
      - {number: 3.1, from: 70, title: {en: Meets, sk: Križovanie, cs: Křižování}}
      - {number: 3.2, from: 80, title: {en: Steep gradients, sk: Veľké sklony, cs: Velké sklony}}
      - {number: 3.3, from: 90, title: {en: Level crossings, sk: Priecestia, cs: Přejezdy}}
