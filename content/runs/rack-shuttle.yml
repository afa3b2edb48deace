title: {en: Over the rack and back, sk: Po ozubnici a späť, cs: Po ozubnici a zpět}
invented: true
from: Tisovec
via: Pohronská Polhora
to: Tisovec
