// In a site of several languages, leads to the same row of the same page in another.
(() => {
  const { element, root, languages } = linebook;
  if (languages.length < 2) return;
  function anchor() {
    const inView = (each) => each.getBoundingClientRect().bottom > 60 && each.getBoundingClientRect().top < innerHeight;
    const spots = scrollY > 100 ? document.querySelectorAll(".md-content :is(tr, h2, h3, .lb-article)[id]") : [];
    return [...document.querySelectorAll(":target"), ...spots].find(inView)?.id ?? "";
  }
  const links = languages.map(([code, name, folder]) => {
    const href = new URL(folder + location.href.slice(root.length), root).href;
    const link = element("a", { href, lang: code, hreflang: code }, name);
    link.onclick = () => void (link.hash = linebook.spot?.() || anchor());
    return link;
  });
  const [own] = languages.find(([, , folder]) => folder === "./");
  const name = element("summary", { ariaLabel: linebook.t("site.language") }, own.toUpperCase());
  document.querySelector(".lb-search").after(element("details", { className: "lb-languages" }, name, element("div", {}, ...links)));
})();
