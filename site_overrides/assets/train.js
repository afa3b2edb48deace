// A train's page by the clock: today's meets and the next stop. It can keep the screen awake.
(() => {
  const page = document.querySelector(".lb-train[data-train]");
  if (!page) return;
  const { clock, element, memory } = linebook;
  const DAY = 86_400;
  const train = JSON.parse(page.dataset.train);
  const t = (label) => linebook.t(`today.${label}`);
  const shifted = (day, days) => new Date(Date.parse(day) + days * DAY * 1000).toISOString().slice(0, 10);

  // As runs_on in derive/calendar.py.
  function runs({ weekdays, period, valid, also, without }, day) {
    const within = ([first, last]) => (first ?? day) <= day && day <= (last ?? day);
    const regular = weekdays.includes((new Date(day).getUTCDay() + 6) % 7) && within(period);
    return within(valid) && (regular || also.some(within)) && !without.some(within);
  }

  const stops = [...page.querySelectorAll("[data-seconds]")];
  const meets = [...page.querySelectorAll("[data-runs]")].map((each) => [each, JSON.parse(each.dataset.runs)]);
  const option = (label) => element("label", { className: "lb-chip" }, element("input", { type: "checkbox" }), ` ${t(label)}`);
  const [every, awake, status] = [option("all-days"), option("awake"), element("p", { className: "lb-stress" }, t("not-running"))];

  function update() {
    const [hours, minutes] = clock.now().slice(11, 16).split(":");
    const time = hours * 3600 + minutes * 60;
    // After midnight, yesterday's train may still be on its way.
    const late = time + DAY <= stops.at(-1).dataset.seconds && runs(train.runs, shifted(clock.today(), -1));
    const day = shifted(clock.today(), -late);
    const running = (status.hidden = runs(train.runs, day));
    for (const [each, other] of meets) each.hidden = running && !every.control.checked && !runs(other, shifted(day, other.later));
    every.hidden = !every.control.checked && !meets.some(([each]) => each.hidden);
    const next = running && stops.find((row) => row.dataset.seconds >= time + late * DAY);
    for (const row of stops) row.ariaCurrent = row === next ? "step" : null;
    if (next) next.querySelector(".what").dataset.next = t("next");
  }

  // The browser lets go of the screen whenever the page is out of view.
  let lock;
  async function hold() {
    await lock?.release();
    lock = awake.control.checked && !document.hidden ? await navigator.wakeLock.request("screen").catch(() => null) : null;
    if (!lock && !document.hidden) awake.control.checked = false;
  }

  awake.hidden = !navigator.wakeLock;
  [every.onchange, awake.onchange] = [update, hold];
  document.addEventListener("visibilitychange", hold);
  page.querySelector(".lb-bar").append(awake, every);
  page.prepend(status);
  clock.follow(update);
  const url = location.href.slice(linebook.root.length).split("#")[0];
  memory.change((state) => (state.train = { url, title: train.title, brakes: train.brakes, opened: Date.now() }));
})();
