// Moving through the run in either direction, from copies of the state kept along the way.
/** @import {Moment, State, Trace, View} from "./types.js" */
import { apply } from "./state.js";

const EVENTS_BETWEEN_COPIES = 512;
const EVENTS_IN_A_RETURN = 64;

export class Timeline {
  /** @param {Trace} trace */
  constructor(trace) {
    this.trace = trace;
    /** @type {State[]} */
    this.copies = [];
    const state = structuredClone(trace.moments[0].state);
    trace.moments.forEach((event, index) => {
      if (index % EVENTS_BETWEEN_COPIES === 0) this.copies.push(structuredClone(state));
      apply(state, event);
    });
  }

  /**
   * How many moments have happened by this step.
   * @param {number} step
   */
  countUpTo(step) {
    let [low, high] = [0, this.trace.moments.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.trace.moments[middle].step <= step) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /**
   * Outside the window, the view is of the last state before `wanted` that the page holds.
   * @param {number} wanted
   * @returns {View}
   */
  viewAt(wanted) {
    const { moments, window, last_step } = this.trace;
    const step = Math.max(Math.min(wanted, last_step), moments[0].step);
    const count = this.countUpTo(step);
    const copy = Math.floor((count - 1) / EVENTS_BETWEEN_COPIES);
    const state = structuredClone(this.copies[copy]);
    for (const event of moments.slice(copy * EVENTS_BETWEEN_COPIES, count)) apply(state, event);
    const latest = moments[count - 1].step;
    state.step = (step >= window[0] && step <= window[1]) || step === last_step ? step : latest;
    const first = this.countUpTo(latest - 1);
    const now = moments.slice(first, count);
    // A function's result is told just before the step of its return.
    const isReturn = now.some(({ kind }) => kind === "back");
    const recent = moments.slice(Math.max(first - EVENTS_IN_A_RETURN, 0), first);
    const last = recent.findLast(({ kind }) => ["result", "back", "call", "line"].includes(kind));
    return {
      trace: this.trace,
      state,
      now,
      returned: isReturn && last?.kind === "result" ? last.name : undefined,
    };
  }

  /**
   * The step of the next moment that passes the test, or the last step.
   * @param {number} step
   * @param {(event: Moment) => boolean} [test]
   */
  after(step, test = () => true) {
    const { moments, last_step } = this.trace;
    for (let index = this.countUpTo(step); index < moments.length; index += 1) {
      if (test(moments[index])) return moments[index].step;
    }
    return last_step;
  }

  /**
   * The next line of the call that is running, or of any caller. With `levels` 1, that call's end.
   * @param {number} step
   * @param {number} levels
   */
  afterCalls(step, levels) {
    let depth = this.viewAt(step).state.calls.length === 0 ? -1 : 0;
    return this.after(step, ({ kind }) => {
      if (kind === "call") depth += 1;
      if (kind === "back") depth -= 1;
      return (
        kind === "jump" || (kind === "line" && depth <= -levels) || (kind === "back" && depth < 0)
      );
    });
  }

  /**
   * @param {number} step
   * @param {(event: Moment) => boolean} [test]
   */
  before(step, test = () => true) {
    for (let index = this.countUpTo(step - 1) - 1; index >= 0; index -= 1) {
      if (test(this.trace.moments[index])) return this.trace.moments[index].step;
    }
    return 0;
  }
}
