number: 21
title: {en: Custody of the sets, sk: Úschova súprav, cs: Úschova souprav}
text:
  en: |
    The dispatcher keeps the sets ([[20]]) at Tanvald. A driver fetches and returns a set in person.
  sk: |
    Súpravy ([[20]]) má u seba dispečer v Tanvalde. Rušňovodič si po súpravu chodí a vracia ju osobne.
  cs: |
    Soupravy ([[20]]) má u sebe dispečer v Tanvaldu. Strojvedoucí si pro soupravu chodí a vrací ji osobně.
