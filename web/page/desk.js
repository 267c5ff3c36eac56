// What is open: a task, one of its programs or an algorithm, and the settings for it.
/** @import {Draft, Files, Job, Report, Settings, Task} from "./types.js" */
import { showCatalogue } from "./catalogue.js";
import { allTasks, CATALOGUE, content, lessons, OWN } from "./content.js";
import { button, byId, make, notify } from "./dom.js";
import { allDrafts, loadDraft, onChangeElsewhere, rememberPlace, saveDraft } from "./drafts.js";
import { Editor } from "./editor.js";
import { Engine } from "./engine.js";
import {
  offer,
  onSettingChange,
  readSettings,
  showParameters,
  showProblem,
  writeSettings,
} from "./form.js";

/** The catalogue's settings are kept as a draft of this name, whose source names the algorithm. */
const CATALOGUE_DRAFT = "settings";
const LONGEST_NAME = 60;

/** Fires "task" and "open" when those change, and "edit". */
export class Desk extends EventTarget {
  /** It answers while the other one runs. */
  helper = new Engine();
  task = OWN;
  name = "";
  /** Keys and problems that the student has opened. They last until the page is closed. @type {Files} */
  opened = {};
  /** The algorithms that are ticked. @type {Set<string>} */
  ticked = new Set();
  /** @type {Report | null} */
  problem = null;
  /** The source that storage had when this tab last looked. */
  #seen = "";
  #hasWarned = false;

