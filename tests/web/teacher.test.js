// A teacher's export holds what students need, and none of the secrets.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertAccessible, downloaded, drop, file, press, source, type, visit } from "./support.js";

const SOLUTION = "def distinct(n):\n    return len(set(tape))  # SECRET solution";
const assignment = () =>
  file(
    "week3.toml",
    `# SECRET comment
title = "Week 3 </script><b>"
problem = "problems/distinct.py"
keys = [987654321, 5]

[[case]]
name = "SECRET case"
hidden = true

[[case]]
file = "../data/open.txt"

[[case]]
file = "SECRET.txt"
hidden = true
`,
  );
const others = () => [
  file(
    "distinct.py",
    "TASK = 'distinct'\ndef judge(keys, answer):\n    assert answer == len(set(keys)), 'count again'",
  ),
  file("open.txt", "4\n4\n9\n"),
  file("SECRET.txt", "987654321\n1\n"),
  file("solution.py", SOLUTION),
  file("starter.py", "def distinct(n):\n    return n"),
  file(
    "README.md",
    "# Distinct keys\n\n<!-- SECRET note -->\n\n<img src=x> ![a](http://127.0.0.1:1/a.png) [go](javascript:alert(1))",
  ),
];

test("the students' page has no hidden case and no solution, and grades the rest", async () => {
  const page = await visit();
  await drop(page, assignment(), ...others());
  await page.locator("#notices >> text=3 cases, 2 of them hidden").waitFor();
  assert.match(await press(page, "#grade"), /^3 of 3 points/);
  await page.click("#export");
  await page.check("dialog [value='starter.py']");
  await assertAccessible(page, "export");
  const exported = await downloaded(page, "dialog .primary");

  const html = readFileSync(exported, "utf8");
  const content = JSON.parse(/id="content">(.*?)<\/script>/s.exec(html)[1]);
  const files = Object.values(content.assignment.files).map((text) =>
    Buffer.from(text, "base64").toString(),
  );
  assert.deepEqual(Object.keys(content.assignment.files).sort(), [
    "../data/open.txt",
    "problems/distinct.py",
    "week3.toml",
  ]);
  assert.doesNotMatch(JSON.stringify(content) + files.join(), /SECRET|987654321/);
  assert.equal(content.lessons.length, 8);
  for (const lesson of content.lessons)
    assert.doesNotMatch(lesson.files["assignment.toml"], /hidden/);

  const student = await visit(`file://${exported}`);
  assert.equal(await source(student), "def distinct(n):\n    return n");
  assert.equal(await student.locator("#text :is(img, a), #export:visible, b").count(), 0);
  assert.match(await press(student, "#grade"), /^0 of 1 points.*self-check.*case 2.*count again/s);
  assert.match(await press(student, "#result >> text=Run it"), /^Wrong answer/);
  await type(student, SOLUTION);
  assert.match(await press(student, "#run"), /^Right answer2/);
  assert.match(await press(student, "#grade"), /^1 of 1 points/);
  await student.selectOption("#task", "2-filters");
  assert.match(await press(student, "#grade"), /^1 of 2 points/);
});

test("an assignment with a mistake or a missing file says which", async () => {
  const page = await visit();
  await drop(page, assignment());
  assert.match(
    await page.textContent("#notices .notice"),
    /distinct\.py.*together with all the files/s,
  );
  await drop(page, file("bad.toml", "[[case]]\nspcae = 3\n"));
  await page.locator("#notices >> text=/bad.toml, line 2.*space/").waitFor();
});

test("an export has the files that were opened last, and drafts of its own", async () => {
  const page = await visit();
  const open = async () => {
    await drop(page, assignment(), ...others());
    await page.locator("#notices >> text=3 cases").waitFor();
  };
  const exportAs = async (name) => {
    await page.click("#export");
    await page.check("dialog [value='starter.py']");
    return `file://${file(name, readFileSync(await downloaded(page, "dialog .primary")))}`;
  };
  await open();
  await page.click("#files >> text=starter.py");
  await type(page, SOLUTION);
  await page.reload();
  await open();
  assert.match(await page.textContent("#files"), /starter-edited\.py/);
  const first = await visit(await exportAs("first.html"), page.context());
  assert.doesNotMatch(await source(first), /SECRET/);
  assert.doesNotMatch(await first.textContent("#task"), /teacher/);
  await type(first, "# week one");

  await page.clock.setFixedTime(Date.now() + 5000);
  const second = await visit(await exportAs("second.html"), page.context());
  assert.equal(await source(second), "def distinct(n):\n    return n");
  await second.click("text=Copy them here");
  assert.equal(await source(second), "# week one");
});
