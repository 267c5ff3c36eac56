// The wavelet stack: a row of bits for each level, each bit linked to its 1 in the row before.
/** @import {LiveArray, View} from "./types.js" */
import { COLOURS, label, stroke, surface } from "./canvas.js";
import { grouped } from "./sentence.js";

/** @param {{name?: string}} array */
export function isLevel({ name }) {
  return name === "wavelet stack";
}

/** @param {View} view */
export function drawWavelets({ state }) {
  const { pen, width, height, em } = surface("wavelets");
  const levels = state.arrays.filter(isLevel);
  if (levels.length === 0) return label(pen, COLOURS.faint, "No level has been pushed.", [4, em]);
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
      pen.fillStyle = COLOURS.eliminated;
      pen.fillRect(left, top, cells * pitch, rowHeight);
      label(pen, COLOURS.ink, `${grouped(cells)} bits`, [
        width / 2,
        top + 0.5 * rowHeight + 0.3 * em,
      ]);
    }
    for (const [index, bit] of [...(contents ?? "")].entries()) {
      const x = left + (index + 0.5) * pitch;
      if (index < onesBefore.length)
        stroke(pen, pitch > 4 ? "#8fb9d6" : "#8fb9d640", [
          onesBefore[index],
          top - rowPitch + rowHeight,
          x,
          top,
        ]);
      if (bit === "1") ones.push(x);
      const box = pitch > 4 ? 0.84 * pitch : pitch;
      pen.fillStyle = bit === "1" ? COLOURS.candidate : COLOURS.eliminated;
      pen.fillRect(x - box / 2, top, box, rowHeight);
      pen.fillStyle = bit === "1" ? "white" : COLOURS.ink;
      if (pitch > 0.7 * em && rowHeight > 0.7 * em)
        pen.fillText(bit, x, top + 0.5 * rowHeight + 0.3 * em);
    }
    onesBefore = ones;
  });
}
