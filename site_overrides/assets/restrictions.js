// Says which temporary restrictions hold now, and shows the speeds that follow: the lowest limit wins, as in Python.
(() => {
  const { clock, element } = linebook;
  const parsed = (name) => [...document.querySelectorAll(`[data-${name}]`)].map((each) => [each, JSON.parse(each.dataset[name])]);
  const [timed, speeds] = [parsed("when"), parsed("speed")];

  function update() {
    const known = new Map();
    function state(when, at) {
      const key = JSON.stringify([when.from, when.until, when.hours, at]);
      if (!known.has(key)) known.set(key, clock.state(when, at));
      return known.get(key);
    }

    for (const [each, when] of timed) {
      each.dataset.state = state(when);
      each.querySelector(".lb-state")?.replaceChildren(linebook.t(`state.${state(when)}`), " ");
    }
    let before;
    for (const [cell, { kmh, group, under, front, alone }] of speeds) {
      // A bulletin gives a coming restriction as it will be when it begins.
      const at = alone && clock.start(alone) > Date.now() ? clock.start(alone) : undefined;
      const holds = (when) => state(when, at) === "in-force";
      const now = Math.min(kmh, ...under.filter(holds).map((each) => each.kmh));
      const row = cell.closest("tr");
      if (!alone && (row.dataset.state ?? "in-force") !== "in-force") {
        cell.replaceChildren();
        continue;
      }
      const drops = alone || now < before || (now === before && now < kmh && row.dataset.state);
      const figure = element("b", { className: `lb-speed${drops ? " drop" : ""}` }, now, front && !front.some(holds) ? "^" : "");
      cell.replaceChildren(figure, group && group < now ? ` (${group})` : "");
      before = now;
    }
    document.dispatchEvent(new Event("linebook:speeds"));
  }

  if (timed.length) clock.follow(update);
})();
