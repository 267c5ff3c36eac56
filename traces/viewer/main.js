// The controls: buttons, keys, playing, and the step in the URL.
/** @import {Moment, Trace} from "./types.js" */
import { byId } from "./canvas.js";
import { drawLiveBits, drawReads, mapOfReads } from "./history_view.js";
import { showCounters, showWorkspace } from "./panels.js";
import { grouped, sentenceFor } from "./sentence.js";
import { setUpSource, showSource } from "./source_view.js";
import { drawTape } from "./tape_view.js";
import { Timeline } from "./timeline.js";
import { drawWavelets, isLevel } from "./wavelet_view.js";

/** @type {Trace} */
const trace = JSON.parse(byId("trace").textContent ?? "");
const timeline = new Timeline(trace);
const readsMap = mapOfReads(trace);
const allocations = trace.moments.flatMap(
  /** @returns {{name?: string}[]} */ (event) =>
    event.kind === "allocate" ? [event] : (event.state?.arrays ?? []),
);
const arrayNames = [...new Set(allocations.map(({ name }) => name ?? ""))];
const breakpoints = setUpSource(trace.setup.source ?? "");
const speed = /** @type {HTMLSelectElement} */ (byId("speed"));
let view = timeline.viewAt(0);
let player = 0;

function draw() {
  byId("sentence").textContent = sentenceFor(view);
  byId("sentence").classList.toggle(
    "fault",
    view.state.step === trace.last_step && trace.outcome.status !== "ok",
  );
  byId("candidates").textContent =
    view.state.candidates === null ? "" : `${grouped(view.state.candidates)} candidates`;
  showCounters(view);
  showWorkspace(view, arrayNames);
  showSource(view);
  drawTape(view);
  drawWavelets(view);
  drawLiveBits(view);
  drawReads(view, readsMap);
}

function rememberStep() {
  try {
    history.replaceState(null, "", `#step=${view.state.step}`);
  } catch {
    // A sandboxed frame may refuse, and loses only the link.
  }
}

/** @param {number} step */
function goTo(step) {
  view = timeline.viewAt(step);
  draw();
  if (!player) rememberStep();
}

function pause() {
  clearInterval(player);
  player = 0;
  byId("play").textContent = "Play";
  rememberStep();
}

/** @param {Moment} event */
function isBreakpoint({ kind, line }) {
  return kind === "line" && breakpoints.has(line);
}

function play() {
  const TICKS_A_SECOND = 20;
  let owed = 1;
  if (view.state.step === trace.last_step) goTo(0);
  byId("play").textContent = "Pause";
  player = setInterval(() => {
    const stop =
      breakpoints.size > 0 ? timeline.after(view.state.step, isBreakpoint) : trace.last_step;
    let step = view.state.step;
    for (owed += Number(speed.value) / TICKS_A_SECOND; owed >= 1 && step < stop; owed -= 1)
      step = timeline.after(step);
    goTo(step);
    if (step >= stop) pause();
  }, 1000 / TICKS_A_SECOND);
}

/**
 * Whether another phase than the current one begins here.
 * @param {Moment} event
 */
function beginsPhase({ kind, state }) {
  return (
    kind === "enter" ||
    (kind === "jump" && state.open_phases.join() !== view.state.open_phases.join())
  );
}

/** @type {Record<string, (step: number) => number>} */
const MOVES = {
  start: () => 0,
  back: (step) => timeline.before(step),
  forward: (step) => timeline.after(step),
  "earlier-phase": (step) => timeline.before(step, beginsPhase),
  "next-phase": (step) => timeline.after(step, beginsPhase),
  peak: () => trace.peak_step,
  breakpoint: (step) => timeline.after(step, isBreakpoint),
  end: () => trace.last_step,
};

function followUrl() {
  goTo(Number(/step=(\d+)/.exec(location.hash)?.[1] ?? trace.window[0]));
}

function connectControls() {
  for (const [id, move] of Object.entries(MOVES)) {
    byId(id).addEventListener("click", () => {
      pause();
      goTo(move(view.state.step));
    });
  }
  byId("play").addEventListener("click", () => (player ? pause() : play()));
  for (const id of ["live", "reads"]) {
    const seek = (/** @type {PointerEvent} */ { buttons, offsetX }) => {
      if (buttons === 1) goTo(Math.round((offsetX / byId(id).clientWidth) * trace.last_step));
    };
    byId(id).addEventListener("pointerdown", seek);
    byId(id).addEventListener("pointermove", seek);
  }
  addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.target === speed) return;
    const key = event.key === " " ? "Space" : event.key;
    const button = [...document.querySelectorAll("button")].find((each) =>
      each.getAttribute("aria-keyshortcuts")?.split(" ").includes(key),
    );
    if (!button) return;
    event.preventDefault();
    button.click();
  });
  addEventListener("hashchange", followUrl);
  addEventListener("resize", draw);
}

/** Such as "near-rank with k = 5, slack = 2". */
function question() {
  const LONGEST_LIST = 40;
  const settings = Object.entries(trace.setup)
    .filter(([key]) => key.startsWith("argument."))
    .map(([key, list = ""]) => {
      const shown = list.length > LONGEST_LIST ? `${list.slice(0, LONGEST_LIST)}…` : list;
      return `${key.slice("argument.".length)} = ${shown}`;
    });
  return `${trace.setup.problem}${settings.length > 0 ? " with " : ""}${settings.join(", ")}`;
}

function layOut() {
  const { algorithm, n = 0, word_bits, model, source } = trace.setup;
  document.title = `${algorithm} · wordram`;
  byId("algorithm").textContent = algorithm ?? "";
  byId("setup").textContent = `${question()} · ${grouped(n)} keys · ${model} · w = ${word_bits}`;
  if (trace.setup.audited === "0")
    byId("setup").append(" · not audited, so its counts may miss work");
  if (trace.bars.length < Number(n) && trace.bars.length > 0)
    byId("tape-title").append(`, ${grouped(trace.bars.length)} of its keys`);
  if (trace.outcome["fault.kind"]) byId("end").firstChild?.replaceWith("Fault ");
  byId("filter-legend").hidden = !trace.has_filters;
  byId("wavelet-panel").hidden = !allocations.some(isLevel);
  byId("source-panel").hidden = byId("breakpoint").hidden = source === undefined;
}

layOut();
connectControls();
followUrl();
// For scripts that embed the page, and for the tests.
Object.assign(globalThis, { wordramState: () => view.state });
