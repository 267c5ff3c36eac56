// The side panels. Names and keys go in as text nodes, never as markup.
/** @import {LiveArray, View} from "./types.js" */
import { byId } from "./canvas.js";
import { cellText, grouped, programValue } from "./sentence.js";

const MOST_CELLS_SHOWN = 24;
const MOST_BITS_SHOWN = 96;
const MOST_ARRAYS_SHOWN = 3;
const SHADES = ["#66707e", "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00"];
const MOST_CALLS_SHOWN = 6;
/** An S that is more than this many times the peak would leave the bar empty. */
const ROOMY = 4;

/**
 * @param {string} className
 * @param {...(Node | string)} children
 */
export function box(className, ...children) {
  const element = document.createElement("div");
  element.className = className;
  element.append(...children);
  return element;
}

/**
 * @param {number} share
 * @param {string} colour
 */
function portion(share, colour) {
  const element = box("portion");
  Object.assign(element.style, { width: `${100 * share}%`, background: colour });
  return element;
}

/** @param {View} view */
export function showCounters({ state, trace }) {
  const counts = {
    steps: state.step,
    comparisons: state.comparisons,
    reads: state.reads,
    passes: state.passes,
  };
  const rows = Object.entries(counts).flatMap(([name, count]) => {
    const total = Number(trace.outcome[name] ?? count);
    const limit = Number(trace.setup[`budget.${name}`] ?? Number.POSITIVE_INFINITY);
    const budget = limit <= ROOMY * total ? limit : undefined;
    const whole = budget ?? total;
    if (name === "passes" && whole === 0) return [];
    const note = budget ? `budget ${grouped(budget)}` : `of ${grouped(whole)}`;
    return [
      box("row", box("name", name), box("count", grouped(count)), box("faint", note)),
      box(
        "track thin",
        portion(count / Math.max(whole, 1), budget ? "var(--filter)" : "var(--area)"),
      ),
    ];
  });
  byId("counters").replaceChildren(...rows);
  byId("phases").replaceChildren(
    ...["main", ...state.open_phases.slice(-6)].map((name) => box("phase", name)),
  );
}

/**
 * @param {LiveArray} array
 * @param {View} view
 */
function cellsOf(array, view) {
  const { cells, width, contents } = array;
  const written = view.now
    .filter((event) => event.kind === "write" && event.array === array.array)
    .map(({ offset }) => Math.floor(offset / width));
  const most = width === 1 ? MOST_BITS_SHOWN : MOST_CELLS_SHOWN;
  const shown = Array.from({ length: Math.min(cells, most) }, (_, index) => {
    const bits = [...(contents ?? "").slice(index * width, (index + 1) * width)].reverse().join("");
    const text = cellText(view, array, BigInt(`0b${bits}`));
    return box(written.includes(index) ? "cell written" : "cell", text);
  });
  return box(width === 1 ? "cells bits" : "cells", ...shown, cells > most ? "…" : "");
}

/**
 * @param {View} view
 * @param {string[]} names Every array's name in the run, so that each keeps its colour.
 */
export function showWorkspace(view, names) {
  const { state, trace } = view;
  const space = trace.setup["budget.space_bits"];
  const peak = Math.max(Number(trace.outcome.peak_bits ?? state.peak_bits), 1);
  const isTight = space !== undefined && Number(space) <= ROOMY * peak;
  const whole = isTight ? Number(space) : peak;
  const parts = [
    {
      name: "variables",
      bits: state.variable_bits,
      arrays: /** @type {LiveArray[]} */ ([]),
      colour: SHADES[0],
    },
  ];
  for (const [index, name] of names.entries()) {
    const arrays = state.arrays.filter((array) => array.name === name);
    const bits = arrays.reduce((sum, { cells, width }) => sum + cells * width, 0);
    if (bits > 0)
      parts.push({ name, bits, arrays, colour: SHADES[1 + (index % (SHADES.length - 1))] });
  }
  const rows = parts.flatMap(({ name, bits, arrays, colour }) => {
    const swatch = box("swatch");
    swatch.style.background = colour;
    const small = arrays
      .filter((array) => array.contents !== null && name !== "wavelet stack")
      .slice(-MOST_ARRAYS_SHOWN);
    return [
      box("row", swatch, box("name", name), box("count", grouped(bits))),
      ...small.map((array) => cellsOf(array, view)),
    ];
  });
  byId("workspace").replaceChildren(
    box(
      "row",
      box("name", `${grouped(state.live_bits)} bits in use`),
      isTight ? box("limit", `S = ${grouped(space)}`) : box("faint", `peak ${grouped(peak)}`),
    ),
    box(
      isTight ? "track limited" : "track",
      ...parts.map(({ bits, colour }) => portion(bits / whole, colour)),
    ),
    ...rows,
  );
}

/** @param {View} view */
export function showCalls(view) {
  const calls = view.state.calls.slice(-MOST_CALLS_SHOWN).reverse();
  byId("calls").replaceChildren(
    ...calls.map((call) =>
      box(
        "cells",
        box("faint", `${call.function}, line ${call.line}`),
        ...Object.entries(call.variables).map(([name, value]) =>
          box("cell", `${name} = ${programValue(view, value)}`),
        ),
      ),
    ),
  );
}

/** @param {View} view */
export function showPrinted({ state, trace }) {
  const panel = byId("printed");
  panel.textContent = trace.printed
    .flatMap(([step, text]) => (step <= state.step ? [text] : []))
    .join("");
  panel.scrollTop = panel.scrollHeight;
}
