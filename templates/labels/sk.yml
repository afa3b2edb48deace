# A book's own templates/labels/sk.yml replaces these one by one. Words in braces are filled in.

# Everywhere
example: Iba príklad. Neplatí pre prevádzku.
invented: vymyslené
continued: pokračovanie
not-given: neuvedené
whole-line: Celá trať
open-line: Šíra trať
towards: Smer {place}
connects: "= km {km} trate {line}"
no-provisions: Bez ustanovení.

# The site
site.home: Úvod
site.booklet: Zošit (PDF)
site.edit: "Upraviť zdroje tejto stránky:"
site.dark: Prepnúť na tmavý vzhľad
site.light: Prepnúť na svetlý vzhľad
site.problems: Zdroje obsahujú chyby. Náhľad ukazuje posledný stav bez chýb.
home.line: Trate
home.brake-tables: Tabuľky brzdiacich percent
home.summary: "{km} km, počet miest: {places}"
home.regulation: Predpisy
home.articles: "Počet článkov: {count}"
page.overview: Prehľad
page.stations: Dopravne a zastávky
page.distances: Vzdialenosti
page.brakes: Brzdenie
page.clearances: Zaťaženie a priechodnosť
page.provisions: Miestne ustanovenia

# The booklet
booklet.line: Tabuľky traťových pomerov
booklet.regulation: Predpis
part.front: Zmeny a obsah
part.route: Traťové pomery
part.places: Dopravne a vzdialenosti
part.preamble: Úvod
part.plans: Plániky dopravní
part.annex.letter: P
part.glossary.letter: AZ
page-of: "{page} z {count}"
blank-page: Táto strana je prázdna.
edition.none: Vydanie zatiaľ neevidované

# Headings
heading.line: Údaje o trati
heading.by-section: Podľa úsekov
heading.diagram: Schéma trate
heading.places: Zoznam miest
heading.station-data: Údaje o dopravniach
heading.distances: Vzdialenosti v km
heading.load-classes: Traťové triedy zaťaženia
heading.loading-gauges: Obrysy a profily
heading.clearances: Miesta bez voľného postranného priestoru
heading.brake-tables: Tabuľky brzdiacich percent
heading.legend: Vysvetlivky
heading.amendments: Záznam o zmenách
heading.contents: Obsah
heading.glossary: Skratky a pojmy
heading.abbreviations: Skratky
heading.terms: Pojmy
heading.distribution: Rozdeľovník
heading.plan: Plánik koľajiska
heading.tracks: Koľaje
heading.points: Výhybky a výkoľajky
heading.keys: Kľúče pre vlakové cesty
heading.boards: Návestidlá hranice dopravne
heading.platforms: Nástupištia
heading.equipment: Vybavenie

# A line's header
line.number: Číslo trate
line.start: Začiatok trate
line.end: Koniec trate
line.length: Dĺžka
line.chainage: Staničenie
line.tracks: Počet koľají
line.gauge: Rozchod
line.traction: Trakčná sústava
line.signalling: Návestný systém
line.manager: Dopravu riadi
line.control-centre: Centrum riadenia dopravy
line.remote-control: Diaľkové ovládanie
line.note: Poznámka
line.highest-speed: Najvyššia rýchlosť na šírej trati
line.braking-distance: Zábrzdná vzdialenosť
line.operation: Spôsob riadenia dopravy
line.radio: Traťové rádio
line.length.all: Normatív dĺžky vlakov
line.length.freight: Normatív dĺžky nákladných vlakov
line.length.passenger: Normatív dĺžky osobných vlakov
line.category: Kategória, {journey}
line.max-speed: Najvyššia traťová rýchlosť

# Columns
column.km: km
column.mm: Vzdialenosť, mm
column.place: Miesto
column.kind: Druh
column.code: Číslo
column.note: Poznámka
column.section: Úsek
column.class: Trieda
column.groups: Skupiny priečnych účinkov
column.track: Koľaj
column.side: Strana
column.obstacle: Prekážka
column.gradient: "‰, do km"
column.axles: Nápravy
column.percent-at: Brzdiace % do km/h
column.usable-length: Užitočná dĺžka, m
column.descent-from-start: Spád od začiatku, ‰
column.descent-from-end: Spád od konca, ‰
column.track-gradient: Sklon koľají, ‰
column.falls-toward: Klesá k
column.radio: Rádio, MHz
column.amendment: Číslo, č. j.
column.effective: Účinnosť od
column.touches: Týka sa
column.entered-by: Opravil
column.date: Dňa
column.signature: Podpis
column.holder: Držiteľ
column.copies: Výtlačky
column.length: Dĺžka, m
column.purpose: Účel
column.number: Číslo
column.normal: Základná poloha
column.lock: Zaistenie
column.keys: Kľúče
column.route: Vlaková cesta
column.lighting: Osvetlenie
column.equipment: Vybavenie
column.count: Počet
column.location: Umiestnenie
column.call-sign: Volacia značka
column.short: Skratka
column.protection: Zabezpečenie
column.road: Komunikácia
column.from-km: Od km
column.to-km: Do km
column.permille: "‰"
note.ends: "Začiatok trate: {start}, koniec trate: {end}. Spád je rozhodný spád pri príchode z danej strany."
note.sides: Vľavo a vpravo platí pri pohľade od začiatku trate ({start}). ? = neuvedené.
note.gradients: "▲ stúpa a ▼ klesá v smere {journey}."
falls.start: začiatku
falls.end: koncu
falls.both: obom
side.left: vľavo
side.right: vpravo
side.both: obe

