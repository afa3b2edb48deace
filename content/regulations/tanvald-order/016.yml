number: 16
title: {en: Stock of forms, sk: Zásoba tlačív, cs: Zásoba tiskopisů}
text:
  en: |
    The dispatcher orders Pv D3 order pads and D3 telephone logs for the stations from the Liberec stores, stamps and
    numbers them, and keeps the reserve at Tanvald. For motive power, a person named by the chief of the DKV or SDC does
    so, with the reserve at Liberec. Each unit archives its used forms.
  sk: |
    Bloky rozkazov Pv D3 a telefónne zápisníky D3 pre dopravne objednáva dispečer zo skladu v Liberci, pečiatkuje ich,
    čísluje a zálohu drží v Tanvalde. Pre hnacie vozidlá to robí osoba určená prednostom DKV alebo SDC, so zálohou v
    Liberci. Použité tlačivá archivuje každý útvar sám.
  cs: |
    Bloky rozkazů Pv D3 a telefonní zápisníky D3 pro dopravny objednává dispečer ze skladu v Liberci, razítkuje je,
    čísluje a zálohu drží v Tanvaldu. Pro hnací vozidla to dělá osoba určená přednostou DKV nebo SDC, se zálohou v
    Liberci. Použité tiskopisy archivuje každý útvar sám.
