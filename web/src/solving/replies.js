/**
 * What Python answers.
 *
 * @import { GraphDocument, Id, Layout, Like, LooseDocument, LooseVertex, Pair, Point, View } from "../model/document.js"
 * @import { State, Store } from "../model/store.js"
 *
 * @typedef {{status: "error", message: string}} Failure
 * @typedef {[i: number, j: number, ...coordinates: number[]]} Wall
 *   Or an edge of a drawing. It has x and y of each end and bend.
 * @typedef {{width: number, height: number, extra?: Pair[], missing?: Pair[], voids?: Point[][],
 *   rooms?: SizedRoom[], units?: string | null, walls?: number[] | null,
 *   edges?: {points: Point[]}[], crossings?: Point[],
 *   unmet?: {limit: string, message: string, rooms: Id[]}[]}} Result
 * @typedef {{id: Id, polygon: Point[], area?: number, target?: number | null, error?: number | null}} SizedRoom
 * @typedef {{axis: 0 | 1, at: number, least: number, most: number, corners: [room: number, corner: number][]}} Handle
 *   An inner wall, whose coordinate `axis` may move between two limits.
 * @typedef {{key: string, name: string, segment: [hinge: Point, latch: Point], axis: 0 | 1, wall: Point,
 *   least: number, most: number, side: -1 | 0 | 1, flip: number | null}} Grip
 *   A door or window, whose middle may slide along `axis` between two limits. Its leaf opens to `side`.
 * @typedef {{token: unknown, share: number}} Progress
 * @typedef {Progress & {isStopped: boolean}} Search
 * @typedef {{origin?: Point, unit?: number, handles?: Handle[], fixed?: boolean, search?: Progress | null,
 *   like?: Like, is_building?: boolean, is_draft?: boolean, grips?: Grip[], asked?: string,
 *   lacks_way_in?: boolean}} Sizing A draft still breaks a promise.
 * @typedef {{regions?: [id: Id, fill: string][], colors?: string[], found?: Like}} Mapping
 *   A cartogram's walls and shapes count its `regions`, which lack the vertices with no value.
 * @typedef {{status: "ok", result: Result, svg: string, walls: Wall[], notes: string[], summary: string,
 *   layout?: Layout, key?: string, flips?: Flip[], centres?: Point[]} & Sizing & Mapping} Solved
 *   From `layout` to `centres`, they come with a dual.
 * @typedef {{cycle: number[], step: 1 | -1}} Flip
 * @typedef {{count: number, more: boolean, layouts: {key: string, layout: Layout}[]}} Layouts
 * @typedef {{addable: Pair[], removable: Pair[], shortcuts: Pair[], paths: Id[][]}} Marks
 * @typedef {{status: "refused", obstruction: Obstruction}} Refused
 * @typedef {{status: "ok", layout: Layout} | Refused | Failure} MoveReply
 * @typedef {{status: "ok", steps: Pair[]} | Refused | Failure} TransformReply
 * @typedef {{kind: string, message: string, vertices: Id[], edges: Pair[], parts: Id[][]}} Obstruction
 * @typedef {Solved | Refused | Failure} SolveReply
 * @typedef {{choices: {index: number, title: string, vertices: number, edges?: number}[], count: number}} Choices
 * @typedef {"title" | "header" | "units" | "data" | "total" | "remark" | "legend" | "skipped"} RowUse
 * @typedef {{shape: string, header: number, delimiter: string | null, decimal: string | null, unit: string | null,
 *   rows: {number: number, cells: string[], use: RowUse}[], row_count: number,
 *   columns: {heading: string, role: string}[], roles: [role: string, caption: string][],
 *   marks: {mark: string, meaning: string | number | null, count: number}[],
 *   meanings: [meaning: string, caption: string][], doubts: string[],
 *   sheet?: number, sheets?: {title: string, used: boolean, faulty: boolean}[]}} Table
 *   How a table was read. `rows` are the first, and later ones that were left out or are at fault.
 *   Of a workbook it is the `sheet` on show, with the doubts of all that are used.
 * @typedef {{graph: LooseDocument, notes: string[], rooms_only?: boolean, table?: Table}} Read
 * @typedef {{message: string, option: string | null, row?: number, columns?: number[]}} Fault
 *   `option` names the correction that would settle it. Rows count from 1, and columns from 0.
 * @typedef {{table: Table, error: Fault}} Unread
 * @typedef {({status: "ok"} & (Read | Unread | Choices)) | Failure} ReadReply
 * @typedef {({status: "ok", extension: string, mime: string, notes: string[]} & ({text: string} | {base64: string})) | Failure} ExportReply
 * @typedef {((Solved | {status: "ok", search: Progress | null}) & {lost?: boolean}) | Refused | Failure} RefineReply
 * @typedef {{status: "ok", nodes: LooseVertex[], updated: number, notes: string[]} | Failure} MergeReply
 * @typedef {{status: "ok", positions: Point[]} | Failure} ArrangeReply
 * @typedef {{status: "ok", faces: number[][]} | Failure} FacesReply
 * @typedef {{status: "ok", types: (string | null)[]} | Failure} GuessReply
 * @typedef {{status: "ok", plan: {like: Like} | null, is_last: boolean} | Refused | Failure} PlansReply
 * @typedef {{kind: string, options: View}} Alternative
 * @typedef {{status: "ok", alternatives: Alternative[], add_edges: Pair[]} | Failure} AlternativesReply
 * @typedef {{doc: GraphDocument, reply: SolveReply, source: "build" | "python"}} Outcome
 */

