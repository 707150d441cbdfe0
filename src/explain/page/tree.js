/* The search tree. It is laid out once, as it is after the last step, so that no node moves while it grows. Of a
 * large tree only the part in view is drawn. */
/// <reference path="model.js" />
/* exported TreeView */
"use strict";

/**
 * Where a node is. `x` is its middle and `y` its top; the label of its edge stands above it.
 * @typedef {{node: TreeNode, lines: string[], verdict: string[], label: string[], width: number,
 *            labelWidth: number, textWidth: number, chosenWidth: number, x: number, y: number, fork: number}} Box
 */
/** @typedef {{left: number[], right: number[], shift: number}} Outline of a subtree: by level, deepest first */

const LINE = 19;
const LABEL_LINE = 14;
const PADDING = 7;
const SPACING = 14;
const MARGIN = 16;
const FLIGHT_ROOM = 96;
const PACKED_CHARACTERS = 30;
const MOST_LABEL_LINES = 4;
const FEW_NODES = 400;
const LEAST_LEGIBLE_SCALE = 0.25;

/**
 * @param {string} name
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
function shape(name, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  made.append(...children);
  return made;
}

/**
 * Joins short items, so that a node is neither tall nor wide.
 * @param {string[]} items
 * @param {number} omitted
 */
function packed(items, omitted) {
  /** @type {string[]} */
  const lines = [];
  for (const item of omitted ? [...items, "…"] : items) {
    const last = lines.length - 1;
    if (last >= 0) lines[last] += ",";
    if (last >= 0 && (item === "…" || lines[last].length + item.length < PACKED_CHARACTERS))
      lines[last] += " " + item;
    else lines.push(item);
  }
  return lines;
}

/**
 * @param {string[]} items
 * @param {number} omitted
 */
function labelLines(items, omitted) {
  const cut = (/** @type {string} */ text) =>
    text.length > 44 ? [...text].slice(0, 43).join("") + "…" : text;
  const lines = packed(items.map(cut), omitted);
  if (lines.length > MOST_LABEL_LINES) lines[MOST_LABEL_LINES - 1] += " …";
  return lines.slice(0, MOST_LABEL_LINES);
}

/**
 * @param {Bindings} bindings
 * @param {string} sign
 */
function bindingLines({ items, omitted }, sign) {
  const texts = items.map(([variable, value]) => variable + sign + value);
  return labelLines(texts, omitted);
}

/**
 * A variable that has been bound is in the unifier.
 * @param {Narrowings} narrowed
 */
function narrowingLines({ items, omitted }) {
  const unbound = items.filter(({ isBound }) => !isBound);
  const texts = unbound.map(({ variable, before, after }) => `${variable} in ${before} → ${after}`);
  return labelLines(texts, omitted);
}

/** @param {TreeNode} node */
function verdictOf(node) {
  const residue = labelLines(node.residue.items, node.residue.omitted);
  if (node.fate === "failure") return ["✗ fails"];
  if (node.fate === "answer") return ["✓ answer", ...bindingLines(node.answer, " = "), ...residue];
  return [];
}

/**
 * @param {TreeNode} node
 * @param {number} now
 */
function hangingWord(node, now) {
  if (!node.fated || node.fated > now) return "to try";
  return node.fate === "cut" ? "cut off" : "dropped";
}

/** @param {number} lines */
function heightOf(lines) {
  return lines * LINE + PADDING + 3;
}

/**
 * @param {TreeNode} node
 * @param {(lines: string[], size: number) => number} measure
 * @returns {Box}
 */
function boxOf(node, measure) {
  const goals = node.goals.items.length ? packed(node.goals.items, node.goals.omitted) : ["true"];
  const lines = node.visited ? goals : ["dropped"];
  const verdict = verdictOf(node);
  const changes = [...bindingLines(node.unifier, "→"), ...narrowingLines(node.narrowed)];
  const label = node.parent ? [node.edge, ...changes] : [];
  const width = measure([...lines, ...verdict, "to try"], 14) + 2 * PADDING;
  const labelWidth = measure(label, 12) + 4;
  const [textWidth, chosenWidth] = [measure(lines, 14), measure(node.goals.items.slice(0, 1), 14)];
  return { node, lines, verdict, label, width, labelWidth, textWidth, chosenWidth, x: 0, y: 0, fork: 0 };
}

/**
 * Puts `next` as close to the right of `row` as their outlines allow, and returns how far it was moved. Only the
 * levels that both have are looked at, so the whole layout takes linear time.
 * @param {Outline} row
 * @param {Outline} next
 */
