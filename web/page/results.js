// Reports as elements. Each begins with a heading that says how it went.
/** @import {Child} from "./dom.js" */
/** @import {Report, Settings} from "./types.js" */
import { grouped } from "../../traces/viewer/sentence.js";
import { toBase64 } from "./base64.js";
import { button, download, make, table } from "./dom.js";
import { inTermsOfFields } from "./form.js";

/** @typedef {(action: string, settings: Settings) => void} Repeat */

const RESOURCES = [
  ["peak bits", "peak_bits", "space_bits"],
  ["steps", "steps", "steps"],
  ["comparisons", "comparisons", "comparisons"],
  ["reads", "reads", ""],
  ["passes", "passes", "passes"],
];
const GOOD = ["ok", "upheld", "established"];
const OPEN = ["inconclusive", "skipped", "incomplete", "stopped"];

/** @param {string} status */
function moodOf(status) {
  if (GOOD.includes(status)) return "good";
  return OPEN.includes(status) ? "open" : "bad";
}

/** @type {(status: string, text: string) => Node} */
export const heading = (status, text) => make("h2", { className: moodOf(status) }, text);
/** @type {(status: string, text?: string) => Node} */
const badge = (status, text = status) =>
  make("span", { className: `badge ${moodOf(status)}` }, text);
/** @type {(text: string | null) => Child} */
export const lines = (text) => text && make("pre", {}, inTermsOfFields(text).trimEnd());
/** @type {(text: string) => Node} */
const aside = (text) => make("p", { className: "faint" }, text);
/** @type {(count: number | null | undefined) => string} */
const counted = (count) => (count === null || count === undefined ? "" : grouped(count));
/** @type {(text: string) => string} */
const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

/** @param {string | null} text */
export function printed(text) {
  return (
    text && make("div", {}, make("h3", {}, "Printed"), make("pre", { className: "printed" }, text))
  );
}

/**
 * Buttons for the run that a mark such as ⟦2⟧ stands for.
 * @param {Report} report
 * @param {string | null} mark
 * @param {Repeat} repeat
 */
function again({ runs }, mark, repeat) {
  const settings = runs[Number(/^⟦(\d+)⟧/.exec(mark ?? "")?.[1])];
  return (
    settings &&
    make(
      "span",
      { className: "again" },
      button("Step through it", () => repeat("step", settings), "primary"),
      button("Run it", () => repeat("run", settings)),
    )
  );
}

/**
 * The keys of that run, if they are not a generator's.
 * @param {Report} report
 * @param {string} mark
 */
function keysBehind({ runs }, mark) {
  const LONGEST = 200;
  const keys = runs[Number(/\d+/.exec(mark)?.[0])]?.keys;
  return keys && `The keys are ${keys.length > LONGEST ? `${keys.slice(0, LONGEST)}…` : keys}. `;
}

/** @param {Report} report */
function costTable({ cost, budget, n }) {
  const rows = RESOURCES.filter(([, key]) => cost[key] !== null).map(([name, key, limit]) => {
    const most = budget?.[limit];
    const perKey = (cost[key] / n).toLocaleString("en-US", { maximumSignificantDigits: 3 });
    const used = most
      ? make("progress", { max: most, value: cost[key], ariaLabel: `${name} used` })
      : "";
    return [name, grouped(cost[key]), n ? perKey : "", counted(most), used];
  });
  return table("lrrrl", ["cost", "count", "per key", "budget", "used"], rows);
}

/** @param {Report} report */
function answerOf({ answer, items_left_out: more }) {
  const items = [answer]
    .flat()
    .map((item) => item.value ?? (item.index === null ? "none" : `position ${item.index}`));
  return (items.join(", ") || "nothing") + (more > 0 ? ` and ${grouped(more)} more` : "");
}

