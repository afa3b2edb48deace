number: 38
title: {en: Long trains, sk: Dlhé vlaky, cs: Dlouhé vlaky}
text:
  en: |
    **No train longer than 130 m may run anywhere on the line.**
  sk: |
    **Nikde na trati nesmie ísť vlak dlhší ako 130 m.**
  cs: |
    **Nikde na trati nesmí jet vlak delší než 130 m.**
