// Makes reports with the real command, and opens them in headless Chromium.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const { CLAUSEWISE, CHROMIUM } = process.env;
assert(CLAUSEWISE && CHROMIUM, "set CLAUSEWISE and CHROMIUM to the paths of the two commands");
const folder = mkdtempSync(join(tmpdir(), "clausewise-"));
const browser = await chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

export function write(name, text) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

export function clausewise(...words) {
  const run = spawnSync(resolve(CLAUSEWISE), words, { cwd: folder, stdio: ["ignore", "ignore", "pipe"] });
  assert([0, 1].includes(run.status), String(run.error ?? run.stderr));
}

/** The command line of an adapter that gives `answers[source]`, or else `otherwise`. */
export function adapter(file, name, answers, otherwise = { value: 1 }) {
  const languages = { qcl: {}, fel: {}, faql: {}, flowspec: {}, qontinui: {} };
  const hello = { protocol: 1, name, languages };
  write(file, `
    const [hello, answers, otherwise] = ${JSON.stringify([hello, Object.entries(answers), otherwise])};
    require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
      const { id, op, source } = JSON.parse(line);
      console.log(JSON.stringify({ id, ...(op === "hello" ? hello : new Map(answers).get(source) ?? otherwise) }));
    });`);
  return ["--", process.execPath, file];
}

/** Opens a page for the length of a test, which fails on any request, dialog or error. */
export async function open(test, file, options = {}) {
  const page = await browser.newPage({ offline: true, ...options });
  const [name, hash] = file.split("#");
  const url = pathToFileURL(join(folder, name)).href;
  const incidents = [];
  page.on("request", (request) => request.url().startsWith(url) || incidents.push(request.url()));
  page.on("pageerror", (error) => incidents.push(error.message));
  page.on("console", (message) => incidents.push(message.text()));
  page.on("dialog", (dialog) => incidents.push(dialog.message()) && dialog.dismiss());
  test.after(async () => {
    await page.close();
    assert.deepEqual(incidents, []);
  });
  await page.goto(hash ? `${url}#${hash}` : url);
  return page;
}

/** The ids of the rows that can be seen in a part of the page. */
export function rows(page, part = "#clauses") {
  return page.$$eval(`${part} .item`, (all) => all.filter((row) => row.checkVisibility()).map((row) => row.dataset.id));
}
