// Search, filters, and the cases of a clause or a ruling. Text only ever becomes text nodes.

const $ = (selector) => document.querySelector(selector);
const tables = JSON.parse($("#cases").textContent);
const [tools, search, failures, disputed] = ["#tools", "#search", "#failures", "#disputed"].map($);
const GROUPS = [
  ["failed", "Failures"],
  ["unsupported", "Unsupported"],
  ["difference", "Differences, which are no failures"],
  ["skipped", "Skipped"],
  ["passed", "Other results"],
];

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** Every row of the tables in `part`, with its cases and the text that a search looks in. */
function itemsOf(part, casesOf) {
  return [...part.querySelectorAll("table")].flatMap((own) => {
    const table = tables[own.dataset.table];
    return [...own.querySelectorAll(".item")].map((row, index) => {
      const id = row.dataset.id;
      const section = row.parentNode.querySelector(".section th")?.textContent ?? "";
      const text = `${id} ${section} ${row.cells[0].textContent}`.toLowerCase();
      return { id, row, text, columns: table.columns, cases: casesOf(table, index, id) };
    });
  });
}

const clauses = itemsOf($("#clauses"), (table, index, id) =>
  table.clauses[index].map((own) => Object.assign(own, { id: `${id}/${own.name}` })),
);
const rulings = itemsOf($("#rulings"), (table, _, id) =>
  (table.open ??= table.clauses.flat().filter((own) => own.rulings)).filter((own) =>
    own.rulings?.includes(id),
  ),
);
const items = new Map([...clauses, ...rulings].map((item) => [item.row, item]));

function textOf(own) {
  const answers = (own.results ?? []).flatMap((result) => result?.diff ?? []);
  const parts = (own.parts ?? []).map(([, text]) => text);
  return [own.id, ...(own.rulings ?? []), ...parts, ...answers].join("\n").toLowerCase();
}

/** The cases of an item that the search and the filters leave. */
function matching(item) {
  const words = search.value.toLowerCase().split(/\s+/);
  const missing = words.filter((word) => !item.text.includes(word));
  return item.cases.filter(
    (own) =>
      (!failures.checked || own.results?.some((result) => result?.failure)) &&
      (!disputed.checked || own.disputed) &&
      missing.every((word) => (own.text ??= textOf(own)).includes(word)),
  );
}

function mark(result, name) {
  const words = `${result.sign} ${name ? `${name}: ` : ""}${result.label}`;
  return element("span", `mark ${result.standing}`, words);
}

function diff(lines) {
  const sides = { "+": ["expected", "+ expected"], "-": ["actual", "- actual"] };
  const drawn = lines.map((line) => {
    const [className, label] = sides[line[0]] ?? ["", ""];
    return element("span", className, element("b", "", label), line.slice(2));
  });
  return element("pre", "diff", ...drawn);
}

function rerun(command) {
  const [text, copy] = [element("pre", "", command), element("button", "", "Copy")];
  copy.addEventListener("click", async () => {
    // Where the clipboard is closed to the page, the command is left selected.
    getSelection().selectAllChildren(text);
    const copied = await navigator.clipboard?.writeText(command).then(() => true, () => false);
    copy.textContent = copied ? "Copied" : "Selected";
  });
  return element("div", "rerun", text, copy);
}

function caseBody(own, columns) {
  const list = element("dl");
  const add = (label, content, labelClass, contentClass) =>
    list.append(element("dt", labelClass, label), element("dd", contentClass, content));
  const link = (id) => Object.assign(element("a", "", id), { href: `#${encodeURI(id)}` });
  const cited = (own.rulings ?? []).map((id) => (rulings.some((r) => r.id === id) ? link(id) : id));
  const basis = [own.level ?? "must", ...cited].flatMap((part) => [" · ", part]);
  add("case", element("span", "names", link(own.id), ...basis));
  for (const [label, text] of own.parts) add(label, element(label === "note" ? "p" : "pre", "", text));
  own.results.forEach((result, column) => {
    if (!result?.rerun) return add(columns[column], result ? mark(result) : "not run", "who");
    add(columns[column], diff(result.diff), "who", result.standing);
    if (result.log) add("stderr", element("pre", "", result.log));
    add("rerun", rerun(result.rerun));
  });
  return list;
}

