// Makes the npm package: node pack_command.js MODULE.js BUILD_FOLDER VERSION EMSCRIPTEN_FOLDER
import { execFileSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { licences } from "./licences.js";

const [module, build, version, emscripten] = process.argv.slice(2);
const root = fileURLToPath(new URL("..", import.meta.url));
const folder = join(build, "npm");

rmSync(folder, { recursive: true, force: true });
const { metafile } = buildSync({
  entryPoints: [join(root, "web/npm/wordram.js")],
  outfile: join(folder, "wordram.cjs"),
  bundle: true,
  platform: "node",
  target: "node20",
  metafile: true,
  minifyWhitespace: true,
  alias: { "command-module": resolve(module) },
});
cpSync(module.replace(/\.js$/, ".wasm"), join(folder, "command-module.wasm"));
cpSync(join(build, "wordram.html"), join(folder, "wordram.html"));
for (const path of ["README.md", "docs", "traces/samples"])
  cpSync(join(root, path), join(folder, path), { recursive: true });
writeFileSync(
  join(folder, "LICENSE"),
  licences(
    Object.keys(metafile.inputs).map((path) => resolve(path)),
    emscripten,
  ),
);
const description = "A word-RAM that meters space to the bit, with read-only selection algorithms";
writeFileSync(
  join(folder, "package.json"),
  JSON.stringify(
    {
      name: "wordram",
      version,
      description,
      license: "MIT",
      bin: { wordram: "wordram.cjs" },
      engines: { node: ">=20" },
    },
    null,
    2,
  ),
);
execFileSync("npm", ["pack", "--silent", "--pack-destination", resolve(build)], { cwd: folder });
