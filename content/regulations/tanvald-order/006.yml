number: 6
title: {en: Connecting lines, sk: Nadväzujúce trate, cs: Navazující tratě}
text:
  en: |
    The lines from Železný Brod and from Liberec join at Tanvald. Both are worked under ČD D2.
  sk: |
    Do Tanvaldu ústia trate zo Železného Brodu a z Liberca. Na oboch platí ČD D2.
  cs: |
    Do Tanvaldu ústí tratě ze Železného Brodu a z Liberce. Na obou platí ČD D2.
