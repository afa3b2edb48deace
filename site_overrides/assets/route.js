// Turns a route table round at the spot being read, and jumps to a km.
(() => {
  const tools = document.querySelector(".lb-tools");
  if (!tools) return;
  const rows = [...document.querySelectorAll(".lb-route tbody tr")];
  const stretches = JSON.parse(tools.dataset.stretches);
  const [turn, field] = [tools.querySelector("a"), tools.querySelector("input")];
  const distance = (row, position) => Math.abs(row.dataset.at - position);
  const nearest = (position) => rows.reduce((a, b) => (distance(b, position) < distance(a, position) ? b : a));

  // A km may lie on several stretches.
  function rowsAt(text) {
    const typed = /^(?:km\s*)?(-?\d+)(?:[.,+](\d{0,3}))?$/i.exec(text.trim().replace("−", "-"));
    const km = typed && Math.round(`${typed[1]}.${typed[2] || 0}` * 1000);
    let offset = 0;
    return stretches.flatMap(([start, end]) => {
      const position = offset + Math.abs(km - start);
      offset += Math.abs(end - start);
      return typed && (km - start) * (km - end) <= 0 ? [nearest(position)] : [];
    });
  }

  function follow() {
    const hash = decodeURIComponent(location.hash.slice(1));
    if (document.getElementById(hash)) return;
    const [, kind, value] = /^(km|at)-(.+?)(?:-\w+)?(?:_\d+)?$/.exec(hash) ?? [];
    const row = kind === "at" ? nearest(Number(value)) : kind && rowsAt(value)[0];
    if (row) location.replace(`#${row.id}`);
  }

  turn.addEventListener("click", () => {
    const inView = (row) => row.getBoundingClientRect().top > innerHeight / 8 && row.getBoundingClientRect().top < innerHeight;
    const row = rows.find((row) => row.matches(":target") && inView(row)) ?? rows.find(inView);
    turn.hash = row && (scrollY > 100 || row.matches(":target")) ? `at-${row.dataset.at}` : "";
  });
  field.oninput = () => field.setCustomValidity("");
  tools.onsubmit = (event) => {
    event.preventDefault();
    const found = rowsAt(field.value);
    const row = found[(found.findIndex((row) => row.matches(":target")) + 1) % found.length];
    if (row) {
      location.hash = row.id;
      row.scrollIntoView();
    }
    field.setCustomValidity(row ? "" : linebook.t("route.no-km"));
    tools.querySelector("output").value = found.length > 1 ? linebook.t("route.km-twice") : "";
    field.reportValidity();
  };
  tools.querySelector("span").hidden = false;
  addEventListener("hashchange", follow);
  follow();
})();
