// Nothing that a student has typed is lost, and nothing that a link brings is more than text.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test } from "node:test";
import {
  downloaded,
  file,
  fill,
  idle,
  newContext,
  pagePath,
  pageUrl,
  press,
  source,
  type,
  visit,
} from "./support.js";

const MINE = "def select(n, k):\n    return 0  # mine";

test("a draft survives a reload and a crash, and can be downloaded", async () => {
  const page = await visit();
  await page.selectOption("#task", "3-passes");
  await type(page, MINE);
  await fill(page, { n: "77" });
  await page.reload();
  assert.equal(await source(page), MINE);
  assert.equal(await page.inputValue("[name=n]"), "77");
  await type(page, `${MINE} too`);
  const witness = await visit(pageUrl, page.context());
  assert.equal(await source(witness), `${MINE} too`);
  await witness.close();
  await Promise.all([page.waitForEvent("crash"), page.goto("chrome://crash").catch(() => {})]);
  const next = await visit(pageUrl, page.context());
  assert.equal(readFileSync(await downloaded(next, "#download"), "utf8"), `${MINE} too`);
});

test("a second tab follows the first, and one that missed a change keeps both versions", async () => {
  const first = await visit();
  const second = await visit(pageUrl, first.context());
  await type(first, MINE);
  await second.locator(".cm-line >> text=# mine").waitFor();
  // A tab hears nothing of its own writes, just as if it had slept through them.
  await second.evaluate(() =>
    localStorage.setItem(
      'wordram.draft.["own","example.py"]',
      '{"source":"# missed","settings":{}}',
    ),
  );
  await type(second, "# later");
  await second.click("#files >> text=example-other-tab.py");
  assert.equal(await source(second), "# missed");
});

test("Reset keeps the student's version, and New and Delete do as they say", async () => {
  const page = await visit();
  await type(page, MINE);
  await page.click("#reset");
  assert.match(await source(page), /rank_of/);
  await page.click("#files >> text=example-edited.py");
  assert.equal(await source(page), MINE);
  await page.click("#reset");
  await page.click("dialog .primary");
  await page.click("#new");
  await page.keyboard.type("qs\n");
  await page.locator("#files >> text=qs.py").waitFor();
  assert.deepEqual(await page.locator("#files button").allTextContents(), ["example.py", "qs.py"]);
  assert.equal(await page.inputValue("[name=space]"), "");
});

test("a link brings a new draft, as text, and runs nothing", async () => {
  const markup = '</script><img src=x onerror="alert(1)">é';
  const sender = await visit();
  await type(sender, `def select(n, k):\n    print('${markup}')\n    return 3`);
  await fill(sender, { space: "33*w" });
  await sender.click("#share");
  const link = await sender.inputValue("dialog input");

  const page = await visit();
  await type(page, MINE);
  await page.goto("about:blank");
  await page.goto(link);
  await idle(page);
  assert.deepEqual(await page.locator("#files button").allTextContents(), [
    "example.py",
    "example-2.py",
  ]);
  assert.equal(await page.inputValue("[name=space]"), "33*w");
  assert.match(await page.textContent("#result"), /^Press Run/);
  assert.ok((await press(page, "#run")).includes(markup));
  assert.equal(await page.locator("img[src=x]").count(), 0);
  await page.goto(link);
  assert.equal(await page.locator("#files button").count(), 2);
  await page.click("#files >> text=example.py");
  assert.equal(await source(page), MINE);
  await page.goto(link.slice(0, -30));
  await page.locator("#notices >> text=damaged").waitFor();
});

test("a link and a draft of release 0.2.0 still open", async () => {
  const link =
    "eyJ0YXNrIjoib3duIiwibmFtZSI6ImEucHkiLCJzb3VyY2UiOiJkZWYgc2VsZWN0KG4sIGspOlxuICAgIHJldHVybiAwICAjIG1pbmUiLCJzZXR0aW5ncyI6eyJzcGFjZSI6IjMzKncifX0";
  const page = await visit(`${pageUrl}#link=${link}`);
  assert.equal(await source(page), MINE);
  assert.equal(await page.inputValue("[name=space]"), "33*w");
  await page.evaluate(() =>
    localStorage.setItem(
      'wordram.draft.["own","kept.py"]',
      '{"source":"# kept","settings":{"input":"generate","generate":"sorted","n":"77"}}',
    ),
  );
  await page.reload();
  await page.click("#files >> text=kept.py");
  assert.equal(await source(page), "# kept");
  assert.equal(await page.inputValue("[name=n]"), "77");
});

test("a link with odd parts opens as a plain draft", async () => {
  for (const name of ["../../<b>x", "__proto__", "constructor"]) {
    const carried = {
      task: "__proto__",
      name,
      source: MINE,
      settings: { n: 5, input: "x", "lemma.0": "?" },
    };
    const page = await visit(
      `${pageUrl}#link=${Buffer.from(JSON.stringify(carried)).toString("base64url")}`,
    );
    assert.equal(await source(page), MINE);
    assert.match(await press(page, "#run"), /^Wrong answer/);
  }
});

test("it works in a sandboxed frame, and says that it cannot store drafts there", async () => {
  const page = await (await newContext()).newPage();
  await page.goto(
    `file://${file("site.html", `<iframe sandbox="allow-scripts" src="${pageUrl}" width=1200 height=700></iframe>`)}`,
  );
  const frame = page.frameLocator("iframe");
  assert.equal(await frame.locator("#result .answer").textContent(), "19");
  await frame.locator("[name=space]").fill("30*w");
  await frame.locator("#notices >> text=Download what you want to keep").waitFor();
});

test("it works from a web server, which is asked for nothing else", async () => {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.setHeader("content-type", "text/html").end(readFileSync(pagePath));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  try {
    const page = await visit(`http://127.0.0.1:${server.address().port}/course/`);
    assert.equal(await page.textContent("#result .answer"), "19");
    assert.deepEqual(asked, ["/course/"]);
  } finally {
    server.close().closeAllConnections();
  }
});
