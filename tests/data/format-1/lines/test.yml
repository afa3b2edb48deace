name: Test line
tracks: 1
chainage: [{from: 0, to: 9}]
places: [{name: Aston, km: 0}, {name: Cole, km: 9}]
speeds: [{kmh: 60}, {from: 2, to: 3, kmh: 30, reason: points}]
