// A student's program: its source with breakpoints, the current line, and the variables.
/** @import {View} from "./types.js" */
import { byId } from "./canvas.js";
import { box } from "./panels.js";

const MOST_CALLS_SHOWN = 4;

/**
 * Returns the lines with breakpoints, which clicks keep up to date.
 * @param {string} source
 */
export function setUpSource(source) {
  /** @type {Set<number>} */
  const breakpoints = new Set();
  const lines = source
    .trimEnd()
    .split(/\r\n|\r|\n/)
    .map((text, index) => {
      const button = document.createElement("button");
      button.textContent = String(index + 1);
      button.title = "Stop here when playing";
      button.ariaPressed = "false";
      button.addEventListener("click", () => {
        if (!breakpoints.delete(index + 1)) breakpoints.add(index + 1);
        button.ariaPressed = String(breakpoints.has(index + 1));
        button.blur();
      });
      return box("line", button, text);
    });
  byId("source").replaceChildren(...lines);
  return breakpoints;
}

/** @param {View} view */
export function showSource({ state }) {
  const panel = byId("source");
  panel.querySelector(".current")?.classList.remove("current");
  const line = panel.children[(state.calls.at(-1)?.line ?? 0) - 1];
  if (line instanceof HTMLElement) {
    line.classList.add("current");
    const above = line.offsetTop - panel.offsetTop - panel.scrollTop;
    if (above < 0 || above > panel.clientHeight - line.clientHeight)
      panel.scrollTop += above - panel.clientHeight / 2;
  }
  const calls = state.calls.slice(-MOST_CALLS_SHOWN).reverse();
  byId("calls").replaceChildren(
    ...calls.map((call) =>
      box(
        "cells",
        box("faint", `${call.function}, line ${call.line}`),
        ...Object.entries(call.variables).map(([name, value]) => box("cell", `${name} = ${value}`)),
      ),
    ),
  );
}
