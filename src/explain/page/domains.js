/* The domains of the constrained variables in the top state, and what the step has done to them. */
/// <reference path="page.js" />
/* global element, omission, part, reveal */
/* exported makeRoomForDomains, showDomains */
"use strict";

const MOST_DRAWN_VALUES = 12;

/**
 * The values of a domain such as 1..3\/5, or none if they are too many to draw.
 * @param {string} domain
 */
function valuesOf(domain) {
  const values = [];
  for (const interval of domain.split("\\/")) {
    const bounds = interval.split("..").map(Number);
    const [low, high] = [bounds[0], bounds[bounds.length - 1]];
    if (!Number.isSafeInteger(low) || !Number.isSafeInteger(high)) return [];
    if (values.length + high - low >= MOST_DRAWN_VALUES) return [];
    for (let value = low; value <= high; value++) values.push(value);
  }
  return values;
}

/**
 * A small domain is also drawn value by value, with those that the step has removed struck out.
 * @param {string} before
 * @param {string} after
 */
function valueStrip(before, after) {
  const kept = valuesOf(after);
  const all = kept.length ? valuesOf(before) : [];
  const cells = (all.length ? all : kept).map((value) =>
    element(kept.includes(value) ? "span" : "s", "", String(value)),
  );
  return element("span", "strip", ...cells);
}

/**
 * @param {string} variable
 * @param {string} before
 * @param {string} [after] if the step has narrowed it
 */
function domainLine(variable, before, after) {
  const change = after ? [" → ", element("mark", "", after)] : [];
  const words = element("span", "words", `${variable} in ${before}`, ...change);
  return element("div", after ? "narrowed" : "", words, valueStrip(before, after ?? before));
}

/**
 * The pane has one height for the whole run, so that nothing moves from step to step.
 * @param {Step[]} steps
 */
function makeRoomForDomains(steps) {
  const lines = steps.reduce((most, { stack, narrowed }) => {
    const bound = narrowed.items.filter(({ isBound }) => isBound).length;
    return Math.max(most, (stack?.contents.domains.items.length ?? 0) + bound);
  }, 0);
  part("domains-part").hidden = lines === 0;
  part("domains-part").parentElement?.classList.toggle("constrained", lines > 0);
  part("domains").style.setProperty("--lines", String(lines));
}

/**
 * Those that the step has bound come first. The others keep their order from step to step.
 * @param {Step} step
 */
function showDomains({ stack, narrowed }) {
  const { items, omitted } = stack?.contents.domains ?? { items: [], omitted: 0 };
  const changes = new Map(narrowed.items.map((change) => [change.variable, change]));
  const listed = new Set(items.map(([variable]) => variable));
  const unlisted = narrowed.items.filter(({ variable }) => !listed.has(variable));
  const lines = [
    ...unlisted.map(({ variable, before, after }) => domainLine(variable, before, after)),
    ...items.map(([variable, domain]) =>
      domainLine(variable, changes.get(variable)?.before ?? domain, changes.get(variable)?.after),
    ),
  ];
  if (lines.length === 0) lines.push(element("div", "note", "No variable is constrained."));
  const unseen = omitted - unlisted.filter(({ isBound }) => !isBound).length;
  const pane = part("domains");
  pane.replaceChildren(...lines, ...omission(Math.max(unseen, 0)));
  const count = narrowed.items.length + narrowed.omitted;
  part("narrowed").textContent = count ? `${count} narrowed` : "";
  const changed = lines.filter((line) => line.className === "narrowed");
  if (count) reveal(pane, changed[0], changed[changed.length - 1]);
}
