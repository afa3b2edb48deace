# Each crossing holds both ways. `approach` is its detection section.
crossings:
  # Jesenské – Tisovec
  # The source has PZS 1Z towards Brezno and PZS 2Z towards Jesenské; the lower category is taken.
  - {km: 0.810, kind: PZS 1Z, road: C-III, approach: {from: 0.574, to: 1.572}, monitored_at: Jesenské}
  # The source has 1.522 towards Brezno, which is the km of the halt, and 1.549 towards Jesenské.
  - {km: 1.549, kind: PZS 2Z, road: C-II, approach: {from: 0.574, to: 2.444}, monitored_at: Jesenské}
  - {km: 2.242, kind: k, road: C-IV}
  - {km: 3.016, kind: k, road: C-III}
  - {km: 5.385, kind: PZS 2Z, road: C-IV, approach: {from: 4.525, to: 6.245}, monitored_at: Jesenské}
  - {km: 7.186, kind: k, road: C-IV}
  - {km: 8.942/b, kind: PZS 2, road: C-II, approach: {from: 8.108, to: 9.964/b}, monitored_at: Rimavská Sobota}
  - {km: 9.807/b, kind: k, road: C-III}
  - {km: 11.197/b, kind: PZS 3Z, road: C-I, monitored_at: Rimavská Sobota}
  - {km: 12.196/b, kind: PZS 3Z, road: C-II, monitored_at: Rimavská Sobota}
  - {km: 14.914/b, kind: k, road: C-IV}
  - {km: 15.696/b, kind: k, road: C-IV}
  - {km: 15.945/b, kind: k, road: C-IV}
  - {km: 18.717/b, kind: PZS 2, road: C-III, approach: {from: 18.030/b, to: 19.475/b}, monitored_at: Rimavská Sobota}
  - {km: 20.520/b, kind: PZS 2, road: C-III, approach: {from: 19.826/b, to: 21.152/b}, monitored_at: Rimavská Baňa}
  - {km: 21.936/b, kind: PZS 2Z, road: C-III, approach: {from: 21.045/b, to: 22.818/b}, monitored_at: Rimavská Baňa}
  - {km: 25.821/b, kind: k, road: C-IV}
  # The source gives the detection section towards Jesenské only.
  - {km: 27.937/b, kind: PZS 1Z, road: C-III, approach: {from: 27.809/b, to: 28.733/b}, monitored_at: Rimavská Baňa}
  - {km: 29.096/b, kind: PZM, road: C-IV, locked: true}
  - {km: 30.075/b, kind: PZS 2, road: C-IV, approach: {from: 29.512/b, to: 30.630/b}, monitored_at: Rimavská Baňa}
  - {km: 31.368/b, kind: PZS 2, road: C-III, approach: {from: 30.630/b, to: 32.106/b}, monitored_at: Rimavská Baňa}
  # The source has C-II towards Brezno and C-III towards Jesenské; the more important road is taken.
  - {km: 33.896/b, kind: k, road: C-II}
  # The source has 35.480 towards Brezno and 35.245 towards Jesenské. The clearances speak for 35.245: they have a bridge
  # at 35.475 and points at 35.485. Neither km is the safer one both ways, so drivers are told of both.
  - km: 35.245/b
    kind: PZS 1
    road: C-IV
    monitored_at: Hnúšťa
    note:
      en: Position unconfirmed, may be km 35.480
      sk: Poloha nepotvrdená, môže byť v km 35,480
      cs: Poloha nepotvrzena, může být v km 35,480
  - {km: 36.096/b, kind: PZS 1, road: C-III, monitored_at: Hnúšťa}
  - {km: 37.110/b, kind: k, road: C-IV}
  - {km: 38.496/b, kind: k, road: C-IV}
  - {km: 38.775/b, kind: PZS 3, road: C-III, approach: {from: 38.045/b, to: 39.816/b}}
  - {km: 39.290/b, kind: PZS 3, road: C-IV, approach: {from: 38.045/b, to: 39.816/b}}
  - {km: 40.303/b, kind: k, road: C-IV}
  # The next three share one detection section: the source gives its ends at the outer two only.
  - {km: 41.270, kind: PZS 3, road: C-IV, approach: {from: 40.749/b, to: 42.318}}
  - {km: 41.482, kind: PZS 3, road: C-II, approach: {from: 40.749/b, to: 42.318}}
  - {km: 41.690, kind: PZS 3, road: C-IV, approach: {from: 40.749/b, to: 42.318}}
  - {km: 43.235, kind: k, road: C-IV}
  - {km: 43.815, kind: PZM, road: C-IV, locked: true}
  - {km: 44.393, kind: k, road: C-IV}
  - {km: 46.088, kind: k, road: C-IV}
  - {km: 46.691, kind: k, road: C-IV}
  - {km: 47.239, kind: k, road: C-IV}
  - {km: 49.185, kind: PZM, road: C-III, operated_from: Tisovec St. I}
  - {km: 49.754, kind: PZM, road: C-III, operated_from: Tisovec St. II}

  # Tisovec – Brezno: the km fall
  - {km: 36.599/c, kind: k, road: C-IV}
  - {km: 34.256/c, kind: k, road: C-IV}
  - {km: 30.155/c, kind: k, road: C-IV}
  - {km: 29.191/c, kind: k, road: C-IV}
  - {km: 27.958/c, kind: k, road: C-IV}
  - {km: 26.986/c, kind: k, road: C-IV}
  - {km: 25.978/c, kind: k, road: C-IV}
  - {km: 25.617/c, kind: k, road: C-II}
  - {km: 25.258/c, kind: k, road: C-III}
  - {km: 23.187/c, kind: k, road: C-IV}
  - {km: 22.645/c, kind: k, road: C-IV}
  - {km: 21.571/c, kind: k, road: C-IV}
  # The source ends the detection at 20.524 towards Brezno and 20.526 towards Jesenské; the HIÚ board stands at 20.524.
  - {km: 21.193/c, kind: PZS 3Z, road: C-I, approach: {from: 21.887/c, to: 20.524/c}}
  - {km: 20.639/c, kind: k, road: C-IV}
  - {km: 20.066/c, kind: k, road: C-IV}
  - {km: 18.899/c, kind: k, road: C-IV}
  - {km: 17.926/c, kind: k, road: C-IV}
  - {km: 17.372/c, kind: PZS 3Z, road: C-I, approach: {from: 17.880/c, to: 16.862/c}}
  - {km: 15.886/c, kind: k, road: C-IV}
  - {km: 13.301/c, kind: PZM, road: C-IV, operated_from: Brezno-Halny, connects: {line: 116 A, km: 0.310}}
  - {km: 12.200/c, kind: k, road: P}
  - {km: 11.163/c, kind: k, road: C-III}
  - {km: 10.735/c, kind: PZS 3Z, road: C-I, approach: {from: 11.626/c, to: 9.559/c}, monitored_at: Brezno}
