// The tape as bars, whose heights are the keys' ranks.
/** @import {View} from "./types.js" */
import { byId, label, stroke, surface, themed } from "./canvas.js";
import { box } from "./panels.js";

/**
 * The elements that the current step reads or compares.
 * @param {View} view
 */
function touched({ now, state }) {
  return now.flatMap(({ kind, left, right, position }) => {
    if (kind === "compare") return [left, right];
    return position === undefined || position === null ? [] : [state.moved[position] ?? position];
  });
}

/**
 * The cells that stand out, each with its colour's name. A list with every cell singles none out.
 * @param {View} view
 * @returns {Map<number, string>}
 */
function marked(view) {
  const { answer, right_answer, outcome, setup, last_step } = view.trace;
  if (view.place !== last_step || outcome["fault.kind"])
    return new Map(touched(view).map((position) => [position, "active"]));
  const marks = new Map();
  if (setup.shape === "list" && answer.length === Number(setup.n)) return marks;
  for (const position of outcome.index === undefined ? answer : [Number(outcome.index)])
    marks.set(position, outcome.status === "wrong" ? "wrong" : "answer");
  for (const position of right_answer) marks.set(position, "answer");
  marks.delete(null);
  return marks;
}

/**
 * @param {View} view
 * @param {boolean} narrows Whether some keys are known to be no candidates.
 * @param {Set<string>} marks
 */
function showLegend({ trace }, narrows, marks) {
  const entries = [
    ["candidate", "candidate", narrows],
    ["eliminated", "eliminated", narrows],
    ["filter", "filter", trace.has_filters],
    ["active", "read or compared", !marks.has("answer") && !marks.has("wrong")],
    ["wrong", "✗ its answer", marks.has("wrong")],
    ["answer", "✓ right answer", marks.has("answer")],
  ];
  byId("legend").replaceChildren(
    ...entries
      .filter(([, , applies]) => applies)
      .map(([colour, text]) => {
        const entry = box("", String(text));
        entry.style.borderColor = `var(--${colour})`;
        return entry;
      }),
  );
}

/**
 * Under each bar its position, or under as many as have room.
 * @param {ReturnType<typeof surface>} surface
 * @param {number[]} bars
 */
function drawPositions({ pen, width, height, em }, bars) {
  const pitch = width / bars.length;
  const needed = pen.measureText(`${bars.at(-1)} `).width / pitch;
  const stride = [1, 2, 5, 10, 20, 50, 100, 200, 500].find((each) => each >= needed) ?? 1000;
  for (let index = 0; index < bars.length; index += stride) {
    const half = pen.measureText(String(bars[index])).width / 2;
    const x = Math.min(Math.max((index + 0.5) * pitch, half), width - half);
    label(pen, themed("faint"), String(bars[index]), [x, height - 0.3 * em]);
  }
}

/**
 * @param {View} view
 * @param {Set<number> | null} left The candidates, if a wavelet stack tells them.
 */
export function drawTape(view, left) {
  const { trace, state } = view;
  const marks = marked(view);
  showLegend(view, trace.has_filters || left !== null, new Set(marks.values()));
  const canvas = surface("tape");
  const { pen, width, height, em } = canvas;
  const n = Number(trace.setup.n);
  const pitch = width / Math.max(trace.bars.length, 1);
  const labelled = trace.bars.every(
    (at) => pen.measureText(trace.keys[at]?.text ?? "").width < pitch - 2,
  );
  const floor = height - 1.3 * em;
  const yOf = (/** @type {number} */ share) => floor - share * (floor - 2.2 * em);
  const [lower, upper] = [state.lower, state.upper].map((at) =>
    at === null ? undefined : trace.keys[at],
  );
  const colours = Object.fromEntries(
    ["candidate", "eliminated", "filter", "active", "answer", "wrong", "ink"].map((name) => [
      name,
      themed(name),
    ]),
  );

  pen.textAlign = "center";
  drawPositions(canvas, trace.bars);
  trace.bars.forEach((position, index) => {
    const element = state.moved[position] ?? position;
    const key = trace.keys[element];
    if (!key) return;
    const isBetween = key.height > (lower?.height ?? -1) && key.height < (upper?.height ?? 2);
    let colour = isBetween && (left?.has(element) ?? true) ? "candidate" : "eliminated";
    if (element === state.lower || element === state.upper) colour = "filter";
    pen.fillStyle = colours[marks.get(element) ?? colour];
    const gap = pitch > 4 ? 0.16 * pitch : 0;
    pen.fillRect(index * pitch + gap / 2, yOf(key.height), pitch - gap, floor - yOf(key.height));
    if (labelled)
      label(pen, colours.ink, key.text, [(index + 0.5) * pitch, yOf(key.height) - 0.25 * em]);
  });

  for (const [element, colour] of marks) {
    if (element >= n) continue;
    const place = Object.keys(state.moved).find((at) => state.moved[at] === element) ?? element;
    const x = ((Number(place) + 0.5) / n) * width;
    const y = yOf(trace.keys[element]?.height ?? 1);
    if (pitch < 4) stroke(pen, colours[colour], [x, y, x, floor]);
    const sign = { answer: "✓", wrong: "✗" }[colour] ?? "▼";
    label(pen, colours[colour], sign, [x, y - (labelled ? 1.2 : 0.25) * em]);
  }

  pen.textAlign = "left";
  for (const [filter, name, shift] of /** @type {const} */ ([
    [upper, "upper", -0.35],
    [lower, "lower", 0.95],
  ])) {
    if (!filter) continue;
    const y = yOf(filter.height);
    stroke(pen, themed("filter"), [0, y, width, y], [6, 4]);
    label(pen, themed("filter"), `${name} filter ${filter.text}`, [4, y + shift * em]);
  }
  if (trace.bars.length === 0)
    label(pen, themed("faint"), "The trace holds no keys. Give --input to see them.", [4, 2 * em]);
}
