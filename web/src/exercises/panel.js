/** The strip of an element that sets the task and gives the verdict. */

import { idsCalled } from "../embed/attributes.js";
import { html, setText } from "../ui/dom.js";
import { breachOf, goalsFor, lackOf, taskOf } from "./rules.js";

/**
 * @import { GraphDocument } from "../model/document.js"
 * @import { Kind } from "../solving/kinds.js"
 * @import { SolveReply } from "../solving/replies.js"
 * @import { Exercise, Named } from "./rules.js"
 */

export class ExercisePanel {
  root = html("div", { class: "exercise", hidden: "" });
  #task = html("p", { class: "task" });
  #hint = html("p");
  #hintBox = html("details", {}, html("summary", {}, "Hint"), this.#hint);
  #verdict = html("p", { class: "judgement", role: "status" });
  /** @type {{exercise: Exercise, start: GraphDocument, named: Named[]} | null} */
  #set = null;

  /** @param {() => void} restart */
  constructor(restart) {
    const again = html("button", { type: "button", class: "outlined" }, "Start again");
    again.addEventListener("click", restart);
    const row = html("div", { class: "standing" }, this.#verdict, again);
    this.root.append(this.#task, this.#hintBox, row);
  }

  /**
   * Show the task. Nothing is judged until `begin`.
   * @param {Exercise | null} exercise
   * @param {Kind} [kind]
   */
  announce(exercise, kind) {
    this.#set = null;
    this.root.hidden = !exercise;
    this.#hintBox.hidden = !exercise?.hint;
    setText(this.#task, exercise ? taskOf(exercise, kind) : "");
    setText(this.#hint, exercise?.hint ?? "");
    this.#show("", false);
  }

  /**
   * Throws an error that names the cause if the exercise does not suit the graph.
   * @param {Exercise} exercise
   * @param {GraphDocument} start as the host gave it
   * @param {Kind} kind
   */
  begin(exercise, start, kind) {
    const { id, names } = exercise.goal;
    if (!goalsFor(kind).includes(id))
      throw new Error(`The goal ${id} has no meaning for the kind ${kind.id}.`);
    const named = idsCalled(start, "goal", names).map((id, index) => ({ id, name: names[index] }));
    this.announce(exercise, kind);
    this.#set = { exercise, start, named };
  }

  /**
   * What keeps an answer from being right: empty if it is right, and null with no exercise.
   * @param {GraphDocument} doc
   * @param {SolveReply} reply
   */
  flawOf(doc, reply) {
    if (!this.#set) return null;
    const { exercise, start, named } = this.#set;
    return breachOf(exercise.edits, start, doc) || lackOf(exercise.goal.id, named, reply);
  }

  /**
   * @param {GraphDocument} doc
   * @param {SolveReply} reply
   * @param {boolean} isEdited A reader who has done nothing yet has done nothing wrong.
   */
  judge(doc, reply, isEdited) {
    const flaw = this.flawOf(doc, reply);
    this.#show(flaw === "" ? "Solved." : (isEdited && flaw) || "", flaw === "");
  }

  /**
   * @param {string} verdict
   * @param {boolean} isSolved
   */
  #show(verdict, isSolved) {
    setText(this.#verdict, verdict);
    this.root.toggleAttribute("data-solved", isSolved);
  }
}