function abut(row, next) {
  const shared = Math.min(row.left.length, next.left.length);
  const inRow = row.left.length - shared;
  const inNext = next.left.length - shared;
  let distance = -Infinity;
  for (let level = 0; level < shared; level++)
    distance = Math.max(
      distance,
      row.right[inRow + level] + row.shift - next.left[inNext + level] - next.shift,
    );
  distance += SPACING;
  next.shift += distance;
  for (let level = 0; level < shared; level++) {
    if (inNext > 0) next.left[inNext + level] = row.left[level] + row.shift - next.shift;
    else row.right[inRow + level] = next.right[level] + next.shift - row.shift;
  }
  if (inNext > 0) Object.assign(row, next);
  return distance;
}

/**
 * Sets `x` of each box. Parents come before their children.
 * @param {Map<TreeNode, Box>} boxes
 */
function placeAcross(boxes) {
  /** @type {Map<TreeNode, Outline>} */
  const outlines = new Map();
  for (const box of [...boxes.values()].reverse()) {
    const children = box.node.children.map((child) => /** @type {Box} */ (boxes.get(child)));
    const [outline = { left: [], right: [], shift: 0 }, ...others] = children.map(
      (child) => /** @type {Outline} */ (outlines.get(child.node)),
    );
    const offsets = [0, ...others.map((other) => abut(outline, other))];
    const middle = offsets[offsets.length - 1] / 2;
    children.forEach((child, index) => (child.x = offsets[index] - middle));
    outline.shift -= middle;
    const reach = Math.max(box.width, box.labelWidth) / 2;
    outline.left.push(-reach - outline.shift);
    outline.right.push(reach - outline.shift);
    outlines.set(box.node, outline);
  }
  for (const box of boxes.values()) box.x += (box.node.parent && boxes.get(box.node.parent)?.x) ?? 0;
}

/**
 * Sets `y` and `fork` of each box, and returns the height of the tree.
 * @param {Map<TreeNode, Box>} boxes
 * @param {TreeNode} root
 */
function placeDown(boxes, root) {
  let bottom = MARGIN;
  for (let nodes = [root]; nodes.length > 0; nodes = nodes.flatMap((node) => node.children)) {
    const level = nodes.map((node) => /** @type {Box} */ (boxes.get(node)));
    const most = (/** @type {(box: Box) => number} */ size) =>
      level.reduce((a, box) => Math.max(a, size(box)), 0);
    const top = nodes[0] === root ? bottom : bottom + 25 + LABEL_LINE * most((box) => box.label.length);
    for (const box of level) Object.assign(box, { y: top, fork: bottom + 7 });
    bottom = top + heightOf(most((box) => box.lines.length + box.verdict.length));
  }
  return bottom + MARGIN;
}

class TreeView {
  /**
   * @param {HTMLElement} pane
   * @param {Run} run
   * @param {(step: number) => void} goTo
   */
  constructor(pane, run, goTo) {
    this.pane = pane;
    this.svg = /** @type {SVGSVGElement} */ (pane.firstElementChild);
    this.run = run;
    this.flights = run.steps.filter((step) => step.thrower);
    this.step = run.steps[0];
    /** @type {Map<TreeNode, Box>} */
    this.boxes = new Map();
    this.width = this.height = this.scale = 1;
    this.isZoomed = false;
    pane.addEventListener("scroll", () => this.boxes.size > FEW_NODES && this.draw());
    this.svg.addEventListener("click", (event) => {
      const step = /** @type {Element} */ (event.target).closest(".node")?.getAttribute("data-step");
      if (step) goTo(Number(step));
    });
  }

  /** @param {Step} step */
  show(step) {
    this.step = step;
    if (!this.boxes.has(step.node)) this.layOut(step.node.root);
    if (!this.isZoomed) this.scale = this.usualScale();
    this.follow();
  }

