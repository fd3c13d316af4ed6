// What the theme leaves undone for keyboards, screen readers and printers.

const SCROLLERS = ".equation, .wide, .formulas dd, .md-typeset__scrollwrap, pre, pre > code";

// A formula or a table that scrolls sideways can be reached by the keyboard.
const scrolling = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
  }
});
addEventListener("load", async () => {
  await document.fonts.ready;
  document.querySelectorAll(SCROLLERS).forEach((each) => scrolling.observe(each));
});

document.querySelector(".md-search")?.setAttribute("aria-label", "Search");

// Paper cannot be unfolded, so a printed example shows its first working.
addEventListener("beforeprint", () => {
  const first = document.querySelector(".fold:has(.working)");
  if (!first || document.querySelector(".fold[open]")) return;
  first.open = true;
  addEventListener("afterprint", () => (first.open = false), { once: true });
});
