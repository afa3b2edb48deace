// Says which speed holds at a spot. A way is what documents/line/spots.py writes, and a position is metres along it.
linebook.spots = (() => {
  const { clock, element } = linebook;
  const [MILE, CHAIN] = [1609.344, 20.1168];

  // Returns a typed post in metres, or null.
  function read(text, posts) {
    const typed = text.trim().toLowerCase().replace("−", "-").replace(/^(km|mp)\s*/, "");
    if (posts === "miles-chains") {
      const [, minus, miles, chains] = /^(-?)(\d+)(?:\s*m|(?=\s|$))\s*(?:(\d+(?:[.,]\d+)?)\s*(?:ch|c)?)?$/.exec(typed) ?? [];
      const part = Number((chains ?? "0").replace(",", "."));
      return miles && part < 80 ? (minus ? -1 : 1) * Math.round(miles * MILE + part * CHAIN) : null;
    }
    const [, whole, mark, part] = /^(-?\d+)(?:([.,+])(\d{0,4}))?$/.exec(typed) ?? [];
    if (!whole || (mark === "+" && posts !== "km")) return null;
    return mark === "+" ? whole * 1000 + Number(part) : Math.round(`${whole}.${part || 0}` * (posts === "km" ? 1000 : MILE));
  }

  function written(metres, posts) {
    const local = (value, least, most) =>
      value.toLocaleString(document.documentElement.lang, { minimumFractionDigits: least, maximumFractionDigits: most, useGrouping: false });
    if (posts !== "miles-chains") return posts === "km" ? local(metres / 1000, 1, 3) : local(metres / MILE, 1, 2);
    const chains = Math.round((10 * Math.abs(metres)) / CHAIN) / 10;
    return `${metres < 0 ? "−" : ""}${Math.floor(chains / 80)}m ${chains % 80 < 10 ? "0" : ""}${local(chains % 80, 0, 1)}ch`;
  }

  // A post may lie on several stretches. Returns its positions in running order.
  function find(way, text) {
    const post = read(text, way.posts);
    let offset = 0;
    const found = way.stretches.flatMap(([start, end]) => {
      const position = offset + Math.abs(post - start);
      offset += Math.abs(end - start);
      return post !== null && (post - start) * (post - end) <= 0 ? [position] : [];
    });
    return [...new Set(found)].sort((a, b) => way.sign * (a - b));
  }

  function postAt(way, position) {
    let rest = position;
    for (const [start, end] of way.stretches) {
      if (rest <= Math.abs(end - start)) return written(start + Math.sign(end - start) * rest, way.posts);
      rest -= Math.abs(end - start);
    }
  }

  function between(way, position) {
    const ends = [way.places.findLast(([at]) => at <= position), way.places.find(([at]) => at > position)];
    return (way.sign > 0 ? ends : ends.reverse()).filter(Boolean).map(([, name]) => name).join(" – ");
  }

  // The lowest limit wins, as in Python.
  function now(cell) {
    if (Array.isArray(cell)) return cell;
    const kmh = Math.min(cell.kmh, ...cell.under.filter((each) => clock.state(each) === "in-force").map((each) => each.kmh));
    return [String(kmh), cell.group && cell.group < kmh ? `(${cell.group})` : ""];
  }

  function speeds(way, [, , cells]) {
    const [[kmh, group], ...others] = cells.map(now);
    const profiles = others.map(([own], n) => `${way.profiles[n]} ${own}`).join(", ");
    return [kmh, (group ? ` ${group}` : "") + (profiles && ` (${profiles})`)];
  }

  // Returns "km 33.9 → Brezno: 60, 80 from 33.905" as nodes.
  function answer(way, position, { post = postAt(way, position), twice = false } = {}) {
    const index = Math.max(way.steps.findLastIndex(([at]) => way.sign * (position - at) >= 0), 0);
    const here = speeds(way, way.steps[index]);
    const next = way.steps.slice(index + 1).find((step) => String(speeds(way, step)) !== String(here));
    const then = next ? `, ${linebook.t("route.next", { kmh: speeds(way, next).join(""), km: next[1] })}` : "";
    const where = `${way.at}${post}${twice ? ` (${between(way, position)})` : ""} → ${way.towards}: `;
    return [where, element("b", { className: "lb-now" }, here[0]), here[1] + then];
  }

  return { find, answer, between };
})();