  /** @param {number} root */
  layOut(root) {
    const canvas = /** @type {CanvasRenderingContext2D} */ (
      document.createElement("canvas").getContext("2d")
    );
    canvas.font = `100px ${getComputedStyle(this.svg).fontFamily}`;
    const measure = (/** @type {string[]} */ lines, /** @type {number} */ size) =>
      (Math.max(0, ...lines.map((line) => canvas.measureText(line).width)) * size) / 100;
    const nodes = this.run.nodes.filter((node) => node.root === root);
    this.boxes = new Map(nodes.map((node) => [node, boxOf(node, measure)]));
    placeAcross(this.boxes);
    let left = 0;
    let right = 0;
    for (const box of this.boxes.values()) {
      const reach = Math.max(box.width, box.labelWidth) / 2;
      left = Math.min(left, box.x - reach);
      right = Math.max(right, box.x + reach);
    }
    const room = this.flights.some((step) => step.node.root === root) ? FLIGHT_ROOM : 0;
    for (const box of this.boxes.values()) box.x += MARGIN + room - left;
    this.width = right - left + 2 * MARGIN + room;
    this.height = placeDown(this.boxes, nodes[0]);
    this.isZoomed = false;
  }

  fittingScale() {
    return Math.min((this.pane.offsetWidth - 20) / this.width, (this.pane.offsetHeight - 20) / this.height);
  }

  /** The whole tree if that can be read, with letters as large as those of the page if there is room. */
  usualScale() {
    const full = parseFloat(getComputedStyle(document.documentElement).fontSize) / 14;
    const fitting = this.fittingScale();
    if (fitting >= 0.68 * full) return Math.min(fitting, 1.2 * full);
    return Math.max(0.75 * full, Math.min(0.9 * full, (this.pane.offsetWidth - 20) / this.width));
  }

  /** @param {number} scale */
  zoom(scale) {
    this.scale = Math.min(4, Math.max(scale, Math.min(0.2, this.fittingScale())));
    this.isZoomed = true;
    this.follow();
  }

  /** Scrolls no further than it must to bring the current node well into view. */
  follow() {
    const { pane, scale, svg } = this;
    svg.setAttribute("viewBox", `0 0 ${this.width} ${this.height}`);
    svg.setAttribute("width", String(this.width * scale));
    svg.setAttribute("height", String(this.height * scale));
    const box = /** @type {Box} */ (this.boxes.get(this.step.node));
    const [x, y] = [box.x * scale, box.y * scale];
    pane.scrollTo(
      Math.min(Math.max(pane.scrollLeft, x - 0.5 * pane.clientWidth), x - 0.35 * pane.clientWidth),
      Math.min(Math.max(pane.scrollTop, y - 0.68 * pane.clientHeight), y - 0.3 * pane.clientHeight),
    );
    this.draw();
  }

  /**
   * Whether the node or its edge is near the part of the tree that the pane shows.
   * @returns {(box: Box, parent: Box) => boolean}
   */
  viewport() {
    if (this.boxes.size <= FEW_NODES) return () => true;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = this.pane;
    const slack = 400;
    const [left, right] = [scrollLeft / this.scale - slack, (scrollLeft + clientWidth) / this.scale + slack];
    const [top, bottom] = [scrollTop / this.scale - slack, (scrollTop + clientHeight) / this.scale + slack];
    return (box, parent) =>
      box.y > top &&
      parent.y < bottom &&
      Math.max(box.x, parent.x) > left &&
      Math.min(box.x, parent.x) < right;
  }

  draw() {
    const now = this.step.number;
    const path = new Set();
    for (let node = /** @type {TreeNode | undefined} */ (this.step.node); node; node = node.parent)
      path.add(node);
    const isNear = this.viewport();
    const edges = shape("g", {});
    const route = shape("g", {});
    const nodes = shape("g", {});
    for (const box of this.boxes.values()) {
      const { node } = box;
      const parent = (node.parent && this.boxes.get(node.parent)) ?? box;
      if (node.made > now || (node.fate === "needless" && node.fated <= now) || !isNear(box, parent))
        continue;
      const hangs = !node.visited || node.visited > now;
      if (parent !== box) {
        const d = `M${parent.x} ${parent.y + LINE}V${box.fork}H${box.x}V${box.y}`;
        const kind = hangs ? "hanging" : path.has(node) ? "path" : "";
        (path.has(node) ? route : edges).append(shape("path", { class: `edge ${kind}`, d }));
        if (this.scale >= LEAST_LEGIBLE_SCALE) nodes.append(this.drawLabel(box, hangs));
      }
      nodes.append(hangs ? this.drawHanging(box) : this.drawVisited(box));
    }
    const flights = this.flights.filter((step) => step.number <= now && this.boxes.has(step.node));
    this.svg.replaceChildren(
      edges,
      route,
      nodes,
      ...flights.slice(-FEW_NODES).map((step) => this.drawFlight(step)),
    );
  }

