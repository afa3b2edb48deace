// The bar under a route table: what holds at the row being read, what its marks mean, turning round, and going to a km.
(() => {
  const tools = document.querySelector(".lb-tools");
  if (!tools) return;
  const { element, spots, clock } = linebook;
  const all = [...document.querySelectorAll(".lb-route tbody tr")];
  const [turn, field, choices] = ["a", "input", "output"].map((each) => tools.querySelector(each));
  // A book's own copy of the template may have no bar, and only the stretches.
  const [holds, marks] = [".lb-holds", ".lb-marks"].map((each) => tools.querySelector(each) ?? element("p", {}));
  const way = tools.dataset.way
    ? JSON.parse(tools.dataset.way)
    : { stretches: JSON.parse(tools.dataset.stretches), posts: "km", places: [], sign: Math.sign(all.at(-1).dataset.at - all[0].dataset.at) };
  const rows = () => all.filter((row) => row.dataset.state !== "over");
  let chosen = null; // a row that was gone to or tapped, and the spot that was asked for

  function rowAt(position) {
    const passed = rows().filter((row) => way.sign * (position - row.dataset.at) >= 0);
    const last = passed.filter((row) => row.dataset.at === passed.at(-1).dataset.at);
    return last.find((row) => row.matches(".place, .halt")) ?? last[0] ?? all[0];
  }

  function reading() {
    const top = document.querySelector(".lb-route thead th").getBoundingClientRect().bottom;
    const inView = (row) => row.getBoundingClientRect().bottom > top + 12 && row.getBoundingClientRect().top < innerHeight;
    return chosen && inView(chosen.row) ? chosen : { row: rows().find(inView) ?? (top > 200 ? all[0] : all.at(-1)) };
  }

  function show() {
    const { row, position, twice } = reading();
    const own = position === undefined || position === Number(row.dataset.at);
    const post = own ? row.cells[0].innerText.replace(/\s*=/, " = ").trim() : undefined;
    if (way.steps) holds.replaceChildren(...spots.answer(way, position ?? Number(row.dataset.at), { post, twice }));
    document.querySelector(".lb-route .reading")?.classList.remove("reading");
    row.classList.add("reading");
  }

  function go(position, twice) {
    chosen = { row: rowAt(position), position, twice };
    location.replace(`#${chosen.row.id}`);
    chosen.row.scrollIntoView();
    show();
  }

  function offer(found, index = 0) {
    const button = (position) => element("button", { type: "button", onclick: () => go(position, true) }, spots.between(way, position));
    choices.replaceChildren(...(found.length > 1 ? [linebook.t("route.km-twice"), " ", ...found.map(button)] : []));
    if (found.length) go(found[index], found.length > 1);
  }

  function follow() {
    const hash = decodeURIComponent(location.hash.slice(1));
    const row = document.getElementById(hash)?.closest(".lb-route tbody tr");
    const [, kind, value] = /^(km|post|at)-(.+?)(?:-\w+)?(?:_\d+)?$/.exec(hash) ?? [];
    if (row?.id === hash && row !== chosen?.row) chosen = { row };
    else if (kind === "at") go(Number(value));
    else if (kind && row?.id !== hash) offer(spots.find(way, value));
    show();
  }

  function explain(row) {
    const signs = row?.dataset.marks?.split(" ") ?? [];
    const meant = [...document.querySelectorAll("[data-signs]")].filter((x) => x.dataset.signs.split(" ").some((sign) => signs.includes(sign)));
    marks.replaceChildren(element("table", { className: "lb-table lb-legend" }, ...meant.map((each) => element("tr", { innerHTML: each.innerHTML }))));
    marks.hidden = !meant.length;
  }

  linebook.spot = () => {
    const { row, position } = reading();
    return scrollY > 100 || row === chosen?.row ? `at-${position ?? row.dataset.at}` : "";
  };
  turn.addEventListener("click", () => (turn.hash = linebook.spot()));
  all[0].parentElement.addEventListener("click", ({ target }) => {
    if (target.closest("a")) return;
    const row = target.closest("tr");
    explain(row === chosen?.row && !marks.hidden ? null : row);
    chosen = { row };
    show();
  });
  marks.onclick = () => explain(null);
  field.oninput = () => field.setCustomValidity("");
  tools.onsubmit = (event) => {
    event.preventDefault();
    const found = spots.find(way, field.value);
    explain(null);
    offer(found, (found.indexOf(chosen?.position) + 1) % found.length);
    field.setCustomValidity(found.length ? "" : linebook.t("route.no-km"));
    field.reportValidity();
  };
  holds.hidden = tools.querySelector("span").hidden = false;
  addEventListener("hashchange", follow);
  addEventListener("scroll", () => requestAnimationFrame(show), { passive: true });
  follow();
  clock.follow(show);
})();
