# An example, not valid for operation. The source is the ŽSR route tables (TTP) Jesenské – Brezno-Halny – Brezno.
# It leaves remote control, control centre and traction supply blank.
name: Jesenské – Brezno
start: Jesenské
manager: Železnice Slovenskej republiky (ŽSR)
signalling: {en: Level 0, sk: Úroveň 0, cs: Úroveň 0}
gauge: 1435
speed_group:
  en: vehicles of lateral-force group 3
  sk: vozidlá skupiny priečnych účinkov 3
  cs: vozidla skupiny příčných účinků 3

# Forward is towards Brezno. Km 8.480 to 40.830 exist twice: write /b before Tisovec and /c beyond it.
chainage:
  - {id: a, from: 65.968, to: 65.557}  # Jesenské station
  - {id: b, from: 0.402, to: 49.806}   # Jesenské – Tisovec
  - {id: c, from: 40.830, to: 8.480}   # Tisovec – Brezno

operation:  # the source names no regime for the rest of the line
  - from: Tisovec
    to: Brezno-Halny
    regime: {en: Simplified traffic control, sk: Zjednodušené riadenie dopravy, cs: Zjednodušené řízení dopravy}

braking_distances:
  - {from: Jesenské, to: Hnúšťa, metres: 700}
  - {from: Hnúšťa, to: Brezno-Halny, metres: 400}
  - {from: Brezno-Halny, to: Brezno, metres: 700}

categories:  # column 3 of the source's route tables, which differs by direction between Tisovec and Brezno-Halny
  - {from: Jesenské, to: Tisovec, category: 1 Pr}
  - {from: Tisovec, to: Pohronská Polhora, direction: forward, category: 1}
  - {from: Zbojská, to: Tisovec, direction: backward, category: 1 Pr}
  - {from: Pohronská Polhora, to: Brezno-Halny, direction: forward, category: 1 Pr}
  - {from: Brezno-Halny, to: Zbojská, direction: backward, category: 1}
  - {from: Brezno-Halny, to: Brezno, category: 2 Pr}

train_lengths:
  - {from: Jesenské, to: Rimavská Sobota, trains: freight, metres: 660}
  - {from: Rimavská Sobota, to: Tisovec, trains: freight, metres: 330}
  - {from: Tisovec, to: Brezno, trains: freight, metres: 140}
  - trains: passenger
    note:
      en: See the head of each train's timetable for its length and axles.
      sk: Dĺžku a počet náprav udáva záhlavie cestovného poriadku každého vlaku.
      cs: Délku a počet náprav udává záhlaví jízdního řádu každého vlaku.

radio:
  - from: Rimavská Sobota
    to: Tisovec
    system: {en: SRO train radio, sk: Vlakové rádio SRO, cs: Vlakové rádio SRO}
    channel: {en: 150.275 MHz, sk: "150,275 MHz", cs: "150,275 MHz"}
  - from: Tisovec
    to: Brezno
    system: {en: SRO train radio, sk: Vlakové rádio SRO, cs: Vlakové rádio SRO}
    channel:
      en: RX 150.325 MHz, TX 158.325 MHz
      sk: RX 150,325 MHz, TX 158,325 MHz
      cs: RX 150,325 MHz, TX 158,325 MHz

load_classes:
  - from: Jesenské
    to: Tisovec
    class: C4
    groups: [1, 2, 3]
    note:
      en: Group 3 keeps to the bracketed speeds of the route tables.
      sk: Pre skupinu 3 platia rýchlosti uvedené v traťových tabuľkách v zátvorke.
      cs: Pro skupinu 3 platí rychlosti uvedené v traťových tabulkách v závorce.
  - from: Tisovec
    to: Brezno-Halny
    class: B2
    groups: [1]
    note:
      en: 30 km/h over the temporary bridges at km 23.933 and 19.930.
      sk: Cez mostné provizóriá v km 23,933 a 19,930 najviac 30 km/h.
      cs: Přes mostní provizoria v km 23,933 a 19,930 nejvýše 30 km/h.
  - from: Brezno-Halny
    to: Brezno
    class: D4
    groups: [1, 2, 3]
    note:
      en: Group 3 keeps to the bracketed speeds of the route tables.
      sk: Pre skupinu 3 platia rýchlosti uvedené v traťových tabuľkách v zátvorke.
      cs: Pro skupinu 3 platí rychlosti uvedené v traťových tabulkách v závorce.

loading_gauges:
  - name: {en: Vehicle and loading gauge, sk: Obrys vozidla a nakladacia miera, cs: Obrys vozidla a ložná míra}
    value: G2
  - name: {en: Gauge for combined transport, sk: Obrys pre kombinovanú dopravu, cs: Obrys pro kombinovanou dopravu}
    value: GB
  - name:
      en: Gauge for vehicles regauged from 1520 mm
      sk: Obrys pre vozidlá previazané z rozchodu 1520 mm
      cs: Obrys pro vozidla převázaná z rozchodu 1520 mm
    value: 0-VM
  - name: {en: P/C profile for combined transport, sk: Profil P/C pre kombinovanú dopravu, cs: Profil P/C pro kombinovanou dopravu}
    value: {en: Not defined, sk: Neurčený, cs: Neurčen}
  - name: {en: IRP profile, sk: Profil IRP, cs: Profil IRP}
    value: {en: Not assessed, sk: Neposúdený, cs: Neposouzen}

notes:
  stations:
    en: >-
      The source does not label the two columns shown as usable length and track gradient.
      This reading of them is unconfirmed.
    sk: >-
      Dva stĺpce uvedené ako užitočná dĺžka a sklon koľají nie sú v predlohe pomenované.
      Tento ich výklad nie je potvrdený.
    cs: >-
      Dva sloupce uvedené jako užitečná délka a sklon kolejí nejsou v předloze pojmenovány.
      Tento jejich výklad není potvrzen.
  brakes:
    en: On this line the general tables are for the section Tisovec – Pohronská Polhora.
    sk: Všeobecné tabuľky sa na tejto trati používajú v úseku Tisovec – Pohronská Polhora.
    cs: Obecné tabulky se na této trati používají v úseku Tisovec – Pohronská Polhora.
