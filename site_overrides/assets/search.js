// Search that ignores accents and reads 33,896 as 33.896. The index is fetched when the field is first used.
(() => {
  const { element, root } = linebook;
  const MOST = 30;

  function fold(text) {
    const plain = text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
    return plain.replace(/(\d)[,+](?=\d)/g, "$1.").match(/\d+(?:\.\d+)+|[\p{L}\d]+/gu) ?? [];
  }

  let index;
  async function load() {
    const sections = await (await fetch(`${root}assets/search.json`)).json();
    const spaced = (text) => ` ${fold(text).join(" ")} `;
    return sections.flatMap(([section, pages]) =>
      pages.flatMap(([url, page, entries, starts, ends]) => {
        const where = [...new Set([section, page])].filter(Boolean).join(" · ");
        const context = spaced(where);
        return entries.map(([anchor, title, text, rank]) => {
          const href = root + url + (anchor && `#${encodeURIComponent(anchor)}`);
          return { starts, ends, href, where, context, rank, text, title: title || page, head: spaced(title), body: spaced(text) };
        });
      }),
    );
  }

  function points(entry, word) {
    if (entry.head.includes(` ${word} `)) return 20;
    if (entry.body.includes(` ${word} `)) return 10;
    if (entry.head.includes(` ${word}`)) return 8;
    if (entry.body.includes(` ${word}`)) return 4;
    // Slovak and Czech words change their endings, and an id is often typed without its letter.
    const loose = /^\D{6,}$/.test(word) ? ` ${word.slice(0, -2)}` : /^\d{3,}$/.test(word) ? `${word} ` : null;
    if (loose && (entry.head.includes(loose) || entry.body.includes(loose))) return 2;
    return entry.context.includes(` ${word}`) ? 0.1 : 0;
  }

  function find(entries, query) {
    const all = fold(query);
    const words = all.length > 1 ? all.filter((word) => !["km", "article", "clanok", "clanek"].includes(word)) : all;
    const found = [];
    const today = linebook.clock.today();
    for (const entry of entries) {
      if (entry.starts > today || (entry.ends && entry.ends <= today)) continue;
      let [score, matched] = [0, 0];
      for (const word of words) {
        const gain = points(entry, word);
        if (!gain) break;
        [score, matched] = [score + gain, matched + 1];
      }
      if (matched === words.length && score > 1) found.push([score + entry.rank - Math.min(entry.head.length / 50, 0.9), entry]);
    }
    return [found.sort((a, b) => b[0] - a[0]).map(([, entry]) => entry), words];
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
    const item = ({ href, title, where, text }) =>
      element("li", {}, element("a", { href }, element("b", {}, title), element("small", {}, where), excerpt(text, words)));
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
