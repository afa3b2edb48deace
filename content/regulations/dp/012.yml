number: 12
title: {en: Stopping a train in danger, sk: Zastavenie vlaku v nebezpečenstve, cs: Zastavení vlaku v nebezpečí}
text:
  en: |
    Whoever sees a danger calls [[say All trains, stop!]] three times by radio. Without a radio, face the train and
    swing a flag, a lamp or your arm in a circle. Every driver who hears or sees this **stops at once**.

    ![The hand signal Stop: a flag swung in a circle](stop-signal.svg)
  sk: |
    Kto zistí nebezpečenstvo, zavolá rádiom trikrát [[say Všetky vlaky, stoj!]] Kto nemá rádiostanicu, krúži čelom k
    vlaku zástavkou, svietidlom alebo rukou. Každý rušňovodič, ktorý to počuje alebo vidí, **ihneď zastaví**.

    ![Ručná návesť Stoj: krúženie zástavkou](stop-signal.svg)
  cs: |
    Kdo zjistí nebezpečí, zavolá rádiem třikrát [[say Všechny vlaky, stůj!]] Kdo nemá radiostanici, krouží čelem k
    vlaku praporkem, svítilnou nebo rukou. Každý strojvedoucí, který to slyší nebo vidí, **ihned zastaví**.

    ![Ruční návěst Stůj: kroužení praporkem](stop-signal.svg)
