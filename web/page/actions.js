// Run, Step through, Check and the rest: each asks the worker, and shows what comes back.
/** @import {Desk} from "./desk.js" */
/** @import {Child} from "./dom.js" */
/** @import {Files, Job, Report, Settings} from "./types.js" */
import { OWN } from "./content.js";
import { byId, make, present } from "./dom.js";
import { Engine, Stopped } from "./engine.js";
import {
  checkResult,
  comparisonResult,
  gradeResult,
  heading,
  lines,
  printed,
  proofResult,
  replayResult,
  runResult,
  worstResult,
} from "./results.js";
import { Stepper } from "./stepper.js";

const RESULTS = {
  check: checkResult,
  prove: proofResult,
  worst: worstResult,
  grade: gradeResult,
  compare: comparisonResult,
};
const DEFAULTS = { small_n: "5", worst_n: "200" };

export class Actions {
  #engine = new Engine();
  #printed = "";
  #turn = 0;
  /** Whether the student has pressed anything yet. */
  #isAsked = false;
  /** @type {Report[]} */
  #profile = [];

  /** @param {Desk} desk */
  constructor(desk) {
    this.desk = desk;
    this.stepper = new Stepper(desk, (step) => this.#ask({ action: "view", step }));
    for (const kind of ["click", "keydown", "drop"]) {
      const note = () => {
        this.#isAsked = true;
      };
      addEventListener(kind, note, { capture: true });
    }
    byId("gutter").addEventListener("change", () => this.#showCosts());
    desk.addEventListener("edit", () => {
      this.#profile = [];
      this.stepper.leave();
      byId("result").classList.add("stale");
    });
    desk.addEventListener("open", () => {
      this.#turn += 1;
      this.#profile = [];
      this.stop();
      this.stepper.leave();
      this.#show([
        make("p", { className: "faint" }, "Press Run to see the answer, and what it costs."),
      ]);
    });
  }

  stop() {
    this.#engine.stop();
    this.#setBusy(false);
  }

