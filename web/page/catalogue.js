// The catalogue's algorithms for one problem: choose one to run, and tick those to compare.
/** @import {Report} from "./types.js" */
import { byId, make, present, table } from "./dom.js";

/** @param {Report} algorithm */
function describe({ name, summary, source, model, claims, parameters, reads_integers }) {
  const bounds = claims.map((/** @type {Report} */ { resource, bound, guarantee }) => [
    resource,
    make("code", {}, bound),
    guarantee,
  ]);
  byId("text").replaceChildren(
    ...present([
      make("h2", {}, name),
      summary && make("p", {}, summary),
      source && make("p", {}, `Source: ${source}.`),
      make(
        "p",
        {},
        `It runs in the ${model} model, and ${reads_integers ? "reads the bits of integer keys" : "only compares keys"}.`,
      ),
      make("h3", {}, "What it claims"),
      make("p", {}, "Check tries these bounds, unless you enter your own. Space is in bits."),
      table("lll", ["cost", "at most", "guarantee"], bounds),
      ...parameters.map((/** @type {Report} */ each) =>
        make("p", {}, make("code", {}, each.name), ` under “More settings”: ${each.meaning}.`),
      ),
    ]),
  );
}

/**
 * @param {Report[]} all
 * @param {string} problem
 * @param {string} wanted The algorithm to start with.
 * @param {Set<string>} ticked It is kept up to date.
 * @param {(algorithm: Report) => void} onChoose
 */
export function showCatalogue(all, problem, wanted, ticked, onChoose) {
  const algorithms = all.filter((each) => each.problem === problem && each.name !== "auto");
  const first = algorithms.find(({ name }) => name === wanted) ?? algorithms[0];
  const choose = (/** @type {Report} */ algorithm) => {
    describe(algorithm);
    onChoose(algorithm);
  };
  if (!algorithms.some(({ name }) => ticked.has(name))) {
    ticked.clear();
    for (const { name, reads_integers } of algorithms) if (!reads_integers) ticked.add(name);
  }
  const rows = algorithms.map((algorithm) => {
    const { name } = algorithm;
    const radio = make("input", {
      type: "radio",
      name: "algorithm",
      value: name,
      checked: algorithm === first,
      onchange: () => choose(algorithm),
    });
    const onchange = () => ticked.delete(name) || ticked.add(name);
    const tick = make("input", {
      type: "checkbox",
      ariaLabel: `Compare ${name}`,
      checked: ticked.has(name),
      onchange,
    });
    return [make("label", {}, radio, name), tick, algorithm.model, algorithm.time];
  });
  byId("catalogue").replaceChildren(table("llll", ["algorithm", "compare", "model", "time"], rows));
  choose(first);
}
