// Filters a long list as one types. A line is found by its places too.
linebook.plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
for (const list of document.querySelectorAll(".lb-list")) {
  const field = list.querySelector("input");
  const items = [...list.querySelectorAll("li")].map((item) => [item, linebook.plain(`${item.textContent} ${item.dataset.words}`)]);
  field.hidden = false;
  field.oninput = () => {
    const typed = linebook.plain(field.value).split(/\s+/);
    for (const [item, words] of items) item.hidden = !typed.every((word) => words.includes(word));
  };
}
