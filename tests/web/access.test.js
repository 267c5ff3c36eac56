// Each state under axe-core, in both colour schemes and on a phone; the keyboard alone; and Firefox.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import puppeteer from "puppeteer-core";
import {
  assertAccessible,
  drop,
  fill,
  idle,
  newContext,
  pageUrl,
  press,
  root,
  source,
  type,
  violations,
  visit,
} from "./support.js";

for (const [look, options] of Object.entries({
  light: {},
  dark: { colorScheme: "dark" },
  phone: { viewport: { width: 360, height: 700 }, hasTouch: true },
})) {
  test(`every state passes axe-core: ${look}`, async () => {
    const page = await visit(pageUrl, await newContext(options));
    const examine = (state) => assertAccessible(page, `${look}-${state}`);
    await examine("first");
    await type(page, (await source(page)).replace("rank = 1", "print(i, tape[i])\n    rank = 0"));
    await press(page, "#step");
    await page.click(".cm-line:has-text('rank += 1')");
    await page.keyboard.press("b");
    await examine("stepping");
    for (const part of ["#forward", ".cm-line.current", "#sentence"]) {
      const { y, height } = await page.locator(part).boundingBox();
      assert.ok(y >= 0 && y + height <= page.viewportSize().height, `${part} is out of sight`);
    }
    await page.keyboard.press("End");
    await examine("wrong");
    await page.click("#leave");
    await press(page, "#check");
    await examine("check");
    await fill(page, { space: "8*w" });
    await press(page, "#run");
    await examine("fault");
    await type(page, "def select(n, k):\n    return knd");
    await page.hover(".cm-lintRange-error");
    await page.locator(".cm-diagnostic").waitFor();
    await examine("mistake");
    await page.selectOption("#task", "1-model");
    await page.click("#files >> text=naive.py");
    await press(page, "#grade");
    await examine("lesson");
    await page.click("#help");
    await examine("help");
    await page.selectOption("#task", "catalogue");
    await page.locator("[name=algorithm]").first().waitFor();
    await press(page, "#compare");
    await examine("compare");
    await drop(page, join(root, "traces/samples/wavelet-stack.trace"));
    await page.locator("#result >> text=The trace is verified").waitFor();
    await examine("trace");
    await press(page, "#result .primary");
    for (let i = 0; i < 8; i += 1) await page.keyboard.press("ArrowDown");
    await examine("wavelets");
  });
}

test("axe-core can fail", async () => {
  const page = await visit();
  await page
    .locator("#run")
    .evaluate((run) => run.replaceChildren() ?? run.removeAttribute("title"));
  assert.deepEqual(await violations(page), ["button-name: #run"]);
});

test("the keyboard alone edits, runs, steps and sets a breakpoint", async () => {
  const page = await visit();
  const tabTo = async (selector, key = "Tab") => {
    for (
      let presses = 0;
      !(await page.evaluate((wanted) => document.activeElement.matches(wanted), selector));
      presses += 1
    ) {
      assert.ok(presses < 40, `Tab does not reach ${selector}`);
      await page.keyboard.press(key);
    }
  };
  await tabTo(".cm-content");
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.type("def select(n, k):\nk = 5\nreturn 3");
  await page.keyboard.press("ControlOrMeta+Enter");
  await idle(page);
  assert.equal(await source(page), "def select(n, k):\n    k = 5\n    return 3");
  assert.equal(await page.textContent("#result h2"), "Right answer");
  await page.keyboard.press("Escape");
  await tabTo("#step");
  await page.keyboard.press("Enter");
  await page.locator("#stepping").waitFor();
  await tabTo(".cm-content", "Shift+Tab");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("Enter");
  assert.equal(await page.textContent(".breakpoint"), "2");
  await tabTo("#breakpoint");
  await page.keyboard.press("Enter");
  assert.match(await page.textContent(".cm-line.current"), /k = 5/);
  await page.keyboard.press("Escape");
  assert.equal(await page.evaluate(() => document.activeElement.id), "step");
});

test("Firefox runs, steps and grades", async () => {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX ?? "/usr/bin/firefox-esr",
    timeout: 120_000,
  });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(120_000);
    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(pageUrl);
    const textOf = async (selector) =>
      (await page.waitForSelector(selector)).evaluate((each) => each.textContent);
    assert.equal(await textOf("#result .answer"), "19");
    await page.click("#step");
    await page.waitForSelector("#source .cm-editor");
    await page.keyboard.press("End");
    assert.equal(await textOf("#sentence"), "Rank 4 is 19 (cell 3).");
    await page.click("#leave");
    await page.select("#task", "2-filters");
    await page.click("#grade");
    assert.equal(await textOf("#result h2"), "1 of 3 points");
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, "firefox.png") });
  } finally {
    await browser.close();
  }
});
