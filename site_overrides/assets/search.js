// Search that ignores accents and small slips, and reads 33,896 as 33.896. The index is fetched at first use.
(() => {
  const { element, root, spots } = linebook;
  const MOST = 30;
  const NAMING = { article: "article art clanok clanek cl artikel", train: "train vlak zug" };

  const fold = (text) => linebook.plain(text).replace(/(\d)[,+](?=\d)/g, "$1.").match(/\d+(?:\.\d+)*|\p{L}+/gu) ?? [];

  let index;
  async function load() {
    const sections = await (await fetch(`${root}assets/search.json`)).json();
    const spaced = (text) => ` ${fold(text).join(" ")} `;
    return sections.flatMap(([section, pages]) =>
      pages.flatMap(([url, page, entries, starts, ends, way]) => {
        const where = [...new Set([section, page])].filter(Boolean).join(" · ");
        const shared = { starts, ends, url, where, context: spaced(where) };
        return entries.map(([anchor, title, text, rank, kind = "page"], n) => {
          const href = root + url + (anchor && `#${encodeURIComponent(anchor)}`);
          return { ...shared, href, rank, text, kind, way: !n && way, title: title || page, head: spaced(title), body: spaced(text) };
        });
      }),
    );
  }

  function points(entry, word) {
    if (entry.head.includes(` ${word} `)) return 20;
    if (entry.body.includes(` ${word} `)) return 10;
    if (entry.head.includes(` ${word}`)) return 8;
    if (entry.body.includes(` ${word}`)) return 4;
    // Slovak and Czech words change their endings, and an id is often typed without its first digits.
    const loose = /^\D{6,}$/.test(word) ? ` ${word.slice(0, -2)}` : /^\d{3,}$/.test(word) ? `${word} ` : null;
    if (loose && (entry.head.includes(loose) || entry.body.includes(loose))) return 2;
    return entry.context.includes(` ${word}`) ? 0.1 : 0;
  }

  // A word that is found nowhere becomes the commonest one that is a single slip away.
  function mended(word, entries) {
    if (!/^\D{4,}$/.test(word) || entries.some((entry) => points(entry, word) > 2)) return word;
    const slips = [...word].flatMap((char, n) => {
      const [before, after] = [word.slice(0, n), word.slice(n + 1)];
      return [`${before}\\S?${after}`, `${before}\\S${char}${after}`, before + after.slice(0, 1) + char + after.slice(1)];
    });
    const [pattern, counts] = [new RegExp(` (${slips.join("|")})(?= )`), new Map()];
    for (const { head, body } of entries) {
      const like = pattern.exec(head + body)?.[1];
      if (like) counts.set(like, (counts.get(like) ?? 0) + 1);
    }
    return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? word;
  }

  // A km is answered with the speed there. Lines that have a row at it come first, then the reader's own.
  function speedsAt(entries, query, found) {
    const post = /(?:^|\s)((?:km|mp)\s*[-−]?\d+(?:[.,+]\d*)?|[-−]?\d+[.,+]\d+|\d+\s*m\s*\d+\s*(?:ch)?)(?=\s|$)/i.exec(query);
    const others = post ? fold(query.replace(post[1], "")) : [];
    const folder = (url) => url.split("/", 2).join("/");
    const exact = new Set(found.filter(({ head }) => post && head.startsWith(` ${fold(post[1]).at(-1)} `)).map(({ url }) => folder(url)));
    const weight = ({ url }) => 2 * exact.has(folder(url)) + linebook.memory.has(folder(url));
    return entries
      .filter(({ way, context }) => post && way && others.every((word) => context.includes(` ${word}`)))
      .sort((a, b) => weight(b) - weight(a))
      .flatMap(({ way, url, where }) =>
        spots.find(way, post[1]).map((position, _, every) => {
          const title = spots.answer(way, position, { twice: every.length > 1 });
          return { href: `${root}${url}#at-${position}`, title, where, text: "", kind: "speed", unit: way.unit };
        }),
      );
  }

  function find(every, query) {
    const today = linebook.clock.today();
    const entries = every.filter(({ starts, ends }) => !(starts > today || (ends && ends <= today)));
    const all = fold(query.replace("§", "article "));
    const [kind, names] = (/\d/.test(query) && Object.entries(NAMING).find(([, x]) => all.some((word) => x.split(" ").includes(word)))) || [];
    const left = ["km", ...(names?.split(" ") ?? [])];
    const words = (all.length > 1 ? all.filter((word) => !left.includes(word)) : all).map((word) => mended(word, entries));
    const scored = [];
    for (const entry of entries) {
      let [score, matched] = [0, 0];
      for (const word of words) {
        const gain = points(entry, word);
        if (!gain) break;
        [score, matched] = [score + gain, matched + 1];
      }
      const rank = entry.rank + (entry.kind === kind ? 100 : 0) - Math.min(entry.head.length / 40, entry.kind === "place" ? 2 : 0.9);
      if (matched === words.length && score > 1) scored.push([score + rank, entry]);
    }
    const found = scored.sort((a, b) => b[0] - a[0]).map(([, entry]) => entry);
    const speeds = kind ? [] : speedsAt(entries, query, found);
    // 3.2 may be an article's number too.
    return [[...speeds.slice(0, MOST / 3), ...found, ...speeds.slice(MOST / 3)], words];
  }

  function excerpt(text, words) {
    const parts = text.split(" ");
    const first = parts.length < 20 ? 0 : parts.findIndex((part) => fold(part).some((own) => words.some((word) => own.startsWith(word))));
    const start = Math.max(first - 5, 0);
    return (start ? "… " : "") + parts.slice(start, start + 20).join(" ") + (start + 20 < parts.length ? " …" : "");
  }

  const label = linebook.t("search.label");
  const field = element("input", { type: "search", placeholder: label, ariaLabel: label, autocomplete: "off", spellcheck: false });
  const count = element("p", { role: "status" });
  const list = element("ol", {});
  const results = element("div", { className: "lb-results", hidden: true }, count, list);
  const form = element("form", { className: "lb-search", role: "search" }, field, results);
  document.querySelector(".md-header__title").after(form);

  async function update() {
    const entries = await (index ??= load()).catch(() => (index = null));
    results.hidden = !field.value.trim();
    const [found, words] = find(results.hidden ? [] : (entries ?? []), field.value);
    count.textContent = entries ? linebook.t("search.count", { count: found.length }) : linebook.t("offline.missing");
    const item = ({ href, title, where, text, kind, unit }) => {
      const about = element("small", {}, `${linebook.t(`search.${kind}`, { unit })} · ${where}`);
      return element("li", {}, element("a", { href }, element("b", {}, ...[title].flat()), about, excerpt(text, words)));
    };
    list.replaceChildren(...found.slice(0, MOST).map(item));
  }

  function close() {
    results.hidden = true;
    document.activeElement.blur();
  }

  field.onfocus = field.oninput = update;
  list.onclick = close;
  form.onsubmit = async (event) => {
    event.preventDefault();
    await update();
    list.querySelector("a")?.click();
  };
  form.onkeydown = (event) => {
    const stops = [field, ...list.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops[stops.indexOf(document.activeElement) + step]?.focus();
    if (step) event.preventDefault();
    if (event.key === "Escape") close();
  };
  document.addEventListener("click", (event) => form.contains(event.target) || (results.hidden = true));
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && !event.target.closest("input, select, textarea")) {
      event.preventDefault();
      field.focus();
    }
  });
})();
