// A student's path through the playground, from a file.
import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  course,
  drop,
  file,
  fill,
  folder,
  idle,
  native,
  pagePath,
  press,
  root,
  source,
  type,
  visit,
} from "./support.js";

const grouped = (count) => count.toLocaleString("en-US");
const sentence = (page) => page.textContent("#sentence");

async function step(page, selector = "#step") {
  await page.locator(selector).first().click();
  await page.locator("#stepping").waitFor();
}

test("it is one small file, and opens on a run with the command's counts", async () => {
  assert.ok(statSync(pagePath).size < 5e6);
  const page = await visit();
  file("keys", "31 7 52 19 44 3 26 58 12 40".replaceAll(" ", "\n"));
  const { cost, profile } = native(
    "run",
    join(root, "web/page/example.py"),
    "keys",
    "-k",
    "4",
    "--profile",
  );
  assert.equal(await page.textContent("#result .answer"), "19");
  const counts = await page.locator("#result > .scrolls td:nth-child(2)").allTextContents();
  assert.deepEqual(counts, [cost.peak_bits, cost.steps, cost.comparisons, cost.reads].map(grouped));
  const steps = profile.filter((line) => line.steps > 0).map((line) => grouped(line.steps));
  assert.deepEqual(await page.locator(".cost").allTextContents(), steps);
  await page.selectOption("#gutter", "comparisons");
  assert.deepEqual(await page.locator(".cost").allTextContents(), [grouped(cost.comparisons)]);
});

test("the three steps of the first text do as it says", async () => {
  const page = await visit();
  await fill(page, { space: "8*w" });
  assert.match(await press(page, "#run"), /^Space fault.*“Space” sets this limit/s);
  assert.equal(await page.locator(".cm-line.faulty").count(), 1);
  await fill(page, { space: "20*w" });
  await type(page, (await source(page)).replace("rank = 1", "rank = 0"));
  assert.equal(await page.locator(".cost").count(), 0);
  assert.match(await press(page, "#check"), /^Refuted/);
  await step(page, "#result >> text=Step through it");
  await page.keyboard.press("End");
  assert.match(await sentence(page), /wrong answer|fault/);
  await page.keyboard.press("Escape");
  assert.match(await page.textContent("#result"), /^Refuted/);
});

test("mistakes are underlined as they are typed, and bad settings are named", async () => {
  const page = await visit();
  await type(page, "def select(n, k):\n    print('é', knd)\n    return 0");
  assert.equal(await page.textContent(".cm-lintRange-error"), "knd");
  assert.match(await press(page, "#run"), /`knd` is not defined/);
  await type(page, "def frequent(n, t):\n    output(0)");
  await page.locator("[name='arg.t']").waitFor();
  assert.equal(await page.locator(".cm-lintRange-error").count(), 0);
  await fill(page, { "arg.t": "2", steps: "N +" });
  assert.match(await press(page, "#run"), /Steps: /);
  await fill(page, { steps: "", keys: "1 two 3" });
  assert.match(await press(page, "#run"), /It cannot run.*two/);
});

test("an endless loop is stopped, and can be stepped through", async () => {
  const page = await visit();
  await type(
    page,
    "def select(n, k):\n    print('looping')\n    while True:\n        k = less(0, 1)",
  );
  await fill(page, { steps: "1e17" });
  await page.click("#run");
  await page.locator("#status >> text=step").waitFor();
  assert.match(await press(page, "#stop"), /^Stopped.*looping/);
  await step(page);
  await page.keyboard.press("End");
  assert.match(await sentence(page), /records no more steps/);
  await page.keyboard.press("ArrowLeft");
  await idle(page);
  await page.locator("#sentence >> text=records no more").waitFor();
  await page.click("#leave");
  await type(page, "def select(n, k):\n    return sorted(tape)[k - 1]");
  await fill(page, { space: "" });
  assert.match(await press(page, "#run"), /^Right answer19/);
});

test("a run that needs more memory than there is ends with a message", async () => {
  const page = await visit();
  await type(page, "def select(n, k):\n    a = [[0] * 10000000 for i in range(100)]\n    return 0");
  await fill(page, { space: "1GiB", steps: "1e12", word_bits: "26" });
  assert.match(await press(page, "#run"), /refused more memory/);
  await fill(page, { input: "generate", n: "2^32 + 5", word_bits: "" });
  assert.match(await press(page, "#run"), /It cannot run.*memory/);
  await type(page, "def select(n, k):\n    return sorted(tape)[k - 1]");
  await fill(page, { n: "100" });
  assert.match(await press(page, "#run"), /^Right answer/);
});

test("stepping uses the editor, with breakpoints, results and what is printed", async () => {
  const page = await visit();
  await page.locator(".cm-editor").evaluate((editor) => editor.setAttribute("data-same", "yes"));
  await step(page);
  assert.equal(await page.locator(".cm-editor").count(), 1);
  assert.equal(await page.getAttribute("#source .cm-editor", "data-same"), "yes");
  await page.click(".cm-line:has-text('return rank')");
  await page.keyboard.press("b");
  assert.equal(await sentence(page), "rank_of returns 6.");
  assert.match(await page.textContent(".cm-line.current"), /return rank/);
  await page.keyboard.type("xyz");
  assert.doesNotMatch(await source(page), /xyz/);
  await page.keyboard.press("u");
  assert.match(await sentence(page), /^The call returns 6\./);
  await page.keyboard.press("End");
  assert.equal(await sentence(page), "Rank 4 is 19 (cell 3).");
});

