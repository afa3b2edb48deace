number: 25
title: {en: Names in written orders, sk: Názvy v písomných rozkazoch, cs: Názvy v písemných rozkazech}
text:
  en: |
    An order may name a place by its shortened name ([[10]]).
  sk: |
    Rozkaz smie miesto označiť skráteným názvom ([[10]]).
  cs: |
    Rozkaz smí místo označit zkráceným názvem ([[10]]).
