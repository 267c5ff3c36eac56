// The wavelet stack: a row of bits for each level, each bit linked to its 1 in the row before.
/** @import {Trace, View} from "./types.js" */
import { label, stroke, surface, themed } from "./canvas.js";
import { grouped } from "./sentence.js";

/** @param {{name?: string}} array */
export function isLevel({ name }) {
  return name === "wavelet stack";
}

/**
 * For each level, by its array's number, the step of its last write.
 * @param {Trace} trace
 */
export function levelsFinished({ moments }) {
  /** @type {Map<number, number>} */
  const steps = new Map();
  for (const event of moments) {
    if (
      event.kind === "allocate" ? isLevel(event) : event.kind === "write" && steps.has(event.array)
    )
      steps.set(event.array, event.step);
  }
  return steps;
}

/**
 * The positions that have a 1 in every finished level. Null if the stack does not tell.
 * @param {View} view
 * @param {Map<number, number>} finished
 */
export function candidatesOf({ state, trace }, finished) {
  const levels = state.arrays.filter(
    (array) => isLevel(array) && (finished.get(array.array) ?? 0) <= state.step,
  );
  if (levels[0]?.cells !== Number(trace.setup.n) || levels[0].contents === null) return null;
  let left = Array.from({ length: levels[0].cells }, (_, position) => position);
  for (const { contents } of levels) {
    if (contents?.length !== left.length) break;
    left = left.filter((_, index) => contents[index] === "1");
  }
  return new Set(left);
}

/** @param {View} view */
export function drawWavelets({ state }) {
  const { pen, width, height, em } = surface("wavelets");
  const levels = state.arrays.filter(isLevel);
  if (levels.length === 0) return label(pen, themed("faint"), "The stack is empty.", [4, em]);
  const pitch = width / levels[0].cells;
  const rowPitch = Math.min(height / (levels.length - 0.45), 3 * em);
  const rowHeight = Math.min(0.5 * rowPitch, 1.3 * em);
  /** @type {number[]} */
  let onesBefore = [];
  pen.textAlign = "center";
  levels.forEach(({ cells, contents }, level) => {
    const [left, top] = [(width - cells * pitch) / 2, level * rowPitch];
    const ones = [];
    if (contents === null) {
      pen.fillStyle = themed("eliminated");
      pen.fillRect(left, top, cells * pitch, rowHeight);
      label(pen, themed("ink"), `${grouped(cells)} bits`, [
        width / 2,
        top + 0.5 * rowHeight + 0.3 * em,
      ]);
    }
    for (const [index, bit] of [...(contents ?? "")].entries()) {
      const x = left + (index + 0.5) * pitch;
      if (index < onesBefore.length)
        stroke(pen, pitch > 4 ? themed("area") : `${themed("area")}40`, [
          onesBefore[index],
          top - rowPitch + rowHeight,
          x,
          top,
        ]);
      if (bit === "1") ones.push(x);
      const box = pitch > 4 ? 0.84 * pitch : pitch;
      pen.fillStyle = bit === "1" ? themed("candidate") : themed("eliminated");
      pen.fillRect(x - box / 2, top, box, rowHeight);
      pen.fillStyle = bit === "1" ? themed("on-accent") : themed("ink");
      if (pitch > 0.7 * em && rowHeight > 0.7 * em)
        pen.fillText(bit, x, top + 0.5 * rowHeight + 0.3 * em);
    }
    onesBefore = ones;
  });
}
