// What long lists and wide tables need: a filter, a from and to, and headings that stay in view.

// A line is found by its places too.
for (const list of document.querySelectorAll(".lb-list")) {
  const field = list.querySelector("input");
  const items = [...list.querySelectorAll("li")].map((item) => [item, linebook.plain(`${item.textContent} ${item.dataset.words}`)]);
  field.hidden = false;
  field.oninput = () => {
    const typed = linebook.plain(field.value).split(/\s+/);
    for (const [item, words] of items) item.hidden = !typed.every((word) => words.includes(word));
  };
}

for (const form of document.querySelectorAll(".lb-between")) {
  const [from, to, result] = form.elements;
  const digits = { minimumFractionDigits: 3, maximumFractionDigits: 3, useGrouping: false };
  form.oninput = () => (result.value = `${Math.abs(to.value - from.value).toLocaleString(document.documentElement.lang, digits)} ${form.dataset.unit}`);
  addEventListener("pageshow", form.oninput);
  form.hidden = false;
}

// In a box that scrolls sideways, CSS cannot pin a heading to the page.
for (const head of document.querySelectorAll(".lb-scroll .lb-numbers thead")) {
  addEventListener("scroll", () => {
    const { top, height } = head.parentElement.getBoundingClientRect();
    const hidden = document.querySelector(".md-header").offsetHeight - top;
    head.style.setProperty("--pinned", `${Math.max(Math.min(hidden, height - 2 * head.offsetHeight), 0)}px`);
  }, { passive: true });
}

for (const box of document.querySelectorAll(".lb-graph")) {
  const [svg, names] = [box.querySelector("svg"), box.querySelectorAll(".names")];
  svg.append(...names);
  box.onscroll = () => {
    const shift = (box.scrollLeft * svg.viewBox.baseVal.width) / svg.getBoundingClientRect().width;
    for (const each of names) each.setAttribute("transform", `translate(${shift})`);
  };
}
