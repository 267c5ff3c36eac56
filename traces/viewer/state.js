// What each event does to the state. It mirrors traces/state.cpp, and a test holds the two equal.
/** @import {Moment, State} from "./types.js" */

const LARGEST_KEPT_ARRAY = 1 << 13;
const MOST_KEPT_BITS = 1 << 17;
const CELLS_FOLLOWED = 1 << 12;

/** @type {Record<string, (state: State, event: Moment) => void>} */
const EFFECTS = {
  read(state, { position }) {
    state.reads += 1;
    state.last_read = position;
  },
  read_bits: (state, event) => EFFECTS.read(state, event),
  compare(state) {
    state.comparisons += 1;
  },
  rewind(state) {
    state.passes += 1;
  },
  output(state) {
    state.outputs += 1;
  },
  allocate(state, { array, name = "", cells, width }) {
    const bits = cells * width;
    const kept = state.arrays.reduce((sum, each) => sum + (each.contents?.length ?? 0), 0);
    const small = bits <= LARGEST_KEPT_ARRAY && kept + bits <= MOST_KEPT_BITS;
    state.arrays.push({ array, name, cells, width, contents: small ? "0".repeat(bits) : null });
  },
  release(state, { array }) {
    state.arrays = state.arrays.filter((each) => each.array !== array);
  },
  write(state, { array, offset, width, value }) {
    const target = state.arrays.find((each) => each.array === array);
    if (!target?.contents) return;
    const bits = [...BigInt(value).toString(2).padStart(width, "0")].reverse().join("");
    target.contents =
      target.contents.slice(0, offset) + bits + target.contents.slice(offset + width);
  },
  enter: (state, { name = "" }) => state.open_phases.push(name),
  leave: (state) => state.open_phases.pop(),
  candidates(state, { count }) {
    state.candidates = count;
  },
  filters: (state, { lower, upper }) => Object.assign(state, { lower, upper }),
  write_element(state, { position, element }) {
    if (position === element) delete state.moved[position];
    else if (position < CELLS_FOLLOWED) state.moved[position] = element;
  },
  call: (state, { name = "", line }) => state.calls.push({ function: name, line, variables: {} }),
  line(state, { line }) {
    state.calls[state.calls.length - 1].line = line;
  },
  assign(state, { name = "" }) {
    const [variable] = name.split("=", 1);
    const value = name.slice(variable.length + 1);
    const call = state.calls[state.calls.length - 1];
    call.variables = { ...call.variables, [variable]: value };
  },
  back: (state) => state.calls.pop(),
  jump: (state, event) => Object.assign(state, structuredClone(event.state)),
};

/**
 * @param {State} state
 * @param {Moment} event
 */
export function apply(state, event) {
  EFFECTS[event.kind]?.(state, event);
  if (event.variable_bits === undefined) return;
  state.variable_bits = event.variable_bits;
  state.live_bits = state.arrays.reduce(
    (sum, { cells, width }) => sum + cells * width,
    event.variable_bits,
  );
  state.peak_bits = Math.max(state.peak_bits, state.live_bits);
}
