/** The part of the Share dialog in which a teacher makes an exercise of the graph on show. */

import { vertexCalled } from "../embed/attributes.js";
import { nameOf } from "../model/document.js";
import { viewOf } from "../solving/kinds.js";
import { html, setText } from "../ui/dom.js";
import { goalsFor, lackOf, RULES, taskOf } from "./rules.js";

/**
 * @import { GraphDocument } from "../model/document.js"
 * @import { SolveReply } from "../solving/replies.js"
 * @import { GoalId } from "./rules.js"
 */

const AMOUNTS = ["Infinity", "0", "1", "2", "3", "4", "5", "10"];
const MET = "This graph meets the goal already. Choose another goal, or change the graph first.";

/**
 * @param {string} caption
 * @param {HTMLElement} control
 */
const labelled = (caption, control) => html("label", {}, html("span", {}, caption), control);

/** It begins with no limit, since we do not know how few edits will do. */
function amountChoice() {
  const words = (/** @type {string} */ most) =>
    most === "0" ? "None" : most === "Infinity" ? "Any number" : most;
  return html("select", {}, ...AMOUNTS.map((most) => new Option(words(most), most)));
}

/**
 * A name by which an attribute finds a vertex, which is by id first. None if it has a comma.
 * @param {GraphDocument} doc
 * @param {number} index
 */
function nameFor(doc, index) {
  const vertex = doc.nodes[index];
  const names = [nameOf(vertex), nameOf({ id: vertex.id })];
  return names.find(
    (name) => /^[^,\s]([^,]*[^,\s])?$/.test(name) && vertexCalled(doc, name) === vertex,
  );
}

export class ExerciseForm {
  #goal = html("select");
  #upper = html("select");
  #lower = html("select");
  #add = amountChoice();
  #remove = amountChoice();
  #task = html("input", { type: "text" });
  #hint = html("input", { type: "text", placeholder: "Optional" });
  #pair = [labelled("Upper room", this.#upper), labelled("Lower room", this.#lower)];
  #warning = html("p", { class: "warning", role: "status" });
  root = html(
    "div",
    { class: "exercise-form" },
    labelled("Goal", this.#goal),
    ...this.#pair,
    labelled("Edges to add", this.#add),
    labelled("Edges to remove", this.#remove),
    labelled("Task", this.#task),
    labelled("Hint", this.#hint),
    this.#warning,
  );
  /** @type {{doc: GraphDocument, reply: SolveReply | null} | null} */
  #shown = null;

  /**
   * Offer the goals that suit a graph, beginning with one that it does not meet.
   * @param {GraphDocument} doc
   * @param {SolveReply | null} answer
   */
  offer(doc, answer) {
    // An example's stored answer leaves its shapes to the picture.
    const lacksShapes = answer?.status === "ok" && !answer.result.rooms && !answer.result.edges;
    const reply = lacksShapes ? null : answer;
    const isSame = this.#shown?.doc === doc;
    this.#shown = { doc, reply };
    if (isSame) return;
    const { kind } = viewOf(doc);
    const goals = goalsFor(kind).filter((id) => id !== "above" || doc.nodes.length > 1);
    const aim = (/** @type {GoalId} */ id) => RULES[id].aim(kind, ["one room", "another"]);
    const sentence = (/** @type {string} */ text) => text[0].toUpperCase() + text.slice(1);
    this.#goal.replaceChildren(...goals.map((id) => new Option(sentence(aim(id)), id)));
    const isOpen = (/** @type {GoalId} */ id) => id !== "above" && reply && lackOf(id, [], reply);
    // Spoiling a graph is the last resort.
    this.#goal.value =
      goals.find((id) => id !== "refused" && isOpen(id)) ?? goals.find(isOpen) ?? goals[0];
    for (const [place, select] of [this.#upper, this.#lower].entries()) {
      select.replaceChildren(...doc.nodes.map((vertex) => new Option(nameOf(vertex))));
      select.selectedIndex = place;
    }
  }

  /**
   * The element's attributes for the choices as they are now, which also brings the form up to date.
   * @returns {Record<string, string>}
   */
  attributes() {
    if (!this.#shown) return {};
    const { doc, reply } = this.#shown;
    const id = /** @type {GoalId} */ (this.#goal.value);
    const places = id === "above" ? [this.#upper.selectedIndex, this.#lower.selectedIndex] : [];
    const named = places.map((at) => ({ id: doc.nodes[at].id, name: nameFor(doc, at) ?? "" }));
    const names = named.map(({ name }) => name);
    const edits = { add: Number(this.#add.value), remove: Number(this.#remove.value) };

    for (const label of this.#pair) label.hidden = !places.length;
    this.#task.placeholder = taskOf({ goal: { id, names }, edits }, viewOf(doc).kind);
    let warning = reply && !lackOf(id, named, reply) ? MET : "";
    if (names.includes("")) warning = "A goal cannot name a room with a comma in its name.";
    else if (new Set(places).size < places.length) warning = "Choose two different rooms.";
    setText(this.#warning, warning);

    const allowed = Object.entries(edits)
      .filter(([, most]) => most > 0)
      .map(([verb, most]) => (most === Infinity ? verb : `${verb} ${most}`));
    const all = {
      goal: `${id} ${names.join(", ")}`.trim(),
      edits: allowed.join(", ") || "move",
      task: this.#task.value.trim(),
      hint: this.#hint.value.trim(),
    };
    return Object.fromEntries(Object.entries(all).filter(([, text]) => text));
  }
}
