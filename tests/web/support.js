// What the tests of the playground share: a browser with no network, and a student's moves.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const pagePath = join(root, "build/web/wordram.html");
export const pageUrl = pathToFileURL(pagePath).href;
export const folder = mkdtempSync(join(tmpdir(), "wordram-web-"));

let browser;
const problems = [];
after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
  assert.deepEqual(problems, []);
});

export const course = (path) => readFileSync(join(root, "docs/course", path), "utf8");

export function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** The native command's JSON. */
export function native(...words) {
  const done = spawnSync(process.env.WORDRAM, [...words, "--json"], { cwd: folder });
  return JSON.parse(done.stdout);
}

/** A browser profile of its own. Any error in a page, and any request, fails the tests. */
export async function newContext(options = {}) {
  browser ??= await chromium.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
  });
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 }, ...options });
  context.setDefaultTimeout(Number(process.env.PATIENCE ?? 120_000));
  context.on("weberror", (error) => problems.push(error.error().stack));
  context.on("request", (request) => {
    if (!request.isNavigationRequest() && !/^(blob|data):/.test(request.url()))
      problems.push(request.url());
  });
  return context;
}

export async function visit(url = pageUrl, context = undefined) {
  const page = await (context ?? (await newContext())).newPage();
  await page.goto(url);
  await idle(page);
  return page;
}

export async function idle(page) {
  await page.locator("#signature code").waitFor({ state: "attached" });
  await page.locator("#result[aria-busy=false]").waitFor({ state: "attached" });
}

/** Presses a button, and returns the text of the result. */
export async function press(page, selector) {
  await page.locator(selector).first().click();
  await idle(page);
  return page.locator("#result").textContent();
}

export async function type(page, source) {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.insertText(source);
}

export async function source(page) {
  return (await page.locator(".cm-line").allTextContents()).join("\n");
}

export async function fill(page, settings) {
  for (const [name, value] of Object.entries(settings)) {
    const field = page.locator(`#settings [name="${name}"]`);
    if (name === "input") await page.check(`[name=input][value=${value}]`);
    else {
      await field.evaluate((each) => each.closest("details")?.setAttribute("open", ""));
      if (await field.evaluate((each) => each.tagName === "SELECT"))
        await field.selectOption(value);
      else await field.fill(value);
    }
  }
}

/** Drops files on the editor, as a drag from the desktop does. */
export async function drop(page, ...paths) {
  const files = paths.map((path) => [path.split("/").at(-1), [...readFileSync(path)]]);
  const dataTransfer = await page.evaluateHandle((given) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of given) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, files);
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

export async function downloaded(page, selector) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.click(selector)]);
  const path = join(folder, `downloaded-${download.suggestedFilename()}`);
  await download.saveAs(path);
  return path;
}

export async function violations(page) {
  await page.evaluate(axe.source);
  const found = await page.evaluate(() => axe.run());
  return found.violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

/** With SCREENSHOTS=FOLDER, the tests also leave a picture of each state. */
export async function assertAccessible(page, name) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
  assert.deepEqual(await violations(page), [], name);
  assert.ok(
    await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
    `${name} is too wide`,
  );
}
