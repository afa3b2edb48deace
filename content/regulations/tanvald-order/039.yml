number: 39
title: {en: Shunting, sk: Posun, cs: Posun}
applies: {line: tanvald-harrachov, from: Desná, to: Harrachov}
text:
  en: |
    For the falls, see [[35]]; for the rail skids, [[17]]. In a station's throat, a shunting move that weighs more than
    twice its engine needs the continuous brake. Forbidden are:

    a) everywhere: fly shunting by a jerk;
    b) at Desná, Ornela, Dolní Polubný and Harrachov: kicking, gravity shunting and ridden cuts onto empty tracks, in
       either direction; Dolní Polubný does allow kicking towards the buffer stops of tracks 3, 5 and 7;
    c) at Kořenov: kicking and gravity shunting onto empty tracks towards Tanvald, track 2a included.
  sk: |
    Spády: [[35]]; zarážky: [[17]]. Posunový diel ťažší než dvojnásobok svojho hnacieho vozidla musí byť v záhlaví
    brzdený priebežne. Zakázané je:

    a) všade: posun trhnutím;
    b) v Desnej, na vlečke Ornela, v Dolnom Polubnom a Harrachove: odrážanie, spúšťanie a posun so sprievodom na voľné
       koľaje, oboma smermi; v Dolnom Polubnom sa však smie odrážať k zarážadlám koľají 3, 5 a 7;
    c) v Kořenove: odrážanie a spúšťanie na voľné koľaje smerom k Tanvaldu, aj na koľaj 2a.
  cs: |
    Spády: [[35]]; zarážky: [[17]]. Posunový díl těžší než dvojnásobek svého hnacího vozidla musí být v záhlaví brzděn
    průběžně. Zakázáno je:

    a) všude: posun trhnutím;
    b) v Desné, na vlečce Ornela, v Dolním Polubném a Harrachově: odrážení, spouštění a posun s doprovodem na volné
       koleje, oběma směry; v Dolním Polubném se však smí odrážet k zarážedlům kolejí 3, 5 a 7;
    c) v Kořenově: odrážení a spouštění na volné koleje směrem k Tanvaldu, i na kolej 2a.
