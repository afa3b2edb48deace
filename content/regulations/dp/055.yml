number: 55
title: {en: Brake test, sk: Skúška brzdy, cs: Zkouška brzdy}
roles: [driver, guard]
text:
  en: |
    Test the brake before the first run of the day and whenever the train's formation changes.

    1. The driver charges the brake pipe and checks it for leaks.
    2. The driver applies the brake, and the guard checks that it holds on every braked vehicle.
    3. The driver releases it. The guard checks those vehicles again and reports:

    > Train …, brake in order, braked mass … tonnes.
  sk: |
    Brzdu vyskúšajte pred prvou jazdou dňa a po každej zmene zostavy vlaku.

    1. Rušňovodič naplní hlavné potrubie a overí jeho tesnosť.
    2. Rušňovodič zabrzdí a vlakvedúci overí účinok na každom brzdenom vozidle.
    3. Rušňovodič odbrzdí. Vlakvedúci vozidlá znova skontroluje a ohlási:

    > Vlak …, brzda v poriadku, brzdiaca hmotnosť … ton.
  cs: |
    Brzdu vyzkoušejte před první jízdou dne a po každé změně sestavy vlaku.

    1. Strojvedoucí naplní hlavní potrubí a ověří jeho těsnost.
    2. Strojvedoucí zabrzdí a vlakvedoucí ověří účinek na každém brzděném vozidle.
    3. Strojvedoucí odbrzdí. Vlakvedoucí vozidla znovu zkontroluje a ohlásí:

    > Vlak …, brzda v pořádku, brzdicí hmotnost … tun.
