/* The recorded steps, unpacked from the tables that page.c writes. */
/* exported readRun */
"use strict";

/**
 * @template T
 * @typedef {{items: T[], omitted: number}} Some
 */
/** @typedef {Some<[string, string]>} Bindings */
/** @typedef {Some<{variable: string, before: string, after: string, isBound: boolean}>} Narrowings */
/** @typedef {{title: string, lines: string[]}} SourceFile */
/** @typedef {{text: string, file?: SourceFile, line: number, column: number, removed: number}} Clause */
/** @typedef {{indicator: string, count: number, clauses: Clause[]}} Call */
/**
 * @typedef {{inside: number, inherits: boolean, goals: Some<[string, number]>, added: Bindings,
 *            values: Bindings, domains: Bindings}} Contents
 */
/** @typedef {{below?: Row, index: number, contents: Contents, bi: string, call?: Call, clause: number}} Row */
/**
 * @typedef {{parent?: TreeNode, root: number, number: number, children: TreeNode[], made: number,
 *            visited: number, fate: string, fated: number, edge: string, goals: Some<string>,
 *            unifier: Bindings, narrowed: Narrowings, answer: Bindings, residue: Some<string>}} TreeNode
 */
/**
 * @typedef {{number: number, event: string, subclause: string, sentence: string, stack?: Row, node: TreeNode,
 *            thrower?: TreeNode, clause?: Clause, positions: number[], output: string,
 *            changes: Some<[boolean, Clause]>, narrowed: Narrowings}} Step
 */
/** @typedef {{files: SourceFile[], nodes: TreeNode[], steps: Step[]}} Run */

/**
 * @param {string} json
 * @returns {Run}
 */
function readRun(json) {
  /** @type {Record<string, any[]>} */
  const data = JSON.parse(json);
  const fates = ["open", "answer", "failure", "cut", "unwound", "needless"];
  const text = (/** @type {number} */ number) => data.texts[number - 1] ?? "";

  /**
   * @template T
   * @param {number[]} list the number of items left out, and then two numbers for each of the others
   * @param {(first: number, second: number) => T} unpack
   * @returns {Some<T>}
   */
  function pairs(list, unpack) {
    const items = [];
    for (let index = 1; index < list.length; index += 2) items.push(unpack(list[index], list[index + 1]));
    return { items, omitted: list[0] };
  }

  /** @type {(list: number[]) => Bindings} */
  const bindings = (list) => pairs(list, (variable, value) => [text(variable), text(value)]);

  /** @type {(list: number[]) => Some<string>} */
  const texts = ([omitted, ...numbers]) => ({ items: numbers.map(text), omitted });

  /**
   * @param {number[]} list
   * @returns {Narrowings}
   */
  function narrowings(list) {
    const items = [];
    for (let index = 1; index < list.length; index += 4) {
      const [variable, before, after] = list.slice(index, index + 3).map(text);
      items.push({ variable, before, after, isBound: list[index + 3] === 1 });
    }
    return { items, omitted: list[0] };
  }

  /** @type {SourceFile[]} */
  const files = data.files.map(([title, source]) => ({ title, lines: source.trimEnd().split(/\r\n|\r|\n/) }));

  /** @type {Clause[]} */
  const clauses = data.clauses.map(([words, file, line, column, removed]) => ({
    text: text(words),
    file: files[file - 1],
    line,
    column,
    removed,
  }));

  /** @type {Call[]} */
  const calls = data.calls.map(([indicator, count, ...first]) => ({
    indicator: text(indicator),
    count,
    clauses: first.map((/** @type {number} */ number) => clauses[number - 1]),
  }));

  /** @type {Contents[]} */
  const contents = data.contents.map(([inside, inherits, goals, added, values, domains]) => ({
    inside,
    inherits: inherits === 1,
    goals: pairs(goals, (goal, cutparent) => [text(goal), cutparent]),
    added: bindings(added),
    values: bindings(values),
    domains: bindings(domains ?? [0]),
  }));

  /** @type {Row[]} */
  const rows = [];
  for (const [belowNumber, number, bi, call, clause] of data.rows) {
    const below = rows[belowNumber - 1];
    const index = (below?.index ?? 0) + 1;
    rows.push({ below, index, contents: contents[number - 1], bi: text(bi), call: calls[call - 1], clause });
  }

  /** @type {TreeNode[]} */
  const nodes = [];
  for (const [above, made, visited, fate, fated, edge, goals, unifier, answer, narrowed, residue] of data.nodes) {
    const parent = nodes[above - 1];
    const number = nodes.length + 1;
    const node = {
      parent,
      root: parent?.root ?? number,
      number,
      children: [],
      made,
      visited,
      fate: fates[fate],
      fated,
      edge: text(edge),
      goals: texts(goals),
      unifier: bindings(unifier),
      narrowed: narrowings(narrowed ?? [0]),
      answer: bindings(answer),
      residue: texts(residue ?? [0]),
    };
    parent?.children.push(node);
    nodes.push(node);
  }

  /** @type {Step[]} */
  const steps = data.steps.map(
    ([event, subclause, sentence, row, node, thrower, place, output, changes, narrowed], index) => ({
      number: index + 1,
      event: text(event),
      subclause: text(subclause),
      sentence: text(sentence),
      stack: rows[row - 1],
      node: nodes[node - 1],
      thrower: nodes[thrower - 1],
      clause: clauses[place[0] - 1],
      positions: place.slice(1),
      output: text(output),
      changes: pairs(changes, (added, changed) => [added === 1, clauses[changed - 1]]),
      narrowed: narrowings(narrowed ?? [0]),
    }),
  );
  return { files, nodes, steps };
}
