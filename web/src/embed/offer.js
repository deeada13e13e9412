import { ExerciseForm } from "../exercises/form.js";
import { html, setText } from "../ui/dom.js";
import { elementLink, iframeCode, scriptCode } from "./code.js";

/**
 * @import { GraphDocument } from "../model/document.js"
 * @import { SolveReply } from "../solving/replies.js"
 */

const NO_SITE =
  "Embedding and exercises need rectdual on a web server. This copy runs from a file.";
const REMARKS = {
  script: "",
  iframe: "For sites that allow no scripts.",
  link: "It opens the figure on a page of its own.",
};

/**
 * The part of the Share dialog that gives the code or the link for a figure or an exercise.
 * @param {HTMLElement} root gets its markup
 * @param {(field: HTMLTextAreaElement, remark: HTMLElement) => void} copy
 * @returns {(doc: GraphDocument, fragment: string, reply: SolveReply | null) => void}
 *   offers a graph, given its share link
 */
export function embedOffer(root, copy) {
  root.append(html("h3", {}, "Put it in a page, or set an exercise"));
  if (!/^https?:$/.test(location.protocol)) {
    root.append(html("p", { class: "quiet" }, NO_SITE));
    return () => {};
  }
  const form = html(
    "select",
    { "aria-label": "Form of the embed code" },
    new Option("Script", "script"),
    new Option("Iframe", "iframe"),
    new Option("Link", "link"),
  );
  const [editable, steps, isExercise] = [0, 1, 2].map(() => html("input", { type: "checkbox" }));
  const check = (/** @type {HTMLElement} */ box, /** @type {string} */ caption) =>
    html("label", { class: "check" }, box, caption);
  const exercise = new ExerciseForm();
  const field = html("textarea", { "aria-label": "Embed code", readonly: "", rows: 3 });
  const trial = html("a", { target: "_blank", rel: "noopener" }, "Try it");
  const button = html("button", { type: "button", class: "outlined" });
  const remark = html("p", { class: "quiet", role: "status" });
  const switches = [
    check(editable, "Editable"),
    check(steps, "Steps"),
    check(isExercise, "Exercise"),
  ];
  const whole = html(
    "div",
    { class: "embed-offer" },
    html("div", { class: "row embed-choices" }, ...switches),
    exercise.root,
    field,
    html("div", { class: "row embed-choices" }, form, trial, button),
    remark,
  );
  root.append(whole);
  button.addEventListener("click", () => copy(field, remark));
  isExercise.addEventListener("input", () => {
    if (!isExercise.checked) return;
    editable.checked = true;
    form.value = "link";
  });

  return (doc, fragment, reply) => {
    function write() {
      editable.disabled = isExercise.checked;
      exercise.root.hidden = !isExercise.checked;
      if (isExercise.checked) exercise.offer(doc, reply);
      const attributes = {
        ...(isExercise.checked ? exercise.attributes() : editable.checked && { editable: "" }),
        ...(steps.checked && { steps: "" }),
      };
      const chosen = /** @type {keyof typeof REMARKS} */ (form.value);
      trial.href = elementLink(location.href, fragment, attributes);
      if (chosen === "script") field.value = scriptCode(location.href, doc, attributes);
      else if (chosen === "iframe") field.value = iframeCode(location.href, fragment, attributes);
      else field.value = trial.href;
      setText(button, chosen === "link" ? "Copy this link" : "Copy embed code");
      setText(remark, REMARKS[chosen]);
    }
    whole.oninput = write;
    write();
  };
}
