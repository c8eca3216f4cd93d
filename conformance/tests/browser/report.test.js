// The HTML report, as a reader uses it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { adapter, clausewise, open, rows, write } from "./support.js";

function clause(path, section, rule, cases) {
  write(`${path}.yaml`, JSON.stringify({ section, level: "must", rule, cases }));
}

clause("cases/qcl/add", "Sums", "Plus adds.", [{ name: "zero", source: "1 + 0", value: 1 }]);
clause("cases/qcl/divide", "Quotients", "A slash divides.", [
  { name: "exact", source: "@n / 3", input: { n: 6 }, value: 2 },
  { name: "uneven", source: "9 / 2", value: 4.5 },
  { name: "itself", source: "5 / 5", value: 1 },
]);
clause("cases/qcl/zero", "Quotients", "Nothing divides by zero.", [
  { name: "int", source: "1 / 0", level: "open", ruling: "QCL-R24", error: "runtime" },
]);
write("known.txt", "qcl/divide/exact\nqcl/divide/uneven");
const mended = { "@n / 3": { value: 2 }, "9 / 2": { value: 4.5 } };
clausewise("test", "--corpus=cases", "--baseline=known.txt", "-o", "old.json", ...adapter("old.cjs", "old", {}));
clausewise("test", "--corpus=cases", "-o", "new.json", ...adapter("new.cjs", "new", mended));
clausewise("report", "old.json", "new.json", "-o", "both.html");
const ALL = ["qcl/divide", "qcl/zero", "qcl/add"];

test("a verdict counts known failures, and no differences", async (t) => {
  const page = await open(t, "both.html");
  const [old, mended] = await page.locator("article").allInnerTexts();
  assert.match(old, /Violates the specification[^]*2 of them known[^]*2 failed[^]*1 difference/);
  assert.match(mended, /No failures[^]*4 passed[^]*1 difference/);
  const cells = page.locator('[data-id="qcl/divide"] td');
  assert.deepEqual(await cells.allInnerTexts(), ["✗ 2 of 3", "✓ 3"]);
  assert.equal(await cells.getByRole("img", { name: "2 failed" }).count(), 1);
});

test("the causes lead, each with its smallest case", async (t) => {
  const page = await open(t, "both.html");
  await page.locator(".causes summary").click();
  assert.match(await page.locator(".causes").innerText(), /2 cases, known[^]*9 \/ 2[^]*value: 4.5[^]*--filter qcl\/divide/);
});

test("search looks in rules, sections, case names and programs", async (t) => {
  const page = await open(t, "both.html");
  const searches = {
    "PLUS adds": ["qcl/add"], quotients: ALL.slice(0, 2), itself: ["qcl/divide"], "@n": ["qcl/divide"],
    "qcl-r24": ["qcl/zero"], "": ALL, "plus slash": [],
  };
  for (const [words, found] of Object.entries(searches)) {
    await page.getByRole("searchbox").fill(words);
    assert.deepEqual(await rows(page), found, words);
  }
  assert.equal(await page.locator("#clauses [role=status]").innerText(), "None of the 3 matches");
});

test("the filters leave out differences and agreements", async (t) => {
  const page = await open(t, "both.html");
  for (const label of ["Failures only", "Where they disagree"]) {
    await page.getByLabel(label).check();
    assert.deepEqual([await rows(page), await rows(page, "#rulings")], [["qcl/divide"], []]);
    assert.equal(await page.getByText("Sums").isVisible(), false);
    await page.getByLabel(label).uncheck();
    assert.deepEqual(await rows(page), ALL);
  }
});

test("the keyboard alone gets from a search to a failure's input and diff", async (t) => {
  const page = await open(t, "both.html");
  await page.keyboard.press("/");
  await page.keyboard.type("slash /");
  assert.equal(await page.getByRole("searchbox").inputValue(), "slash /");
  for (const key of ["Tab", "Space", "Shift+Tab", "ArrowDown", "Enter", "Tab", "Enter"]) await page.keyboard.press(key);
  const failure = await page.locator("table details[open] dl").innerText();
  assert.match(failure, /@n \/ 3[^]*\{"n":6\}[^]*\+ expected\s+value: 2\s+- actual\s+value: 1/);
  assert.match(failure, /clausewise test --filter qcl\/divide\/exact --corpus cases/);
  assert.equal(await page.getByRole("button", { expanded: true }).innerText(), "divide");
  for (const key of ["ArrowUp", "Space"]) await page.keyboard.press(key);
  assert.equal(await page.locator("table details").count(), 0);
});

test("an address opens its case, which leads to its ruling and what each does", async (t) => {
  const page = await open(t, "both.html#qcl/zero/int");
  await page.locator("table details[open]").getByRole("link", { name: "QCL-R24" }).click();
  assert.match(await page.locator("#rulings .open").innerText(), /Why: [^]*1 \/ 0[^]*error: runtime[^]*≠ 1\s+value: 1/);
});

test("the verdicts and tables need no script", async (t) => {
  const page = await open(t, "both.html", { javaScriptEnabled: false });
  assert(await page.getByText("A slash divides.").isVisible());
  assert.equal(await page.getByRole("searchbox").count(), 0);
});

test("hostile text stays text, and fits a phone", async (t) => {
  const name = `"'><img src=x onerror=alert(1)><!--<script>${"w".repeat(80)}`;
  const text = `${name}</script></style><b id=in>\u001b[2J{{ 7 }}`;
  clause(`hostile/qcl/${name}`, text, text, ["must", "open"].map((level) => (
    { name: level + name, level, ruling: text, note: text, source: text, input: { text }, value: text }
  )));
  const ruling = { id: text, section: text, status: "open", question: text, ruling: text, reason: text };
  write("hostile/qcl/rulings.yaml", JSON.stringify({ rulings: [ruling] }));
  const refusal = { error: { phase: "runtime", message: text } };
  clausewise("test", "--corpus=hostile", "-o", "hostile.html", ...adapter("hostile.cjs", text, {}, refusal), text);
  const page = await open(t, "hostile.html", { viewport: { width: 360, height: 700 }, colorScheme: "dark" });
  for (const button of await page.locator(".item button").all()) await button.click();
  await page.$$eval("details", (all) => all.forEach((own) => (own.open = true)));
  await page.waitForFunction(() => document.querySelectorAll("table details dl").length === 4);
  assert.equal(await page.locator("img, #in, [onerror]").count(), 0);
  assert.equal(await page.locator("script").count(), 2);
  assert.equal(await page.locator("table details pre").first().innerText(), text.replace("\u001b", "‹U+001B›"));
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("with the whole corpus failing, no case is drawn until it is opened", async (t) => {
  const refusal = { error: { phase: "limit", message: "no" } };
  clausewise("test", "-o", "all.html", ...adapter("all.cjs", "all", {}, refusal));
  const page = await open(t, "all.html");
  const [, cases, clauses] = (await page.locator("header p").innerText()).match(/(\d+) cases in (\d+) clauses/);
  assert(cases > 10_000);
  assert.equal((await rows(page)).length, Number(clauses));
  assert((await page.evaluate(() => document.querySelectorAll("*").length)) < 25 * clauses);
  await page.getByRole("link", { name: "qontinui" }).click();
  assert.match(await page.locator(":target th").first().innerText(), /qontinui clauses/);
  await page.getByRole("searchbox").fill("qcl/access/negative-index");
  await page.locator("#clauses .item:visible").click();
  assert((await page.locator("table details").count()) > 1);
});