  /**
   * @param {Box} box
   * @param {boolean} hangs
   */
  drawLabel(box, hangs) {
    const lines = hangs ? box.label.slice(0, 1) : box.label;
    const height = lines.length * LABEL_LINE;
    const top = box.y - 6 - height;
    return shape(
      "g",
      { class: "label" },
      shape("rect", { x: box.x - 6, y: top, width: 12, height }),
      ...lines.map((line, index) =>
        shape("text", { class: index ? "" : "reason", x: box.x, y: top + 11 + index * LABEL_LINE }, line),
      ),
    );
  }

  /**
   * @param {Box} box
   * @param {string} kind
   * @param {number} width
   * @param {Element[]} lines
   */
  drawBox(box, kind, width, lines) {
    const { node } = box;
    const x = box.x - width / 2;
    lines.forEach((line, index) => {
      line.setAttribute("x", String(line.hasAttribute("text-anchor") ? box.x : box.x - box.textWidth / 2));
      line.setAttribute("y", String(box.y + (index + 1) * LINE));
    });
    return shape(
      "g",
      {
        class: `node ${kind} ${node === this.step.node ? "current" : ""}`,
        "data-step": node.visited || node.fated || node.made,
      },
      shape("rect", { x, y: box.y, width, height: heightOf(lines.length), rx: kind === "answer" ? 12 : 4 }),
      ...(this.scale >= LEAST_LEGIBLE_SCALE ? lines : []),
    );
  }

  /** @param {Box} box */
  drawHanging(box) {
    const word = hangingWord(box.node, this.step.number);
    const isRemoved = word !== "to try";
    const line = shape("text", { "text-anchor": "middle" }, word);
    const drawn = this.drawBox(box, isRemoved ? "hanging removed" : "hanging", Math.min(box.width, 74), [
      line,
    ]);
    if (isRemoved)
      drawn.append(shape("path", { class: "slash", d: `M${box.x - 8} ${box.y - 24}l16 -5m-16 10l16 -5` }));
    return drawn;
  }

  /**
   * The chosen predication is underlined, as in the standard's figures.
   * @param {Box} box
   */
  drawVisited(box) {
    const { node } = box;
    const isSealed = node.fated > 0 && node.fated <= this.step.number;
    const lines = box.lines.map((line) => shape("text", {}, line));
    const verdict = box.verdict.map((line, index) =>
      shape("text", { "text-anchor": "middle", class: index ? "" : "verdict" }, line),
    );
    if (isSealed && node.fate === "answer") return this.drawBox(box, node.fate, box.width, verdict);
    const drawn = this.drawBox(
      box,
      isSealed ? node.fate : "",
      box.width,
      isSealed ? [...lines, ...verdict] : lines,
    );
    const d = `M${box.x - box.textWidth / 2} ${box.y + LINE + 5.5}h${box.chosenWidth}`;
    drawn.append(shape("path", { class: "chosen", d }));
    return drawn;
  }

  /**
   * The way of a ball, up the left of the branch on which it was thrown.
   * @param {Step} step
   */
  drawFlight(step) {
    const catcher = (/** @type {Step} */ { event, node }) =>
      /** @type {Box} */ (this.boxes.get((event === "caught" && node.parent) || node));
    let last = step;
    while (this.run.steps[last.number]?.thrower === step.thrower) last = this.run.steps[last.number];
    const from = /** @type {Box} */ (this.boxes.get(/** @type {TreeNode} */ (step.thrower)));
    const [to, highest] = [catcher(step), catcher(last)];
    let side = Infinity;
    for (let box = /** @type {Box | undefined} */ (from); box && box.y >= highest.y; ) {
      side = Math.min(side, box.x - Math.max(box.width, box.labelWidth) / 2 - 22);
      box = box.node.parent && this.boxes.get(box.node.parent);
    }
    const [startX, startY] = [from.x - from.width / 2 - 7, from.y + 18];
    const [endX, endY] = [to.x - to.width / 2 - 2, to.y + 9];
    const word = { caught: "caught", uncaught: "not caught" }[step.event] ?? "no match";
    return shape(
      "g",
      { class: "flight" },
      shape("path", { d: `M${startX} ${startY}H${side}V${endY}H${endX - 8}` }),
      shape("circle", { cx: startX, cy: startY, r: 6 }),
      shape("polygon", { points: `${endX},${endY} ${endX - 11},${endY - 6} ${endX - 11},${endY + 6}` }),
      shape("text", { x: side - 7, y: endY + 4, "text-anchor": "end" }, word),
    );
  }
}
