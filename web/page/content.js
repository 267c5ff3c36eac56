// What the page was packed with, and the tasks that come of it.
/** @import {Content, Task} from "./types.js" */
import { fromBase64 } from "./base64.js";
import { meaningOf } from "./commands.js";
import { byId } from "./dom.js";
import { allDrafts } from "./drafts.js";

export const TEACHERS_COPY = ", the teacher's copy";

/** The page as it was loaded, for a teacher's export. */
export const pristine = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

/** @type {Content} */
export const content = JSON.parse(byId("content").textContent ?? "");

/** @type {Task} */
export const OWN = {
  id: "own",
  title: "My programs",
  text: content.manual["welcome.md"],
  programs: {
    "example.py": {
      source: content.manual["example.py"],
      settings: { input: "keys", keys: "31 7 52 19 44 3 26 58 12 40", "arg.k": "4", space: "20*w" },
    },
  },
  files: {},
};

/** @type {Task} */
export const CATALOGUE = {
  id: "catalogue",
  title: "The catalogue of algorithms",
  text: "",
  programs: {},
  files: {},
};

/**
 * Each program starts with the settings of the first command that runs it, and they come in that order.
 * @param {Task} lesson
 * @returns {Task}
 */
function withSettings(lesson) {
  /** @type {Task["programs"]} */
  const programs = {};
  for (const { action, subject, settings } of lesson.text
    .split("\n")
    .flatMap((line) => meaningOf(line) ?? [])) {
    if (Object.hasOwn(lesson.programs, subject) && action !== "grade")
      programs[subject] ??= { ...lesson.programs[subject], settings };
  }
  const starter = /^wordram grade \S+ (\S+) +# exit code 1/m.exec(lesson.text)?.[1];
  return { ...lesson, starter, programs: { ...programs, ...lesson.programs, ...programs } };
}

/** @param {Task} packed */
function unpacked(packed) {
  const files = Object.entries(packed.files).map(([path, text]) => [
    path,
    new Blob([fromBase64(String(text))]),
  ]);
  return { ...packed, files: Object.fromEntries(files) };
}

export const lessons = content.lessons.map(withSettings);

/** @type {Task[]} */
export const assignments = content.assignment ? [unpacked(content.assignment)] : [];

/** With one for each assignment that is not open and has drafts. */
export function allTasks() {
  const known = [OWN, CATALOGUE, ...assignments, ...lessons];
  const others = new Set(
    allDrafts()
      .map(([id]) => id)
      .filter((id) => !known.some((task) => task.id === id))
      .filter((id) => !(content.assignment && id.endsWith(TEACHERS_COPY))),
  );
  const text =
    "These are your drafts of an assignment that is not open. To grade them, open its page or its files.";
  return [
    ...known,
    ...[...others].map(
      (id) => /** @type {Task} */ ({ id, title: `Drafts of ${id}`, text, programs: {}, files: {} }),
    ),
  ];
}
