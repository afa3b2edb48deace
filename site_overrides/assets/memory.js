// What this device remembers of its reader: the lines and the train last opened, and the amendments already seen.
linebook.plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

linebook.memory = (() => {
  const key = `linebook reader ${linebook.root}`;
  // A browser may refuse to store anything. The site then works, and forgets.
  function stored(name, value, kind = "localStorage") {
    try {
      return value === undefined ? JSON.parse(window[kind].getItem(name)) : window[kind].setItem(name, JSON.stringify(value));
    } catch {
      return null;
    }
  }
  const read = () => ({ lines: {}, train: null, ...stored(key) });
  function change(alter) {
    const state = read();
    alter(state);
    stored(key, state);
  }
  const here = /^lines\/[^/]+/.exec(location.href.slice(linebook.root.length))?.[0];
  return { stored, read, change, here, has: (line) => line in read().lines };
})();
