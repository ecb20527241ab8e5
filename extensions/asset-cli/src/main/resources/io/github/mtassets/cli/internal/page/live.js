
// Keeps a served page current. This follows page.js in one script, and uses its functions.

const PAUSE = 2000;
const PATIENCE = 10000;

let edition = null;
let lastAnswer = new Date();
let asking = false;

/** Makes a node like a newer one, and leaves alone all that is the same: a selection, a caret or a pointer stays. */
function patch(node, newer) {
  if (node.isEqualNode(newer)) return;
  if (node.nodeType === Node.TEXT_NODE) {
    node.data = newer.data;
    return;
  }
  for (const name of node.getAttributeNames()) {
    if (!newer.hasAttribute(name)) node.removeAttribute(name);
  }
  for (const { name, value } of newer.attributes) {
    if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  }
  const named = new Map([...node.children].filter((child) => child.id).map((child) => [child.id, child]));
  const unnamed = [...node.childNodes].filter((child) => !child.id).reverse();
  const children = [...newer.childNodes].map((child) => {
    const match = child.id ? named.get(child.id) : unnamed.pop();
    if (match?.nodeName !== child.nodeName) return child;
    patch(match, child);
    return match;
  });
  const kept = new Set(children);
  [...node.childNodes].filter((child) => !kept.has(child)).forEach((child) => child.remove());
  let next = node.firstChild;
  for (const child of children) {
    if (child === next) next = next.nextSibling;
    else node.insertBefore(child, next);
  }
}

/** Returns a function that scrolls back to what is on the screen now. The median passes over a row that has moved away. */
function holdScroll() {
  const seen = [...document.querySelectorAll("main [id]:not(section, details, #rows)")]
    .map((element) => ({ id: element.id, box: element.getBoundingClientRect() }))
    .filter(({ box }) => box.height > 0 && box.bottom > 0 && box.top < innerHeight);
  const from = scrollY;
  return () => {
    const shifts = seen
      .map(({ id, box }) => ({ before: box, now: byId(id)?.getBoundingClientRect() }))
      .filter(({ now }) => now?.height > 0)
      .map(({ before, now }) => now.top - before.top)
      .sort((a, b) => a - b);
    if (from > 0 && shifts.length > 0) scrollBy(0, shifts[shifts.length >> 1]);
  };
}

/** Returns a function that gives the focus back; to its section, if what had it is gone. */
function holdFocus() {
  const focused = document.activeElement;
  const section = focused?.closest("main > section")?.id;
  return () => {
    if (!section || document.activeElement === focused) return;
    (focused.id ? byId(focused.id) : null)?.focus({ preventScroll: true });
    if (document.activeElement === document.body && byId(section)) {
      byId(section).tabIndex = -1;
      byId(section).focus({ preventScroll: true });
    }
  };
}

function noLongerThere() {
  const sheet = document.createElement("article");
  const words = Object.assign(document.createElement("p"), { textContent: "The server no longer has this tool." });
  sheet.append(dialog.querySelector("h2").cloneNode(true), words);
  return sheet;
}

/** The states of the tools that need attention, and those of them that have got theirs while the page was open. */
const attention = { states: statesOf(document), news: new Set() };

function statesOf(page) {
  return new Map([...page.querySelectorAll(".attention li")].map((item) => [item.id, item.dataset.is]));
}

/** Takes what is news out of the fold, where nobody would see it arrive. */
function unfoldNews(page) {
  const states = statesOf(page);
  const isNews = (id) => attention.news.has(id) || attention.states.get(id) !== states.get(id);
  Object.assign(attention, { news: new Set([...states.keys()].filter(isNews)), states });
  const fold = byId("more-attention", page);
  if (!fold) return;
  const news = [...fold.querySelectorAll("li")].filter((item) => attention.news.has(item.id));
  page.querySelector(".attention").append(...news);
  const rest = fold.querySelectorAll("li").length;
  if (rest === 0) fold.remove();
  else if (news.length > 0) byId("unfold-attention", page).textContent = `${rest} more ${rest === 1 ? "tool" : "tools"}`;
}

const policyOf = (page) => page.querySelector("meta[http-equiv]").content;

function show(page) {
  // The policy has the hashes of the styles and the script, so it tells that the server is of another release now.
  if (policyOf(page) !== policyOf(document)) {
    location.reload();
    return;
  }
  prepare(page);
  unfoldNews(page);
  byId("more-attention", page)?.toggleAttribute("open", byId("more-attention")?.open ?? false);
  const restorers = [holdFocus(), holdScroll()];
  for (const part of ["title", "nav", ".pulse", "main", "#sheets"]) {
    patch(document.querySelector(part), page.querySelector(part));
  }
  if (view.tool) patch(dialog.querySelector("article"), sheetOf(view.tool) ?? noLongerThere());
  restorers.forEach((restore) => restore());
}

function tell(lost) {
  const words = lost
    ? `Out of date: the server has not answered since ${clock.format(lastAnswer)}. Still trying.`
    : (byId("trouble")?.textContent ?? "");
  document.documentElement.classList.toggle("lost", words !== "");
  document.documentElement.classList.toggle("live", words === "");
  for (const alert of document.querySelectorAll("[role=alert]")) {
    if (alert.textContent !== words) alert.textContent = words;
  }
}

async function ask() {
  if (asking || document.hidden) return;
  asking = true;
  try {
    const reply = await fetch(address, {
      headers: { Accept: "text/html", ...(edition && { "If-None-Match": edition }) },
      cache: "no-store",
      signal: AbortSignal.timeout(PATIENCE),
    });
    if (reply.status !== 304) {
      const page = new DOMParser().parseFromString(await reply.text(), "text/html");
      if (!reply.ok || !byId("sheets", page)) throw new Error(`Another page came, with status ${reply.status}`);
      show(page);
      edition = reply.headers.get("ETag");
    }
    lastAnswer = new Date();
    tell(false);
  } catch {
    tell(true);
  } finally {
    asking = false;
  }
}

async function keepAsking() {
  const start = performance.now();
  await ask();
  // Thousands of tools take seconds to draw, and the reader needs the page in between.
  setTimeout(keepAsking, Math.max(PAUSE, Math.min(PATIENCE, performance.now() - start)));
}

// A hidden page asks nothing, so when it is seen again it is not live until the server has answered.
document.addEventListener("visibilitychange", () => {
  document.documentElement.classList.remove("live");
  ask();
});
keepAsking();
