// The replies of service.py, as elements. Only figures and `html`, which Python escaped, are markup.

import temml from "temml";

/** An element such as "p.note", in which a string is always text. */
export function tag(selector, ...children) {
  const [name, ...classes] = selector.split(".");
  const element = document.createElement(name);
  if (classes.length) element.className = classes.join(" ");
  element.append(...children.filter(Boolean));
  return element;
}

const markup = (selector, innerHTML) => Object.assign(tag(selector), { innerHTML });
const button = (selector, text, onclick) =>
  Object.assign(tag(selector, text), { type: "button", onclick });

/** Put MathML in the place of the TeX under an element. */
export function typeset(root) {
  for (const each of root.querySelectorAll(".tex")) {
    const displayMode = each.classList.contains("display");
    temml.render(each.textContent, each, { displayMode, throwOnError: false });
    each.replaceWith(...each.childNodes);
  }
  return root;
}

export const pictures = (figures) => markup("div.pictures", figures.join(""));

function answer({ quantity, tex, text, checks, conditions = [] }) {
  const formula = tex && tag("div.wide", tag("span.tex", `\\displaystyle ${tex}`));
  const proviso = conditions.flatMap((each, n) => [n ? " and " : "While ", tag("span.tex", each)]);
  const verdicts = checks.map(({ passed, message }) =>
    tag(`dd.${passed ? "passed" : "failed"}`, tag("b", passed ? "✓ Holds. " : "✗ Fails. "), message),
  );
  const value = tag("dd.try-value", formula || text);
  value.dataset.text = text;
  return typeset(tag("div", tag("dt", quantity), value, proviso.length && tag("dd", ...proviso), ...verdicts));
}

export function answers(reply) {
  const notes = reply.notes.map((note) => tag("li", note));
  return [
    reply.sketch.length && pictures(reply.sketch),
    notes.length && tag("ul.try-notes", ...notes),
    reply.answers.length && tag("dl.try-answers", ...reply.answers.map(answer)),
  ].filter(Boolean);
}

export function workings(pieces) {
  return pieces.flatMap(({ quantity, html }) => {
    const body = typeset(markup("div", html));
    for (const table of body.querySelectorAll("table")) {
      const scroller = tag("div.wide");
      table.className = "worked";
      table.replaceWith(scroller);
      scroller.append(table);
    }
    return [tag("h2", quantity), body];
  });
}

export function fault({ line, message, mended, mend }, goTo) {
  const place = button("button.try-line", `Line ${line}`, () => goTo(line));
  return tag("li", place, " ", message, mend && button("button.try-mend", `Write: ${mended}`, mend));
}

/** The report, with its mathematics typeset, as a page that needs no other file. */
export function report(html, styles, font) {
  const page = typeset(new DOMParser().parseFromString(html, "text/html"));
  page.head.append(tag("style", `@font-face { font-family: Maths; src: url(${font}); }`, styles));
  return `<!doctype html>\n${page.documentElement.outerHTML}`;
}
