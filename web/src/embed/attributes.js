/** The element's attributes, and what each may hold. An error names the attribute at fault. */

import { ANY_EDITS, RULES } from "../exercises/rules.js";
import { nameOf } from "../model/document.js";
import { withView } from "../model/edits.js";
import { KINDS, kindNamed, OPTIONS, withKind } from "../solving/kinds.js";

/**
 * @import { Exercise } from "../exercises/rules.js"
 * @import { GraphDocument, View } from "../model/document.js"
 * @import { Option } from "../solving/kinds.js"
 * @typedef {{expects: string, parse: (text: string) => unknown}} Type `parse` gives undefined for bad text.
 * @typedef {{editable?: boolean, steps?: boolean, show?: string, theme?: string, start?: string}} Manner
 * @typedef {Record<string, unknown>} Wishes The kind and its options, by their keys in a view.
 */

/**
 * @param {string[]} choices
 * @returns {Type}
 */
const oneOf = (...choices) => ({
  expects: new Intl.ListFormat("en-GB", { type: "disjunction" }).format(choices),
  parse: (text) => choices.find((choice) => choice.toLowerCase() === text.toLowerCase()),
});

/** @param {string} text */
const wordsOf = (text) =>
  text
    .split(text.includes(",") ? "," : /\s+/)
    .map((word) => word.trim())
    .filter(Boolean);

/** @param {string} text */
function twoLengths(text) {
  const lengths = text.split(/\s*[\s,x×]\s*/).map(Number);
  const isSound = lengths.length === 2 && lengths.every((each) => each > 0 && each < Infinity);
  return isSound ? lengths : undefined;
}

/** @satisfies {Record<Exclude<Option["value"], "choice" | "stored">, Type>} */
export const TYPES = {
  switch: {
    expects: "empty, true or false",
    parse: (text) => (/^(|true|false)$/i.test(text) ? text.toLowerCase() !== "false" : undefined),
  },
  vertices: { expects: "names of vertices", parse: wordsOf },
  name: { expects: "the name of a property", parse: (text) => text || undefined },
  ratio: {
    expects: "a number from 1 up",
    parse: (text) => (Number(text) >= 1 && Number(text) < Infinity ? Number(text) : undefined),
  },
  size: { expects: "a width and a height, as in “12 8”", parse: twoLengths },
  walls: { expects: "the thickness of outer and inner walls, as in “0.3 0.12”", parse: twoLengths },
  polygon: {
    expects: "points, as in “0,0 8,0 8,5 0,5”",
    parse(text) {
      const points = text.split(/\s+/).map((pair) => pair.split(",").map((c) => Number(c || NaN)));
      return points.every((at) => at.length === 2 && at.every(Number.isFinite))
        ? points
        : undefined;
    },
  },
};

/** @type {Record<string, Type>} */
const MANNER = {
  editable: TYPES.switch,
  steps: TYPES.switch,
  show: oneOf("both", "result"),
  theme: oneOf("auto", "light", "dark"),
  start: oneOf("visible", "click"),
};
const WORDS = { expects: "text", parse: (/** @type {string} */ text) => text };
const PLAIN_GOALS = Object.keys(RULES).filter((id) => id !== "above");
/** @type {Record<string, Type>} */
const EXERCISE = {
  goal: {
    expects: oneOf(...PLAIN_GOALS, "above and two names").expects,
    parse(text) {
      const [, word = "", rest = ""] = /^(\S+)(.*)$/s.exec(text) ?? [];
      const [id, names] = [word.toLowerCase(), wordsOf(rest)];
      const isPair = id === "above" && names.length === 2 && names[0] !== names[1];
      return isPair || (PLAIN_GOALS.includes(id) && !names.length) ? { id, names } : undefined;
    },
  },
  edits: {
    expects: "as in “add 1, remove 2”, or move",
    parse(text) {
      const edits = { add: 0, remove: 0 };
      for (const edit of text.toLowerCase().split(",")) {
        const [whole, verb, most] = /^\s*(?:(add|remove)(?:\s+(\d+))?|move)\s*$/.exec(edit) ?? [];
        if (!whole) return undefined;
        if (verb === "add" || verb === "remove") edits[verb] = Number(most ?? Infinity);
      }
      return edits;
    },
  },
  task: WORDS,
  hint: WORDS,
};
/** @type {Record<string, Type>} */
const VIEW = { kind: oneOf(...KINDS.map(({ id }) => id)) };
for (const { attribute, value, choices = [] } of OPTIONS)
  if (attribute && value !== "stored")
    VIEW[attribute] = value === "choice" ? oneOf(...choices) : TYPES[value];

