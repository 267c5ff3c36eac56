// The tape as bars, whose heights are the keys' ranks.
/** @import {View} from "./types.js" */
import { COLOURS, label, stroke, surface } from "./canvas.js";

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
 * The answer's cells. An answer with an item for every cell singles none out.
 * @param {View} view
 */
function marked({ trace }) {
  const { answer, outcome, setup } = trace;
  if (outcome.index !== undefined) return [Number(outcome.index)];
  if (setup.shape === "list" && answer.length === Number(setup.n)) return [];
  return answer.filter((position) => position !== null);
}

/** @param {View} view */
export function drawTape(view) {
  const { trace, state } = view;
  const { pen, width, height, em } = surface("tape");
  const n = Number(trace.setup.n);
  const pitch = width / Math.max(trace.bars.length, 1);
  const labelled = trace.bars.every(
    (at) => pen.measureText(trace.keys[at]?.text ?? "").width < pitch - 2,
  );
  const floor = height - (labelled ? 1.3 * em : 2);
  const yOf = (/** @type {number} */ share) => floor - share * (floor - 1.1 * em);
  const [lower, upper] = [state.lower, state.upper].map((at) =>
    at === null ? undefined : trace.keys[at],
  );
  const ended = state.step === trace.last_step && !trace.outcome["fault.kind"];
  const answer = ended ? marked(view) : [];
  const active = ended ? [] : touched(view);

  pen.textAlign = "center";
  trace.bars.forEach((position, index) => {
    const element = state.moved[position] ?? position;
    const key = trace.keys[element];
    if (!key) return;
    const inside = key.height > (lower?.height ?? -1) && key.height < (upper?.height ?? 2);
    pen.fillStyle = inside ? COLOURS.candidate : COLOURS.eliminated;
    if (element === state.lower || element === state.upper) pen.fillStyle = COLOURS.filter;
    if (active.includes(element)) pen.fillStyle = COLOURS.active;
    if (answer.includes(element)) pen.fillStyle = COLOURS.answer;
    const gap = pitch > 4 ? 0.16 * pitch : 0;
    pen.fillRect(index * pitch + gap / 2, yOf(key.height), pitch - gap, floor - yOf(key.height));
    if (labelled)
      label(pen, inside ? COLOURS.ink : COLOURS.faint, key.text, [
        (index + 0.5) * pitch,
        height - 0.3 * em,
      ]);
  });

  for (const element of ended ? answer : active) {
    const cell = Number(
      Object.keys(state.moved).find((at) => state.moved[at] === element) ?? element,
    );
    const x = ((cell + 0.5) / n) * width;
    const y = yOf(trace.keys[element]?.height ?? 1);
    const colour = ended ? COLOURS.answer : COLOURS.active;
    if (pitch < 4) stroke(pen, colour, [x, y, x, floor]);
    label(pen, colour, pitch > 3 * em ? `▼ ${cell}` : "▼", [x, y - 0.25 * em]);
  }

  pen.textAlign = "left";
  for (const [filter, name, shift] of /** @type {const} */ ([
    [upper, "upper", -0.35],
    [lower, "lower", 0.95],
  ])) {
    if (!filter) continue;
    const y = yOf(filter.height);
    stroke(pen, COLOURS.filter, [0, y, width, y], [6, 4]);
    label(pen, COLOURS.filter, `${name} filter ${filter.text}`, [4, y + shift * em]);
  }
  if (trace.bars.length === 0)
    label(pen, COLOURS.faint, "The trace holds no keys. Give --input to see them.", [4, 2 * em]);
}
