// The viewer in the markup of viewer.html: its buttons, its keys, and playing.
/** @import {Host, Moment, Trace} from "./types.js" */
import { byId } from "./canvas.js";
import { drawLiveBits, drawReads, mapOfReads } from "./history_view.js";
import { showCalls, showCounters, showPrinted, showWorkspace } from "./panels.js";
import { grouped, questionOf, sentenceFor } from "./sentence.js";
import { drawTape } from "./tape_view.js";
import { Timeline } from "./timeline.js";
import { candidatesOf, drawWavelets, isLevel, levelsFinished } from "./wavelet_view.js";

const TICKS_A_SECOND = 20;

export class Viewer {
  #listeners = new AbortController();
  #player = 0;

  /**
   * @param {Trace} trace
   * @param {Host} host
   */
  constructor(trace, host) {
    this.trace = trace;
    this.host = host;
    this.timeline = new Timeline(trace);
    this.view = this.timeline.viewAt(0);
    this.readsMap = mapOfReads(trace);
    this.levelsFinished = levelsFinished(trace);
    const allocations = trace.moments.flatMap(
      /** @returns {{name?: string}[]} */ (event) =>
        event.kind === "allocate" ? [event] : (event.state?.arrays ?? []),
    );
    this.arrayNames = [...new Set(allocations.map(({ name }) => name ?? ""))];
    byId("wavelet-panel").hidden = !allocations.some(isLevel);
    this.#layOut();
    this.#connectButtons();
    this.#connectKeys();
  }

  close() {
    this.pause();
    this.#listeners.abort();
  }