export const ATTRIBUTES = ["src", ...[MANNER, EXERCISE, VIEW].flatMap(Object.keys)];

/**
 * @param {Element} element
 * @param {Record<string, Type>} types
 */
function parsed(element, types) {
  const entries = Object.entries(types).flatMap(([name, type]) => {
    const text = element.getAttribute(name)?.trim();
    if (text === undefined) return [];
    // XHTML spells a switch as editable="editable".
    const value = type.parse(type === TYPES.switch && text === name ? "" : text);
    if (value === undefined)
      throw new Error(`The attribute ${name} must be ${type.expects}, not “${text.slice(0, 40)}”.`);
    return [[OPTIONS.find(({ attribute }) => attribute === name)?.id ?? name, value]];
  });
  return Object.fromEntries(entries);
}

/**
 * @param {Element} element
 * @returns {{manner: Manner, wishes: Wishes, exercise: Exercise | null}}
 */
export function settingsOf(element) {
  const [manner, wishes, asked] = [MANNER, VIEW, EXERCISE].map((types) => parsed(element, types));
  if (asked.goal)
    return {
      manner: { ...manner, editable: true },
      wishes,
      exercise: { edits: ANY_EDITS, ...asked },
    };
  const [stray] = Object.keys(asked);
  if (stray)
    throw new Error(`The attribute ${stray} is part of an exercise, which needs a goal too.`);
  return { manner, wishes, exercise: null };
}

/**
 * @param {GraphDocument} doc
 * @param {string} name an id or, failing that, a label
 */
export function vertexCalled({ nodes }, name) {
  return (
    nodes.find(({ id }) => nameOf({ id }) === name) ??
    nodes.find((candidate) => nameOf(candidate) === name)
  );
}

/**
 * @param {GraphDocument} doc
 * @param {string} attribute
 * @param {string[]} names
 */
export function idsCalled(doc, attribute, names) {
  return names.map((name) => {
    const vertex = vertexCalled(doc, name);
    if (!vertex)
      throw new Error(`The attribute ${attribute} names “${name}”, which is not in the graph.`);
    return vertex.id;
  });
}

/**
 * The document with the wishes that changed. Where one was withdrawn, the graph's own view is back.
 * @param {GraphDocument} doc
 * @param {{wishes: Wishes, former: Wishes, own: Wishes}} views
 */
export function withWishes(doc, { wishes, former, own }) {
  const changed = Object.keys({ ...former, ...wishes }).filter(
    (key) => JSON.stringify(wishes[key]) !== JSON.stringify(former[key]),
  );
  // Each kind has pins of its own, but the attribute holds for all.
  if (changed.includes("kind") && wishes.corners) changed.push("corners");
  const kind = kindNamed(String(wishes.kind ?? own.kind)) ?? KINDS[0];
  let wished = changed.includes("kind") ? withKind(doc, kind) : doc;
  for (const key of changed.filter((other) => other !== "kind")) {
    const wish = wishes[key];
    const isNames =
      Array.isArray(wish) && OPTIONS.find(({ id }) => id === key)?.value === "vertices";
    wished = withView(wished, { [key]: isNames ? idsCalled(doc, key, wish) : (wish ?? own[key]) });
  }
  // A view has a frame or an outline, and the attribute's goes over the graph's own.
  if (!changed.includes("size") && !changed.includes("outline")) return wished;
  const { size, outline } = /** @type {View} */ (wishes.size || wishes.outline ? wishes : own);
  return withView(wished, { size, outline });
}
