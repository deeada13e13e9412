import { bundlesOf, graphName } from "../model/document.js";
import { withGraphName } from "../model/edits.js";
import { checkSize } from "../model/limits.js";
import { selectionOf } from "../model/store.js";
import { resizer } from "../sizes/edits.js";
import { mergeSummary } from "../sizes/paste.js";
import { mergeRooms, placed, tryReading, Unreadable } from "../solving/graphs.js";
import { inheritingKind, viewOf } from "../solving/kinds.js";
import { readCollection } from "../storage/collection.js";
import { mainOf, nameFromFile, sourceOf } from "../storage/files.js";
import { fragmentIn } from "../storage/link.js";
import { regionValues } from "../tables/region-values.js";
import { isMap, placedAsMap } from "../tables/regions.js";
import { isDoubtful, review } from "../tables/review.js";
import { counted, nextTask, part, sentenceOf } from "../ui/dom.js";
import { chooseGraph } from "./choices.js";
import { sizeText } from "./entries.js";
import { followGivenFiles } from "./given-files.js";
import { intake } from "./intake.js";
import { offerAsGiven } from "./placing.js";

/**
 * @import { GraphDocument } from "../model/document.js"
 * @import { Store } from "../model/store.js"
 * @import { PythonClient } from "../python/client.js"
 * @import { Reading, Source } from "../solving/graphs.js"
 * @import { Collection } from "../storage/collection.js"
 * @import { Corrections } from "../tables/corrections.js"
 * @import { Actions } from "../ui/commands.js"
 * @import { Notices } from "./notices.js"
 * @typedef {{source: Source, reading: Reading}} Found
 * @typedef {{corrections?: Corrections, siblings?: File[], isAlone?: boolean}} Given
 *   A table that `isAlone` opens as a graph of its own, whatever is on show.
 */

const TOPIC = "open";

/** @param {File | string} input */
const titleOf = (input) => (typeof input === "string" ? "the text" : input.name);

/**
 * Whether it could be rows and columns, and not JSON, XML or a format known by its extension.
 * @param {File | string} input
 */
