// The viewer in Chromium, held against `wordram replay --at`.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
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
  assert.deepEqual(state, JSON.parse(replay("--at", String(state.step), "--json")).state);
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
  assert.deepEqual(cells, ["10", "-5", "None", "[…]", "·", "·"]);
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
