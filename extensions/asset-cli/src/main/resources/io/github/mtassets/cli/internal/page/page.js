// Sorts and filters the table, opens tools, and lets arrow keys walk a magazine. The page can be read without it.

const byId = (id, page = document) => page.getElementById(id);
const dialog = document.querySelector("dialog");
const collator = new Intl.Collator("en", { numeric: true });
const clock = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "long" });

/** What the reader has chosen. It is kept here, so that it can be applied to a newer page as well. */
const view = { sort: null, descending: false, text: "", only: "", tool: null, opener: null, stops: new Map() };

/** Makes a page as the server wrote it ready for the reader. */
function prepare(page) {
  for (const time of page.querySelectorAll("time")) {
    const date = new Date(time.dateTime);
    if (!Number.isNaN(date.getTime())) time.textContent = clock.format(date);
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

/** A test for each word. A number has to stand whole, so that "T1" does not find T12, nor "pot 4" pot 40. */
function wanted(text) {
  return (text.match(/(?:pot|station|crib)\s+\d+|\S+/gi) ?? []).map((word) => {
    const literal = word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\s+/, " ");
    return new RegExp((/^\d/.test(word) ? "(?<![\\d.])" : "") + literal + (/^[^.]*\d$/.test(word) ? "(?!\\d)" : ""), "i");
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
    const words = tests.length > 0 ? wordsOf(row, otherUnit) : "";
    const inState = view.only === "" || row.dataset.is.split(" ").includes(view.only);
    row.hidden = !(inState && tests.every((test) => test.test(words)));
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
});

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
  history.replaceState(null, "", `#${id}`);
  if (!dialog.open) dialog.showModal();
  dialog.scrollTop = 0;
}

dialog.addEventListener("close", () => {
  if (dialog.open) return;
  view.tool = null;
  history.replaceState(null, "", location.pathname + location.search);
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
  } else if (event.target.id === "close" || (event.target === dialog && event.offsetX < 0)) {
    dialog.close();
  }
});

addEventListener("hashchange", () => openTool(location.hash.slice(1), null));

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
prepare(document);
openTool(location.hash.slice(1), null);