const isPlainText = (input) =>
  typeof input === "string"
    ? !/^\s*[<[{]/.test(input)
    : /^[^.]*$|\.(txt|csv|tsv)$/i.test(input.name);

/** @param {File | string} input */
const mayBeCells = (input) => isPlainText(input) || /\.xlsx$/i.test(titleOf(input));

/**
 * Opens files and texts, however they come. Nothing changes until one has been read to its end.
 * @param {HTMLElement} root
 * @param {Store} store
 * @param {{python: PythonClient, notices: Notices, restore: (collection: Collection) => void}} services
 * @returns {Actions}
 */
export function opening(root, store, { python, notices, restore }) {
  const dialog = part(root, "choices", HTMLDialogElement);
  const resize = resizer(store, (message) => notices.mention(message));
  const regions = regionValues(root, store, {
    python,
    notices,
    topic: TOPIC,
    resize,
    showPicker: () => showPicker(),
  });
  /** Counts the user's choices of what to open. A file that is read too late gives way to a later one. */
  let choice = 0;

  store.watch(["sheet"], () => {
    choice++;
    notices.dismiss(TOPIC);
  });

  /**
   * The graph in a file or text. The user picks one of many, and corrects a table that is in doubt.
   * @param {File | string} input
   * @param {() => boolean} isWanted
   * @param {Given} given
   *   Corrections to begin with are shown whatever comes of them.
   * @returns {Promise<Found | null>}
   */
  async function read(input, isWanted, { corrections, siblings, isAlone }) {
    const name = titleOf(input);
    // JSON and SVG say for themselves whether they hold a multigraph.
    const parallel =
      viewOf(store.state.doc).kind.drawsParallelEdges && !/\.(json|svg)$/i.test(name);
    /** @type {Source} */
    let source = { ...(await sourceOf(input, siblings)), parallel, corrections };
    while (isWanted()) {
      notices.tell(`Opening ${name}…`, { topic: TOPIC });
      const first = await tryReading(python, TOPIC, source);
      if (!first || !isWanted()) break;
      if ("doc" in first && !corrections && !isDoubtful(first)) return { source, reading: first };
      notices.dismiss(TOPIC);
      if (!("choices" in first)) {
        const into = isAlone ? undefined : store.state.doc;
        const settled = await review(python, source, first, { name, into });
        return isWanted() ? settled : null;
      }
      const index = await chooseGraph(dialog, name, first);
      if (index === null) break;
      source = { ...source, index };
    }
    return null;
  }

  /**
   * Merge a table of rooms into the graph, or else open what was read as a graph of its own.
   * @param {File | string} input
   * @param {Found} found
   * @param {() => boolean} isWanted
   * @param {{remarks?: string[], mayMerge?: boolean}} [options]
   */
  async function take(input, found, isWanted, { remarks = [], mayMerge = true } = {}) {
    const [name, { reading }, before] = [titleOf(input), found, store.state.doc];
    // The doubts have been shown already.
    const notes = [...remarks, ...reading.notes.filter((n) => !reading.table?.doubts.includes(n))];
    notices.tell(`Opening ${name}…`, { topic: TOPIC });
    if (reading.isRoomTable && mayMerge) {
      const merged = await mergeRooms(python, store, { rooms: reading.doc });
      if (!isWanted()) return;
      if (!merged) return notices.dismiss(TOPIC);
      // A table that names none of the graph's rooms opens as a graph of its own.
      if (merged.updated) {
        const { doc, added } = merged;
        resize(checkSize(doc), added.length ? { selection: selectionOf(added), afresh: true } : {});
        const message = `Read the rooms in ${name}. ${mergeSummary(merged)}`;
        const offer = offerReading(input, found, { before, mayMerge: true });
        return notices.tell(message, { topic: TOPIC, notes, offer });
      }
    }
    await nextTask();
    const placing =
      isWanted() && (placedAsMap(reading.doc) ?? (await placed(python, TOPIC, reading.doc)));
    // The index is kept, and in a large graph it is worth a task of its own.
    if (placing) bundlesOf(placing.doc);
    await nextTask();
    if (!isWanted()) return;
    notices.dismiss(TOPIC);
    if (!placing) return;
    const isNamed = typeof input === "string" || graphName(placing.doc);
    const doc = isNamed ? placing.doc : withGraphName(placing.doc, nameFromFile(name));
    store.open(inheritingKind(doc, store.state.doc));
    notes.push(...placing.notes);
    if (isMap(doc) && !reading.doc.graph.view) {
      const size = `${counted(doc.nodes.length, "region")}, ${counted(doc.edges.length, "border")}`;
      return regions.report(`Opened ${name}: ${size}.`, notes);
    }
    const opened = `Opened ${name}: ${sizeText(doc.nodes.length, doc.edges.length)}.`;
    // A paste may be a slip of the hand.
    const isSlip = typeof input === "string" && !notes.length;
    const message = isSlip ? `${opened} Undo brings back the last graph.` : opened;
    const offer =
      offerAsGiven(store, placing) ?? offerReading(input, found, { before, mayMerge: false });
    if (notes.length || offer) notices.tell(message, { topic: TOPIC, notes, offer });
    else if (isSlip) notices.mention(message, { topic: TOPIC });
  }

  /**
   * For a table that has just been taken: the offer to see its reading. A corrected one takes its
   * place, unless the graph has been edited since.
   * @param {File | string} input
   * @param {Found} found
   * @param {{before: GraphDocument, mayMerge: boolean}} taking
   */
  function offerReading(input, { source, reading }, { before, mayMerge }) {
    const after = store.state.doc;
    async function run() {
      const into = store.isAt(after) ? before : mayMerge ? store.state.doc : undefined;
      const settled = await review(python, source, reading, { name: titleOf(input), into });
      if (!settled || settled.source === source) return;
      const isUntouched = store.isAt(after);
      if (isUntouched && after !== before) store.undo();
      const options = { mayMerge: mayMerge || isUntouched };
      await attempt(input, (isWanted) => take(input, settled, isWanted, options));
    }
    const warn = (/** @type {unknown} */ error) => notices.warn(sentenceOf(error));
    return reading.table && { label: "Show how it was read", run: () => run().catch(warn) };
  }

  /**
   * Do the work of opening, until the user chooses something else, and say why if it fails.
   * @param {File | string} input
   * @param {(isWanted: () => boolean) => Promise<void>} work
   * @param {{label: string, run: () => void}} [remedy] to offer if Python refuses the input
   */
  async function attempt(input, work, remedy) {
    const asked = ++choice;
    const isWanted = () => asked === choice;
    const name = titleOf(input);
    try {
      await work(isWanted);
    } catch (error) {
      const cause = sentenceOf(error).replace(`${name}: `, () => "");
      const offer = error instanceof Unreadable ? remedy : undefined;
      if (isWanted()) notices.warn(`Could not open ${name}. ${cause}`, { topic: TOPIC, offer });
    }
  }

  /**
   * @param {File | string} input
   * @param {string[]} remarks
   * @param {Given} given
   * @returns {Promise<void>}
   */
  function open(input, remarks, given) {
    /** @param {() => boolean} isWanted */
    async function work(isWanted) {
      notices.tell(`Opening ${titleOf(input)}…`, { topic: TOPIC });
      const collection = await readCollection(input);
      if (collection) {
        notices.dismiss(TOPIC);
        return restore(collection);
      }
      const isOnMap = !given.isAlone && isMap(store.state.doc);
      const mayJoin = isOnMap && mayBeCells(input) && !given.corrections;
      const unjoined =
        mayJoin && (await regions.join(titleOf(input), await sourceOf(input), isWanted));
      if (unjoined === null) return;
      const found = await read(input, isWanted, given);
      const why =
        unjoined && found?.reading.table ? [`It was not joined to the map. ${unjoined}`] : [];
      const mayMerge = !mayJoin && !given.isAlone;
      if (found) await take(input, found, isWanted, { remarks: [...remarks, ...why], mayMerge });
      else if (isWanted()) notices.dismiss(TOPIC);
    }
    const run = () => open(input, remarks, { ...given, corrections: { shape: "edges" } });
    const mayBeTable = !given.corrections && isPlainText(input);
    return attempt(input, work, mayBeTable ? { label: "Read it as a table", run } : undefined);
  }

  /** @param {(File | string)[]} inputs */
  function openFirst(inputs, isAlone = false) {
    const { input, siblings, hasOthers } = mainOf(inputs);
    const fragment = typeof input === "string" && fragmentIn(input);
    const remarks = hasOthers ? ["Only the first of the files was opened."] : [];
    if (fragment) location.hash = fragment;
    else if (input) open(input, remarks, { siblings, isAlone });
  }

  const showPicker = intake(root, openFirst);
  followGivenFiles(
    (files) => openFirst(files, true),
    (message) => notices.warn(message, { topic: TOPIC }),
  );

  return { open: { run: showPicker } };
}
