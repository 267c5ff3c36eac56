// The text beside the editor: a lesson with buttons for its commands, or a page of the manual.
/** @import {Actions} from "./actions.js" */
/** @import {Desk} from "./desk.js" */
/** @import {Child} from "./dom.js" */
import { meaningOf } from "./commands.js";
import { CATALOGUE, content, lessons } from "./content.js";
import { button, byId, converse, make, present } from "./dom.js";
import { elementsOf } from "./reading.js";

/** @type {Record<string, string>} */
const VERBS = {
  run: "Run",
  step: "Step through",
  check: "Check",
  prove: "Prove",
  worst: "Search",
  compare: "Compare",
  grade: "Grade",
};

export class TextPane {
  /**
   * @param {Desk} desk
   * @param {Actions} actions
   */
  constructor(desk, actions) {
    this.desk = desk;
    this.actions = actions;
    desk.addEventListener("task", () => this.showTask());
  }

  showTask() {
    const { task } = this.desk;
    if (task === CATALOGUE) this.desk.open(task);
    else
      this.#show(
        elementsOf(task.text, {
          follow: (href) => this.#follow(href),
          command: (line) => this.#command(line),
        }),
      );
  }

  /** @param {string} href A page of the manual, perhaps with an anchor. */
  showManual(href) {
    const [name, anchor] = href.split("#");
    const follow = (/** @type {string} */ next) =>
      this.#follow(next.startsWith("#") ? name + next : next);
    const back = button(`← ${this.desk.task.title}`, () => this.showTask(), "quiet back");
    this.#show([back, ...elementsOf(content.manual[name], { follow, command: () => [] })]);
    /** @type {HTMLDetailsElement} */ (byId("reading")).open = true;
    byId("text").focus();
    [...byId("text").querySelectorAll("h3")]
      .find(({ dataset }) => dataset.anchor === anchor)
      ?.scrollIntoView();
  }

  /** @param {Child[]} children */
  #show(children) {
    byId("text").replaceChildren(...present(children));
    byId("text").scrollTop = 0;
  }

  /** @param {string} href */
  #follow(href) {
    const { desk } = this;
    const page = href.replace(/^(\.\.\/)+/, "");
    const lesson = lessons.find(({ id }) => page.replace(/^course\//, "") === `${id}/README.md`);
    if (lesson) return () => desk.open(lesson);
    if (Object.hasOwn(desk.task.programs, href)) return () => desk.open(desk.task, href);
    if (Object.hasOwn(content.manual, page.split("#")[0])) return () => this.showManual(page);
    if (!Object.hasOwn(desk.task.files, href)) return null;
    return async () =>
      converse(href, [
        make("pre", { tabIndex: 0 }, await new Blob([desk.task.files[href]]).text()),
      ]);
  }

  /** @param {string} line */
  #command(line) {
    const { desk, actions } = this;
    const meaning = meaningOf(line);
    if (line.startsWith("wordram replay")) return null;
    if (!meaning) return [];
    const { action, subject, settings } = meaning;
    const isProgram = subject.endsWith(".py");
    // A solution is not in the page.
    if (isProgram && !Object.hasOwn(desk.task.programs, subject)) return null;
    const perform = () => {
      if (!isProgram)
        return actions.perform(action, {
          subject,
          settings: { generate: "random", ...settings },
          files: {},
          algorithms: subject.split(","),
        });
      if (desk.name !== subject) desk.open(desk.task, subject);
      if (action !== "grade") desk.apply(settings);
      return actions.perform(action);
    };
    return [button(VERBS[action], perform)];
  }
}
