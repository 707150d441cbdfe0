/* The controls, the source and the stack. Whatever came from the program enters the page as a text node. */
/// <reference path="overview.js" />
/// <reference path="domains.js" />
/* global readRun, TreeView, Overview, makeRoomForDomains, showDomains */
"use strict";

const ROWS_AT_ONCE = 40;
const LINES_AROUND = 150;
const LATEST_EFFECTS = 200;

/** Any token in which a full stop is no end token (6.4.8), or a run of graphic characters. */
const TOKENS =
  /0'(?:''|\\.|.)|\w+|(['"`])(?:\\(?:x[\da-fA-F]+\\|\d+\\|[^])|(?!\1)[^\\])*\1|%.*|\/\*[^]*?\*\/|[-#$&*+./:<=>?@\\^~]+/g;

/** @param {string} id */
function part(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @param {string} name
 * @param {string} className
 * @param {(Node | string)[]} children
 */
function element(name, className, ...children) {
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/**
 * Scrolls a pane, and not the page, to one of its elements.
 * @param {HTMLElement} pane
 * @param {HTMLElement} first
 * @param {HTMLElement} last
 */
function reveal(pane, first, last) {
  const bottom = last.offsetTop + last.offsetHeight + 8;
  pane.scrollTop = Math.min(Math.max(pane.scrollTop, bottom - pane.clientHeight), first.offsetTop - 8);
}

// ---- The source

/**
 * The line and column just after the end token of a clause.
 * @param {SourceFile} file
 * @param {Clause} clause
 */
function endOf(file, clause) {
  const lines = file.lines.slice(clause.line - 1, clause.line + LINES_AROUND);
  const start = [...(lines[0] ?? "")].slice(0, clause.column - 1).join("").length;
  const text = lines.join("\n");
  const end = [...text.slice(start).matchAll(TOKENS)].find(
    (token) => token[0] === "." && /^(\s|%|$)/.test(text.charAt(start + (token.index ?? 0) + 1)),
  );
  const before = text.slice(0, end ? start + (end.index ?? 0) + 1 : text.length).split("\n");
  return [clause.line + before.length - 1, [...before[before.length - 1]].length + 1];
}

/**
 * The characters of a line that lie within [line, column, end line, end column].
 * @param {number[]} span
 * @param {number} number
 * @param {string[]} characters
 */
function overlap([line, column, endLine, endColumn], number, characters) {
  if (number < line || number > endLine) return [0, 0];
  const indent = characters.findIndex((character) => character.trim());
  return [
    number === line ? column - 1 : Math.max(indent, 0),
    number === endLine ? endColumn - 1 : characters.length,
  ];
}

/**
 * @param {string} text
 * @param {number} number
 * @param {number[]} clauseSpan
 * @param {number[]} goalSpan
 */
function sourceLine(text, number, clauseSpan, goalSpan) {
  const line = element("span", "line");
  line.dataset.number = String(number);
  if (number < clauseSpan[0] || number > clauseSpan[2]) {
    line.append(text + "\n");
    return line;
  }
  const characters = [...text];
  const piece = (/** @type {number} */ from, to = characters.length) => characters.slice(from, to).join("");
  const [start, end] = overlap(clauseSpan, number, characters);
  const [from, to] = overlap(goalSpan, number, characters);
  const marked = to > from && from >= start && to <= end;
  const inside = marked
    ? [piece(start, from), element("mark", "", piece(from, to)), piece(to, end)]
    : [piece(start, end)];
  line.append(piece(0, start), element("span", "clause", ...inside), piece(end) + "\n");
  line.classList.add("current");
  line.classList.toggle("shared", /^\s*[^\s%]/.test(piece(0, start) + piece(end)));
  return line;
}

/**
 * A step that uses no clause leaves the latest one in view, unmarked.
 * @param {Step} step
 * @param {Clause | undefined} nearest
 */
function showSource({ clause, positions }, nearest) {
  const view = part("source");
  const pane = /** @type {HTMLElement} */ (view.parentElement);
  if (!nearest?.file) {
    part("file").textContent = nearest ? "a clause of the database" : "";
    const text = element("span", clause ? "clause" : "note", nearest?.text ?? "The goal uses no clause.");
    view.replaceChildren(element("span", clause ? "line current" : "line", text));
    return;
  }
  const { title, lines } = nearest.file;
  const span = [nearest.line, nearest.column, ...endOf(nearest.file, nearest)];
  const first = Math.max(1, (Math.floor(nearest.line / LINES_AROUND) - 1) * LINES_AROUND);
  const shown = lines
    .slice(first - 1, first + 3 * LINES_AROUND)
    .map((text, index) => sourceLine(text, first + index, clause ? span : [0, 0, 0, 0], positions));
  const range = shown.length < lines.length ? `, lines ${first} to ${first + shown.length - 1}` : "";
  part("file").textContent = title + range;
  view.replaceChildren(...shown);
  const [top, bottom] = [shown[span[0] - first], shown[span[2] - first]];
  if (top && bottom) reveal(pane, top, bottom);
  const goal = view.querySelector("mark");
  if (goal) reveal(pane, goal, goal);
}

// ---- The stack

/** @param {number} count */
function omission(count) {
  return count ? [element("div", "note", `… ${count} more`)] : [];
}

/**
 * @param {Contents} contents
 * @param {boolean} isCurrent
 */
function goalsCell({ goals, inside }, isCurrent) {
  const lines = goals.items.map(([goal, cutparent], index) =>
    element(
      "div",
      "",
      isCurrent && index === 0 ? element("mark", "", goal) : goal,
      element("span", "cutparent", `, ${cutparent}`),
    ),
  );
  if (lines.length === 0) lines.push(element("div", "note", "empty"));
  return element(
    "td",
    "",
    ...lines,
    ...omission(goals.omitted),
    inside ? element("div", "note", `inside state ${inside}`) : "",
  );
}

/** @param {Contents} contents */
function substitutionCell({ added, inherits }) {
  const texts = added.items.map(([variable, value]) => `${variable} → ${value}`);
  if (added.omitted) texts.push(`… ${added.omitted} more`);
  const close = inherits ? "}\u00a0∘\u00a0Σ" : "}";
  const lines = texts.map(
    (text, index) => (index ? "\u00a0" : "{") + text + (index + 1 < texts.length ? "," : close),
  );
  const cell = element(
    "td",
    "",
    ...(lines.length ? lines : [inherits ? "Σ" : "{}"]).map((line) => element("div", "", line)),
  );
  if (inherits) cell.title = "Σ is the substitution of the state below.";
  return cell;
}

/**
 * The clauses that a call saw when it began, whatever has become of them since (7.5.4).
 * @param {Row} row
 * @param {Call} call
 * @param {number} now
 */
function snapshotRow(row, call, now) {
  const lines = call.clauses.map((clause, index) => {
    const kind = index + 1 < row.clause ? "tried" : index + 1 === row.clause ? "head" : "";
    const gone = clause.removed && clause.removed <= now ? "(removed, but still seen) " : "";
    return element(
      "div",
      kind,
      `${kind === "head" ? "▸" : " "} ${index + 1} `,
      element("span", "note", gone),
      clause.text,
    );
  });
  const heading = element("div", "note", `Snapshot of ${call.indicator}${call.count ? "" : ": no clauses"}`);
  const cell = element("td", "", heading, ...lines, ...omission(call.count - lines.length));
  cell.setAttribute("colspan", "3");
  return element("tr", "snapshot", element("td", ""), cell);
}

/** @param {(Node | string)[]} children */
function noteRow(...children) {
  const cell = element("td", "note", ...children);
  cell.setAttribute("colspan", "4");
  return element("tr", "state", cell);
}

/**
 * The rows that a step made or changed are marked. A call among them shows its snapshot, and so does any other
 * whose BI has been clicked.
 * @param {Step} step
 * @param {Row | undefined} before
 * @param {number} most
 * @param {Set<number>} toggled
 */
function showStack(step, before, most = ROWS_AT_ONCE, toggled = new Set()) {
  const rows = [];
  let row = step.stack;
  for (let old = before, count = 0; row && count < most; row = row.below, count++) {
    while (old && old.index > row.index) old = old.below;
    const { index, call } = row;
    const isChanged = old !== row;
    const isOpen = (isChanged || row === step.stack) !== toggled.has(index);
    const bi = call ? element("button", "", row.bi) : row.bi;
    if (typeof bi !== "string") {
      bi.title = "Show or hide the snapshot";
      bi.setAttribute("aria-expanded", String(isOpen));
      bi.onclick = () => {
        if (!toggled.delete(index)) toggled.add(index);
        showStack(step, before, most, toggled);
      };
    }
    const cells = [
      goalsCell(row.contents, row === step.stack),
      substitutionCell(row.contents),
      element("td", "", bi),
    ];
    rows.push(
      element("tr", isChanged ? "state changed" : "state", element("td", "", String(index)), ...cells),
    );
    if (call && isOpen) rows.push(snapshotRow(row, call, step.number));
  }
  if (row) {
    const more = element("button", "", `Show more of the ${row.index} states below`);
    more.onclick = () => showStack(step, before, 2 * most, toggled);
    rows.push(noteRow(more));
  }
  part("stack").replaceChildren(...(rows.length ? rows : [noteRow("The stack is empty.")]));
  part("values").textContent = (step.stack?.contents.values.items ?? [])
    .map((pair) => pair.join(" = "))
    .join(", ");
}

// ---- Side effects

/** @param {Step} step */
function changeText({ changes }) {
  const lines = changes.items.map(([added, clause]) => `${added ? "added  " : "removed"} ${clause.text}\n`);
  return lines.join("") + (changes.omitted ? `… ${changes.omitted} more\n` : "");
}

/**
 * Shows what the steps up to `step` did, with its own part marked.
 * @param {string} id
 * @param {Step[]} steps
 * @param {Step} step
 * @param {(step: Step) => string} textOf
 */
function showEffects(id, steps, step, textOf) {
  const earlier = steps.filter((other) => other.number < step.number);
  const text =
    (earlier.length > LATEST_EFFECTS ? "…" : "") + earlier.slice(-LATEST_EFFECTS).map(textOf).join("");
  part(id).replaceChildren(text, textOf(step) ? element("mark", "", textOf(step)) : "");
  part(id).scrollTop = part(id).scrollHeight;
  part(`${id}-part`).hidden = steps.length === 0;
}

// ---- The controls

function setUpTheme() {
  const preference = matchMedia("(prefers-color-scheme: dark)");
  const follow = () => document.documentElement.classList.toggle("dark", preference.matches);
  preference.addEventListener("change", follow);
  follow();
  part("theme").onclick = () => document.documentElement.classList.toggle("dark");
}

/** @param {Step} start */
function queryText(start) {
  const goal = start.stack?.contents.goals.items[0][0] ?? "";
  let depth = 0;
  const closing = [...goal].findIndex(
    (character) => (depth += Number(character === "(") - Number(character === ")")) === 0,
  );
  const isBracketed = goal.startsWith("(") && closing === [...goal].length - 1;
  return `?- ${isBracketed ? goal.slice(1, -1) : goal}.`;
}

/** @param {Run} run */
function start(run) {
  const limit = run.steps.find((step) => step.event === "limit");
  const steps = run.steps.filter((step) => step !== limit);
  const slider = /** @type {HTMLInputElement} */ (part("slider"));
  const picker = /** @type {HTMLSelectElement} */ (part("queries"));
  const starts = steps.filter((step) => step.event === "start");
  const outputs = steps.filter((step) => step.output);
  const changes = steps.filter(changeText);
  const withClauses = steps.filter((step) => step.clause);
  const tree = new TreeView(part("tree-pane"), run, goTo);
  const overview = new Overview(/** @type {HTMLCanvasElement} */ (part("overview")), tree, goTo);
  let now = 1;

  const nextAnswer = () => steps.find((step) => step.number > now && step.event === "answer");

  /** @param {number} number */
  function goTo(number) {
    now = Math.min(Math.max(number, 1), steps.length);
    const step = steps[now - 1];
    picker.selectedIndex = starts.filter((first) => first.number <= now).length - 1;
    document.title =
      part("query").title =
      part("query").textContent =
        queryText(starts[picker.selectedIndex]);
    slider.value = String(now);
    part("count").textContent = `Step ${now} of ${steps.length}`;
    part("subclause").textContent = step.subclause;
    part("sentence").textContent = step.sentence;
    part("answer").toggleAttribute("disabled", !nextAnswer());
    showEffects("output", outputs, step, (other) => other.output);
    showEffects("changes", changes, step, changeText);
    showSource(step, (withClauses.filter((other) => other.number <= now).pop() ?? withClauses[0])?.clause);
    showDomains(step);
    showStack(step, steps[now - 2]?.stack);
    part("stack").closest(".pane")?.scrollTo(0, 0);
    tree.show(step);
    overview.draw();
  }

  /** @param {number} scale */
  function zoom(scale) {
    tree.zoom(scale);
    overview.draw();
  }

  /** @type {Record<string, () => void>} */
  const actions = {
    first: () => goTo(1),
    back: () => goTo(now - 1),
    forward: () => goTo(now + 1),
    last: () => goTo(steps.length),
    answer: () => goTo(nextAnswer()?.number ?? now),
    smaller: () => zoom(tree.scale / 1.25),
    larger: () => zoom(tree.scale * 1.25),
    fit: () => zoom(tree.fittingScale()),
  };
  for (const [id, action] of Object.entries(actions)) part(id).onclick = action;

  /** @type {Record<string, string>} A presenter's remote control sends PageUp and PageDown. */
  const keys = {
    ArrowLeft: "back",
    ArrowRight: "forward",
    PageUp: "back",
    PageDown: "forward",
    Home: "first",
    End: "last",
    a: "answer",
    "-": "smaller",
    "+": "larger",
    f: "fit",
  };
  document.addEventListener("keydown", (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey || !keys[event.key]) return;
    event.preventDefault();
    actions[keys[event.key]]();
  });

  part("limit").hidden = !limit;
  part("limit").textContent = limit?.sentence ?? "";
  part("effects").hidden = outputs.length + changes.length === 0;
  makeRoomForDomains(steps);
  picker.append(...starts.map((step) => new Option(queryText(step))));
  picker.hidden = starts.length < 2;
  picker.onchange = () => goTo(starts[picker.selectedIndex].number);
  slider.max = String(steps.length);
  slider.oninput = () => goTo(Number(slider.value));
  const goToAddress = () => goTo(parseInt(location.hash.slice(1), 10) || 1);
  window.addEventListener("hashchange", goToAddress);
  window.addEventListener("resize", () => goTo(now));
  part("theme").addEventListener("click", () => overview.draw());
  goToAddress();
}

setUpTheme();
const recorded = readRun(part("data").textContent ?? "");
if (recorded.steps.length > 0) start(recorded);
else part("sentence").textContent = "The goal took no step in a module of the program.";