function caseView(own, columns) {
  const source = own.parts.find(([label]) => label !== "note")?.[1] ?? "";
  const [first] = own.results;
  const marks = own.results.every((result) => result && result.label === first.label)
    ? [mark(first, columns.length > 1 && (columns.length === 2 ? "both" : "all"))]
    : own.results.flatMap((result, column) => (result ? [mark(result, columns[column])] : []));
  const name = element("span", "name", own.name);
  const preview = element("code", "preview", source.slice(0, 200));
  const view = element("details", "", element("summary", "", name, preview, ...marks));
  view.dataset.id = own.id;
  view.addEventListener("toggle", () => view.append(caseBody(own, columns)), { once: true });
  return view;
}

function casesRow(item) {
  const cases = matching(item);
  const cell = element("td");
  cell.colSpan = item.columns.length + 1;
  const groupOf = (own) =>
    GROUPS.find(([standing]) => own.results?.some((result) => result?.standing === standing));
  for (const group of GROUPS) {
    const views = cases.filter((own) => groupOf(own) === group).map((own) => caseView(own, item.columns));
    if (views.length) cell.append(element("h3", "", `${group[1]} (${views.length})`));
    for (const view of views) cell.append(view);
  }
  const passed = cases.filter((own) => !own.results).map((own) => own.name);
  if (passed.length) {
    cell.append(element("h3", "", `Passed (${passed.length})`), element("p", "names", passed.join(", ")));
  }
  // A lone case is what the reader opened the row for.
  const [first, second] = cell.querySelectorAll("details");
  if (first && !second) first.open = true;
  return element("tr", "cases", cell);
}

function setOpen(item, open) {
  item.opened?.remove();
  item.opened = open && !item.row.hidden ? casesRow(item) : null;
  if (item.opened) item.row.after(item.opened);
  item.row.classList.toggle("open", Boolean(item.opened));
  item.row.querySelector("button").setAttribute("aria-expanded", Boolean(item.opened));
}

function filter() {
  for (const item of items.values()) {
    item.row.hidden = matching(item).length === 0;
    if (item.opened) setOpen(item, true);
  }
  for (const group of document.querySelectorAll("tbody, table")) {
    group.hidden = !group.querySelector(".item:not([hidden])");
  }
  for (const [part, all] of [["#clauses", clauses], ["#rulings", rulings]]) {
    const shown = all.filter((item) => !item.row.hidden).length;
    const some = shown ? `${shown} of ${all.length}` : `None of the ${all.length} matches`;
    $(`${part} [role=status]`).textContent = shown === all.length ? `${shown || "None"}` : some;
  }
}

/** Opens the clause, case or ruling that the address names. */
function follow() {
  const named = (id) => location.hash === `#${encodeURI(id)}`;
  const item = [...items.values()].find((own) => named(own.id) || own.cases.some((c) => named(c.id)));
  if (!item) return;
  if (!matching(item).some((own) => named(item.id) || named(own.id))) {
    [search.value, failures.checked, disputed.checked] = ["", false, false];
    filter();
  }
  setOpen(item, true);
  const view = [...item.opened.querySelectorAll("details")].find((own) => named(own.dataset.id));
  if (view) view.open = true;
  (view ?? item.row).querySelector("summary, button").focus({ preventScroll: true });
  (view ?? item.row).scrollIntoView();
}

document.addEventListener("click", (event) => {
  const item = items.get(event.target.closest(".item"));
  // Selecting a rule's text is no click on its row.
  if (item && (event.target.matches("button") || getSelection().isCollapsed)) setOpen(item, !item.opened);
});

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const stop = ".item button, summary, #search";
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "/" && event.target !== search) {
    search.focus();
    search.select();
  } else if (step && event.target.matches(stop)) {
    const stops = [...document.querySelectorAll(stop)].filter((own) => !own.closest("[hidden]"));
    stops[stops.indexOf(event.target) + step]?.focus();
  } else {
    return;
  }
  event.preventDefault();
});

tools.hidden = false;
tools.addEventListener("input", filter);
const fitTools = () => document.documentElement.style.setProperty("--tools", `${tools.offsetHeight}px`);
new ResizeObserver(fitTools).observe(tools);
addEventListener("hashchange", follow);
fitTools();
filter();
follow();