  constructor() {
    super();
    /** @type {Promise<Report>} */
    this.catalogue = this.helper.ask({ action: "describe" });
    const onEdit = () => {
      this.save();
      this.dispatchEvent(new Event("edit"));
    };
    this.editor = new Editor(byId("editor"), onEdit, () => this.compile());
    onSettingChange((name) => {
      this.save();
      if (name === "problem") this.#followProblem();
    });
    onChangeElsewhere(() => this.#followOtherTab());
  }

  get hasProgram() {
    return this.task !== CATALOGUE;
  }

  /** @param {Task} task */
  namesIn(task) {
    const drafted = allDrafts().flatMap(([id, name]) => (id === task.id ? [name] : []));
    return [...new Set([...Object.keys(task.programs), ...drafted])];
  }

  /**
   * @param {Task} task
   * @param {string} name
   * @returns {Draft | undefined}
   */
  draftOf(task, name) {
    return loadDraft(task.id, name) ?? task.programs[name];
  }

  /**
   * @param {Task} task
   * @param {string} [wanted]
   */
  open(task, wanted = "") {
    const isAnotherTask = task !== this.task || this.name === "";
    const names = task === CATALOGUE ? [CATALOGUE_DRAFT] : this.namesIn(task);
    if (names.length === 0) {
      this.open(OWN);
      return;
    }
    const name = names.includes(wanted) ? wanted : names[0];
    const { source, settings } = this.draftOf(task, name) ?? {
      source: "wavelet-stack",
      settings: { problem: "select" },
    };
    this.task = task;
    this.name = this.hasProgram ? name : source;
    this.#seen = source;
    writeSettings(settings);
    this.editor.open(this.hasProgram ? source : "");
    byId("program").hidden = byId("download").hidden = !this.hasProgram;
    byId("catalogue").hidden = this.hasProgram;
    byId("grade").hidden = !task.assignment;
    byId("export").hidden = !task.isDropped;
    rememberPlace(content.assignment?.id ?? "", task.id, name);
    this.#showTabs();
    this.showChoices();
    this.#followProblem();
    if (isAnotherTask) this.dispatchEvent(new Event("task"));
    this.dispatchEvent(new Event("open"));
  }

  /**
   * Stores a program under a name that no other has, unless it is there already. Returns the name.
   * @param {Task} task
   * @param {string} wanted
   * @param {Draft} draft
   */
  add(task, wanted, draft) {
    const stem =
      wanted
        .replace(/^.*[/\\]|\.py$/gi, "")
        .replace(/[^\p{L}\p{N} _.-]/gu, "_")
        .slice(0, LONGEST_NAME) || "program";
    for (let number = 1; ; number += 1) {
      const name = number === 1 ? `${stem}.py` : `${stem}-${number}.py`;
      const there = this.draftOf(task, name);
      if (there && JSON.stringify(there) === JSON.stringify(draft)) return name;
      if (there || Object.hasOwn(task.files, name) || Object.hasOwn(this.opened, name)) continue;
      saveDraft(task.id, name, draft);
      return name;
    }
  }

  save() {
    const name = this.hasProgram ? this.name : CATALOGUE_DRAFT;
    const source = this.hasProgram ? this.editor.source : this.name;
    const stored = loadDraft(this.task.id, name);
    // A tab that was asleep has missed what the other one wrote.
    if (this.hasProgram && stored && stored.source !== this.#seen && stored.source !== source) {
      const kept = this.add(this.task, name.replace(/\.py$/, "-other-tab"), stored);
      notify(`Another tab changed ${name} too. Its version is now ${kept}.`);
      this.#showTabs();
    }
    this.#seen = source;
    if (saveDraft(this.task.id, name, { source, settings: readSettings() }) || this.#hasWarned)
      return;
    this.#hasWarned = true;
    notify("This browser does not let the page store your drafts. Download what you want to keep.");
  }

  /** @param {Settings} settings */
  apply(settings) {
    writeSettings(settings);
    this.save();
    this.showChoices();
    this.#followProblem();
  }

  /**
   * @param {Settings} [settings]
   * @returns {Job}
   */
  job(settings = readSettings()) {
    const known = { ...this.opened, ...this.task.files };
    const named = [settings.problem, settings.input === "file" ? settings.file : ""];
    const files = Object.fromEntries(
      Object.entries(known).filter(([path]) => named.includes(path)),
    );
    if (this.hasProgram) files[this.name] = this.editor.source;
    return { subject: this.name, settings, files };
  }

  /** The editor's mistakes and warnings. The form then follows the program's problem. */
  async compile() {
    if (!this.hasProgram) return {};
    const { subject, settings, files } = this.job({ ...readSettings(), input: "" });
    try {
      const report = await this.helper.ask({ action: "compile", subject, settings }, files);
      if (report.problem && subject === this.name) await this.#setProblem(report.problem);
      return report;
    } catch (error) {
      return { warnings: [{ line: 1, column: 0, text: /** @type {Error} */ (error).message }] };
    }
  }

  async showChoices() {
    const tasks = allTasks();
    const option = (/** @type {Task} */ { title, id }) =>
      new Option(title, id, false, id === this.task.id);
    byId("task").replaceChildren(
      ...tasks.filter((task) => !lessons.includes(task)).map(option),
      make("optgroup", { label: "Lessons" }, ...lessons.map(option)),
    );
    const paths = Object.keys({ ...this.task.files, ...this.opened });
    offer(
      "file",
      paths.filter((path) => !/\.(py|toml|md)$/.test(path)),
    );
    const builtIn = (await this.catalogue).problems.map((/** @type {Report} */ { name }) => name);
    offer(
      "problem",
      this.hasProgram
        ? [
            ["As the program defines", ""],
            ...builtIn,
            ...paths.filter((path) => path.endsWith(".py")),
          ]
        : builtIn,
    );
  }

  /** @param {Report} problem */
  async #setProblem(problem) {
    this.problem = problem;
    showProblem(problem, (await this.catalogue).adversaries);
  }

  async #followProblem() {
    if (this.hasProgram) {
      showParameters([]);
      this.editor.compileAgain();
      await this.compile();
      return;
    }
    const { problems, algorithms } = await this.catalogue;
    if (this.hasProgram) return;
    const problem =
      problems.find((/** @type {Report} */ { name }) => name === readSettings().problem) ??
      problems[0];
    await this.#setProblem(problem);
    const choose = (/** @type {Report} */ algorithm) => {
      this.name = algorithm.name;
      this.save();
      showParameters(algorithm.parameters);
    };
    showCatalogue(algorithms, problem.name, this.name, this.ticked, choose);
  }

  #showTabs() {
    const tabs = this.namesIn(this.task).map((name) => {
      const open = () => {
        this.open(this.task, name);
        /** @type {HTMLElement} */ (byId("files").querySelector("[aria-current=true]")).focus();
      };
      return Object.assign(button(name, open), { ariaCurrent: String(name === this.name) });
    });
    byId("files").replaceChildren(...tabs);
    byId("reset").textContent = Object.hasOwn(this.task.programs, this.name) ? "Reset" : "Delete";
  }

  #followOtherTab() {
    if (!this.hasProgram) return;
    const draft = loadDraft(this.task.id, this.name);
    if (draft) writeSettings(draft.settings);
    if (draft && draft.source !== this.editor.source) {
      this.#seen = draft.source;
      // Not as an edit, which would be written back over what the other tab has typed since.
      this.editor.open(draft.source);
      this.dispatchEvent(new Event("edit"));
    }
    this.#showTabs();
  }
}
