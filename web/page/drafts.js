// The student's programs in the browser's storage.
//
// Each change is written at once, and each draft under a key of its own. So a crash loses nothing,
// and two tabs can meet only in the same draft. There the tab that is not typing follows the other.
/** @import {Draft, Settings} from "./types.js" */

const PREFIX = "wordram.draft.";
const LAST_PLACE = "wordram.place";

/** What the storage refused to take. */
const unsaved = new Map();

/** @param {string} key */
function stored(key) {
  if (unsaved.has(key)) return unsaved.get(key);
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/**
 * Says whether it will last.
 * @param {string} key
 * @param {string | null} text
 */
function store(key, text) {
  try {
    if (text === null) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    unsaved.delete(key);
    return true;
  } catch {
    unsaved.set(key, text);
    return false;
  }
}

/** @param {string | null} text */
function parsed(text) {
  try {
    return JSON.parse(text ?? "null");
  } catch {
    return null;
  }
}

/**
 * Null unless it is a draft. Storage and links may hold anything.
 * @param {any} value
 * @returns {Draft | null}
 */
export function asDraft(value) {
  if (typeof value?.source !== "string") return null;
  const entries = Object.entries(value.settings ?? {}).filter(
    ([, text]) => typeof text === "string",
  );
  return { source: value.source, settings: /** @type {Settings} */ (Object.fromEntries(entries)) };
}

/** @type {(task: string, name: string) => string} */
const keyOf = (task, name) => PREFIX + JSON.stringify([task, name]);

/** @type {(task: string, name: string) => Draft | null} */
export const loadDraft = (task, name) => asDraft(parsed(stored(keyOf(task, name))));

/** @type {(task: string, name: string, draft: Draft | null) => boolean} */
export const saveDraft = (task, name, draft) =>
  store(keyOf(task, name), draft && JSON.stringify(draft));

/** @returns {[task: string, name: string][]} */
export function allDrafts() {
  const keys = new Set(unsaved.keys());
  try {
    for (const key of Object.keys(localStorage)) keys.add(key);
  } catch {
    // Then all are unsaved.
  }
  return [...keys]
    .filter((key) => key.startsWith(PREFIX) && asDraft(parsed(stored(key))))
    .sort()
    .map((key) => parsed(key.slice(PREFIX.length)))
    .filter((place) => typeof place?.[0] === "string" && typeof place[1] === "string");
}

export const hasUnsaved = () => [...unsaved].some(([key, text]) => key.startsWith(PREFIX) && text);

/** @param {() => void} listener */
export function onChangeElsewhere(listener) {
  addEventListener("storage", ({ key }) => key?.startsWith(PREFIX) && listener());
}

/** @type {(page: string) => string[]} */
export const lastPlace = (page) => [parsed(stored(LAST_PLACE + page)) ?? []].flat().map(String);

/** @type {(page: string, task: string, name: string) => void} */
export const rememberPlace = (page, task, name) =>
  void store(LAST_PLACE + page, JSON.stringify([task, name]));
