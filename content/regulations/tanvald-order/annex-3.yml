annex: 3
title: {en: Gradients, sk: Sklonové pomery, cs: Sklonové poměry}
text:
  en: |
    [[gradients]]

    For the falls within stations, see [[35]].
  sk: |
    [[gradients]]

    Spády v dopravniach: [[35]].
  cs: |
    [[gradients]]

    Spády v dopravnách: [[35]].
