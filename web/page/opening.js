// Files that are dropped on the page or chosen: programs, problems, keys, traces and assignments.
/** @import {Actions} from "./actions.js" */
/** @import {Desk} from "./desk.js" */
import { OWN } from "./content.js";
import { byId, notify } from "./dom.js";
import { readSettings } from "./form.js";
import { openAssignment } from "./teacher.js";

const LARGEST_PROGRAM = 1 << 20;

/** @param {File} file */
async function isTrace(file) {
  return (
    file.name.endsWith(".trace") ||
    ((await file.slice(1, 8).text()) === "wordram" &&
      new Uint8Array(await file.slice(0, 1).arrayBuffer())[0] === 0x89)
  );
}

/** @param {File} file */
async function sourceOf(file) {
  if (file.size > LARGEST_PROGRAM) throw new Error(`${file.name} is too large for a program.`);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(await file.arrayBuffer());
  } catch {
    throw new Error(`${file.name} is not UTF-8 text; save it as UTF-8.`);
  }
}

/**
 * @param {Desk} desk
 * @param {Actions} actions
 * @param {File[]} files
 */
async function openFiles(desk, actions, files) {
  const assignments = files.filter(({ name }) => name.endsWith(".toml"));
  if (assignments.length > 1) throw new Error("Open one assignment at a time.");
  if (assignments.length === 1) return openAssignment(desk, assignments[0], files);
  for (const file of files) {
    if (await isTrace(file))
      return actions.replay(
        file,
        files.find((other) => other !== file),
      );
  }
  const settings = readSettings();
  /** @type {[name: string, source: string][]} */
  const programs = [];
  for (const file of files) {
    const source = /\.py$/i.test(file.name) ? await sourceOf(file) : null;
    if (source !== null && !(/^TASK\s*=/m.test(source) && /^def judge\(/m.test(source))) {
      programs.push([file.name, source]);
      continue;
    }
    // It must not take the place of a file that the task has, or of standard input.
    const isTaken =
      Object.hasOwn(desk.task.files, file.name) ||
      desk.namesIn(desk.task).includes(file.name) ||
      file.name === "-";
    const name = isTaken ? `my-${file.name}` : file.name;
    desk.opened[name] = source ?? file;
    Object.assign(
      settings,
      source === null
        ? {
            input: "file",
            file: name,
            column: "",
            delimiter: "",
            decimals: "",
            skip: "",
            encoding: "",
            first_row: "",
            cells: "",
            dates: "",
            odd_rows: "",
          }
        : { problem: name },
    );
  }
  const task = desk.hasProgram ? desk.task : OWN;
  if (programs.length === 0) desk.apply(settings);
  for (const [name, source] of programs)
    desk.open(task, desk.add(task, name, { source, settings }));
}

/**
 * @param {Desk} desk
 * @param {Actions} actions
 */
export function acceptFiles(desk, actions) {
  const chooser = /** @type {HTMLInputElement} */ (byId("chooser"));
  const take = (/** @type {FileList | null | undefined} */ list) => {
    if (!list?.length) return;
    actions.stepper.leave();
    byId("notices").replaceChildren();
    openFiles(desk, actions, [...list]).catch((error) => notify(error.message));
  };
  for (const id of ["open", "choose-keys"])
    byId(id).addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    take(chooser.files);
    chooser.value = "";
  });
  // Before the editor sees a drop, since it would paste the file.
  for (const kind of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    const onDrag = (/** @type {DragEvent} */ event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle("dropping", kind === "dragover");
      if (kind === "drop") take(event.dataTransfer.files);
    };
    addEventListener(kind, onDrag, { capture: true });
  }
}
