// The source pane. It edits, underlines mistakes, shows costs, and is the pane that stepping uses.
/** @import {Extension, Text} from "@codemirror/state" */
/** @import {Diagnostic} from "@codemirror/lint" */
/** @import {Report} from "./types.js" */
import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import {
  bracketMatching,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from "@codemirror/language";
import { linter, lintGutter, lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { Compartment, EditorState, StateEffect } from "@codemirror/state";
import { drawSelection, EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import {
  breakpoints,
  costs,
  hangingIndent,
  hasBreakpoint,
  markedLine,
  markLine,
  setCosts,
  toggleBreakpoint,
} from "./editor_marks.js";

const askAgain = StateEffect.define();

/**
 * The word at a remark's place, whose column is in bytes.
 * @param {Text} doc
 * @param {Report} remark
 * @param {"error" | "warning"} severity
 * @returns {Diagnostic}
 */
function diagnosticOf(doc, { line, column, text }, severity) {
  const whole = doc.line(Math.min(Math.max(line, 1), doc.lines));
  const before = new TextDecoder().decode(new TextEncoder().encode(whole.text).slice(0, column));
  // A mistake at the end of a line underlines the last thing on it.
  const start = Math.min(before.length, Math.max(whole.text.trimEnd().length - 1, 0));
  const length = /^\s*(\w+|.)?/u.exec(whole.text.slice(start))?.[0].length ?? 0;
  return { from: whole.from + start, to: whole.from + start + length, severity, message: text };
}

export class Editor {
  #mode = new Compartment();
  /** @type {Extension} */
  #extensions;

  /**
   * @param {HTMLElement} parent
   * @param {() => void} onEdit
   * @param {() => Promise<Report>} compile
   */
  constructor(parent, onEdit, compile) {
    /** @param {EditorView} view */
    const remarks = async ({ state: { doc } }) => {
      const { mistakes = [], warnings = [] } = await compile();
      return [
        ...mistakes.map((/** @type {Report} */ each) => diagnosticOf(doc, each, "error")),
        ...warnings.map((/** @type {Report} */ each) => diagnosticOf(doc, each, "warning")),
      ];
    };
    this.#extensions = [
      this.#mode.of([]),
      [costs, breakpoints, lineNumbers(), lintGutter(), markedLine, hangingIndent],
      [history(), drawSelection(), indentOnInput(), bracketMatching(), closeBrackets()],
      [pythonLanguage, indentUnit.of("    "), syntaxHighlighting(classHighlighter)],
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({
        "aria-label": "The program. To leave it, press Escape and then Tab",
        tabindex: "0",
      }),
      linter(remarks, {
        delay: 250,
        needsRefresh: ({ transactions }) =>
          transactions.some(({ effects }) => effects.some((effect) => effect.is(askAgain))),
      }),
      // The page runs the program on Ctrl+Enter.
      keymap.of([{ key: "Mod-Enter", run: () => true }, indentWithTab]),
      keymap.of([
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...historyKeymap,
        ...searchKeymap,
        ...lintKeymap,
      ]),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
    ];
    this.view = new EditorView({ parent });
  }

  get source() {
    return this.view.state.doc.toString();
  }

  /**
   * Another program, with a history of its own.
   * @param {string} doc
   */
  open(doc) {
    this.view.setState(EditorState.create({ doc, extensions: this.#extensions }));
  }

  compileAgain() {
    this.view.dispatch({ effects: askAgain.of(null) });
  }

  /**
   * @param {Report[]} profile
   * @param {string} resource
   */
  showCosts(profile, resource) {
    this.view.dispatch({ effects: setCosts.of({ profile, resource }) });
  }

  /**
   * @param {number} line 0 is none.
   * @param {"current" | "faulty"} kind
   */
  showLine(line, kind) {
    const { doc } = this.view.state;
    const at = line >= 1 && line <= doc.lines ? doc.line(line).from : null;
    this.view.dispatch({ effects: markLine.of(at === null ? null : { at, kind }) });
    if (at === null) return;
    // Only the pane scrolls, and not the page around it.
    const { top, height } = this.view.lineBlockAt(at);
    const pane = this.view.scrollDOM;
    if (top < pane.scrollTop || top + 2 * height > pane.scrollTop + pane.clientHeight)
      pane.scrollTop = top - pane.clientHeight / 2;
  }

  /** @param {number} line */
  hasBreakpoint(line) {
    return hasBreakpoint(this.view.state, line);
  }

  /**
   * While stepping, the text is fixed, and a click or Enter on a line sets a breakpoint.
   * @param {boolean} isStepping
   */
  setStepping(isStepping) {
    const stepping = [
      EditorState.readOnly.of(true),
      EditorView.editable.of(false),
      keymap.of([
        { key: "Enter", run: (view) => toggleBreakpoint(view, view.state.selection.main.head) },
      ]),
      EditorView.domEventHandlers({
        mousedown: (event, view) =>
          toggleBreakpoint(view, view.lineBlockAtHeight(event.clientY - view.documentTop).from),
      }),
    ];
    this.view.dispatch({ effects: this.#mode.reconfigure(isStepping ? stepping : []) });
    this.view.requestMeasure();
  }
}