# Kinds of things
place.station: stanica
place.passing-loop: výhybňa
place.junction: odbočka
place.halt: zastávka
place.siding: vlečka
place.border: hranica
place.and-halt: "{kind} a zastávka"
sign.whistle: Pískajte
sign.whistle-bridge: Pískajte (most)
sign.whistle-tunnel: Pískajte (tunel)
sign.entry-signal: Vchodové návestidlo
sign.distant-signal: Predzvesť
sign.exit-signal: Odchodové návestidlo
sign.block-signal: Oddielové návestidlo
sign.trapezoid-board: Lichobežníková tabuľka
sign.crossing-indicator: Priecestník
structure.tunnel: tunel
structure.bridge: most
structure.rack: ozubnica
structure.neutral-section: neutrálne pole
structure.special-stretch: osobitný úsek
structure.crossing-zone: pásmo priecestí
structure.zone: pásmo
reason.crossing: priecestie
reason.points: výhybky bez závislosti
reason.curve: oblúk
reason.cant: prevýšenie
reason.temporary-bridge: mostné provizórium
reason.line-speed: zmena traťovej rýchlosti
reason.sighting: viditeľnosť návestidla
reason.track: stav trate
obstacle.signal: návestidlo
obstacle.dwarf-signal: trpasličie návestidlo
obstacle.points-indicator: návestidlo výhybky
obstacle.board: návesť
obstacle.bridge-railing: zábradlie mosta
obstacle.culvert-railing: zábradlie priepustu
obstacle.railing: zábradlie
obstacle.ramp: nakladacia rampa
obstacle.lighting-mast: osvetľovací stožiar
obstacle.platform: nástupište
obstacle.building: budova
obstacle.tunnel: tunel
tunnel.has: Má
tunnel.lacks: Nemá
tunnel.unknown: Neuvedené
tunnel.walkway: únikový chodník
tunnel.escape_signs: bezpečnostné značenie
tunnel.cross_passage: spojovaciu chodbu
tunnel.emergency_exit: východ mimo portálov
tunnel.lighting: prevádzkové osvetlenie
tunnel.emergency_lighting: bezpečnostné osvetlenie
tunnel.rescue_areas: nástupné plochy pri portáloch
tunnel.access_roads: cesty k portálom
tunnel.communication: komunikačný systém

# The route table
route.crossing: Priecestie
route.locked: uzamknuté
route.detection: obvod {start}–{end}
route.monitored: kontrola {place}
route.operated: obsluha {place}
route.repeater: "(opakovacia)"
route.covers: "(priecestia: {count})"
route.begins: "Začiatok: {name}"
route.ends: "Koniec: {name}"
route.limit: obmedzenie {kmh} km/h
route.jump.rising: Skok staničenia; km ďalej rastú
route.jump.falling: Skok staničenia; km ďalej klesajú
route.until: do {km}
route.in-force: "Platí:"
route.no-gradient: sklon neuvedený
route.start: Tu sa trasa začína.
route.boundary: Hranica dopravne

# Brakes
brakes.mode: Režim brzdenia {mode}.
brakes.distance: Zábrzdná vzdialenosť {metres} m.
brakes.from-table: "Podľa tabuľky:"
brakes.key: "▼ rozhodný spád, ▲ rozhodné stúpanie, × nedovolené."
brakes.reading: Brzdiace percentá podľa rozhodného spádu (‰) a rýchlosti (km/h). Medzi dvoma hodnotami platí vyššia. × a hodnoty mimo tabuľky nie sú dovolené.

# The diagram and the legend
diagram.description: Schéma trate od km {start} do km {end}. To isté uvádzajú tabuľky traťových pomerov.
diagram.speed.forward: km/h → {place}
diagram.speed.backward: km/h ← {place}
diagram.gradient: "‰ → stúpanie hore, klesanie dole; bodky: neuvedené"
diagram.height: "m nad úrovňou: {place}"
legend.jump: skok staničenia
legend.crossing: priecestie, jeho zabezpečenie a trieda cesty
legend.signal: návestidlo
legend.board: návestná tabuľa
legend.dispatcher: sídlo dispečera
legend.speed: rýchlosť od tohto miesta v km/h
legend.drop: rýchlosť sa tu znižuje
legend.front: rýchlosť možno zvýšiť, len čo miesto minie čelo vlaku
legend.group: "nižšia rýchlosť pre: {group}"
legend.gradient: stúpanie a klesanie v ‰ a km, kde sa končí; inde sklon nie je uvedený
legend.not-permitted: nedovolené
legend.unknown: vlastné značky železnice; ich význam nie je uvedený
legend.blank: Prázdne pole znamená, že údaj nie je uvedený.
legend.pointer: odtiaľto platí miestne ustanovenie

# Regulations
total: Spolu
cite.article: čl. {number}
cite.annex: príloha {number}
cite.page: "[s. {page}]"
cover.reference: Číslo jednacie
cover.valid-from: Účinnosť od
cover.valid-to: Účinnosť do
cover.approved: Schválil
article.reserved: Na doplnky.
article.applies: "Platí pre:"
article.roles: "Znalosť:"
article.cited-by: "Odkazuje sem:"
article.edit: Upraviť
article.filter: Zobraziť články pre
article.everyone: všetky funkcie

# Places
track.running: dopravná
track.siding: manipulačná
normal.straight: priamo
normal.left: vľavo
normal.right: vpravo
normal.on: na koľaji
normal.off: mimo koľaje
normal.to-track: na koľaj {track}
normal.in-track: koľaj {track}
key.square: štvorec
key.open-square: prázdny štvorec
key.triangle: trojuholník
key.circle: kruh
key.pentagon: päťuholník
key.tree: stromček
plan.platform: nástupište
plan.description: "Plánik koľajiska: {place}. To isté uvádza tabuľka koľají."
plan.key: Schéma. Hrubo sú dopravné koľaje, ◆ sú výhybky a kliny výkoľajky. Voľný koniec nie je opísaný.
