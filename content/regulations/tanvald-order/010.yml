number: 10
title: {en: Reaching the dispatcher, sk: Spojenie s dispečerom, cs: Spojení s dispečerem}
text:
  en: |
    A driver uses, in order of preference:

    1. ASCOM radio, between Tanvald and Kořenov zastávka (annex 21 of Tanvald's station rules);
    2. the chief guard's mobile phone, between Kořenov and Harrachov, only at stops shorter than 5 minutes and with the
       network chosen manually; the dispatcher keeps a list of the numbers;
    3. the line telephone, with the call signs below;
    4. the public telephone network.

    [[call-signs]]

    Dolní Polubný may be shortened to Polubný. Service mobiles are held by the chief of the UŽST, the deputies for
    traffic and transport, the line controller at Liberec, the controller at Tanvald and the manager on accident call.
  sk: |
    Rušňovodič použije v tomto poradí:

    1. rádio ASCOM, medzi Tanvaldom a zastávkou Kořenov zastávka (príloha 21 staničného poriadku Tanvaldu);
    2. mobil vedúceho obsluhy vlaku, medzi Kořenovom a Harrachovom, len pri pobyte kratšom ako 5 minút a s ručne
       zvolenou sieťou; zoznam čísel vedie dispečer;
    3. traťový telefón s volacími značkami podľa tabuľky;
    4. verejnú telefónnu sieť.

    [[call-signs]]

    Dolní Polubný možno skrátiť na Polubný. Služobný mobil majú vrchný prednosta UŽST, námestníci pre dopravu a
    prepravu, traťový výpravca v Liberci, výpravca v Tanvalde a vedúci v nehodovej pohotovosti.
  cs: |
    Strojvedoucí použije v tomto pořadí:

    1. rádio ASCOM, mezi Tanvaldem a zastávkou Kořenov zastávka (příloha 21 staničního řádu Tanvaldu);
    2. mobil vedoucího obsluhy vlaku, mezi Kořenovem a Harrachovem, jen při pobytu kratším než 5 minut a s ručně
       zvolenou sítí; seznam čísel vede dispečer;
    3. traťový telefon s volacími značkami podle tabulky;
    4. veřejnou telefonní síť.

    [[call-signs]]

    Dolní Polubný lze zkrátit na Polubný. Služební mobil mají vrchní přednosta UŽST, náměstci pro dopravu a přepravu,
    traťový výpravčí v Liberci, výpravčí v Tanvaldu a vedoucí v nehodové pohotovosti.
