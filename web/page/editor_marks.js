// What the editor draws beside and behind the lines: costs, breakpoints, and the current line.
/** @import {EditorState, StateEffectType} from "@codemirror/state" */
/** @import {Report} from "./types.js" */
import { RangeSet, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  GutterMarker,
  gutter,
  lineNumberMarkers,
  lineNumbers,
} from "@codemirror/view";
import { grouped } from "../../traces/viewer/sentence.js";
import { make } from "./dom.js";

/** @type {StateEffectType<{profile: Report[], resource: string}>} */
export const setCosts = StateEffect.define();
/** @type {StateEffectType<{at: number, kind: string} | null>} */
export const markLine = StateEffect.define();
/** @type {StateEffectType<number>} */
const flipBreakpoint = StateEffect.define();

class CostMarker extends GutterMarker {
  /**
   * @param {Report} cost
   * @param {number} count
   * @param {number} share Of the costliest line's.
   */
  constructor(cost, count, share) {
    super();
    this.count = count;
    this.share = share;
    this.title = ["steps", "comparisons", "bits"]
      .map((name) => `${grouped(cost[name])} ${name}`)
      .join(", ");
  }

  toDOM() {
    const marker = make("div", { className: "cost", title: this.title }, grouped(this.count));
    marker.style.setProperty("--share", `${100 * this.share}%`);
    return marker;
  }
}

/** An edit makes them stale, and so clears them. */
export const costs = StateField.define({
  create: () => /** @type {RangeSet<GutterMarker>} */ (RangeSet.empty),
  update(markers, { docChanged, effects, newDoc }) {
    const effect = effects.find((each) => each.is(setCosts));
    if (!effect?.is(setCosts)) return docChanged ? RangeSet.empty : markers;
    const { profile, resource } = effect.value;
    const lines = profile.filter(
      (cost) => cost[resource] > 0 && cost.line >= 1 && cost.line <= newDoc.lines,
    );
    const most = Math.max(...lines.map((cost) => cost[resource]));
    return RangeSet.of(
      lines.map((cost) =>
        new CostMarker(cost, cost[resource], cost[resource] / most).range(
          newDoc.line(cost.line).from,
        ),
      ),
      true,
    );
  },
  provide: (field) => gutter({ class: "costs", markers: (view) => view.state.field(field) }),
});

const breakpointMarker = new (class extends GutterMarker {
  elementClass = "breakpoint";
})();

/** The starts of their lines. */
const breakpointPlaces = StateField.define({
  create: () => /** @type {number[]} */ ([]),
  update(places, { changes, effects, newDoc }) {
    const moved = new Set(places.map((at) => newDoc.lineAt(changes.mapPos(at, 1)).from));
    for (const effect of effects) {
      if (effect.is(flipBreakpoint) && !moved.delete(effect.value)) moved.add(effect.value);
    }
    return [...moved];
  },
  provide: (field) =>
    lineNumberMarkers.from(field, (places) =>
      RangeSet.of(
        places.map((at) => breakpointMarker.range(at)),
        true,
      ),
    ),
});

/**
 * @param {EditorView} view
 * @param {number} at Anywhere in the line.
 */
export function toggleBreakpoint(view, at) {
  view.dispatch({ effects: flipBreakpoint.of(view.state.doc.lineAt(at).from) });
  return true;
}

/**
 * @param {EditorState} state
 * @param {number} line
 */
export function hasBreakpoint(state, line) {
  return state.field(breakpointPlaces).some((at) => state.doc.lineAt(at).number === line);
}

export const breakpoints = [
  breakpointPlaces,
  lineNumbers({
    domEventHandlers: { mousedown: (view, line) => toggleBreakpoint(view, line.from) },
  }),
];

export const markedLine = StateField.define({
  create: () => Decoration.none,
  update(marks, { docChanged, effects }) {
    const effect = effects.find((each) => each.is(markLine));
    if (!effect?.is(markLine)) return docChanged ? Decoration.none : marks;
    if (effect.value === null) return Decoration.none;
    return Decoration.set(Decoration.line({ class: effect.value.kind }).range(effect.value.at));
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** The rest of a long line goes below its start, so that Python's blocks stay visible. */
export const hangingIndent = EditorView.decorations.compute(["doc"], ({ doc }) => {
  const MOST_COLUMNS = 24;
  const lines = Array.from({ length: doc.lines }, (_, index) => doc.line(index + 1));
  return Decoration.set(
    lines.map(({ from, text }) => {
      const style = `--indent: ${Math.min(text.search(/[^ ]|$/) + 2, MOST_COLUMNS)}ch`;
      return Decoration.line({ attributes: { style } }).range(from);
    }),
  );
});
