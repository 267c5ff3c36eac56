// The whole run from left to right: the live bits, and where on the tape it reads.
/** @import {Trace, View} from "./types.js" */
import { label, stroke, surface, themed } from "./canvas.js";
import { grouped } from "./sentence.js";

/**
 * Marks the current step, and underlines the window if it is not the whole run.
 * @param {ReturnType<typeof surface>} surface
 * @param {View} view
 */
function drawCursor({ pen, width, height }, { trace, state }) {
  const xOf = (/** @type {number} */ step) =>
    1 + (step / Math.max(trace.last_step, 1)) * (width - 2);
  const [from, to] = trace.window;
  pen.fillStyle = themed("active");
  if (from > 0 || to < trace.last_step)
    pen.fillRect(xOf(from), height - 5, Math.max(xOf(to) - xOf(from), 4), 5);
  stroke(pen, themed("ink"), [xOf(state.step), 0, xOf(state.step), height]);
}

/** @param {View} view */
export function drawLiveBits(view) {
  const canvas = surface("live");
  const { pen, width, height, em } = canvas;
  const { live, setup } = view.trace;
  const peak = Math.max(...live, 1);
  const space = Number(setup["budget.space_bits"] ?? Number.POSITIVE_INFINITY);
  const top = space < 4 * peak ? space : peak;
  const yOf = (/** @type {number} */ bits) => height - (bits / top) * (height - 1.2 * em);
  pen.fillStyle = themed("area");
  pen.beginPath();
  pen.moveTo(0, height);
  for (const [column, bits] of live.entries()) {
    pen.lineTo((column / live.length) * width, yOf(bits));
    pen.lineTo(((column + 1) / live.length) * width, yOf(bits));
  }
  pen.lineTo(width, height);
  pen.fill();
  const colour = top === space ? themed("filter") : themed("faint");
  stroke(pen, colour, [0, yOf(top), width, yOf(top)], [6, 4]);
  pen.textAlign = "right";
  label(pen, colour, `${top === space ? "S" : "peak"} = ${grouped(top)}`, [width - 6, 0.85 * em]);
  drawCursor(canvas, view);
}

/**
 * A picture with a pixel for each column of time and part of the tape.
 * @param {Trace} trace
 */
export function mapOfReads({ reads, rows, live }) {
  const map = new OffscreenCanvas(live.length, rows);
  const pen = /** @type {OffscreenCanvasRenderingContext2D} */ (map.getContext("2d"));
  const most = reads.reduce((a, b) => Math.max(a, b), 1);
  pen.fillStyle = themed("candidate");
  for (const [index, count] of reads.entries()) {
    if (count === 0) continue;
    pen.globalAlpha = 0.25 + (0.75 * Math.log1p(count)) / Math.log1p(most);
    pen.fillRect(Math.floor(index / rows), index % rows, 3, rows > 48 ? 2 : 1);
  }
  return map;
}

/**
 * @param {View} view
 * @param {OffscreenCanvas} map
 */
export function drawReads(view, map) {
  const canvas = surface("reads");
  canvas.pen.imageSmoothingEnabled = false;
  canvas.pen.drawImage(map, 0, 0, canvas.width, canvas.height);
  drawCursor(canvas, view);
}
