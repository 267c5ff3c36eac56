// An assignment that a teacher drops in, and the copy of the page for its students.
/** @import {Desk} from "./desk.js" */
/** @import {Content, Files, Report, Task} from "./types.js" */
import { toBase64 } from "./base64.js";
import { assignments, content, pristine, TEACHERS_COPY } from "./content.js";
import { converse, download, make, notify } from "./dom.js";
import { loadDraft, saveDraft } from "./drafts.js";

const BLANK = "answer.py";

/** @type {(path: string) => string} */
const nameOf = (path) => path.replace(/^.*\//, "");
/** @type {(count: number, noun: string) => string} */
const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/**
 * @param {Desk} desk
 * @param {Pick<Task, "assignment" | "files">} task
 */
function describe({ helper }, { assignment, files }, tries = "") {
  return helper.ask({ action: "assignment", assignment, try: tries }, files);
}

/** @param {Report} described */
function blankFor({ function: signature, settings }) {
  const source = `def ${signature}:\n    # Write your program here.\n    return 0\n`;
  return { source, settings };
}

/**
 * Dropped files have lost their folders, so each also stands at any path that ends in its name.
 * @param {File} assignment
 * @param {File[]} others
 */
async function filesFor(assignment, others) {
  const text = await assignment.text();
  /** @type {Files} */
  const files = { [assignment.name]: text };
  /** @type {Map<string, string>} */
  const paths = new Map();
  for (const [, double, single] of text.matchAll(
    /\b(?:file|problem)\s*=\s*(?:"([^"\n]*)"|'([^'\n]*)')/g,
  )) {
    const path = double ?? single;
    const file = others.find(({ name }) => name === nameOf(path));
    if (!file) continue;
    if ((paths.get(file.name) ?? path).replace(/^\.\//, "") !== path.replace(/^\.\//, ""))
      throw new Error(
        `${assignment.name} names two files called ${file.name}; give them different names`,
      );
    paths.set(file.name, path);
    files[path] = new Blob([await file.arrayBuffer()]);
  }
  return files;
}

/**
 * @param {Desk} desk
 * @param {File} assignment
 * @param {File[]} others Its problem, data, text and programs.
 */
export async function openAssignment(desk, assignment, others) {
  const files = await filesFor(assignment, others);
  const described = await describe(desk, { assignment: assignment.name, files }, "yes").catch(
    (error) => {
      const hint = /cannot read/.test(error.message)
        ? " Open the assignment together with all the files that it names."
        : "";
      throw new Error(`${error.message}.${hint}`);
    },
  );
  const used = Object.keys(files).map(nameOf);
  const readme = others.find(({ name }) => /\.md$/i.test(name));
  /** @type {Task["programs"]} */
  const programs = {};
  for (const file of others.filter(
    ({ name }) => name.endsWith(".py") && name !== "wordram.py" && !used.includes(name),
  ))
    programs[file.name] = { source: await file.text(), settings: described.settings };
  if (Object.keys(programs).length === 0) programs[BLANK] = blankFor(described);
  const text =
    (await readme?.text())?.replace(/<!--.*?(-->|$)/gs, "") ??
    `# ${described.title}\n\nDefine \`${described.function}\`, and press Grade to check it.`;
  /** @type {Task} */
  const task = {
    id: `“${described.title}”${TEACHERS_COPY}`,
    title: `${described.title} (teacher's copy)`,
    text,
    programs,
    files,
    assignment: assignment.name,
    isDropped: true,
  };
  const earlier = assignments.findIndex(({ id }) => id === task.id);
  assignments.splice(earlier, earlier < 0 ? 0 : 1, task);
  // The files count, and what was typed over an earlier version of one is kept beside it.
  for (const [name, { source }] of Object.entries(programs)) {
    const draft = loadDraft(task.id, name);
    if (draft && draft.source !== source.replace(/\r\n?/g, "\n"))
      desk.add(task, name.replace(/\.py$/, "-edited"), draft);
    saveDraft(task.id, name, null);
  }
  desk.open(task);
  const hidden = described.cases - described.visible_cases;
  notify(
    [
      `The assignment has ${counted(described.cases, "case")}, ${hidden} of them hidden. “Export for students” makes a page without those.`,
      ...described.warnings,
    ].join(" "),
  );
}

/**
 * Only the cases that are not hidden, and the files that those read.
 * @param {Task} task
 * @param {Report} described
 * @returns {Files}
 */
function visibleFiles({ assignment = "", files }, { visible_text, visible_files, visible_cases }) {
  if (visible_cases === 0) return {};
  const kept = Object.entries(files).filter(([path]) => visible_files.includes(path));
  return { ...Object.fromEntries(kept), [assignment]: visible_text };
}

/** @param {Files} files */
async function inBase64(files) {
  /** @type {Files} */
  const packed = {};
  for (const [path, file] of Object.entries(files))
    packed[path] = toBase64(new Uint8Array(await new Blob([file]).arrayBuffer()));
  return packed;
}

/** @param {Desk} desk */
export async function exportPage(desk) {
  const { task } = desk;
  const described = await describe(desk, task);
  const files = visibleFiles(task, described);
  const boxes = desk.namesIn(task).map((name) => make("input", { type: "checkbox", value: name }));
  const withText = make("input", { type: "checkbox", checked: true });
  const withLessons = make("input", { type: "checkbox", checked: true });
  const problems = Object.keys(files).filter((path) => path.endsWith(".py"));
  const isConfirmed = await converse(
    "Export for students",
    [
      make(
        "p",
        {},
        `The page gets ${counted(described.visible_cases, "case")} of ${described.cases}, and these files: ${Object.keys(files).join(", ") || "none"}. It gets no hidden case, and no comment of the assignment.`,
      ),
      problems.length > 0 &&
        make(
          "p",
          { className: "notice" },
          `Students can read ${problems.join(" and ")}, so a judge must not give the solution away.`,
        ),
      make(
        "p",
        {},
        "Tick the programs that they start from. Leave your solution unticked. With none, they get an empty function.",
      ),
      ...boxes.flatMap((box) => {
        const { source } = desk.draftOf(task, box.value) ?? {};
        const isEdited = source !== task.programs[box.value]?.source.replace(/\r\n?/g, "\n");
        const preview = make("pre", { hidden: true, tabIndex: 0, className: "preview" }, source);
        box.onchange = () => preview.toggleAttribute("hidden", !box.checked);
        return [
          make(
            "label",
            {},
            box,
            box.value,
            isEdited && make("strong", {}, "as edited in this page"),
          ),
          preview,
        ];
      }),
      make("label", {}, withText, "The text that is shown beside the editor"),
      make("label", {}, withLessons, "The course's lessons, without their hidden cases"),
    ],
    "Download the page",
  );
  if (!isConfirmed) return;

  const ticked = boxes.filter((box) => box.checked).map(({ value }) => value);
  // Their settings come from the first visible case, since the teacher's may hold hidden keys.
  const starters = ticked.map((name) => [
    name,
    { source: desk.draftOf(task, name)?.source, settings: described.settings },
  ]);
  /** @type {Content} */
  const exported = {
    ...content,
    lessons: [],
    assignment: {
      // Two assignments may have one title, and must not share their drafts.
      id: `“${described.title}” of ${new Date().toISOString().slice(0, 19).replace("T", " ")}`,
      title: described.title,
      text: withText.checked ? task.text : `# ${described.title}`,
      programs: Object.fromEntries(starters.length > 0 ? starters : [[BLANK, blankFor(described)]]),
      files: await inBase64(files),
      assignment: described.visible_cases > 0 ? task.assignment : undefined,
    },
  };
  for (const lesson of withLessons.checked ? content.lessons : [])
    exported.lessons.push({ ...lesson, files: visibleFiles(lesson, await describe(desk, lesson)) });
  const page = /** @type {HTMLElement} */ (pristine.cloneNode(true));
  /** @type {Element} */ (page.querySelector("#content")).textContent = JSON.stringify(
    exported,
  ).replaceAll("<", "\\u003c");
  download(
    `${described.title.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "") || "assignment"}.html`,
    `<!doctype html>\n${page.outerHTML}`,
  );
}
