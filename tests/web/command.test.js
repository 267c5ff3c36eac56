// The npm package, installed outside the checkout and held against the native command.
import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { file, folder, root } from "./support.js";

const version = execFileSync(process.env.WORDRAM, ["--version"])
  .toString()
  .trim()
  .split(" ")
  .at(-1);
file("package.json", "{}");
execFileSync(
  "npm",
  ["install", "--offline", "--silent", join(root, `build/web/wordram-${version}.tgz`)],
  { cwd: folder },
);
const installed = join(folder, "node_modules/.bin/wordram");

function shell(line, command = installed) {
  const PATH = `${join(command, "..")}:${process.env.PATH}`;
  const { status, stdout, stderr } = spawnSync("bash", ["-o", "pipefail", "-c", line], {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, PATH },
    maxBuffer: 1 << 26,
  });
  return { status, stdout, stderr };
}

test("WebAssembly reproduces the golden counts", () => {
  const table = execFileSync("node", [join(root, "build/web/web/wordram-golden.cjs")], {
    encoding: "utf8",
  });
  assert.equal(table, readFileSync(join(root, "tests/golden/counts.txt"), "utf8"));
});

test("npx finds it", () => {
  assert.equal(
    shell("seq 9 | npx --offline wordram select --quiet", process.execPath).stdout,
    "5\n",
  );
});

const lessons = join(root, "docs/course");
file("latin.csv", Buffer.from("ort;gr\xf6\xdfe\na;1,5\nb;0,25\nc;7\n", "latin1"));
file("floats", "0.1\n1e-320\n1.7976931348623157e308\n-0.30000000000000004\n");
file("floats.raw", Buffer.from(new Float64Array(5000).map((_, i) => Math.sin(i)).buffer));
for (const [status, line] of [
  [0, "seq 300000 | wordram select --quantile 0.1,0.9"],
  [0, "wordram select <(seq 1000) -k 7 --json"],
  [0, "(read -r; wordram select -k 1 --type text --column 1) < latin.csv"],
  [0, "wordram select latin.csv --column größe"],
  [0, "wordram select floats --type float -k 2"],
  [2, "echo 1e999 | wordram select --type float"],
  [0, "(seq 70000 | gzip; seq 9 | gzip) | wordram select"],
  [0, "wordram select floats.raw --raw f64"],
  [0, "wordram sort --generate skewed -n 30000 | (sleep 1; cksum)"],
  [141, "wordram sort --generate random -n 1e5 | head -1"],
  [2, "wordram select --generate random -n 9 > /dev/full"],
  [2, "wordram select absent.txt"],
  [2, "wordram select floats --trace floats"],
  [2, "wordram selct"],
  [3, "wordram select --generate random -n 1e4 --algorithm bfprt --space 8N"],
  [4, "wordram select --generate random -n 1e4 --steps N"],
  [0, "wordram compare --generate adversary -n 300 --csv"],
  [0, "wordram list --problems"],
  [0, "wordram prove bfprt -n 5 --json"],
  [0, "wordram worst quickselect -n 100 --maximize comparisons --json"],
  [
    1,
    `wordram check ${lessons}/5-claims/middle.py --comparisons 'O(N)' --quick --max-n 1024 --json`,
  ],
  [
    1,
    `wordram grade ${lessons}/7-sketch/assignment.toml ${lessons}/7-sketch/one_row.py --report class.html && cat class.html`,
  ],
]) {
  test(`it prints what the native command does: ${line.replaceAll(lessons, "")}`, () => {
    const result = shell(line);
    assert.deepEqual(result, shell(line, process.env.WORDRAM));
    assert.equal(result.status, status);
  });
}

test("traces replay in both directions, with the same events", () => {
  for (const run of [
    "select --algorithm wavelet-stack -n 20000",
    `run ${lessons}/1-model/quickselect.py -n 300`,
  ]) {
    const events = [installed, process.env.WORDRAM].map((writer, i, both) => {
      assert.equal(shell(`wordram ${run} --generate random --trace run.trace`, writer).status, 0);
      const report = JSON.parse(shell("wordram replay run.trace --json", both[1 - i]).stdout);
      assert.deepEqual(
        [report.recount, report.certificate, report.reexecution].map(({ verdict }) => verdict),
        Array(3).fill("established"),
      );
      // Within an expression, each compiler chooses its own order of the steps.
      return shell(
        "wordram replay run.trace --events | grep -v '\"peak\"' | cut -d, -f2- | sed 's/.variable_bits.*//' | cksum",
        both[1 - i],
      ).stdout;
    });
    assert.equal(events[0], events[1]);
  }
});

test("a size beyond 32 bits is refused, and not cut short", () => {
  file("big.py", "def select(n, k):\n  a = array(2**32 + 8, 8)\n  a[2**32] = 1\n  return 0");
  for (const line of [
    "select --generate sorted -n '2^32 + 5'",
    "run big.py --generate sorted -n 1 --word-bits 40 --space 2^36 --steps 2^40",
  ]) {
    const { status, stderr } = shell(`wordram ${line}`);
    assert.equal(status, 2);
    assert.match(stderr, /memory/);
  }
  assert.match(
    shell("truncate -s 4294967304 huge.raw; wordram select huge.raw --raw i64").stderr,
    /cannot map huge.raw/,
  );
});

test("it says that it cannot make a bundle", () => {
  const { status, stderr } = shell(
    `wordram grade ${lessons}/1-model/assignment.toml --gradescope-bundle a.zip`,
  );
  assert.equal(status, 2);
  assert.match(stderr, /the npm package does not have/);
});

test("Ctrl-C ends it at once, and leaves no unfinished file", async () => {
  const child = spawn(installed, ["check", "--report", "check.html"], {
    cwd: folder,
    stdio: "ignore",
  });
  const unfinished = () => readdirSync(folder).filter((name) => name.startsWith("check.html"));
  while (unfinished().length === 0) await setTimeout(50);
  await setTimeout(500);
  child.kill("SIGINT");
  assert.deepEqual(await once(child, "exit"), [null, "SIGINT"]);
  assert.deepEqual(unfinished(), []);
});
