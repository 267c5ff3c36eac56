// Stepping: the viewer takes the place of the text and the form, around the same editor.
/** @import {Trace} from "../../traces/viewer/types.js" */
/** @import {Desk} from "./desk.js" */
import { Viewer } from "../../traces/viewer/viewer.js";
import { byId, notify } from "./dom.js";

/** A window that is loaded starts this far back, so that Back works in it. */
const STEPS_BEFORE = 2000;

export class Stepper {
  /** @type {Viewer | null} */
  viewer = null;
  /** @type {Element | null} */
  #opener = null;
  #isCut = false;

  /**
   * @param {Desk} desk
   * @param {(step: number) => Promise<unknown>} load The viewer's data from a step on.
   */
  constructor({ editor }, load) {
    this.editor = editor;
    this.load = load;
    byId("leave").addEventListener("click", () => this.leave());
    addEventListener("keydown", ({ key }) => key === "Escape" && this.leave());
  }

  /** @param {boolean} [isCut] Whether the run went on beyond what was recorded. */
  async enter(isCut = false) {
    const trace = /** @type {Trace} */ (await this.load(0));
    this.#isCut = isCut;
    this.#opener = document.activeElement;
    this.#arrange(true);
    this.#view(trace, 0);
    scrollTo(0, 0);
    byId("forward").focus({ preventScroll: true });
  }

  leave() {
    if (!this.viewer) return;
    this.viewer.close();
    this.viewer = null;
    this.editor.showLine(0, "current");
    this.#arrange(false);
    if (this.#opener instanceof HTMLElement) this.#opener.focus();
  }

  /**
   * @param {Trace} trace
   * @param {number} step
   */
  #view(trace, step) {
    const { editor } = this;
    const hasSource = trace.setup.source !== undefined;
    this.viewer?.close();
    this.viewer = new Viewer(trace, {
      showLine: (line) => editor.showLine(hasSource ? line : 0, "current"),
      hasBreakpoint: (line) => editor.hasBreakpoint(line),
      loadFrom: (wanted) =>
        this.load(Math.max(wanted - STEPS_BEFORE, 0)).then(
          (more) => this.viewer && this.#view(/** @type {Trace} */ (more), wanted),
          (error) => notify(error.message),
        ),
      ending: this.#isCut
        ? "The page records no more steps than these. The run itself goes on."
        : undefined,
    });
    this.viewer.goTo(step);
  }

  /** @param {boolean} isStepping */
  #arrange(isStepping) {
    byId("bench").hidden = byId("tools").hidden = byId("task").hidden = isStepping;
    byId("stepping").hidden = byId("leave").hidden = !isStepping;
    byId(isStepping ? "source" : "editor").append(this.editor.view.dom);
    this.editor.setStepping(isStepping);
  }
}
