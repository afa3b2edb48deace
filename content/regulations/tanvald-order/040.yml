number: 40
title: {en: Shunting between stations, sk: Posun medzi dopravňami, cs: Posun mezi dopravnami}
text:
  en: |
    Track machines run under ČD D40. Table 4 of the TTP gives the brake weight that a PMD needs.
  sk: |
    Špeciálne hnacie vozidlá jazdia podľa ČD D40. Brzdiacu váhu, ktorú PMD potrebuje, udáva tabuľka 4 TTP.
  cs: |
    Speciální hnací vozidla jezdí podle ČD D40. Brzdicí váhu, kterou PMD potřebuje, udává tabulka 4 TTP.