import { keyOf } from "../model/document.js";

/**
 * The reply for the document as it is now, if there is one yet.
 * @param {State} state
 */
export function currentReply({ doc, outcome }) {
  return outcome?.doc === doc ? outcome.reply : null;
}

/**
 * The reply to mark in the drawing. It stays while vertices are only moved or renamed.
 * @param {State} state
 */
export function standingReply({ doc, outcome }) {
  return outcome?.doc.edges === doc.edges && outcome.doc.graph === doc.graph ? outcome.reply : null;
}

/** @param {State} state */
export function standingObstruction(state) {
  const reply = standingReply(state);
  return reply?.status === "refused" ? reply.obstruction : null;
}

/**
 * The contacts and edges in which a plan differs from its graph. In a building, rooms that touch
 * with no edge are just neighbours, and a draft's search may yet find the walls that it lacks.
 * @param {SolveReply | null | undefined} reply
 * @returns {{extra?: Pair[], missing?: Pair[], voids?: Point[][]}}
 */
export function differences(reply) {
  if (reply?.status !== "ok") return {};
  if (reply.regions) return { missing: reply.result.missing };
  if (!reply.is_building) return reply.result;
  return reply.is_draft ? {} : { missing: reply.result.missing };
}

/**
 * The limits that the plan on show does not keep. A search may yet meet them, and whoever moves a
 * wall means to change its areas.
 * @param {State} state
 */
export function unmetLimits({ outcome, search }) {
  if (outcome?.reply.status !== "ok" || search?.isStopped === false) return [];
  const isMoved = outcome.doc.graph.view?.fixed !== undefined;
  return (outcome.reply.result.unmet ?? []).filter(({ limit }) => !isMoved || limit !== "area");
}

/**
 * Call `listener` when those limits may have changed. An edit ends the search, but what is shown of
 * the old plan stays as it is until the new one comes.
 * @param {Store} store
 * @param {(state: State) => void} listener
 */
export function watchUnmet(store, listener) {
  store.watch(["outcome"], listener);
  store.watch(["search"], (state) => currentReply(state) && listener(state));
}

/**
 * The keys of the rooms in those limits.
 * @param {State} state
 */
export function unmetRooms(state) {
  return new Set(unmetLimits(state).flatMap(({ rooms }) => rooms.map(keyOf)));
}

/**
 * The edges that would give the refused graph a result.
 * @param {State} state
 */
export function currentRepair(state) {
  const { doc, alternatives } = state;
  return currentReply(state)?.status === "refused" && alternatives?.doc === doc
    ? alternatives.repair
    : [];
}

/**
 * Why a request gave nothing.
 * @param {Refused | Failure} reply
 */
export function causeOf(reply) {
  return reply.status === "error" ? reply.message : reply.obstruction.message;
}
