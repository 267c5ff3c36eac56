// The viewer in Chromium, held against `wordram replay --at`.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

const folder = mkdtempSync(join(tmpdir(), "wordram-viewer-"));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
});
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

const replay = (...words) =>
  execFileSync(process.env.WORDRAM, ["replay", "run.trace", ...words], { cwd: folder });

/** Records a run, and opens its page with no network. */
async function open(command, ...options) {
  spawnSync(process.env.WORDRAM, [...command.split(" "), "--trace", "run.trace"], { cwd: folder });
  replay("--html", "run.html", ...options);
  const page = await (await browser.newContext({ offline: true })).newPage();
  page.on("pageerror", (error) => assert.fail(error));
  await page.goto(`file://${folder}/run.html`);
  return page;
}

/** Presses the keys, checks the state against the command's, and returns it. */
async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
  const state = await page.evaluate(() => wordramState());
  const whole = JSON.parse(replay("--at", String(state.step), "--json")).state;
  // Within a step, the viewer may be on an earlier line.
  const withoutLine = ({ calls, ...rest }) => ({
    ...rest,
    calls: calls.map((call) => ({ ...call, line: call === calls.at(-1) || call.line })),
  });
  assert.deepEqual(withoutLine(state), withoutLine(whole));
  return state;
}

for (const command of [
  "select --algorithm wavelet-stack",
  "select --algorithm munro-paterson",
  "select --algorithm restore-compare",
  "select --algorithm radix",
  "sort",
]) {
  test(`stepping and seeking agree with --at: ${command}`, async () => {
    const page = await open(`${command} --generate random -n 300`);
    const third = await press(page, "ArrowRight", "ArrowRight", "ArrowRight");
    assert.ok(third.step > 0);
    assert.deepEqual(await press(page, "ArrowRight", "ArrowLeft"), third);
    await press(page, "ArrowDown");
    const end = await press(page, "End");
    assert.equal((await press(page, "p")).peak_bits, end.peak_bits);
    for (const share of [0.9, 0.3, 0.6]) {
      const step = Math.floor(share * Math.min(end.step, 20000));
      await page.evaluate(
        (hash) =>
          new Promise((done) => {
            addEventListener("hashchange", done, { once: true });
            location.hash = hash;
          }),
        `step=${step}`,
      );
      assert.equal((await press(page)).step, step);
      const earlier = await press(page, "ArrowLeft", "ArrowLeft");
      assert.ok(page.url().endsWith(`#step=${earlier.step}`));
    }
  });
}

test("it plays, and jumps to the fault", async () => {
  const page = await open("select --algorithm wavelet-stack --generate random -n 64 --space 700");
  await page.keyboard.press("Space");
  await page.waitForFunction(() => wordramState().step > 5);
  await press(page, "Space", "f");
  assert.match(await page.textContent("#sentence"), /^A space fault/);
});

test("a large trace gives a bounded page, with the window that was asked for", async () => {
  const page = await open(
    "select --algorithm wavelet-stack --generate random -n 2^17",
    "--at",
    "5e6",
  );
  assert.ok(statSync(join(folder, "run.html")).size < 12e6);
  assert.equal((await press(page)).step, 5e6);
  assert.ok((await press(page, "ArrowRight")).step < 5e6 + 500);
  await press(page, "Home", "ArrowDown", "ArrowDown");
  assert.match(await page.textContent("#sentence"), /--at \d+/);
  assert.equal((await press(page, "p")).peak_bits, (await press(page, "End")).peak_bits);
});

test("a program shows its source and variables, stops at breakpoints, and stays text", async () => {
  const markup = "</script><img src=x>";
  writeFileSync(
    join(folder, "p.py"),
    `def select(n, k):\n  with phase("${markup}"):\n    for i in range(n):\n      k = i\n  return 0\n`,
  );
  writeFileSync(join(folder, "words"), `${markup}\nb\nc\n`);
  const page = await open("run p.py words --type text -k 1");
  await page.click("#source .line:nth-child(4) button");
  assert.equal((await press(page, "b", "b")).calls[0].variables.i, "1");
  assert.match(await page.textContent("#source .current"), /k = i/);
  assert.equal(await page.textContent(".phase:last-child"), markup);
  await press(page, "End");
  assert.equal(await page.textContent("#sentence"), `Rank 1 is ${markup} (cell 0).`);
  assert.equal(await page.locator("img").count(), 0);
});

