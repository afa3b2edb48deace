// A line with units of its own brings its own labels.
for (const each of document.querySelectorAll("[data-labels]")) Object.assign(linebook.labels, JSON.parse(each.dataset.labels));

// The railway's time, by this device's clock. Times in the pages are those of the book's time zone.
linebook.clock = (() => {
  const [MINUTE, DAY] = [60_000, 86_400_000];
  const two = "2-digit";
  const fields = { year: "numeric", month: two, day: two, hour: two, minute: two, hourCycle: "h23" };
  const format = new Intl.DateTimeFormat("en", { ...fields, timeZone: linebook.timezone ?? undefined });

  // What the railway's clocks show at an instant, counted as if that were UTC.
  function shown(instant) {
    const part = Object.fromEntries(format.formatToParts(instant).map(({ type, value }) => [type, value]));
    return Date.UTC(part.year, part.month - 1, part.day, part.hour, part.minute);
  }

  // The instants at which they show a time. Where clocks change, it comes twice or is skipped: a restriction then
  // takes the earlier for its start and the later for its end.
  function instants(time) {
    const both = [time - DAY, time + DAY].map((near) => time - (shown(near) - near));
    const real = both.filter((instant) => shown(instant) === time);
    return real.length ? real : both;
  }
  const [start, end] = [Math.min, Math.max].map((pick) => (time) => pick(...instants(time)));
  const read = (text) => Date.parse(`${text}Z`);

  // "coming", "in-force", "paused" outside its hours, or "over"
  function state({ from, until, hours }, now = Date.now()) {
    if (now < start(read(from))) return "coming";
    if (until && now >= end(read(until))) return "over";
    if (!hours) return "in-force";
    const midnight = Math.floor(shown(now) / DAY) * DAY;
    const [first, last] = [hours[0] * MINUTE, hours[1] * MINUTE + (hours[1] < hours[0] ? DAY : 0)];
    return [midnight - DAY, midnight].some((day) => start(day + first) <= now && now < end(day + last)) ? "in-force" : "paused";
  }

  // Runs a function now, at each full minute, and whenever the page comes back into view.
  function follow(update) {
    const tick = () => (update(), setTimeout(tick, MINUTE - (Date.now() % MINUTE)));
    tick();
    addEventListener("pageshow", () => update());
    document.addEventListener("visibilitychange", () => document.hidden || update());
  }

  const now = () => new Date(shown(Date.now())).toISOString();
  return { state, follow, start: (text) => start(read(text)), today: () => now().slice(0, 10), now };
})();
