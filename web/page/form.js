// The settings form. Its fields follow the problem and the algorithm.
/** @import {Report, Settings} from "./types.js" */
import { byId, make } from "./dom.js";

const form = /** @type {HTMLFormElement} */ (byId("settings"));

/** Flags that the page has in another form. @type {Record<string, string>} */
const WITHOUT_A_FIELD = {
  listing: "“bits by line”",
  input: "their file together with it",
  "decimal-comma": "“Decimals” 1,5",
  header: "“First row” names",
  "no-header": "“First row” values",
  "every-cell": "“Cells” all",
  "day-first": "“Dates” day first",
  "month-first": "“Dates” month first",
  "decimal-point": "“Decimals” 1.5",
};

/** Fields come and go with the problem, so the form's values are kept here. @type {Settings} */
let values = {};

/** @param {string} name */
function selectNamed(name) {
  return /** @type {HTMLSelectElement} */ (form.elements.namedItem(name));
}

function showValues() {
  for (const element of form.querySelectorAll("[name]")) {
    const field = /** @type {HTMLInputElement} */ (element);
    const value = values[field.name] ?? "";
    if (field.type === "radio") {
      field.checked = field.value === value;
      continue;
    }
    // What is set is always in view, even if it is not among the choices.
    if (
      element instanceof HTMLSelectElement &&
      ![...element.options].some((each) => each.value === value)
    )
      element.add(new Option(value || "none", value));
    if (field.value !== value) field.value = value;
    const section = field.closest("details");
    if (section && value) section.open = true;
  }
  showInputKind();
}

function showInputKind() {
  for (const part of form.querySelectorAll("div[data-input]"))
    part.toggleAttribute("hidden", part.getAttribute("data-input") !== values.input);
}

/**
 * @param {string} name
 * @param {(string | [text: string, value: string])[]} choices
 */
export function offer(name, choices) {
  const options = choices.map((each) =>
    Array.isArray(each) ? new Option(...each) : new Option(each, each),
  );
  const select = selectNamed(name);
  if (
    options.map(({ value }) => value).join() !==
    [...select.options].map(({ value }) => value).join()
  )
    select.replaceChildren(...options);
  showValues();
}

/**
 * @param {string} id
 * @param {string} prefix
 * @param {Report[]} members
 */
function showGroup(id, prefix, members) {
  const names = members.map(({ name }) => name).join();
  if (byId(id).dataset.names === names) return;
  byId(id).dataset.names = names;
  const fields = members.map(({ name, kind, meaning }) => {
    const placeholder = kind?.startsWith("rank") ? "the median" : (meaning ?? "");
    return make(
      "label",
      { title: meaning ?? "" },
      name,
      make("input", { name: prefix + name, placeholder }),
    );
  });
  byId(id).replaceChildren(...fields);
  showValues();
}

/**
 * @param {Report} problem
 * @param {string[]} adversaries
 */
export function showProblem(problem, adversaries) {
  byId("signature").replaceChildren(
    make("code", {}, problem.function),
    problem.summary ? `: ${problem.summary}` : "",
  );
  showGroup("arguments", "arg.", problem.arguments);
  offer("generate", [...problem.generators, ...adversaries]);
}

/** @param {Report[]} parameters */
export function showParameters(parameters) {
  showGroup("parameters", "param.", parameters);
}

export function readSettings() {
  return { ...values };
}

/**
 * It keeps only what has a field, so that nothing unseen bears on a run.
 * @param {Settings} settings
 */
export function writeSettings(settings) {
  const fixed = new Set(
    [...form.querySelectorAll("[name]")].map((field) => field.getAttribute("name")),
  );
  const shown = Object.entries(settings).filter(
    ([name]) => fixed.has(name) || /^(arg|param)\./.test(name),
  );
  values = { generate: "random", n: "1000", ...Object.fromEntries(shown) };
  if (!["keys", "file"].includes(values.input)) values.input = "generate";
  showValues();
}

/** @param {(name: string) => void} listener */
export function onSettingChange(listener) {
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", ({ target }) => {
    const { name, value } = /** @type {HTMLInputElement} */ (target);
    values[name] = value;
    showInputKind();
    listener(name);
  });
}

/**
 * A message names the command's flags, and the form has fields of the same names.
 * @param {string} message
 */
export function inTermsOfFields(message) {
  return message.replace(/(?<![\w-])--([a-z-]+)/g, (flag, name) => {
    if (Object.hasOwn(WITHOUT_A_FIELD, name)) return WITHOUT_A_FIELD[name];
    const label = form.querySelector(`[name="${name.replaceAll("-", "_")}"]`)?.closest("label");
    return label ? `“${label.firstChild?.textContent?.trim()}”` : flag;
  });
}
