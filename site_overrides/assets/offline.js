// Says which edition this device holds, and lets the reader choose what to keep. sw.js does the keeping.
(async () => {
  const { element, root } = linebook;
  if (!linebook.offline || !navigator.serviceWorker) return;
  const workers = navigator.serviceWorker;
  const content = document.querySelector(".md-content__inner");
  const status = element("p", { className: "lb-note lb-status" }, linebook.t("offline.loading"));
  content.append(status);

  const ask = (message) =>
    new Promise((resolve) => {
      const channel = new MessageChannel();
      channel.port1.onmessage = (event) => resolve(event.data);
      workers.ready.then((registration) => registration.active.postMessage(message, [channel.port2]));
    });

  function announce(stale) {
    for (const each of document.querySelectorAll(".lb-newer")) each.remove();
    const button = element("button", {}, linebook.t(stale ? "offline.open" : "offline.close"));
    const banner = element("p", { className: "lb-newer", role: "alert" }, linebook.t("offline.newer"), " ", button);
    button.onclick = () => (stale ? location.reload() : banner.remove());
    content.prepend(banner);
  }

  function choice(group, name, state) {
    const box = element("input", { type: "checkbox", checked: state.kept.includes(group) });
    const outcome = element("span", { className: "lb-note", role: "status" });
    box.onchange = async () => {
      box.disabled = true;
      navigator.storage?.persist?.();
      // A line brings the booklet that its pages' button opens.
      if (group in state.lines) await ask({ group: `pdf/${group.split("/")[1]}.pdf`, wanted: box.checked });
      const now = await ask({ group, wanted: box.checked });
      Object.assign(box, { disabled: false, checked: now.kept.includes(group) });
      outcome.textContent = now.failed ? linebook.t("offline.failed") : "";
      show(now);
    };
    const size = Math.max(state.sizes[group] / 1e6, 0.1).toLocaleString(document.documentElement.lang, { maximumFractionDigits: 1 });
    return element("label", { className: "lb-keep" }, box, ` ${name} (${size} MB) `, outcome);
  }

  function show(state) {
    const here = Object.keys(state.lines).find((line) => decodeURI(location.href).startsWith(`${decodeURI(root)}${line}/`));
    const time = new Date(state.fetched).toLocaleString(document.documentElement.lang, { dateStyle: "medium", timeStyle: "short" });
    const edition = [state.date, state.content.slice(0, 6)].filter(Boolean).join(", ");
    const kept = linebook.t(!here || state.kept.includes(here) ? "offline.kept" : "offline.not-kept");
    const link = element("a", { href: root + linebook.offline }, kept);
    status.replaceChildren(`${linebook.t("offline.status", { edition, time })} `, link);
    status.dataset.version = state.version;
    behind();
  }

  let shown = null;
  async function start() {
    const state = await ask({});
    if (!state) return;
    const key = `linebook ${root}`;
    const seen = localStorage.getItem(key);
    if (shown ? shown !== state.content : seen && seen !== state.content) announce(Boolean(shown));
    localStorage.setItem(key, state.content);
    shown ??= state.content;
    if (shown !== state.content) return; // this page is of the edition before
    if (status.dataset.version && status.dataset.version !== state.version) document.head.append(element("script", { src: `${root}assets/day.js` }));
    show(state);
    const lines = Object.entries(state.lines).map(([group, name]) => choice(group, name, state));
    document.querySelector(".lb-kept")?.replaceChildren(...lines);
    for (const item of document.querySelectorAll(".lb-files li")) {
      const group = decodeURIComponent(item.querySelector("a").href.slice(root.length));
      item.querySelector(".lb-keep")?.remove();
      if (group in state.sizes) item.append(choice(group, linebook.t("offline.save"), state));
    }
  }

  async function check() {
    // update() fails without a network, and so the time of the last contact stays as it was.
    const registration = await (await workers.ready).update().catch(() => null);
    if (!registration) return;
    const worker = registration.installing;
    if (worker) return worker.addEventListener("statechange", () => worker.state === "redundant" && shown && behind(true));
    const state = await ask({ checked: true });
    const newest = await fetch(`${root}offline.json`, { cache: "no-store" }).then((response) => response.json()).catch(() => null);
    if (newest && state?.content === shown) behind(newest.version !== state.version && !registration.waiting && registration.active === workers.controller);
    if (state?.content === shown) show(state);
  }

  // That a newer site exists is remembered, since the signal may be gone by the next page.
  const failure = element("p", { className: "lb-newer", role: "alert" }, linebook.t("offline.behind"));
  function behind(is) {
    const key = `linebook behind ${root}`;
    if (is !== undefined) localStorage.setItem(key, is ? status.dataset.version : "");
    if (localStorage.getItem(key) === status.dataset.version) content.prepend(failure);
    else failure.remove();
  }

  workers.addEventListener("controllerchange", start);
  addEventListener("pageshow", (event) => event.persisted && start());
  addEventListener("online", check);
  document.addEventListener("visibilitychange", () => document.hidden || check());
  const fail = () => shown || status.replaceChildren(linebook.t("offline.failed"));
  if (!workers.controller) {
    const worker = (await workers.register(`${root}sw.js`, { updateViaCache: "none" }).catch(fail))?.installing;
    worker?.addEventListener("statechange", () => worker.state === "redundant" && fail());
  }
  await start();
  await check();
})();
