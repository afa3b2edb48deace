number: 3
title: {en: Block sections, sk: Priestorové oddiely, cs: Prostorové oddíly}
text:
  en: |
    [[sections]]

    The last section, from Harrachov to the border, is worked only as far as Vk3 at km [[km Harrachov / Vk3]].
  sk: |
    [[sections]]

    V poslednom oddiele, z Harrachova po hranicu, sa jazdí len po Vk3 v km [[km Harrachov / Vk3]].
  cs: |
    [[sections]]

    V posledním oddílu, z Harrachova po hranici, se jezdí jen k Vk3 v km [[km Harrachov / Vk3]].