  /** @param {number} step */
  goTo(step) {
    this.view = this.timeline.viewAt(step);
    this.#draw();
    if (!this.#player) this.host.rememberStep?.(this.view.state.step);
  }

  pause() {
    clearInterval(this.#player);
    this.#player = 0;
    byId("play").textContent = "Play";
    this.host.rememberStep?.(this.view.state.step);
  }

  #draw() {
    const { view, trace } = this;
    const left = candidatesOf(view, this.levelsFinished);
    const count = left?.size ?? view.state.candidates;
    const isAtEnd = view.place === trace.last_step;
    byId("sentence").textContent =
      (isAtEnd && this.host.ending) || sentenceFor(view, this.host.loadFrom !== undefined);
    byId("sentence").classList.toggle("fault", isAtEnd && trace.outcome.status !== "ok");
    byId("candidates").textContent = count === null ? "" : `${grouped(count)} candidates`;
    showCounters(view);
    showWorkspace(view, this.arrayNames);
    showCalls(view);
    showPrinted(view);
    this.host.showLine(view.state.calls.at(-1)?.line ?? 0);
    drawTape(view, left);
    drawWavelets(view);
    drawLiveBits(view);
    drawReads(view, this.readsMap);
  }

  /** @param {Moment} event */
  #isBreakpoint = ({ kind, line }) => kind === "line" && this.host.hasBreakpoint(line);

  /**
   * Whether another phase than the current one begins here.
   * @param {Moment} event
   */
  #beginsPhase = ({ kind, state }) =>
    kind === "enter" ||
    (kind === "jump" && state.open_phases.join() !== this.view.state.open_phases.join());

  #play() {
    let owed = 1;
    if (this.view.place === this.trace.last_step) this.goTo(0);
    byId("play").textContent = "Pause";
    this.#player = window.setInterval(() => {
      let step = this.view.place;
      const stop = this.timeline.after(step, this.#isBreakpoint);
      owed += Number(/** @type {HTMLSelectElement} */ (byId("speed")).value) / TICKS_A_SECOND;
      for (; owed >= 1 && step < stop; owed -= 1) step = Math.min(this.timeline.after(step), stop);
      this.goTo(step);
      if (step >= stop) this.pause();
    }, 1000 / TICKS_A_SECOND);
  }

  /**
   * Whether the events beside this step are missing, and the host has been asked for them.
   * @param {string} id
   */
  #loadsMore(id) {
    const { step } = this.view.state;
    const [from, to] = this.trace.window;
    const needsEarlier = id === "back" && step > 0 && (step <= from || step > to);
    const needsLater =
      ["forward", "over", "out", "breakpoint"].includes(id) &&
      step < this.trace.last_step &&
      (step < from || step >= to);
    if (!this.host.loadFrom || !(needsEarlier || needsLater)) return false;
    this.host.loadFrom(step);
    return true;
  }

  #connectButtons() {
    const { timeline, trace } = this;
    const { signal } = this.#listeners;
    /** @type {Record<string, (step: number) => number>} */
    const moves = {
      start: () => 0,
      back: (step) => timeline.before(step),
      forward: (step) => timeline.after(step),
      over: (step) => timeline.afterCalls(step, 0),
      out: (step) => timeline.afterCalls(step, 1),
      "earlier-phase": (step) => timeline.before(step, this.#beginsPhase),
      "next-phase": (step) => timeline.after(step, this.#beginsPhase),
      peak: () => trace.peak_step,
      breakpoint: (step) => timeline.after(step, this.#isBreakpoint),
      end: () => trace.last_step,
    };
    for (const [id, move] of Object.entries(moves)) {
      const click = () => {
        this.pause();
        if (!this.#loadsMore(id)) this.goTo(move(this.view.place));
      };
      byId(id).addEventListener("click", click, { signal });
    }
    const toggle = () => (this.#player ? this.pause() : this.#play());
    byId("play").addEventListener("click", toggle, { signal });
    for (const id of ["live", "reads"]) {
      const seek = (/** @type {PointerEvent} */ { buttons, offsetX }) => {
        if (buttons === 1)
          this.goTo(Math.round((offsetX / byId(id).clientWidth) * trace.last_step));
      };
      byId(id).addEventListener("pointerdown", seek, { signal });
      byId(id).addEventListener("pointermove", seek, { signal });
    }
    addEventListener("resize", () => this.#draw(), { signal });
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#draw(), {
      signal,
    });
  }

  #connectKeys() {
    const press = (/** @type {KeyboardEvent} */ event) => {
      const target = /** @type {HTMLElement} */ (event.target);
      const key = event.key === " " ? "Space" : event.key;
      if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
      // These have their own use for the keys.
      if (target.closest("input, select, textarea, dialog, [role=textbox]")) return;
      if (key === "Space" && target.matches("button") && !target.closest("#viewer nav")) return;
      if (/^Arrow(Up|Down)$/.test(key) && target.matches("[role=group]")) return;
      const button = [...byId("viewer").querySelectorAll("button")].find(
        (each) => !each.hidden && each.getAttribute("aria-keyshortcuts")?.split(" ").includes(key),
      );
      if (!button) return;
      event.preventDefault();
      button.click();
    };
    addEventListener("keydown", press, { signal: this.#listeners.signal });
  }

  #layOut() {
    const { setup, outcome, bars, printed, moments } = this.trace;
    const { algorithm = "", n = 0, word_bits, model, source } = setup;
    byId("algorithm").textContent = algorithm;
    byId("setup").textContent =
      `${questionOf(this.trace)} · ${grouped(n)} keys · ${model} · w = ${word_bits}`;
    if (setup.audited === "0") byId("setup").append(" · not audited, so its counts may miss work");
    const isSample = bars.length < Number(n) && bars.length > 0;
    byId("tape-title").textContent = isSample
      ? `Tape, ${grouped(bars.length)} of its keys`
      : "Tape";
    byId("end-name").textContent = outcome["fault.kind"] ? "Fault" : "Answer";
    byId("printed-panel").hidden = printed.length === 0;
    for (const id of ["source-panel", "breakpoint", "over", "out"])
      byId(id).hidden = source === undefined;
    const hasPhases = moments.some(({ kind, state }) => kind === "enter" || state?.open_phases[0]);
    for (const id of ["earlier-phase", "next-phase", "phases"]) byId(id).hidden = !hasPhases;
  }
}
