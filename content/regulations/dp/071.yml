number: 71
title: {en: Meets at the top of a climb, sk: Križovanie na vrchole stúpania, cs: Křižování na vrcholu stoupání}
roles: [driver, dispatcher]
applies:
  - {line: jesenske-brezno, places: [Zbojská]}
  - {line: tanvald-harrachov, places: [Kořenov]}
text:
  en: |
    The heavier train is let in first, so that it need not restart on the climb. The second enters on sight ([[5A]]).
  sk: |
    Prvý vchádza ťažší vlak, aby sa nemusel rozbiehať v stúpaní. Druhý vchádza podľa rozhľadu ([[5A]]).
  cs: |
    První vjíždí těžší vlak, aby se nemusel rozjíždět ve stoupání. Druhý vjíždí podle rozhledových poměrů ([[5A]]).
