number: 5A
defines: {en: Running on sight, sk: Jazda podľa rozhľadu, cs: Jízda podle rozhledových poměrů}
roles: [driver]
text:
  en: |
    **Running on sight** means driving so that you can stop within the track that you see to be clear, and at no more
    than 20 km/h.
  sk: |
    Pri **jazde podľa rozhľadu** musíte vedieť zastaviť na úseku, ktorý vidíte voľný, a smiete ísť najviac 20 km/h.
  cs: |
    Při **jízdě podle rozhledových poměrů** musíte být schopni zastavit na úseku, který vidíte volný, a smíte jet
    nejvýše 20 km/h.
