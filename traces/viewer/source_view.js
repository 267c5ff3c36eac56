// A program's source, for a page that has no editor. A click on a line sets a breakpoint.
/** @import {Host} from "./types.js" */
import { byId } from "./canvas.js";
import { box } from "./panels.js";

/** @param {number} number */
function showLine(number) {
  const panel = byId("source");
  panel.querySelector(".current")?.classList.remove("current");
  const line = panel.children[number - 1];
  if (!(line instanceof HTMLElement)) return;
  line.classList.add("current");
  const above = line.offsetTop - panel.offsetTop - panel.scrollTop;
  if (above < 0 || above > panel.clientHeight - line.clientHeight)
    panel.scrollTop += above - panel.clientHeight / 2;
}

/**
 * @param {string} source
 * @returns {Host}
 */
export function listingOf(source) {
  /** @type {Set<number>} */
  const breakpoints = new Set();
  const lines = source
    .trimEnd()
    .split(/\r\n|\r|\n/)
    .map((text, index) => {
      const button = document.createElement("button");
      button.textContent = String(index + 1);
      button.ariaLabel = `Breakpoint at line ${index + 1}`;
      button.ariaPressed = "false";
      const code = box("code", text);
      // The rest of a long line goes below its start, and a little further in.
      code.style.setProperty("--indent", `${text.search(/\S|$/) + 2}ch`);
      const line = box("line", button, code);
      line.addEventListener("click", ({ detail: clicks }) => {
        if (!breakpoints.delete(index + 1)) breakpoints.add(index + 1);
        button.ariaPressed = String(breakpoints.has(index + 1));
        if (clicks > 0) button.blur();
      });
      return line;
    });
  byId("source").replaceChildren(...lines);
  return { showLine, hasBreakpoint: (line) => breakpoints.has(line) };
}
