number: 31
roles: [dispatcher]
text:
  en: |
    Trains running away from the start of the line have odd numbers, and those running towards it even ones. No number
    is used twice on one line in a day, so a train that turns back gets a new one.
  sk: |
    Vlaky idúce od začiatku trate majú nepárne čísla, vlaky opačného smeru párne. Číslo sa na jednej trati nesmie v
    ten istý deň opakovať, preto vlak, ktorý sa vracia, dostane nové.
  cs: |
    Vlaky jedoucí od začátku trati mají lichá čísla, vlaky opačného směru sudá. Číslo se na jedné trati nesmí v týž
    den opakovat, proto vlak, který se vrací, dostane nové.
