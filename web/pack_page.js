// Makes the playground one file: node pack_page.js MODULE.js OUTPUT.html VERSION EMSCRIPTEN_FOLDER
/** @import {Content, Task} from "./page/types.js" */
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { licences } from "./licences.js";

const MANUAL = [
  "playground.md",
  "programs.md",
  "problems.md",
  "checking.md",
  "model.md",
  "commands.md",
  "input.md",
  "glossary.md",
];

const [module, output, version, emscripten] = process.argv.slice(2);
const root = fileURLToPath(new URL("..", import.meta.url));
/** @type {(...path: string[]) => string} */
const read = (...path) => readFileSync(join(root, ...path), "utf8");

/** @type {string[]} */
const bundled = [];

/** @param {string} entry */
function bundle(entry) {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [join(root, "web/page", entry)],
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    legalComments: "none",
    target: ["chrome112", "firefox117", "safari17"],
    alias: { "page-module": resolve(module) },
  });
  bundled.push(...Object.keys(metafile.inputs).map((path) => resolve(path)));
  // Within a script element, this would make the browser miss its end.
  return outputFiles[0].text.replaceAll("<!--", "\\x3c!--");
}

/**
 * Without its solution.
 * @param {string} id
 * @returns {Task}
 */
function lesson(id) {
  const text = read("docs/course", id, "README.md");
  /** @type {Task} */
  const task = {
    id,
    title: text.slice(2, text.indexOf("\n")),
    text,
    programs: {},
    files: {},
    assignment: "assignment.toml",
  };
  for (const name of readdirSync(join(root, "docs/course", id)).sort()) {
    if (["assignment.toml", "problem.py"].includes(name))
      task.files[name] = read("docs/course", id, name);
    else if (name.endsWith(".py") && name !== "solution.py")
      task.programs[name] = { source: read("docs/course", id, name), settings: {} };
  }
  return task;
}

/** @type {Content} */
const content = {
  version,
  lessons: readdirSync(join(root, "docs/course"))
    .filter((id) => existsSync(join(root, "docs/course", id, "assignment.toml")))
    .sort()
    .map(lesson),
  manual: Object.fromEntries([
    ...MANUAL.map((name) => [name, read("docs", name)]),
    ...["welcome.md", "example.py"].map((name) => [name, read("web/page", name)]),
  ]),
};
const wasm = gzipSync(readFileSync(module.replace(/\.js$/, ".wasm")), { level: 9 });
const [worker, main] = ["worker.js", "main.js"].map(bundle);
const scripts = `<script type="application/json" id="content">${JSON.stringify(content).replaceAll("<", "\\u003c")}</script>
<script type="text/plain" id="wasm">${wasm.toString("base64")}</script>
<script type="text/plain" id="worker">${worker}</script>
<script type="text/plain" id="licences">\nwordram ${version}\n\n${licences(bundled, emscripten).replace(/<(?=[!/])/g, "< ")}</script>
<script type="module">${main}</script>`;
const page = read("web/page/index.html")
  .replace("<!-- style -->", () => `<style>${bundle("style.css")}</style>`)
  .replace("<!-- viewer -->", () => read("traces/viewer/viewer.html"))
  .replace("<!-- scripts -->", () => scripts);
writeFileSync(`${output}.part`, page);
renameSync(`${output}.part`, output);