/** @param {Report} report */
export function runResult(report) {
  const { status, fault, phases, profile } = report;
  const title = fault ? `${capitalised(fault.kind)} fault` : "Wrong answer";
  /** @type {(title: string, content: Node) => Node} */
  const folded = (title, content) => make("details", {}, make("summary", {}, title), content);
  /** @type {(rows: Report[], keys: string[]) => string[][]} */
  const cells = (rows, keys) =>
    rows.map((row) =>
      keys.map((key) => (typeof row[key] === "number" ? grouped(row[key]) : row[key])),
    );
  return [
    heading(status, status === "ok" ? "Right answer" : title),
    !fault && make("p", { className: "answer" }, answerOf(report)),
    status === "ok" ? make("p", {}, report.text) : lines(report.text),
    ...report.notes.map((/** @type {string} */ note) => aside(`Note: ${inTermsOfFields(note)}`)),
    costTable(report),
    phases.length > 1 &&
      folded(
        "By phase",
        table(
          "lrrrr",
          ["phase", "entries", "steps", "comparisons", "peak bits"],
          cells(phases, ["name", "entries", "steps", "comparisons", "peak_bits"]),
        ),
      ),
    profile &&
      folded(
        "By line",
        table(
          "rrrr",
          ["line", "steps", "comparisons", "bits"],
          cells(profile, ["line", "steps", "comparisons", "bits"]),
        ),
      ),
  ];
}

/** @type {(report: Report, repeat: Repeat) => Child[]} */
export function checkResult(report, repeat) {
  const [{ claims, runs, max_n, proved_n, growth }] = report.algorithms;
  const titles = { ok: "Upheld", refuted: "Refuted", inconclusive: "Inconclusive" };
  const verdicts = claims.map((/** @type {Report} */ claim) =>
    make(
      "li",
      {},
      badge(claim.verdict),
      make(
        "strong",
        {},
        claim.resource === "answers"
          ? "the answers are right"
          : `${claim.resource}: ${claim.bound}`,
      ),
      claim.growth && make("span", { className: "faint" }, ` grows as ${claim.growth}`),
      claim.remark && make("p", {}, inTermsOfFields(claim.remark)),
      claim.counterexample &&
        make(
          "p",
          {},
          `On ${claim.counterexample.label}. `,
          keysBehind(report, claim.counterexample.command),
          again(report, claim.counterexample.command, repeat),
        ),
    ),
  );
  const rates = Object.entries(growth ?? {}).map(([name, rate]) => `${name} ${rate ?? "unclear"}`);
  return [
    heading(report.status, titles[/** @type {"ok"} */ (report.status)]),
    make("ul", { className: "verdicts" }, ...verdicts),
    rates.length > 0 &&
      make(
        "p",
        {},
        `The worst costs grow as: ${rates.join("; ")}. To test a bound, enter it under “Claims for Check”.`,
      ),
    aside(
      `${grouped(runs)} runs${max_n > 1 ? ` on up to ${grouped(max_n)} keys` : ""}${proved_n > 0 ? `, with every input of up to ${proved_n}` : ""}. ${report.caveat}`,
    ),
  ];
}

/** @type {(report: Report, repeat: Repeat) => Child[]} */
export function proofResult(report, repeat) {
  const { status, counterexample, worst, worst_inputs: inputs, n, leaves, seed } = report;
  /** @type {(input: Report) => string} */
  const keysOf = ({ keys, arguments: given }) =>
    [keys.join(" "), ...Object.entries(given).map(([name, value]) => `${name} = ${value}`)].join(
      ", ",
    );
  if (counterexample) {
    return [
      heading(status, capitalised(status)),
      lines(report.reason),
      make(
        "p",
        {},
        `On the keys ${keysOf(counterexample)}. `,
        again(report, counterexample.command, repeat),
      ),
    ];
  }
  const rows = Object.entries(inputs)
    .filter(([, input]) => input)
    .map(([name, input]) => [
      name,
      grouped(worst[name === "space" ? "peak_bits" : name]),
      keysOf(input),
      again(report, input.command, repeat),
    ]);
  return [
    heading(status, status === "ok" ? `Right on every input of ${n} keys` : "Inconclusive"),
    lines(report.reason),
    table("lrll", ["cost", "at worst", "on the keys", "that run"], rows),
    aside(`${grouped(leaves)} runs${seed === null ? "" : `, all with seed ${seed}`}.`),
  ];
}

/** @type {(report: Report, repeat: Repeat) => Child[]} */
export function worstResult(report, repeat) {
  const { status, exact, fault, reason, command } = report;
  return [
    heading(status, status === "ok" ? "The worst input found" : "An input on which it fails"),
    lines(fault?.message ?? reason),
    make(
      "p",
      {},
      status === "ok" && (exact ? "No input is worse. " : "A worse input may exist. "),
      keysBehind(report, command),
      again(report, command, repeat),
    ),
    costTable(report),
  ];
}

