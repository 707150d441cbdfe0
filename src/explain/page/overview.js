/* A small picture of the whole search tree, for when the pane shows only a part of it. */
/// <reference path="tree.js" />
/* exported Overview */
"use strict";

const OVERVIEW_MARGIN = 7;

class Overview {
  /**
   * @param {HTMLCanvasElement} canvas
   * @param {TreeView} tree
   * @param {(step: number) => void} goTo
   */
  constructor(canvas, tree, goTo) {
    this.canvas = canvas;
    this.tree = tree;
    this.width = this.height = 0;
    tree.pane.addEventListener("scroll", () => this.draw());
    canvas.addEventListener("click", ({ offsetX, offsetY }) => {
      const distance = (/** @type {Box} */ box) =>
        Math.hypot(this.across(box.x) - offsetX, this.down(box.y) - offsetY);
      const nearest = this.visited().reduce((best, box) => (distance(box) < distance(best) ? box : best));
      goTo(nearest.node.visited);
    });
  }

  visited() {
    return [...this.tree.boxes.values()].filter(
      ({ node }) => node.visited && node.visited <= this.tree.step.number,
    );
  }

  /** @param {number} x */
  across(x) {
    return OVERVIEW_MARGIN + (x / this.tree.width) * (this.width - 2 * OVERVIEW_MARGIN);
  }

  /** @param {number} y */
  down(y) {
    return OVERVIEW_MARGIN + (y / this.tree.height) * (this.height - 2 * OVERVIEW_MARGIN);
  }

  /**
   * @param {Path2D} path
   * @param {TreeNode} node
   */
  addEdge(path, node) {
    const box = this.tree.boxes.get(node);
    const parent = node.parent && this.tree.boxes.get(node.parent);
    if (!box || !parent) return;
    path.moveTo(this.across(parent.x), this.down(parent.y));
    path.lineTo(this.across(box.x), this.down(box.y));
  }

  /** An answer is a ring, and a failure a cross. */
  outline() {
    const { step } = this.tree;
    const [edges, route, answers, failures] = [new Path2D(), new Path2D(), new Path2D(), new Path2D()];
    for (const box of this.visited()) {
      const [x, y] = [this.across(box.x), this.down(box.y)];
      const fate = box.node.fated <= step.number ? box.node.fate : "open";
      this.addEdge(edges, box.node);
      if (fate === "answer") answers.addPath(new Path2D(`M${x - 4} ${y}a4 4 0 0 0 8 0a4 4 0 0 0 -8 0`));
      if (fate === "failure") failures.addPath(new Path2D(`M${x - 2.5} ${y - 2.5}l5 5m0 -5l-5 5`));
    }
    for (let node = step.node; node.parent; node = node.parent) this.addEdge(route, node);
    return { edges, route, answers, failures };
  }

  draw() {
    const { canvas, tree } = this;
    const { pane, scale } = tree;
    canvas.hidden = scale < 1.5 * tree.fittingScale();
    if (canvas.hidden) return;
    [this.width, this.height] = [canvas.clientWidth, canvas.clientHeight];
    [canvas.width, canvas.height] = [this.width * devicePixelRatio, this.height * devicePixelRatio];
    const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    const style = getComputedStyle(canvas);
    pen.scale(devicePixelRatio, devicePixelRatio);

    const [left, top] = [this.across(pane.scrollLeft / scale), this.down(pane.scrollTop / scale)];
    const right = this.across(Math.min(tree.width, (pane.scrollLeft + pane.clientWidth) / scale));
    const bottom = this.down(Math.min(tree.height, (pane.scrollTop + pane.clientHeight) / scale));
    const { edges, route, answers, failures } = this.outline();
    /** @type {[Path2D, string, number][]} */
    const strokes = [
      [new Path2D(`M${left} ${top}H${right}V${bottom}H${left}Z`), "--ink", 0.6],
      [edges, "--faint", 1],
      [route, "--now", 2.5],
      [failures, "--bad", 1.3],
      [answers, "--good", 2],
    ];
    for (const [path, colour, width] of strokes) {
      pen.strokeStyle = style.getPropertyValue(colour);
      pen.lineWidth = width;
      pen.stroke(path);
    }
  }
}
