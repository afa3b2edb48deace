// Filters a regulation's articles by role. An article that names no role is for everyone.
for (const filter of document.querySelectorAll(".lb-roles")) {
  const choice = filter.querySelector("select");
  const apply = () => {
    for (const article of document.querySelectorAll(".lb-article[data-roles]")) {
      article.classList.toggle("filtered", choice.value !== "" && !article.dataset.roles.split(" ").includes(choice.value));
    }
  };
  choice.addEventListener("change", apply);
  addEventListener("pageshow", apply);
  filter.hidden = false;
}