test("a program's lists show their names and their keys", async () => {
  writeFileSync(
    join(folder, "lists.py"),
    "def select(n, k):\n  low = [tape[1], -5, None]\n  low.append([])\n  return tape[1]\n",
  );
  writeFileSync(join(folder, "numbers"), "30\n10\n20\n");
  const page = await open("run lists.py numbers -k 1");
  await page.click("#source .line:nth-child(4) button");
  await press(page, "b");
  assert.match(await page.textContent("#workspace"), /low \(line 2\)/);
  const cells = await page.locator("#workspace .cell").allTextContents();
  assert.deepEqual(cells, ["10 (cell 1)", "-5", "None", "[…]", "·", "·"]);
});

const PROGRAM = `def is_less(held, i):
    print("asking", i)
    if less(i, 1):
        return True
    return False

def select(n, k):
    held = elements(2)
    held[0] = read(2)
    first = read(2)
    found = is_less(held, 0)
    return 0  # This comment is so long that the line does not fit the panel on any usual screen at all.
`;

async function openProgram() {
  writeFileSync(join(folder, "steps.py"), PROGRAM);
  writeFileSync(join(folder, "numbers"), "30\n10\n20\n");
  return open("run steps.py numbers -k 1");
}

test("Over and Out go by lines and calls, with results and what is printed", async () => {
  const page = await openProgram();
  const lines = [];
  for (let i = 0; i < 5; i += 1)
    lines.push((await press(page, "o")).calls.map(({ line }) => line).join());
  assert.deepEqual(lines.slice(lines.indexOf("9")).slice(0, 4), ["9", "10", "11", "12"]);
  await page.click("#source .line:nth-child(2) .code");
  assert.equal((await press(page, "Home", "b")).calls.length, 2);
  assert.match(await page.textContent("#source .current"), /print/);
  assert.equal(await page.textContent("#sentence"), "Print “asking 0”.");
  while (!(await page.textContent("#sentence")).startsWith("Compare"))
    await page.keyboard.press("ArrowRight");
  assert.match(await page.textContent("#source .current"), /less/);
  assert.equal((await press(page, "u")).calls.length, 1);
  assert.match(await page.textContent("#sentence"), /^The call returns False\./);
  assert.equal(await page.textContent("#printed"), "asking 0\n");
  assert.deepEqual(await page.locator("#workspace .cell").allTextContents(), ["20 (cell 2)", "·"]);
  assert.match(await page.textContent("#calls"), /first = 20 \(cell 2\)/);
  await press(page, "Home");
  assert.equal(await page.textContent("#printed"), "");
});

/** The colour at the foot of each bar. */
function barColours(page, count) {
  return page.locator("#tape").evaluate((canvas, n) => {
    const y = canvas.height - 1.3 * Number.parseFloat(getComputedStyle(canvas).fontSize) - 1.5;
    return Array.from({ length: n }, (_, i) =>
      canvas
        .getContext("2d")
        .getImageData(((i + 0.5) * canvas.width) / n, y, 1, 1)
        .data.slice(0, 3)
        .join(),
    );
  }, count);
}
const [BLUE, GREEN, RED] = ["0,114,178", "0,158,115", "193,18,31"];

test("a wrong answer is red and the right one green, and nothing is cut off or empty", async () => {
  const page = await openProgram();
  await press(page, "End");
  assert.deepEqual(await barColours(page, 3), [RED, GREEN, BLUE]);
  assert.ok(await page.locator("#source").evaluate((pane) => pane.scrollWidth <= pane.clientWidth));
  await press(page, "p");
  const widths = await page
    .locator("#workspace .portion")
    .evaluateAll((all) => all.map(({ style }) => Number.parseFloat(style.width)));
  assert.equal(Math.round(widths.reduce((a, b) => a + b)), 100);
});

test("a program's wavelet stack greys the keys that it has dropped", async () => {
  const lesson = new URL("../../docs/course/4-wavelets/section4.py", import.meta.url);
  writeFileSync(join(folder, "section4.py"), readFileSync(lesson));
  const page = await open("run section4.py --generate random -n 48");
  const { arrays } = await press(page, "ArrowDown", "ArrowDown", "ArrowDown");
  const level = arrays.findLast(({ name }) => name === "wavelet stack").contents;
  const ones = level.replaceAll("0", "").length;
  assert.ok(ones < 48);
  assert.equal(await page.textContent("#candidates"), `${ones} candidates`);
  assert.equal((await barColours(page, 48)).filter((colour) => colour === BLUE).length, ones);
});

test("it works in a sandboxed frame", async () => {
  const page = await open("select --generate random -n 30");
  writeFileSync(
    join(folder, "site.html"),
    '<iframe sandbox="allow-scripts" src="run.html" width="900" height="600"></iframe>',
  );
  await page.goto(`file://${folder}/site.html`);
  const frame = page.frameLocator("iframe");
  await frame.locator("#end").click();
  assert.match(await frame.locator("#sentence").textContent(), /^Rank 15 is/);
});
