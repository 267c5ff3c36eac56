// The commands in a lesson's text, as things that the page can do.
/** @import {Settings} from "./types.js" */

/** They ask for files or less text, which means nothing here. */
const IGNORED = ["--report", "--save-input", "--quiet", "--quick", "--profile", "--json"];
const SWITCHES = ["--quiet", "--quick", "--profile", "--json", "--listing", "--strict"];
const SAME_NAME = [
  "generate",
  "seed",
  "problem",
  "quantile",
  "model",
  "word-bits",
  "guarantee",
  "maximize",
  "column",
];
const BUDGETS = ["space", "steps", "comparisons", "passes"];
/** @type {Record<string, string | undefined>} */
const ACTIONS = {
  run: "run",
  select: "run",
  check: "check",
  prove: "prove",
  worst: "worst",
  compare: "compare",
  grade: "grade",
};

/**
 * The name of the setting for a flag, if the page has one.
 * @param {string} flag
 * @param {string} action
 */
function settingFor(flag, action) {
  const name = flag.replace(/^--/, "");
  if (flag === "-n") return { prove: "small_n", worst: "worst_n" }[action] ?? "n";
  if (flag === "-k") return "arg.k";
  if (BUDGETS.includes(name)) return action === "check" ? `claimed_${name}` : name;
  return [...SAME_NAME, "algorithm", "trace"].includes(name) ? name.replace("-", "_") : undefined;
}

/**
 * Null if the page cannot do the same.
 * @param {string} line
 * @returns {{action: string, subject: string, settings: Settings} | null}
 */
export function meaningOf(line) {
  const words = [...line.replace(/\s+#.*/, "").matchAll(/'([^']*)'|"([^"]*)"|(\S+)/g)].map(
    ([, single, double, bare]) => single ?? double ?? bare,
  );
  const action = Object.hasOwn(ACTIONS, words[1]) && ACTIONS[words[1]];
  if (words[0] !== "wordram" || !action) return null;
  /** @type {Settings} */
  const given = {};
  const names = [];
  for (let at = 2; at < words.length; at += 1) {
    const word = words[at];
    if (!word.startsWith("-")) {
      names.push(word);
      continue;
    }
    const value = SWITCHES.includes(word) ? "" : (words[++at] ?? "");
    const name = ["--arg", "--param"].includes(word)
      ? `${word.slice(2)}.${value.split("=")[0]}`
      : settingFor(word, action);
    if (name) given[name] = name.includes(".") ? value.slice(value.indexOf("=") + 1) : value;
    else if (!IGNORED.includes(word)) return null;
  }
  const { algorithm, trace, ...settings } = given;
  if (action === "grade") names.shift();
  if (algorithm) names.push(algorithm);
  if (names.length !== 1) return null;
  if (settings.problem?.endsWith(".py")) settings.generate ??= "own";
  return { action: trace && action === "run" ? "step" : action, subject: names[0], settings };
}
