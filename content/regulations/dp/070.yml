number: 70
defines: {en: Meet, sk: Križovanie, cs: Křižování}
roles: [driver, dispatcher]
text:
  en: |
    At a **meet**, opposing trains pass each other at an operating point ([[2]]). The first to arrive stops clear of
    the fouling point markers. Neither leaves until its driver has seen the other's tail signal.
  sk: |
    Pri **križovaní** sa vlaky opačného smeru míňajú v dopravni ([[2]]). Prvý vlak zastaví tak, aby námedzníky zostali
    voľné. Žiadny neodíde, kým jeho rušňovodič neuvidí koncovú návesť druhého.
  cs: |
    Při **křižování** se vlaky opačného směru míjejí v dopravně ([[2]]). První vlak zastaví tak, aby námezníky zůstaly
    volné. Žádný neodjede, dokud jeho strojvedoucí neuvidí koncovou návěst druhého.
