"""How long the page try/ keeps its reader waiting: python -m tests.speed.editor."""

import json
import time
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from urllib.parse import quote

from docs._build.editor import parts
from tests.browser.test_editor import Tab
from tests.browser.test_in_chromium import CHROMIUM, NO_OTHER_HOST, served
from tests.sites import CANTILEVER, PROJECT, build
from tests.test_editor import editor_trial

EDITS = 7
EXAMPLES = {"the redundant truss": "19_redundant_truss", "the bent bar": "bent_bar"}
# From a key to the frame that shows its answer.
STOPWATCH = """() => {
  const result = document.getElementById("try-result");
  let start;
  window.waits = [];
  addEventListener("keydown", () => (start = performance.now()), true);
  const stop = () => waits.push((performance.now() - start) / 1000);
  new MutationObserver(() => result.dataset.state === "answered" && requestAnimationFrame(stop))
    .observe(result, { attributeFilter: ["data-state"] });
}"""


def after_an_edit(tab, text):
    """Each key adds a digit to the load, so no model is solved twice."""
    before, _, after = text.partition("And a force ")
    tab.open(f"{before}And a force 2*{after}")
    # By keys, as the editor has no element for a line that is off the screen.
    tab.page.locator(".cm-content").focus()
    tab.page.keyboard.press("ControlOrMeta+Home")
    for _ in range(len(f"{before}And a force ")):
        tab.page.keyboard.press("ArrowRight")
    for _ in range(EDITS):
        tab.wait()
        tab.page.keyboard.press("1")
    tab.wait()
    assert tab.status.startswith("Solved"), tab.status
    return median(tab.page.evaluate("waits")[-EDITS:])


def main(root):
    from playwright.sync_api import sync_playwright

    assert CHROMIUM and parts.is_fetched()
    status, log = build(editor_trial(root), root / "site")
    assert status == 0, log
    with served(root / "site") as site, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=[NO_OTHER_HOST])
        tab, start = Tab(browser.new_context(), f"{site}try/"), time.monotonic()
        tab.page.goto(f"{tab.address}#problem={quote(CANTILEVER, safe='')}")
        tab.wait("answered", "done")
        found = {"The first answer, with nothing cached": time.monotonic() - start}
        tab.page.evaluate(STOPWATCH)
        texts = {"a cantilever": CANTILEVER} | {
            name: (PROJECT / f"features/examples/{file}.feature").read_text(encoding="utf-8")
            for name, file in EXAMPLES.items()
        }
        for name, text in texts.items():
            found[f"The answer and the sketch after an edit of {name}"] = after_an_edit(tab, text)
    return found


if __name__ == "__main__":
    with TemporaryDirectory() as folder:
        print(json.dumps(main(Path(folder))))
