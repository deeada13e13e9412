/** Keeps a figure in step with its element's source and attributes. */

import { withView } from "../model/edits.js";
import { kindNamed, viewOf } from "../solving/kinds.js";
import { withWishes } from "./attributes.js";
import { Figure } from "./figure.js";
import { PassingError, readSource } from "./sources.js";

/**
 * @import { GraphDocument, View } from "../model/document.js"
 * @import { Manner, Wishes } from "./attributes.js"
 * @import { Listener } from "./figure.js"
 * @import { Frame } from "./frame.js"
 * @import { Source } from "./sources.js"
 * @typedef {{source: Source, isParallel: boolean, own: Wishes, wishes: Wishes, isEdited: boolean,
 *   start: GraphDocument}} Held
 *   What the figure's document was made from. `own` is the view that the graph came with.
 */

export class Content {
  #frame;
  #listener;
  /** @type {Figure | null} */
  figure = null;
  /** @type {Held | null} */
  #held = null;

  /**
   * @param {Frame} frame
   * @param {Listener} listener
   */
  constructor(frame, listener) {
    this.#frame = frame;
    this.#listener = {
      ...listener,
      edited: () => {
        if (this.#held) this.#held.isEdited = true;
        listener.edited();
      },
    };
  }

  /** @param {Source} source */
  holds(source) {
    return this.#held?.source === source;
  }

  /** The graph before the reader's edits. */
  get start() {
    return this.#held?.start;
  }

  get isEdited() {
    return this.#held?.isEdited ?? false;
  }

  /** @param {unknown} error of `update` */
  isWorthRetrying(error) {
    return error instanceof PassingError || this.figure?.python.status === "failed";
  }

  /**
   * Throws an error that names the cause if the graph cannot be shown.
   * @param {Source} source
   * @param {{manner: Manner, wishes: Wishes}} settings
   * @param {() => boolean} isWanted false once a newer update has begun
   */
  async update(source, { manner, wishes }, isWanted) {
    const figure = this.#figureFor(manner);
    const held = this.#held;
    const isParallel = Boolean(kindNamed(String(wishes.kind))?.drawsParallelEdges);
    if (held?.source === source && (held.isEdited || held.isParallel === isParallel)) {
      const views = { wishes, former: held.wishes, own: held.own };
      const wished = withWishes(figure.doc, views);
      held.start = withWishes(held.start, views);
      // What the host's markup shows must not depend on what it showed before.
      const isAnew = wished !== figure.doc && !held.isEdited;
      const doc = isAnew ? withView(wished, { like: /** @type {View} */ (held.own).like }) : wished;
      held.wishes = wishes;
      const isOnShow = this.#frame.phase === "live";
      if (doc !== figure.doc || !isOnShow) figure.show(doc, { afresh: false });
      return;
    }
    const reading = await readSource(figure.python, source, isParallel);
    if (!isWanted()) return;
    if (!reading) throw new PassingError("Reading the graph was stopped.");
    const { kind, options } = viewOf(reading.doc);
    const own = { ...options, kind: kind.id };
    const doc = withWishes(reading.doc, { wishes, former: {}, own });
    this.#held = { source, isParallel, own, wishes, isEdited: false, start: doc };
    this.#frame.setNotes(reading.notes);
    figure.show(doc, { afresh: true });
  }

  /** @param {Manner} manner */
  #figureFor({ editable = false, steps = false }) {
    const former = this.figure;
    if (former?.abilities.editable === editable && former.abilities.steps === steps) return former;
    former?.close();
    this.figure = new Figure(this.#frame, { editable, steps }, this.#listener);
    if (former) this.figure.show(former.doc, { afresh: true });
    return this.figure;
  }
}
