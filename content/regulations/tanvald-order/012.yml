number: 12
title: {en: Places and their staff, sk: Dopravne a ich obsadenie, cs: Dopravny a jejich obsazení}
text:
  en: |
    [[places]]

    Only Tanvald is staffed. Its dispatcher has authority over the whole line and is also the controller for the ČD D2
    lines. The stations and the halt belong to UŽST Liberec, whose managers see to safety and order. At Harrachov the
    town cleans the passenger areas under contract.
  sk: |
    [[places]]

    Obsadený je len Tanvald. Jeho dispečer má dispozičnú právomoc pre celú trať a je aj výpravcom pre trate podľa ČD D2.
    Dopravne aj zastávka patria pod UŽST Liberec, ktorej vedúci dohliadajú na bezpečnosť a poriadok. V Harrachove
    upratuje priestory pre cestujúcich zmluvne mesto.
  cs: |
    [[places]]

    Obsazen je jen Tanvald. Jeho dispečer má dispoziční pravomoc pro celou trať a je i výpravčím pro tratě podle ČD D2.
    Dopravny i zastávka patří pod UŽST Liberec, jejíž vedoucí dohlížejí na bezpečnost a pořádek. V Harrachově uklízí
    prostory pro cestující smluvně město.
