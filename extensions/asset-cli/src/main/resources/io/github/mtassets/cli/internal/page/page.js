// Sorts and filters the table, opens tools, and lets arrow keys walk a magazine. The page can be read without it.

const byId = (id, page = document) => page.getElementById(id);
const address = location.pathname + location.search;
const dialog = document.querySelector("dialog");
const collator = new Intl.Collator("en", { numeric: true });
const clock = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "long" });
const shiftClock = new Intl.DateTimeFormat(undefined, { weekday: "short", month: "short", day: "numeric", hour: "numeric", minute: "numeric" });
const MONTH = 30 * 24 * 3600 * 1000;

/** What the reader has chosen. It is kept here, so that it can be applied to a newer page as well. */
const view = { sort: null, descending: false, text: "", only: "", tool: null, opener: null, stops: new Map() };

/** Makes a page as the server wrote it ready for the reader. */
function prepare(page) {
  for (const time of page.querySelectorAll("time")) {
    const date = new Date(time.dateTime);
    const soon = time.closest(".due") && Math.abs(date - Date.now()) < MONTH;
    if (!Number.isNaN(date.getTime())) time.textContent = (soon ? shiftClock : clock).format(date);
  }
  for (const button of page.querySelectorAll("th button")) button.disabled = false;
  page.querySelectorAll(".tools tbody tr").forEach((row, index) => (row.dataset.order = index));
  for (const machine of page.querySelectorAll(".machine")) placeTabStop(machine);
  sort(page);
  filter(page);
}

// The table

function sortKey(cell) {
  const key = cell.dataset.key ?? cell.textContent;
  return key === "" ? null : "key" in cell.dataset ? Number(key) : key;
}

function sort(page) {
  const table = page.querySelector(".tools");
  if (!table) return;
  table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
  const heading = view.sort && byId(view.sort, page)?.parentElement;
  if (!heading) return;
  heading.setAttribute("aria-sort", view.descending ? "descending" : "ascending");
  const compare = (a, b) => {
    if (a === null || b === null) return (a === null) - (b === null);
    return (typeof a === "number" ? a - b : collator.compare(a, b)) * (view.descending ? -1 : 1);
  };
  [...table.tBodies[0].rows]
    .map((row) => ({ row, key: sortKey(row.cells[heading.cellIndex]) }))
    .sort((a, b) => compare(a.key, b.key) || a.row.dataset.order - b.row.dataset.order)
    .forEach(({ row }) => table.tBodies[0].append(row));
}

const SIZE = /^([Øø⌀]?)\s*(\d*[.,]\d+|\d+)\s*(mm|inch|in|")?$/i;
const TERMS = /(?:pot|station|crib|magazine)\s+\d+|not\s+\S+|[Øø⌀]?[\d.,]+\s*(?:mm|inch|in)(?!\S)|\S+/gi;

/** A number has to stand whole, so that "T1" does not find T12; and "available" does not find its opposite. */
function wordTest(term) {
  const literal = term.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\s+/, "[ _]");
  const before = /^\d/.test(term) ? "(?<![\\d.])" : "(?<!\\bun|\\bnot[ _])";
  const pattern = new RegExp(before + literal + (/^[^.]*\d$/.test(term) ? "(?!\\d)" : ""), "i");
  return (row, words) => pattern.test(words);
}

/** A size is found however it is written, and in either unit unless it names one. A bare whole number is only a word. */
function sizeTest(term) {
  const [, diameter, number, unit] = term.match(SIZE) ?? [];
  const decimals = number?.split(/[.,]/)[1]?.length ?? 0;
  if (!diameter && !unit && decimals === 0) return () => false;
  const scales = !unit ? [1, 25.4] : unit.toLowerCase() === "mm" ? [1] : [25.4];
  const isIt = (size) => Math.abs(size - number.replace(",", ".")) <= 0.51 / 10 ** Math.max(3, decimals);
  return (row) => row.dataset.sizes.split(" ", diameter ? 2 : 9).some((size) => scales.some((scale) => isIt(size / scale)));
}

/** A test for each term of the filter. */
function wanted(text) {
  return (text.match(TERMS) ?? []).map((term) => {
    const tests = [wordTest(term), sizeTest(term)];
    return (row, words) => tests.some((test) => test(row, words));
  });
}

/** The words that a row shows in the chosen unit. */
function wordsOf(node, otherUnit) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  if (node.classList.contains(otherUnit)) return "";
  return [...node.childNodes].map((child) => wordsOf(child, otherUnit)).join("\n");
}

function filter(page) {
  const rows = [...page.querySelectorAll(".tools tbody tr")];
  if (rows.length === 0) return;
  const tests = wanted(view.text);
  const otherUnit = byId("inch").checked ? "mm" : "in";
  for (const row of rows) {
    const words = tests.length > 0 ? `${wordsOf(row, otherUnit)}\n${row.dataset.ids}` : "";
    const inState = view.only === "" || row.dataset.is.split(" ").includes(view.only);
    row.hidden = !(inState && tests.every((test) => test(row, words)));
  }
  byId("filter", page).defaultValue = view.text;
  const options = [...byId("only", page).options];
  for (const option of options) option.defaultSelected = option.value === view.only;
  const choices = [view.text.trim() && `“${view.text.trim()}”`, view.only && options.find((each) => each.defaultSelected).text];
  const shown = rows.filter((row) => !row.hidden).length;
  byId("shown", page).textContent = choices.some(Boolean)
    ? `${shown} of ${rows.length} shown: ${choices.filter(Boolean).join(", ")}`
    : "";
}

