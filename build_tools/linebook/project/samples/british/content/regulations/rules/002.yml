number: 2
title: Brake test before the descent
roles: [driver]
# The article also stands among this line's local provisions. For the whole line, write `applies: sample`.
applies: {line: sample, from: Hilltop, to: 2m 40ch, direction: backward}
# [[at Hilltop]] shows the line's own data, so the two cannot drift apart.
text: |
  **Test the brake on leaving Hilltop, at [[at Hilltop]].**

  a) Apply it at walking pace.
  b) If it is weak, stop and tell the dispatcher.