/** @type {(report: Report, repeat: Repeat) => Child[]} */
export function gradeResult(report, repeat) {
  const [{ score, refusal, cases }] = report.submissions;
  const marks = cases.map((/** @type {Report} */ each) => {
    const { status, fault, hidden, message, answer, expected, details, cost, budget } = each;
    const spent = RESOURCES.filter(([, , limit]) => budget?.[limit]).map(
      ([name, key, limit]) => `${grouped(cost[key] ?? 0)} of ${grouped(budget[limit])} ${name}`,
    );
    return make(
      "li",
      {},
      badge(status, fault ? `${fault.kind} fault` : status),
      make("strong", {}, each.name),
      make(
        "span",
        { className: "faint" },
        ` ${each.score} of ${each.max_score}${hidden ? ", hidden" : ""}`,
      ),
      message && make("p", {}, message),
      status !== "ok" &&
        answer &&
        make("p", {}, `Its answer: ${answer}.${expected ? ` Expected: ${expected}.` : ""}`),
      spent.length > 0 && aside(spent.join(", ")),
      each.command && make("p", {}, again(report, each.command, repeat)),
      (details || each.printed) &&
        make(
          "details",
          {},
          make("summary", {}, "Details"),
          lines(details?.replace(/^.*⟦\d+⟧.*\n/gm, "")),
          printed(each.printed),
        ),
    );
  });
  return [
    heading(report.status, `${score} of ${report.max_score} points`),
    aside(
      "This is a self-check. It is sent to nobody, and the marks that count may come from other cases.",
    ),
    lines(refusal),
    make("ul", { className: "verdicts" }, ...marks),
  ];
}

/** @param {Report} report */
export function comparisonResult({ rows, plots, n }) {
  const figures = plots.map((/** @type {string} */ svg) =>
    make(
      "figure",
      {},
      make("img", {
        src: `data:image/svg+xml;base64,${toBase64(new TextEncoder().encode(svg))}`,
        alt: "A plot of cost against space. The table below has its figures.",
      }),
      button("Save as SVG", () => download("comparison.svg", svg), "quiet"),
    ),
  );
  const sorted = rows.toSorted(
    (/** @type {Report} */ a, /** @type {Report} */ b) => a.cost.peak_bits - b.cost.peak_bits,
  );
  return [
    heading(
      "ok",
      `${rows.length === 1 ? "One run" : `${rows.length} runs`} on the same ${grouped(n)} keys`,
    ),
    ...figures,
    aside(
      "An algorithm that fits itself to S is plotted at S, and any other at its peak. Runs that fault are not plotted. For several values of S, list them under “Space”, as in N, 4N, 16N.",
    ),
    table(
      "lrlrrrr",
      ["algorithm", "S", "status", "peak bits", "steps", "comparisons", "passes"],
      sorted.map((/** @type {Report} */ { algorithm, budget, status, cost }) => [
        algorithm,
        counted(budget.space_bits),
        badge(status),
        ...["peak_bits", "steps", "comparisons", "passes"].map((key) => counted(cost[key])),
      ]),
    ),
  ];
}

/**
 * @param {Report} report
 * @param {() => void} step
 */
export function replayResult(report, step) {
  const titles = {
    ok: "The trace is verified",
    disagrees: "The trace does not hold up",
    incomplete: "The trace is incomplete",
    inconclusive: "The trace lacks its keys; open it together with their file",
  };
  const findings = Object.entries({
    recount: "recount",
    certificate: "certificate",
    reexecution: "re-execution",
  }).map(([key, name]) =>
    make(
      "li",
      {},
      badge(report[key].verdict),
      make("strong", {}, name),
      make("p", {}, inTermsOfFields(report[key].remark)),
    ),
  );
  return [
    heading(report.status, titles[/** @type {"ok"} */ (report.status)] ?? report.status),
    make(
      "p",
      {},
      `${report.algorithm}, ${report.problem} on ${grouped(report.n)} keys. `,
      button("Step through it", step, "primary"),
    ),
    report.fault && lines(`It ends in a ${report.fault.kind} fault: ${report.fault.message}`),
    make("ul", { className: "verdicts" }, ...findings),
    costTable(report),
    report.audited === false &&
      aside("The algorithm was not audited, so its counts may miss work."),
    report.only_recorded.length > 0 &&
      aside(`Only recorded, and not checked: ${report.only_recorded.join(", ")}.`),
  ];
}
