// Moving through the run in either direction, from copies of the state kept along the way.
//
// A *place* is a step, or for a program a fraction below one. Some of a program's lines cost
// nothing, so one step may hold several. Each but the last then gets a place just before the step.
/** @import {Moment, State, Trace, View} from "./types.js" */
import { apply } from "./state.js";

const EVENTS_BETWEEN_COPIES = 512;
const EVENTS_IN_A_RETURN = 64;

/** @param {Moment[]} moments */
function placesOf(moments) {
  const places = new Float64Array(moments.length);
  for (let index = moments.length - 1, linesAfter = 0; index >= 0; index -= 1) {
    const { step, kind } = moments[index];
    if (moments[index + 1]?.step !== step) linesAfter = 0;
    places[index] = step - linesAfter / (linesAfter + 1);
    if (kind === "line") linesAfter += 1;
  }
  return places;
}

export class Timeline {
  /** @param {Trace} trace */
  constructor(trace) {
    this.trace = trace;
    this.places = placesOf(trace.moments);
    /** @type {State[]} */
    this.copies = [];
    const state = structuredClone(trace.moments[0].state);
    trace.moments.forEach((event, index) => {
      if (index % EVENTS_BETWEEN_COPIES === 0) this.copies.push(structuredClone(state));
      apply(state, event);
    });
  }

  /**
   * How many moments have happened by this place.
   * @param {number} place
   */
  countUpTo(place) {
    let [low, high] = [0, this.places.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.places[middle] <= place) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** @param {number} place */
  countBefore(place) {
    let count = this.countUpTo(place);
    while (this.places[count - 1] === place) count -= 1;
    return count;
  }

  /**
   * Outside the window, the view is of the last state before `wanted` that the page holds.
   * @param {number} wanted
   * @returns {View}
   */
  viewAt(wanted) {
    const { moments, window, last_step } = this.trace;
    const asked = Math.max(Math.min(wanted, last_step), this.places[0]);
    const count = this.countUpTo(asked);
    const copy = Math.floor((count - 1) / EVENTS_BETWEEN_COPIES);
    const state = structuredClone(this.copies[copy]);
    for (const event of moments.slice(copy * EVENTS_BETWEEN_COPIES, count)) apply(state, event);
    const latest = this.places[count - 1];
    const isHeld = (asked >= window[0] && asked <= window[1]) || asked === last_step;
    const place = isHeld ? asked : latest;
    state.step = Math.ceil(place);
    const first = this.countBefore(latest);
    const now = moments.slice(first, count);
    // A function's result is told just before the step of its return.
    const last = moments
      .slice(Math.max(first - EVENTS_IN_A_RETURN, 0), first)
      .findLast(({ kind }) => ["result", "back", "call", "line"].includes(kind));
    const hasReturned = last?.kind === "result" && now.some(({ kind }) => kind === "back");
    return { trace: this.trace, place, state, now, returned: hasReturned ? last.name : undefined };
  }

  /**
   * Step passes over the start of a line on which something is about to happen.
   * @param {Moment} event
   * @param {number} index
   */
  #isWorthAStop = ({ kind }, index) =>
    kind !== "line" || this.trace.moments[index + 1]?.kind === "line";

  /**
   * The place of the next moment that passes the test, or the last step.
   * @param {number} place
   * @param {(event: Moment, index: number) => boolean} [test]
   */
  after(place, test = this.#isWorthAStop) {
    const { moments, last_step } = this.trace;
    for (let index = this.countUpTo(place); index < moments.length; index += 1) {
      if (test(moments[index], index)) return this.places[index];
    }
    return last_step;
  }

  /**
   * The next line of the call that is running, or of any caller. With `levels` 1, that call's end.
   * @param {number} place
   * @param {number} levels
   */
  afterCalls(place, levels) {
    let depth = this.viewAt(place).state.calls.length === 0 ? -1 : 0;
    return this.after(place, ({ kind }) => {
      if (kind === "call") depth += 1;
      if (kind === "back") depth -= 1;
      return (
        kind === "jump" || (kind === "line" && depth <= -levels) || (kind === "back" && depth < 0)
      );
    });
  }

  /**
   * @param {number} place
   * @param {(event: Moment, index: number) => boolean} [test]
   */
  before(place, test = this.#isWorthAStop) {
    for (let index = this.countBefore(place) - 1; index >= 0; index -= 1) {
      if (test(this.trace.moments[index], index)) return this.places[index];
    }
    return 0;
  }
}
