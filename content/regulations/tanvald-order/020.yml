number: 20
title: {en: Sets of main keys, sk: Súpravy hlavných kľúčov, cs: Soupravy hlavních klíčů}
text:
  en: |
    There are four sets, A to D, of 10 keys each:

    - main keys I (type 9), II (type 27), III (type 19) and IV (type 17);
    - Desná: the staff room and the telephone box, a key each;
    - Dolní Polubný: the staff room;
    - Kořenov and Harrachov: one key for the main doors and staff rooms;
    - Harrachov: the telephone box;
    - the portable point locks.

    At Kořenov and Harrachov the key of the spare-key cabinet ([[23]]) is under seal beside it.
  sk: |
    Súpravy sú štyri, A až D, každá s 10 kľúčmi:

    - hlavné kľúče I (typ 9), II (typ 27), III (typ 19) a IV (typ 17);
    - Desná: služobná miestnosť a skrinka s telefónom, po jednom kľúči;
    - Dolní Polubný: služobná miestnosť;
    - Kořenov a Harrachov: jeden kľúč od hlavných dverí aj služobných miestností;
    - Harrachov: skrinka s telefónom;
    - prenosné výmenové zámky.

    V Kořenove a Harrachove je kľúčik od skrinky náhradných kľúčov ([[23]]) pod pečaťou pri nej.
  cs: |
    Soupravy jsou čtyři, A až D, každá s 10 klíči:

    - hlavní klíče I (typ 9), II (typ 27), III (typ 19) a IV (typ 17);
    - Desná: služební místnost a skříňka s telefonem, po jednom klíči;
    - Dolní Polubný: služební místnost;
    - Kořenov a Harrachov: jeden klíč od hlavních dveří i služebních místností;
    - Harrachov: skříňka s telefonem;
    - přenosné výměnové zámky.

    V Kořenově a Harrachově je klíček od skříňky náhradních klíčů ([[23]]) pod pečetí u ní.
