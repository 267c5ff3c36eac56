// Whole processes of the npm package against the native command, and the page's first run.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const MOST_RATIO = 2.5;
const MOST_SECONDS = 2;
const root = fileURLToPath(new URL("../..", import.meta.url));
const program = (name) =>
  `run tests/bench/programs/${name}.py --generate random -n 5000 -k 1 --word-bits 60`;
const COMMANDS = {
  "wavelet-stack on 2^22 keys": "select --generate random -n 2^22 --algorithm wavelet-stack",
  "bfprt on 2^22 keys": "select --generate random -n 2^22 --algorithm bfprt",
  "munro-paterson on 2^22 keys": "select --generate random -n 2^22 --algorithm munro-paterson",
  "the default on 2^25 keys": "select --generate random -n 2^25",
  "a program that counts": "run docs/course/1-model/naive.py --generate sorted -n 10000 -k N",
  "a program with a sieve": program("sieve"),
  "a program with calls": program("calls"),
  "a program with lists": program("lists"),
  "a check": "check docs/course/5-claims/middle.py --comparisons O(N) --quick --jobs 1",
};
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function seconds(command, words) {
  const start = performance.now();
  const { status, stderr } = spawnSync(command[0], [...command.slice(1), ...words.split(" ")], {
    cwd: root,
  });
  if (status > 1) throw new Error(String(stderr));
  return (performance.now() - start) / 1000;
}

const both = [
  [join(root, "build/wordram")],
  [process.execPath, join(root, "build/web/npm/wordram.cjs")],
];
function medians(words) {
  const times = Array.from({ length: 5 }, () => both.map((command) => seconds(command, words)));
  return both.map((_, side) => median(times.map((pair) => pair[side])));
}

const start = medians("--version");
console.log(
  `starting: ${start[0].toFixed(2)} s native, ${start[1].toFixed(2)} s under Node; the rest is without that`,
);
for (const [name, words] of Object.entries(COMMANDS)) {
  const [native, wasm] = medians(words).map((time, side) => time - start[side]);
  const misses = wasm / native > MOST_RATIO;
  console.log(
    `${name}: ${native.toFixed(2)} s, ${wasm.toFixed(2)} s, ratio ${(wasm / native).toFixed(1)}${misses ? " MISS" : ""}`,
  );
  if (misses) process.exitCode = 1;
}

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
});
const loads = [];
for (let i = 0; i < 5; i += 1) {
  const page = await (await browser.newContext()).newPage();
  await page.goto(pathToFileURL(join(root, "build/web/wordram.html")).href);
  await page.locator("#result .answer").waitFor();
  loads.push((await page.evaluate(() => performance.now())) / 1000);
  await page.close();
}
await browser.close();
console.log(`the page's first run ends ${median(loads).toFixed(2)} s after it begins to load`);
if (median(loads) > MOST_SECONDS) process.exitCode = 1;