  /**
   * @param {string} action
   * @param {Job} [job]
   */
  perform(action, job = this.desk.job()) {
    return this.#attempt(action, async () => {
      if (action === "run") await this.#run(job);
      else if (action === "step") await this.#step(job);
      else await this.#judge(/** @type {keyof RESULTS} */ (action), job);
    });
  }

  /**
   * Verifies a trace. Its program, if it has one, becomes a draft.
   * @param {File} trace
   * @param {File} [keys]
   */
  replay(trace, keys) {
    const question = {
      action: "replay",
      trace: `./${trace.name}`,
      keys: keys ? `./${keys.name}` : "",
    };
    const files = { [question.trace]: trace, ...(keys && { [question.keys]: keys }) };
    return this.#attempt("replay", async () => {
      const report = await this.#ask(question, files);
      const step = async () => {
        const draft = { source: report.source, settings: {} };
        if (report.source) this.desk.open(OWN, this.desk.add(OWN, report.algorithm, draft));
        this.#show(replayResult(report, step));
        await this.#attempt("step", async () => {
          await this.#ask(question, files);
          await this.stepper.enter();
        });
      };
      this.#show(replayResult(report, step));
    });
  }

  /**
   * A new attempt ends the one before it.
   * @param {string} action
   * @param {() => Promise<void>} work
   */
  async #attempt(action, work) {
    const turn = ++this.#turn;
    this.#engine.stop();
    this.#printed = "";
    this.#setBusy(true);
    // A counter-example's report stays, to come back to.
    const keepsResult = action === "step";
    if (!keepsResult) byId("result").classList.add("stale");
    try {
      await work();
    } catch (error) {
      if (turn !== this.#turn) return;
      const why =
        error instanceof Stopped
          ? [heading("stopped", "Stopped")]
          : [heading("error", "It cannot run"), lines(/** @type {Error} */ (error).message)];
      this.#show([...why, printed(this.#printed)]);
    } finally {
      if (turn === this.#turn) this.#setBusy(false);
    }
  }

  /**
   * @param {object} question
   * @param {Files} [files]
   */
  #ask(question, files) {
    return this.#engine.ask(question, files, ({ share, label, printed: text }) => {
      this.#printed += text ?? "";
      if (label === undefined) return;
      byId("status").textContent = label;
      if (typeof share === "number") byId("progress").setAttribute("value", String(share));
    });
  }

  /** @param {Job} job */
  async #run({ files, ...job }) {
    const { editor, name } = this.desk;
    const report = await this.#ask({ action: "run", ...job }, files);
    this.#show([...runResult(report), printed(this.#printed)]);
    if (job.subject !== name) return;
    if (files[name] !== editor.source) {
      byId("result").classList.toggle("stale", this.desk.hasProgram);
      return;
    }
    this.#profile = report.profile ?? [];
    this.#showCosts();
    editor.showLine(Number(/:(\d+)$/.exec(report.fault?.location ?? "")?.[1] ?? 0), "faulty");
  }

  /** @param {Job} job */
  async #step({ files, ...job }) {
    const { is_cut } = await this.#ask({ action: "record", ...job }, files);
    if (job.subject.endsWith(".py") && files[job.subject] !== this.desk.editor.source)
      throw new Error("The program was changed meanwhile. Press Step through again.");
    await this.stepper.enter(is_cut);
  }

  /**
   * @param {keyof RESULTS} action
   * @param {Job} job
   */
  async #judge(action, { files, ...job }) {
    const { desk } = this;
    const given = Object.fromEntries(Object.entries(job.settings).filter(([, text]) => text));
    const question = {
      ...job,
      action,
      settings: { ...DEFAULTS, ...given },
      assignment: desk.task.assignment,
    };
    if (action === "compare") question.algorithms ??= await this.#toCompare();
    const report = await this.#ask(
      question,
      action === "grade" ? { ...desk.task.files, ...files } : files,
    );
    /** @type {(action: string, settings: Settings) => Promise<void>} */
    const repeat = (next, settings) =>
      this.perform(next, { ...desk.job(settings), subject: job.subject });
    const { starter } = desk.task;
    const isAstray =
      action === "grade" && report.submissions[0].refusal && starter && starter !== job.subject;
    this.#show([
      ...RESULTS[action](report, repeat),
      isAstray && make("p", {}, `The exercise starts from ${starter}.`),
    ]);
  }

  /** The ticked algorithms, or the open program with those that solve its problem. */
  async #toCompare() {
    const { desk } = this;
    if (!desk.hasProgram) return [...desk.ticked];
    await desk.compile();
    /** @type {Report[]} */
    const algorithms = (await desk.catalogue).algorithms;
    const isOwnProblem = desk.job().settings.problem?.endsWith(".py");
    const peers = algorithms.filter(
      ({ name, problem, reads_integers }) =>
        !isOwnProblem && problem === desk.problem?.name && name !== "auto" && !reads_integers,
    );
    return [desk.name, ...peers.map(({ name }) => name)];
  }

  #showCosts() {
    this.desk.editor.showCosts(
      this.#profile,
      /** @type {HTMLSelectElement} */ (byId("gutter")).value,
    );
  }

  /** @param {Child[]} children */
  #show(children) {
    const result = byId("result");
    const hadFocus = result.contains(document.activeElement);
    result.replaceChildren(...present(children));
    result.className = "";
    result.scrollTop = 0;
    if (hadFocus) result.focus();
    const title = result.querySelector("h2");
    byId("announcement").textContent = title?.textContent ?? "";
    // On a narrow screen the result may be far from the button.
    if (this.#isAsked) title?.scrollIntoView({ block: "nearest" });
  }

  /** @param {boolean} isBusy */
  #setBusy(isBusy) {
    if (!isBusy && document.activeElement === byId("stop")) byId("run").focus();
    /** @type {HTMLButtonElement} */ (byId("stop")).disabled = !isBusy;
    byId("progress").hidden = !isBusy;
    byId("progress").removeAttribute("value");
    byId("status").textContent = "";
    byId("result").ariaBusy = String(isBusy);
  }
}
