/** The app in one file: the same app, less what points to the site's other pages. */

import "../main.js";
import { showDialog } from "../shell/dialog.js";
import { html, part } from "../ui/dom.js";

const root = document.body;
const quiet = (/** @type {string} */ text) => html("p", { class: "quiet" }, text);

const licences = part(root, "licences", HTMLDialogElement);
for (const link of root.querySelectorAll('a[href="licenses.html"]')) {
  link.setAttribute("href", "#licences");
  link.addEventListener("click", (event) => {
    event.preventDefault();
    showDialog(licences);
  });
  link.parentElement?.before(
    quiet("This is rectdual in one file. The manual and the guide are part of the full site."),
  );
}
for (const link of root.querySelectorAll('a[href^="guide/"]')) link.remove();
part(root, "manual-links", HTMLElement).remove();

if (location.protocol === "file:") {
  part(root, "link-remark", HTMLElement).before(
    quiet(
      "It opens this file, on this computer. Anyone else can paste it into their own rectdual.",
    ),
  );
}