test("keys come from a dropped table", async () => {
  const page = await visit();
  await drop(page, file("rain.csv", "day,rain\n1,2.5\n2,NA\n3,0.5\n4,7.25\n"));
  await fill(page, { column: "rain", "arg.k": "3" });
  assert.match(await press(page, "#run"), /^Right answer7\.25.*skipped 1 missing value/s);
  await drop(page, file("commas.txt", "1,234\n2,5\n3,75\n"));
  await page.locator("[name=file] option:checked >> text=commas").waitFor({ state: "attached" });
  assert.match(await press(page, "#run"), /“Decimals” 1,5/);
  await fill(page, { decimals: "decimal-comma" });
  assert.match(await press(page, "#run"), /^Right answer3\.75/);
});

test("claims, every input and the worst input", async () => {
  const page = await visit();
  await fill(page, { claimed_comparisons: "10N" });
  assert.match(await press(page, "#check"), /^Refuted.*comparisons: 10N/s);
  assert.match(await press(page, "#result >> text=Run it"), /^Comparisons fault/);
  await fill(page, { small_n: "4", worst_n: "30" });
  assert.match(await press(page, "#prove"), /^Right on every input of 4 keys.*comparisons16/s);
  await fill(page, { maximize: "comparisons" });
  assert.match(await press(page, "#worst"), /^The worst input found.*comparisons900/s);
});

test("every command of every lesson has its button, and each starter fails its self-check", async () => {
  const page = await visit();
  const ids = await page
    .locator("optgroup option")
    .evaluateAll((all) => all.map(({ value }) => value));
  assert.equal(ids.length, 8);
  for (const id of ids) {
    await page.selectOption("#task", id);
    const text = course(`${id}/README.md`);
    assert.doesNotMatch(await page.textContent("#files"), /solution/);
    for (const row of await page.locator(".commands > div").all()) {
      const command = await row.locator("code").textContent();
      if (command.endsWith("killer.txt")) continue;
      const verb = await row.locator("button").textContent();
      // Claims take long, and the command's own tests have them.
      if (id === "5-claims" && verb === "Grade") continue;
      await row.locator("button").click();
      await idle(page);
      if (verb === "Step through") {
        await page.click("#leave");
        continue;
      }
      const fails =
        text.includes(`${command}   # exit code`) || text.includes(`${command}    # exit code`);
      assert.equal(await page.getAttribute("#result h2", "class"), fails ? "bad" : "good", command);
      assert.doesNotMatch(await page.textContent("#result"), /It cannot run/, command);
    }
  }
});

test("a solution gets the command's marks, and a failed case is a click from its steps", async () => {
  const page = await visit();
  await page.selectOption("#task", "2-filters");
  assert.match(await press(page, "#grade"), /^1 of 3 pointsThis is a self-check/);
  await step(page, "#result >> text=Step through it");
  await page.keyboard.press("End");
  assert.match(await sentence(page), /^A comparisons fault/);
  await page.click("#leave");
  await type(page, course("2-filters/solution.py"));
  assert.match(await press(page, "#grade"), /^3 of 3 points/);
});

test("the catalogue's algorithms run, step and compare", async () => {
  const page = await visit();
  await page.selectOption("#task", "catalogue");
  await page.check("[name=algorithm][value=bfprt]");
  const { cost } = native("select", "--algorithm", "bfprt", "--generate", "random", "-n", "1000");
  assert.ok((await press(page, "#run")).includes(`steps${grouped(cost.steps)}`));
  await step(page);
  assert.equal(await page.textContent("#algorithm"), "bfprt");
  await page.click("#leave");
  await fill(page, { space: "4N, 40N" });
  assert.match(await press(page, "#compare"), /runs on the same 1,000 keys.*wavelet-stack/s);
  assert.ok(
    await page
      .locator("#result img")
      .first()
      .evaluate((plot) => plot.decode().then(() => plot.naturalWidth > 0)),
  );
  await fill(page, { problem: "majority", space: "" });
  await page.locator("#signature >> text=majority").waitFor();
  assert.match(await press(page, "#run"), /^Right answernone/);
});

test("a dropped trace is verified, and a damaged one refused", async () => {
  const page = await visit();
  file("mine.py", "def select(n, k):\n    return sorted(tape)[k - 1]\n");
  native("run", "mine.py", "--generate", "random", "-n", "30", "--trace", "mine.trace");
  await drop(page, join(folder, "mine.trace"));
  await page.locator("#result >> text=The trace is verified").waitFor();
  assert.equal(await page.locator("#result .badge >> text=established").count(), 3);
  await step(page, "#result >> text=Step through it");
  assert.match(await source(page), /sorted\(tape\)/);
  const bytes = readFileSync(join(folder, "mine.trace"));
  bytes[bytes.length >> 1] ^= 1;
  await drop(page, file("bad.trace", bytes));
  await page.locator("#result >> text=checksum").waitFor();
  await drop(page, join(root, "traces/samples/wavelet-stack.trace"));
  await page.locator("#result >> text=The trace is verified").waitFor();
});
