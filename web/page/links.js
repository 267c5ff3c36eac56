// A program and its settings in the fragment of a URL, which no server sees.
/** @import {Desk} from "./desk.js" */
import { fromBase64, toBase64 } from "./base64.js";
import { allTasks, CATALOGUE, OWN } from "./content.js";
import { converse, make, notify } from "./dom.js";
import { asDraft } from "./drafts.js";
import { readSettings } from "./form.js";

const OPENING = "#link=";

/** @param {Desk} desk */
export async function share(desk) {
  const settings = readSettings();
  const source = desk.hasProgram ? desk.editor.source : "";
  const json = JSON.stringify({ task: desk.task.id, name: desk.name, source, settings });
  const text = toBase64(new TextEncoder().encode(json))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  const link = location.href.split("#")[0] + OPENING + text;
  const isCopied = await navigator.clipboard?.writeText(link).then(
    () => true,
    () => false,
  );
  const field = make("input", { value: link, readOnly: true, ariaLabel: "The link" });
  const usesFiles = Object.keys(desk.job().files).some((path) => Object.hasOwn(desk.opened, path));
  converse(isCopied ? "The link is copied" : "Copy this link", [
    field,
    make(
      "p",
      {},
      "It carries the program and its settings",
      usesFiles ? ", but not the files that you opened." : ".",
    ),
    location.protocol === "file:" &&
      make(
        "p",
        {},
        "This page is a file on your computer. Others can put the part from # on after the address of their own copy.",
      ),
  ]);
  field.select();
}

/** @param {string} text */
function decoded(text) {
  try {
    return JSON.parse(
      new TextDecoder().decode(fromBase64(text.replaceAll("-", "+").replaceAll("_", "/"))),
    );
  } catch {
    return null;
  }
}

/**
 * Opens what the URL carries as a new draft, and says whether it did. Nothing is run.
 * @param {Desk} desk
 */
export function followLink(desk) {
  if (!location.hash.startsWith(OPENING)) return false;
  const carried = decoded(location.hash.slice(OPENING.length));
  const draft = asDraft(carried);
  try {
    // Or a reload would bring it again.
    history.replaceState(null, "", location.href.split("#")[0]);
  } catch {
    // A sandboxed frame may refuse.
  }
  if (!draft) {
    notify("This link is damaged. It may have been cut short.");
    return false;
  }
  const task = allTasks().find(({ id }) => id === carried.task) ?? OWN;
  if (task === CATALOGUE) {
    desk.open(task);
    desk.name = String(carried.name);
    desk.apply(draft.settings);
    return true;
  }
  const name = desk.add(task, String(carried.name ?? "shared"), draft);
  desk.open(task, name);
  const { problem, input, file } = draft.settings;
  const lacking = [problem?.endsWith(".py") && problem, input === "file" && file].filter(
    (path) => path && !Object.hasOwn(desk.job().files, path),
  );
  notify(
    `The link's program is open as ${name}. Your other drafts are as you left them.`,
    lacking.length > 0 && ` To run it, open ${lacking.join(" and ")} too.`,
  );
  return true;
}
