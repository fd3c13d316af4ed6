// Unfolds a page, and reports its faults, its links and its anchors.
async () => {
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  all("details").forEach((each) => (each.open = true));
  all(".tabbed-block").forEach((each) => (each.style.display = "block"));
  document.body.getBoundingClientRect();
  await document.fonts.ready;
  await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));

  const article = document.querySelector("article");
  const prose = article.cloneNode(true);
  all("pre, code, script", prose).forEach((each) => each.remove());
  const raw = prose.textContent.match(/\$\S.{0,30}|\\[a-zA-Z([]+|\{(eq|scenario):|\]\[castigliano/);
  const faults = raw ? [`raw markup ${raw[0]}`] : [];
  faults.push(...all("merror, .arithmatex, [data-part]").map((x) => `raw ${x.outerHTML}`));

  const width = document.documentElement.clientWidth;
  const scrolls = (x) => x !== article && (getComputedStyle(x).overflowX === "auto" || scrolls(x.parentElement));
  const sticksOut = (x) => x.getBoundingClientRect().right > width + 1 && !scrolls(x);
  const wide = all("*", article).find(sticksOut);
  if (wide || document.documentElement.scrollWidth > width) {
    faults.push(`overflow of ${wide?.outerHTML.slice(0, 120)}`);
  }

  const isSquashed = (x) =>
    !x.closest("[hidden]") && x.parentElement.getBoundingClientRect().width < 5;
  faults.push(...all("math", article).filter(isSquashed).map((x) => `hidden ${x.textContent}`));

  const pictures = all("img, svg", article).filter((x) => !x.closest("button, .twemoji"));
  const isDescribed = (x) => x.alt || x.closest("[role=img]")?.ariaLabel;
  faults.push(...pictures.filter((x) => !isDescribed(x)).map(() => "undescribed figure"));

  return {
    faults,
    links: [...new Set(all("a[href]").map((each) => each.href))],
    ids: all("[id]").map((each) => each.id),
  };
}
