/**
 * @import { GraphDocument } from "../model/document.js"
 * @import { SolveReply } from "../solving/replies.js"
 * @typedef {{file: string, title: string, description: string, graph: GraphDocument, reply: SolveReply}} Example
 */

/** The solved examples. The page holds the first, and the collections grow when the others come. */
export class Examples {
  /** @type {Example[]} */
  all = [];
  /** @type {GraphDocument[]} */
  graphs = [];
  /** @type {Map<GraphDocument, SolveReply>} */
  replies = new Map();
  #address;
  /** @type {Promise<boolean> | null} */
  #loading = null;

  /**
   * @param {Example} first
   * @param {string} address of the others
   */
  constructor(first, address) {
    this.#add(first);
    this.#address = address;
  }

  /** @returns {Promise<boolean>} whether all are here. After a failure, the next call tries again. */
  load() {
    this.#loading ??= this.#fetchOthers();
    return this.#loading;
  }

  async #fetchOthers() {
    try {
      const response = await fetch(this.#address);
      for (const example of await response.json()) this.#add(example);
      return true;
    } catch {
      this.#loading = null;
      return false;
    }
  }

  /** @param {Example} example */
  #add(example) {
    this.all.push(example);
    this.graphs.push(example.graph);
    this.replies.set(example.graph, example.reply);
  }
}
