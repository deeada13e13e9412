/** What an exercise asks, in words, and whether an answer meets it. */

import { bundlesOf, cornersOf, keyOf, verticesOf } from "../model/document.js";
import table from "../solving/kind-table.json" with { type: "json" };
import { counted } from "../ui/dom.js";

/**
 * @import { GraphDocument, Id } from "../model/document.js"
 * @import { Kind } from "../solving/kinds.js"
 * @import { Result, SolveReply } from "../solving/replies.js"
 * @typedef {keyof typeof table.goals} GoalId
 * @typedef {{id: GoalId, names: string[]}} Goal
 * @typedef {{add: number, remove: number}} Edits How many edges. Vertices may always be moved.
 * @typedef {{goal: Goal, edits: Edits, task?: string, hint?: string}} Exercise
 * @typedef {{id: Id, name: string}} Named
 * @typedef {object} Rule
 * @property {(kind: Kind | undefined, names: string[]) => string} aim ends "… so that".
 * @property {(result: Result, named: Named[]) => string} lack is empty if the result will do.
 */

/** @type {Edits} */
export const ANY_EDITS = { add: Infinity, remove: Infinity };

/** @param {Kind | undefined} kind */
const picture = (kind) => kind?.title.toLowerCase() ?? "drawing";
/** @param {Kind | undefined} kind */
const bendable = (kind) => (kind?.makes === "drawing" ? "edge" : kind ? "room" : "shape");

/** @param {Result} result */
const hasBend = ({ rooms, edges = [] }) =>
  rooms
    ? rooms.some(({ polygon }) => polygon.length > 4)
    : edges.some(({ points }) => points.length > 2);

/**
 * The level sides of a room, which runs counter-clockwise: its floors run rightwards.
 * @param {Result} result
 * @param {Id} id
 */
function levelSides({ rooms = [] }, id) {
  const polygon = rooms.find((room) => keyOf(room.id) === keyOf(id))?.polygon ?? [];
  return polygon.flatMap(([from, y], index) => {
    const [to, nextY] = polygon[(index + 1) % polygon.length];
    return y === nextY ? [{ from, to, y }] : [];
  });
}

/** @type {Record<GoalId, Rule>} */
export const RULES = {
  drawn: {
    aim: (kind) => `the graph has ${/^[aeiou]/.test(picture(kind)) ? "an" : "a"} ${picture(kind)}`,
    lack: () => "",
  },
  refused: {
    aim: (kind) => `the graph has no ${picture(kind)}`,
    lack: () => "It can still be drawn.",
  },
  faithful: {
    aim: () => "rooms touch just where an edge says so",
    lack({ extra, missing }) {
      if (extra?.length) return `The plan still adds ${counted(extra.length, "contact")}.`;
      return missing?.length ? `The plan still leaves out ${counted(missing.length, "edge")}.` : "";
    },
  },
  bent: {
    aim: (kind) => `some ${bendable(kind)} has to bend`,
    lack: (result) => (hasBend(result) ? "" : "Nothing bends yet."),
  },
  unbent: {
    aim: (kind) => `no ${bendable(kind)} bends`,
    lack: (result) => (hasBend(result) ? "Something still bends." : ""),
  },
  uncrossed: {
    aim: () => "no edges cross",
    lack: ({ crossings }) => (crossings?.length ? "Two edges still cross." : ""),
  },
  above: {
    aim: (_, [upper, lower]) => `${upper} lies on top of ${lower}`,
    lack(result, [upper, lower]) {
      const ceilings = levelSides(result, lower.id);
      const isOnTop = levelSides(result, upper.id).some((floor) =>
        ceilings.some(
          ({ from, to, y }) => y === floor.y && Math.max(floor.from, to) < Math.min(floor.to, from),
        ),
      );
      return isOnTop ? "" : `${upper.name} is not on top of ${lower.name} yet.`;
    },
  },
};

/**
 * The goals that have a meaning for a kind.
 * @param {Kind} kind
 */
export function goalsFor(kind) {
  const ids = /** @type {GoalId[]} */ (Object.keys(table.goals));
  return ids.filter((id) => table.goals[id].includes(kind.id));
}

/**
 * The teacher's words, or else ours.
 * @param {Exercise} exercise
 * @param {Kind} [kind] is unknown until the graph has been read
 */
export function taskOf({ goal, edits, task }, kind) {
  const amount = (/** @type {number} */ most) =>
    most === Infinity ? "edges" : most === 1 ? "one edge" : `up to ${counted(most, "edge")}`;
  const means = Object.entries(edits)
    .filter(([, most]) => most > 0)
    .map(([verb, most]) => `${verb} ${amount(most)}`);
  const isFree = edits.add === Infinity && edits.remove === Infinity;
  const way = isFree ? "add or remove edges" : means.join(" and ") || "move the vertices";
  const aim = RULES[goal.id].aim(kind, goal.names);
  return task || `${way[0].toUpperCase()}${way.slice(1)} so that ${aim}.`;
}

/**
 * How many edges one graph has beyond another's.
 * @param {GraphDocument} own
 * @param {GraphDocument} other
 */
function edgesBeyond(own, other) {
  let count = 0;
  for (const [pair, edges] of bundlesOf(own))
    count += Math.max(0, edges.length - (bundlesOf(other).get(pair)?.length ?? 0));
  return count;
}

/**
 * What the editor can ask of a result besides its edges, as a text to compare.
 * @param {GraphDocument} doc
 */
function demandsOf(doc) {
  const outside = doc.nodes.filter((vertex) => vertex.outside).map(({ id }) => keyOf(id));
  return JSON.stringify([cornersOf(doc), doc.graph.apart ?? [], outside.sort()]);
}

/**
 * What was changed and may not be, or nothing.
 * @param {Edits} edits
 * @param {GraphDocument} start
 * @param {GraphDocument} doc
 */
export function breachOf({ add, remove }, start, doc) {
  const [before, after] = [verticesOf(start), verticesOf(doc)];
  if (before.size !== after.size || [...before.keys()].some((key) => !after.has(key)))
    return "Keep the same vertices.";
  if (demandsOf(doc) !== demandsOf(start))
    return "Keep the corners and the other wishes as they were.";
  const [added, removed] = [edgesBeyond(doc, start), edgesBeyond(start, doc)];
  if (added > add) return `You have added ${counted(added, "edge")}, and may add ${add || "none"}.`;
  if (removed > remove)
    return `You have removed ${counted(removed, "edge")}, and may remove ${remove || "none"}.`;
  return "";
}

/**
 * What an answer lacks of a goal, or nothing if it meets it.
 * @param {GoalId} id
 * @param {Named[]} named
 * @param {SolveReply} reply
 */
export function lackOf(id, named, reply) {
  if (reply.status === "ok") return RULES[id].lack(reply.result, named);
  return id === "refused" && reply.status === "refused" ? "" : "It cannot be drawn yet.";
}
