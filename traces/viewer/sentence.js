// One plain sentence on what has just happened.
/** @import {LiveArray, Moment, Trace, View} from "./types.js" */

const MOST_CELLS_NAMED = 4;
const LONGEST_ANSWER = 120;
const LONGEST_ARGUMENT = 40;
const LONGEST_KEY_IN_A_CELL = 6;
const LIST = new Intl.ListFormat("en-GB");

/** @param {number | string} number */
export function grouped(number) {
  return Number(number).toLocaleString("en-US");
}

/**
 * @param {View} view
 * @param {number | null} position
 */
function cell({ trace }, position) {
  if (position === null) return "none";
  const key = trace.keys[position];
  return key ? `${key.text} (cell ${grouped(position)})` : `cell ${grouped(position)}`;
}

/**
 * An element in the workspace. It looks the same in a variable, an array and a list.
 * @param {View} view
 * @param {number} position
 */
function element(view, position) {
  if (position < 0) return "·";
  const isShort = (view.trace.keys[position]?.text.length ?? 0) <= LONGEST_KEY_IN_A_CELL;
  return isShort ? cell(view, position) : `cell ${grouped(position)}`;
}

/**
 * A program's value as the trace has it, with the keys of its elements.
 * @param {View} view
 * @param {string} text
 */
export function programValue(view, text) {
  return text.replace(/(?<=^|, )cell (\d+)(?=$|, )/g, (_, position) =>
    element(view, Number(position)),
  );
}

/**
 * What the bits of an array's cell mean. Those of a program's object have four bits for their kind.
 * @param {View} view
 * @param {LiveArray} array
 * @param {bigint} bits
 */
export function cellText(view, { name, width }, bits) {
  const { setup, holds } = view.trace;
  const wordBits = Number(setup.word_bits);
  const number = BigInt.asIntN(wordBits, bits);
  if (setup.source === undefined || width !== wordBits + 4) {
    if (width !== wordBits || !Object.hasOwn(holds, name)) return String(bits);
    return holds[name] === "elements" ? element(view, Number(bits) - 1) : String(number);
  }
  const low = BigInt.asIntN(Math.min(wordBits, 64), bits);
  const kinds = [
    "·",
    String(low),
    low ? "True" : "False",
    element(view, Number(low) - 1),
    "None",
    low > 0 ? "inf" : "-inf",
    "[…]",
  ];
  return kinds[Number(bits >> BigInt(wordBits))] ?? "(…)";
}

/**
 * Such as "near-rank with k = 5, slack = 2".
 * @param {Trace} trace
 */
export function questionOf({ setup }) {
  const settings = Object.entries(setup)
    .filter(([key]) => key.startsWith("argument."))
    .map(([key, list = ""]) => {
      const shown = list.length > LONGEST_ARGUMENT ? `${list.slice(0, LONGEST_ARGUMENT)}…` : list;
      return `${key.slice("argument.".length)} = ${shown}`;
    });
  return `${setup.problem}${settings.length > 0 ? " with " : ""}${settings.join(", ")}`;
}

/**
 * In the order in which they win, when a step has several events.
 * @type {Record<string, (view: View, event: Moment) => string>}
 */
