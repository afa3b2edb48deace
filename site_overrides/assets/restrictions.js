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
    const before = [];
    for (const [cell, { kmh, group, under, front, alone, quiet }] of speeds) {
      // A bulletin gives a coming restriction as it will be when it begins.
      const at = alone && clock.start(alone) > Date.now() ? clock.start(alone) : undefined;
      const holds = (when) => state(when, at) === "in-force";
      const now = Math.min(kmh, ...under.filter(holds).map((each) => each.kmh));
      const [row, last] = [cell.closest("tr"), before[cell.cellIndex]];
      const idle = !alone && (row.dataset.state ? row.dataset.state !== "in-force" : quiet);
      const drops = alone || now < last || (now === last && now < kmh && row.dataset.state);
      const figure = element("b", { className: `lb-speed${drops ? " drop" : ""}` }, now, front && !front.some(holds) ? "^" : "");
      cell.replaceChildren(idle ? now : figure, group && group < now ? ` (${group})` : "");
      if (!idle) before[cell.cellIndex] = now;
    }
    document.dispatchEvent(new Event("linebook:speeds"));
  }

  if (timed.length) clock.follow(update);
})();
