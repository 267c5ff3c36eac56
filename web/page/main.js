// The playground.
//
// `Desk` holds what is open and keeps it as drafts. `Actions` sends it to the worker, where the C++
// of web/requests/ makes a request of it, and results.js shows the report. The page itself judges
// nothing. This file connects the buttons.
import { Actions } from "./actions.js";
import { allTasks, assignments, content, OWN } from "./content.js";
import { Desk } from "./desk.js";
import { button, byId, converse, download, make, notify } from "./dom.js";
import { allDrafts, hasUnsaved, lastPlace, loadDraft, saveDraft } from "./drafts.js";
import { readSettings } from "./form.js";
import { followLink, share } from "./links.js";
import { acceptFiles } from "./opening.js";
import { exportPage } from "./teacher.js";
import { TextPane } from "./text_pane.js";

const NO_BUDGETS = { space: "", steps: "", comparisons: "", passes: "" };

const desk = new Desk();
const actions = new Actions(desk);
const pane = new TextPane(desk, actions);

async function newProgram() {
  const name = make("input", { value: "program", ariaLabel: "Its name" });
  name.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    /** @type {HTMLDialogElement} */ (byId("dialog")).close("yes");
  });
  const isConfirmed = converse("A new program", [name], "Create");
  name.select();
  if (!(await isConfirmed)) return;
  const source = `def ${desk.problem?.function ?? "select(n, k)"}:\n    return 0\n`;
  desk.open(
    desk.task,
    desk.add(desk.task, name.value, { source, settings: { ...readSettings(), ...NO_BUDGETS } }),
  );
  desk.editor.view.focus();
}

async function resetOrDelete() {
  const { task, name } = desk;
  const original = Object.hasOwn(task.programs, name) && task.programs[name];
  if (original) {
    const edited = { source: desk.editor.source, settings: readSettings() };
    const kept =
      edited.source !== original.source && desk.add(task, name.replace(/\.py$/, "-edited"), edited);
    saveDraft(task.id, name, null);
    desk.open(task, name);
    notify(`${name} is as it was handed out.`, kept && ` Your version is now ${kept}.`);
  } else if (
    await converse(`Delete ${name}?`, [make("p", {}, "This cannot be undone.")], "Delete")
  ) {
    saveDraft(task.id, name, null);
    desk.open(task);
  }
}

/** A teacher may hand an assignment out again, and then it has other drafts. */
function offerEarlierDrafts() {
  const [task] = assignments;
  const drafts = allDrafts();
  if (!task || drafts.some(([id]) => id === task.id)) return;
  const earlier = drafts.filter(([id]) => id.startsWith(`“${task.title}” of `));
  const copy = () => {
    const names = earlier.map(([id, name]) =>
      desk.add(task, name, loadDraft(id, name) ?? { source: "", settings: {} }),
    );
    desk.open(task, names.at(-1));
    notify(`They are here as ${names.join(", ")}.`);
  };
  if (earlier.length > 0)
    notify("You have drafts from another page with this title. ", button("Copy them here", copy));
}

function openLastPlace() {
  const [id, name] = lastPlace(content.assignment?.id ?? "");
  desk.open(allTasks().find((task) => task.id === id) ?? assignments[0] ?? OWN, name);
  // Only the example is run unasked, since a draft may never end.
  if (desk.task === OWN && desk.editor.source === OWN.programs[desk.name]?.source)
    actions.perform("run");
}

/** @type {Record<string, () => unknown>} */
const BUTTONS = {
  stop: () => actions.stop(),
  new: newProgram,
  reset: resetOrDelete,
  download: () => download(desk.name, desk.editor.source),
  share: () => share(desk),
  help: () => pane.showManual("playground.md"),
  export: () => exportPage(desk).catch((error) => notify(error.message)),
};
for (const [id, press] of Object.entries(BUTTONS)) byId(id).addEventListener("click", press);
for (const action of ["run", "step", "check", "compare", "grade", "prove", "worst"])
  byId(action).addEventListener("click", () => actions.perform(action));
byId("task").addEventListener("change", ({ target }) => {
  desk.open(
    allTasks().find(({ id }) => id === /** @type {HTMLSelectElement} */ (target).value) ?? OWN,
  );
});
addEventListener("keydown", ({ key, ctrlKey, metaKey, target }) => {
  const isInForm =
    target instanceof HTMLInputElement && target.form !== null && !target.closest("details");
  if (key === "Enter" && (ctrlKey || metaKey || isInForm) && !actions.stepper.viewer)
    actions.perform("run");
});
addEventListener("beforeunload", (event) => hasUnsaved() && event.preventDefault());
addEventListener("hashchange", () => followLink(desk));
acceptFiles(desk, actions);

// On a phone the text would push the editor out of sight.
const narrow = matchMedia("(max-width: 1000px)");
const reading = /** @type {HTMLDetailsElement} */ (byId("reading"));
const fold = () => {
  reading.open = !narrow.matches || desk.task !== OWN;
};
narrow.addEventListener("change", fold);
desk.addEventListener("task", () => {
  fold();
  byId("notices").replaceChildren();
});

if (!followLink(desk)) {
  openLastPlace();
  offerEarlierDrafts();
}
