// The brake calculator. It looks up what derive/brakes.py looks up; masses are whole kg, so that nothing is rounded.
linebook.brakes = {
  // Between two rows the steeper applies, between two columns the faster. null is not permitted.
  columnsOf(table, gradient) {
    const cells = table.rows.find(([row]) => row >= Math.abs(gradient) - 1e-9)?.[1] ?? [];
    return cells.map((cell, index) => [table.speeds[index], [cell]]);
  },
  percentage(columns, speed, axleClass) {
    return columns.find(([column]) => column >= speed)?.[1][axleClass] ?? null;
  },
  permitted({ columns, top }, kg, brakedKg, axleClass) {
    const short = columns.findIndex(([, cells]) => !(brakedKg * 100 >= kg * cells[axleClass]));
    const last = columns[(short < 0 ? columns.length : short) - 1];
    return last ? Math.min(last[0], top) : null;
  },
};

(() => {
  const form = document.querySelector("form.lb-calculator");
  if (!form) return;
  const { element, brakes, memory } = linebook;
  const data = JSON.parse(form.querySelector("script").textContent);
  const fields = form.elements;
  const result = form.querySelector(".result");
  const t = (label, values) => linebook.t(`calculator.${label}`, values);
  const tonnes = (kg) => (kg / 1000).toLocaleString(document.documentElement.lang, { maximumFractionDigits: 5, useGrouping: false });

  const remembered = memory.read().train;
  const train = remembered?.brakes?.[memory.here];
  const key = `linebook calculator ${linebook.root}${memory.here}`;

  // The inputs are those last typed in this tab, or those of the train whose page was opened since.
  function restore() {
    const typed = memory.stored(key, undefined, "sessionStorage");
    const inputs = [...form.querySelectorAll("input, select")];
    if (typed?.values.length === inputs.length && !(train && remembered.opened > typed.time)) {
      inputs.forEach((field, n) => {
        if (field === fields.section) listSections();
        if (!field.options || [...field.options].some(({ value }) => value === typed.values[n])) field.value = typed.values[n];
      });
      return;
    }
    for (const [name, value] of Object.entries(train?.fields ?? {})) if (fields[name]) fields[name].value = value;
    if (train) fields.mode.value = Math.max(data.names.indexOf(train.mode), 0);
    listSections();
    if (train && sections().length) fields.section.value = "train";
  }

  // Sections that follow each other are named as one.
  function barred(rows) {
    const ways = [];
    for (const { section, permitted, possible } of rows) {
      if (!section.ends || (possible && permitted !== null)) continue;
      if (ways.at(-1)?.to === section.ends[0]) ways.at(-1).to = section.ends[1];
      else ways.push({ from: section.ends[0], to: section.ends[1] });
    }
    return ways.map((way) => t("barred", way));
  }

  // Returns null for an empty field, and NaN for one that holds no number.
  function read(field, pattern = /^\d+([.,]\d{1,3})?$/) {
    const [own, typed] = [{ speed: "speed", gradient: "gradient" }[field.name] ?? "mass", field.value.replace(/\s/g, "")];
    const unit = data.units[`${own}_unit`].replace(/\s/g, "");
    const text = (typed.endsWith(unit) ? typed.slice(0, -unit.length) : typed).replace(/^1(in|:)/, unit === "1inN" ? "" : "$&").replace(/^[-−]/, field === fields.gradient ? "" : "-");
    const value = text === "" ? null : pattern.test(text) ? Number(text.replace(",", ".")) : NaN;
    field.ariaInvalid = Number.isNaN(value);
    return value;
  }

  function addVehicles() {
    const counts = [...form.querySelectorAll("[name=vehicle]")].map((field) => read(field, /^\d+$/));
    const chosen = data.vehicles.map((vehicle, index) => [vehicle, counts[index]]).filter(([, count]) => count !== null && count !== 0);
    for (const [name, key] of [["mass", "kg"], ["braked", "braked"], ["axles", "axles"]]) {
      const total = chosen.reduce((sum, [vehicle, count]) => sum + (vehicle[key] ?? NaN) * count, 0);
      if (fields[name]) fields[name].value = !chosen.length || Number.isNaN(total) ? "" : name === "axles" ? total : tonnes(total);
    }
  }

  const sections = () => data.modes[fields.mode.value][fields.direction.value];

  function listSections() {
    const before = fields.section.selectedOptions[0]?.text;
    const options = sections().map((section, index) => new Option(section.name, index));
    if (options.length) options.unshift(new Option(t("all"), "all"), ...(train ? [new Option(train.name, "train")] : []));
    options.push(...data.tables.map((table, index) => new Option(table.name, `table-${index}`)));
    fields.section.replaceChildren(...options);
    (options.find((option) => option.text === before) ?? options[0] ?? {}).selected = true;
  }

  function calculate() {
    const table = data.tables[fields.section.value.split("table-")[1]];
    fields.gradient.parentElement.hidden = !table;
    const [mass, braked, speed] = [fields.mass, fields.braked, fields.speed].map((field) => read(field));
    const [gradient, axles] = [table ? read(fields.gradient) : 0, fields.axles ? read(fields.axles, /^\d+$/) : null];
    if ([mass, braked, speed, gradient, axles].some(Number.isNaN) || mass === 0 || speed === 0 || gradient === null) {
      return result.replaceChildren(element("p", { className: "lb-stress" }, t("invalid")));
    }
    const [kg, brakedKg] = [mass, braked].map((value) => value && Math.round(value * 1000));
    const axleClass = table ? 0 : data.axles.filter((limit) => limit < axles).length;
    const permille = { ratio: gradient && 1000 / gradient, percent: gradient * 10 }[data.units.gradient] ?? gradient;
    const listed = table ? [{ ...table, top: table.speeds.at(-1), columns: brakes.columnsOf(table, permille) }] : sections();
    const rows = listed.map((section) => {
      const fastest = section.columns.findLast(([, cells]) => axleClass in cells)?.[0] ?? section.top;
      const at = table ? (speed ?? fastest) : Math.min(speed ?? fastest, section.top);
      const permitted = kg && brakedKg !== null ? brakes.permitted(section, kg, brakedKg, axleClass) : undefined;
      const possible = section.columns.some(([, cells]) => (cells[axleClass] ?? null) !== null);
      return { section, at, permitted, possible, percentage: brakes.percentage(section.columns, at, axleClass) };
    });
    const onItsWay = ({ section }) => fields.section.value !== "train" || (section.span[0] < train.span[1] && section.span[1] > train.span[0]);
    const chosen = rows[fields.section.value] ? [rows[fields.section.value]] : rows.filter(onItsWay);
    if (!chosen.length) return result.replaceChildren(element("p", {}, t("none")));
    const worst = chosen.reduce((a, b) => ((b.percentage ?? Infinity) > (a.percentage ?? Infinity) ? b : a));
    const lacking = kg && brakedKg !== null && brakedKg * 100 < kg * worst.percentage;
    const stuck = chosen.some(({ permitted }) => permitted === null);
    const verdict = [
      ...barred(chosen),
      worst.percentage === null ? t("forbidden", { kmh: worst.at }) : t("required", { percent: worst.percentage, kmh: worst.at }),
      worst.percentage !== null && kg ? t("needed", { tonnes: tonnes((kg * worst.percentage) / 100) }) : "",
      kg && brakedKg !== null ? t(stuck ? "too-little" : lacking ? "lacking" : "has", { percent: Math.floor((brakedKg * 100) / kg) }) : "",
    ];
    const cells = (tag, ...texts) => element("tr", {}, ...texts.map((text, n) => element(tag, { className: n ? "number" : "" }, text)));
    const lines = rows.map(({ section, at, permitted, percentage }) => {
      const highest = element("b", { className: `lb-speed${permitted !== undefined && (permitted ?? 0) < at ? " drop" : ""}` });
      highest.append(permitted === undefined ? "" : (permitted ?? "×"));
      return cells("td", section.name, at, percentage ?? "×", percentage !== null && kg ? tonnes((kg * percentage) / 100) : "", highest);
    });
    const head = element("thead", {}, cells("th", linebook.t("column.section"), data.units.speed_unit, "%", data.units.mass_unit, t("highest")));
    const notes = [...new Set(rows.map(({ section }) => section.note))].filter(Boolean).map((note) => {
      const names = rows.filter(({ section }) => section.note === note).map(({ section }) => section.name);
      return names.length < rows.length ? `${names.join(", ")}: ${note}` : note;
    });
    if (!table && data.axles.length && axles === null) notes.unshift(t("axles-assumed", { count: data.axles[0] }));
    const passed = (table ? sections() : chosen.map(({ section }) => section)).flatMap(({ restrictions }) => restrictions ?? []);
    const states = passed.map((each) => [linebook.clock.state(each), each.words]).filter(([state]) => state !== "over");
    const restricted = new Set(states.map(([state, words]) => `${linebook.t(`state.${state}`)}: ${words}`));
    result.replaceChildren(
      element("p", { className: `verdict${stuck || lacking || worst.percentage === null ? " lb-stress" : ""}` }, verdict.join(" ")),
      ...[...restricted].map((words) => element("p", { className: "lb-temporary" }, words)),
      element("table", { className: "lb-table" }, head, element("tbody", {}, ...lines)),
      ...notes.map((note) => element("p", { className: "lb-note" }, note)),
    );
  }

  form.onsubmit = (event) => event.preventDefault();
  form.oninput = ({ target }) => {
    if (target.name === "vehicle") addVehicles();
    if (target === fields.direction || target === fields.mode) listSections();
    const values = [...form.querySelectorAll("input, select")].map((field) => field.value);
    memory.stored(key, { time: Date.now(), values }, "sessionStorage");
    calculate();
  };
  restore();
  addEventListener("pageshow", (event) => event.persisted && (restore(), calculate()));
  linebook.clock.follow(calculate);
  form.hidden = false;
})();