const SENTENCES = {
  result: (view, { name = "" }) =>
    `${view.state.calls.at(-1)?.function ?? "It"} returns ${programValue(view, name)}.`,
  print: ({ now }) =>
    `Print “${now
      .flatMap(({ kind, name }) => (kind === "print" ? [name] : []))
      .join("")
      .trim()
      .slice(0, LONGEST_ANSWER)}”.`,
  filters(view, { lower, upper }) {
    if (lower === null)
      return upper === null
        ? "There are no filters."
        : `The answer lies below ${cell(view, upper)}.`;
    if (upper === null) return `The answer lies above ${cell(view, lower)}.`;
    return lower === upper
      ? `The filters meet at ${cell(view, lower)}.`
      : `The answer lies between ${cell(view, lower)} and ${cell(view, upper)}.`;
  },
  candidates: (_, { count }) => `At most ${grouped(count)} candidates are left.`,
  compare(view, { left, right, less, equal }) {
    if (left === right) return `Compare ${cell(view, left)} with itself.`;
    const order = less ? "comes before" : "comes after";
    const keys = less ? "is less than" : "is greater than";
    const relation = equal === undefined ? order : equal ? "equals" : keys;
    return `Compare: ${cell(view, left)} ${relation} ${cell(view, right)}.`;
  },
  enter: (_, { name }) => `The phase “${name}” begins.`,
  allocate: (_, { name, cells, width }) =>
    `Allocate “${name}”: ${grouped(cells)} × ${width} = ${grouped(cells * width)} bits.`,
  rewind: ({ state }) => `Rewind the tape for pass ${state.passes}.`,
  output: (view, { position }) => `Output ${cell(view, position)}.`,
  read: (view, { position }) => `Read ${cell(view, view.state.moved[position] ?? position)}.`,
  read_bits: (view, { position, offset, width, value }) =>
    `Bits ${offset} to ${offset + width - 1} of ${cell(view, position)} are ${value}.`,
  write_element: (view, { position, element }) =>
    `Put ${cell(view, element)} into cell ${grouped(position)}.`,
  write_bits: (_, { position, offset, width }) =>
    `Overwrite bits ${offset} to ${offset + width - 1} of cell ${grouped(position)}.`,
  write(view, { array, offset, width, value }) {
    const target = view.state.arrays.find((each) => each.array === array);
    if (!target) return `Write ${value}.`;
    const place = `“${target.name}” at ${grouped(Math.floor(offset / target.width))}`;
    if (width === target.width)
      return `Write ${cellText(view, target, BigInt(value))} into ${place}.`;
    // A wide cell is written in parts.
    return width < target.width ? `Write into ${place}.` : `Write ${value} into ${place}.`;
  },
  assign(view, { name = "" }) {
    const [variable] = name.split("=", 1);
    return `Set ${variable} to ${programValue(view, name.slice(variable.length + 1))}.`;
  },
  call: (_, { name }) => `Call ${name}.`,
  line: (_, { line }) => `Go to line ${line}.`,
  note: (_, { name, value }) => `Note: ${name} is ${value}.`,
  leave: () => "The phase ends.",
  release: () => "An array is released.",
  back: () => "The call returns.",
  peak: ({ state }) => `A new variable brings the workspace to ${grouped(state.live_bits)} bits.`,
};

/** @param {View} view */
function ending(view) {
  const { outcome, answer, setup } = view.trace;
  if (outcome["fault.kind"])
    return `A ${outcome["fault.kind"]} fault: ${outcome["fault.message"]}.`;
  if (!outcome.status) return "The recording was cut off here.";
  if (outcome.status === "wrong")
    return `The run ends with a wrong answer${outcome.reason ? `: ${outcome.reason}` : ""}.`;
  if (outcome.number) return `The answer is ${BigInt(outcome.number).toLocaleString("en-US")}.`;
  if (outcome.answer) {
    const text = outcome.answer
      .slice(0, LONGEST_ANSWER)
      .replace(/@(\d+)/g, (_, at) => view.trace.keys[Number(at)]?.text ?? `cell ${at}`);
    return `The answer is ${text}${outcome.answer.length > LONGEST_ANSWER ? "…" : "."}`;
  }
  if (setup.problem === "select" && answer.length === 1)
    return `Rank ${grouped(Number(setup["argument.k"]))} is ${cell(view, answer[0] ?? null)}.`;
  if (answer.length > 0 && answer.length <= MOST_CELLS_NAMED)
    return `The answer is ${LIST.format(answer.map((position) => cell(view, position)))}.`;
  return view.state.outputs === 0
    ? "The run ends, and rightly outputs nothing."
    : `The run ends, and the ${grouped(view.state.outputs)} positions that it output are right.`;
}

/**
 * @param {View} view
 * @param {boolean} canLoad Whether the page can get the events that it lacks.
 */
export function sentenceFor(view, canLoad) {
  const { state, trace, now, returned } = view;
  if (view.place === trace.last_step) return ending(view);
  if (state.step < trace.window[0] || state.step > trace.window[1]) {
    return canLoad
      ? "An overview. Step loads every event from here on."
      : `An overview. For every event from here on: wordram replay TRACE --html FILE --at ${state.step}`;
  }
  const opening =
    returned === undefined ? "" : `The call returns ${programValue(view, returned)}. `;
  for (const [kind, sentence] of Object.entries(SENTENCES)) {
    const event = now.findLast((each) => each.kind === kind);
    if (!event) continue;
    return opening && ["back", "release"].includes(kind)
      ? opening.trim()
      : opening + sentence(view, event);
  }
  return state.step === 0 ? "The run begins." : "The window of events begins here.";
}
