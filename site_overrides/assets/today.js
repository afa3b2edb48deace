// Opens the home page on the reader's own lines and train: what is restricted there, and what has changed.
(async () => {
  const { element, root, memory, clock } = linebook;
  const MOST_LINES = 6;
  const t = (label) => linebook.t(`today.${label}`);
  const box = document.querySelector(".lb-today");
  const amendments = () => fetch(`${root}assets/changes.json`).then((response) => response.json()).catch(() => null);
  const inForce = (all, line) => (all[line] ?? []).filter(([, starts]) => starts <= clock.today());

  const title = document.querySelector("[data-line]")?.dataset.line;
  if (memory.here && title) {
    memory.change((state) => {
      const others = Object.entries(state.lines).filter(([line]) => line !== memory.here);
      state.lines = Object.fromEntries([[memory.here, { ...state.lines[memory.here], title }], ...others.slice(0, MOST_LINES - 1)]);
    });
    // What is in force at the first visit is no news.
    const all = memory.read().lines[memory.here]?.seen ? null : await amendments();
    const seen = all && Object.fromEntries(inForce(all, memory.here).map(([id]) => [id, ""]));
    if (seen) memory.change(({ lines }) => Object.assign(lines[memory.here] ?? {}, { seen }));
  }
  if (!box) return;

  const all = Object.keys(memory.read().lines).length ? await amendments() : {};
  // News stays for the day on which it is first shown.
  function news(line, { seen = {} }) {
    const fresh = inForce(all ?? {}, line).filter(([id]) => (seen[id] ?? clock.today()) === clock.today());
    memory.change(({ lines }) => (lines[line].seen = { ...seen, ...Object.fromEntries(fresh.map(([id]) => [id, clock.today()])) }));
    return fresh.flatMap(([, , name, changes]) => [
      element("p", {}, element("b", {}, `${t("changes")}: `), name),
      element("ul", { className: "lb-changes" }, ...changes.map(([href, innerHTML]) => element("li", {}, element("a", { href: root + href, innerHTML })))),
    ]);
  }

  function heading(href, name, forget) {
    const button = element("button", { className: "quiet", onclick: () => (memory.change(forget), show()) }, t("forget"));
    return element("h3", { className: "lb-bar" }, element("a", { href, className: "lb-up" }, name), button);
  }

  function show() {
    const { lines, train } = memory.read();
    const own = Object.entries(lines).flatMap(([line, about]) => {
      const href = root + line + linebook.index;
      const there = [...document.querySelectorAll(".lb-all-restrictions li")].filter(
        (item) => item.querySelector("a").href.startsWith(`${root}${line}/`) && ["in-force", "paused"].includes(item.dataset.state),
      );
      const listed = element("ul", { className: "lb-restrictions" }, ...there.map((item) => item.cloneNode(true)));
      const none = element("p", { className: "lb-note" }, t("unrestricted"));
      return [heading(href, about.title, (state) => delete state.lines[line]), there.length ? listed : none, ...news(line, about)];
    });
    const mine = train ? [heading(root + train.url, train.title, (state) => (state.train = null))] : [];
    box.replaceChildren(element("h2", {}, t("title")), ...mine, ...own);
    box.hidden = !mine.length && !own.length;
  }
  clock.follow(show);
})();
