# One folder is one regulation: this file, and one file an article. Only `title` is required.
title: Operating rules
short: OR  # how other books cite it
invented: true

roles: {driver: Driver, guard: Guard}  # an article can name who must know it

chapters:  # a heading names its first article, so a new article needs no change here
  - {number: 1, title: General, from: 1}