document.addEventListener("input", () => {
  view.text = byId("filter")?.value ?? view.text;
  view.only = byId("only")?.value ?? view.only;
  filter(document);
  remember();
});

// A reload. A browser may forbid storage, and then the choices last as long as the page.

function remember() {
  const { sort, descending, text, only } = view;
  try {
    sessionStorage.setItem(address, JSON.stringify({ sort, descending, text, only, inch: byId("inch").checked }));
  } catch {}
}

function recall() {
  try {
    const { inch, ...choices } = JSON.parse(sessionStorage.getItem(address));
    Object.assign(view, choices);
    byId(inch ? "inch" : "mm").checked = true;
  } catch {}
}

// One tool

function sheetOf(id) {
  return byId(id)?.querySelector(":scope.sheet > article")?.cloneNode(true);
}

function openTool(id, opener) {
  const sheet = sheetOf(id);
  if (!sheet) return;
  Object.assign(view, { tool: id, opener });
  dialog.querySelector("article").replaceWith(sheet);
  dialog.setAttribute("aria-label", sheet.querySelector("h2").textContent);
  if (history.state?.tool !== id) enterInHistory(id);
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
}

/** An open tool is one step in the history, with the page before it, so that Back closes it. */
function enterInHistory(id) {
  if (!history.state?.tool) {
    if (location.hash.startsWith("#tool-")) history.replaceState(null, "", address);
    // The page may change meanwhile, and the place that the browser noted would be another by then.
    history.scrollRestoration = "manual";
    history.pushState(null, "");
  }
  history.replaceState({ tool: id }, "", `#${id}`);
}

function followAddress() {
  if (sheetOf(location.hash.slice(1))) openTool(location.hash.slice(1), null);
  else dialog.close();
  setTimeout(() => dialog.open || (history.scrollRestoration = "auto"));
}

dialog.addEventListener("close", () => {
  if (dialog.open) return;
  view.tool = null;
  if (history.state?.tool) history.back();
  if (view.opener) byId(view.opener)?.focus({ preventScroll: true });
});

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#tool-']");
  const sorter = event.target.closest(".tools th button");
  if (link && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
    event.preventDefault();
    openTool(link.getAttribute("href").slice(1), link.id);
  } else if (sorter) {
    view.descending = view.sort === sorter.id && !view.descending;
    view.sort = sorter.id;
    sort(document);
    remember();
  } else if (event.target.id === "close" || (event.target === dialog && event.offsetX < 0)) {
    // The second half of a double click on a tool lands on whatever has opened under it.
    if (event.detail < 2) dialog.close();
  }
});

addEventListener("popstate", followAddress);

// The keyboard

const drawnTools = (machine) => [...machine.querySelectorAll("svg a")];

/** A picture is one stop for the Tab key, however many tools it has. */
function placeTabStop(machine) {
  const tools = drawnTools(machine);
  const stop = tools.find((tool) => tool.id === view.stops.get(machine.id)) ?? tools[0];
  for (const tool of tools) tool.setAttribute("tabindex", tool === stop ? "0" : "-1");
}

/** The nearest tool in the next row that has any, above or below. */
function inNextRow(tools, from, direction) {
  const here = from.getBoundingClientRect();
  const distance = (tool) => {
    const there = tool.getBoundingClientRect();
    const rows = Math.round(((there.top - here.top) * direction) / here.height);
    return rows > 0 ? rows * 1e5 + Math.abs(there.left - here.left) : Infinity;
  };
  return tools
    .map((tool) => ({ tool, distance: distance(tool) }))
    .reduce((best, each) => (each.distance < best.distance ? each : best), { distance: Infinity }).tool;
}

document.addEventListener("focusin", ({ target }) => {
  if (!target.matches(".machine svg a")) return;
  view.stops.set(target.closest(".machine").id, target.id);
  placeTabStop(target.closest(".machine"));
});

document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (event.ctrlKey || event.metaKey || event.altKey || dialog.open) return;
  if (key === "/" && target.id !== "filter" && byId("filter")) {
    event.preventDefault();
    byId("filter").focus();
  } else if (target.matches(".machine svg a")) {
    const tools = drawnTools(target.closest(".machine"));
    const next = {
      ArrowLeft: () => tools[tools.indexOf(target) - 1],
      ArrowRight: () => tools[tools.indexOf(target) + 1],
      ArrowUp: () => inNextRow(tools, target, -1),
      ArrowDown: () => inNextRow(tools, target, 1),
      Home: () => tools[0],
      End: () => tools.at(-1),
    }[key]?.();
    if (next) {
      event.preventDefault();
      next.focus();
    }
  }
});

document.documentElement.classList.add("scripted");
recall();
prepare(document);
followAddress();
