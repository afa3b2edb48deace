number: 34
title: {en: Protecting passengers, sk: Ochrana cestujúcich, cs: Ochrana cestujících}
applies: {line: tanvald-harrachov, places: [Desná, Kořenov]}
text:
  en: |
    The first train's driver and shunting crew look after passengers while a second train enters the track nearer the
    building, and during shunting past a passenger train. Passenger trains on adjacent tracks stop front to front, so
    that those using the first are not put at risk.
  sk: |
    Keď druhý vlak vchádza na koľaj bližšie k budove alebo sa posunuje popri osobnom vlaku, na cestujúcich dozerá
    rušňovodič a posunová čata prvého vlaku. Osobné vlaky na susedných koľajach zastavia čelami k sebe, aby cestujúcim
    prvého nič nehrozilo.
  cs: |
    Když druhý vlak vjíždí na kolej blíže k budově nebo se posunuje podél osobního vlaku, na cestující dohlíží
    strojvedoucí a posunová četa prvního vlaku. Osobní vlaky na sousedních kolejích zastaví čely k sobě, aby cestujícím
    prvního nic nehrozilo.
