/** Puts the page together. Only this module looks things up in the whole document. */

import { guessing } from "./buildings/guessing.js";
import { planStrip } from "./buildings/plan-strip.js";
import { editor } from "./editor/editor.js";
import { textView } from "./editor/text-view.js";
import { explore } from "./explore/explore.js";
import { exportMenu } from "./export/menu.js";
import { printing } from "./export/printing.js";
import { joinery } from "./joinery/joinery.js";
import { colorChoice } from "./maps/color-choice.js";
import { keepApp } from "./offline/keeping.js";
import { SpareClient } from "./python/client.js";
import { python } from "./python/instance.js";
import { optionPanel } from "./result/option-panel.js";
import { pickers } from "./result/pickers.js";
import { PlanView } from "./result/plan-view.js";
import { resultPane } from "./result/result-pane.js";
import { documentActions } from "./shell/documents.js";
import { Examples } from "./shell/examples.js";
import { gallery } from "./shell/gallery.js";
import { graphNameField } from "./shell/graph-name.js";
import { help } from "./shell/help.js";
import { myGraphs } from "./shell/my-graphs.js";
import { Notices } from "./shell/notices.js";
import { opening } from "./shell/opening.js";
import { presentation } from "./shell/presentation.js";
import { safekeeping } from "./shell/safekeeping.js";
import { followLinks, shareDialog } from "./shell/sharing.js";
import { smallScreen } from "./shell/small-screen.js";
import { themeSwitch } from "./shell/theme.js";
import { sizes } from "./sizes/sizes.js";
import { followAlternatives } from "./solving/alternatives.js";
import { followFaces } from "./solving/faces.js";
import { Solver } from "./solving/solver.js";
import { stepper } from "./steps/stepper.js";
import { Library, remembersUnkeptGraph } from "./storage/library.js";
import { bindCommands } from "./ui/commands.js";
import { part } from "./ui/dom.js";
import { menu } from "./ui/menu.js";

/**
 * @import { Palette } from "./model/colors.js"
 * @import { Example } from "./shell/examples.js"
 */

const EXAMPLES_WAIT_MS = 2000;

/** @type {{palette: Palette, first: Example, others: string}} */
const { palette, first, others } = JSON.parse(document.getElementById("boot")?.textContent ?? "");
const examples = new Examples(first, others);
// After a reload, an example on show must have the same plan as before, and at once.
if (remembersUnkeptGraph())
  await Promise.race([examples.load(), new Promise((end) => setTimeout(end, EXAMPLES_WAIT_MS))]);

const root = document.body;
const element = (/** @type {string} */ name) => part(root, name, HTMLElement);
const dialog = (/** @type {string} */ name) => part(root, name, HTMLDialogElement);

const notices = new Notices(element("notices"));
const library = new Library(examples.graphs);
const { store } = library;
const solver = new Solver(store, python, {
  spare: new SpareClient(),
  prebuilt: examples.replies,
});
followFaces(store, python);
followAlternatives(store, python);
const plan = new PlanView(element("plan"), store);
const mention = (/** @type {string} */ message) => notices.mention(message);
const steps = stepper(element("result"), store, {
  python,
  keysFrom: root,
  switches: true,
  print: () => print.run(""),
});
const print = printing(root, store, { palette, account: steps.account });
const graphs = myGraphs(dialog("my-graphs"), library, palette);

bindCommands(root, store, {
  print,
  ...steps.actions,
  ...presentation(root, store, steps),
  ...themeSwitch(document.documentElement),
  ...editor(element("editor"), store, { palette, warn: mention }),
  ...textView(element("text-view"), store, { python, palette }),
  ...resultPane(element("result"), store, { python, solver, plan }),
  ...optionPanel(element("result"), store),
  ...explore(root, store, { python, plan, palette, mention }),
  ...sizes(root, store, { python, solver, plan, palette, mention }),
  ...guessing(store, { python, palette, mention }),
  ...planStrip(element("result"), store, { python, palette }),
  ...documentActions(store, { python, notices }),
  ...opening(root, store, { python, notices, restore: graphs.restore }),
  ...graphs.actions,
  ...smallScreen(root, store),
  ...gallery(dialog("gallery"), store, { examples, palette }),
  ...shareDialog(dialog("share"), store, notices),
  ...help(dialog("help")),
});
pickers(element("result"), store, mention);
colorChoice(element("result"), store);
joinery(element("result"), store, { plan, solver, mention });
exportMenu(root, store, { python, notices });
menu(element("main-menu"), part(root, "menu", HTMLButtonElement));
graphNameField(root, library);
safekeeping(library, notices);
keepApp(python, notices);
followLinks(store, { python, notices });

let isReady = false;
store.watch(["outcome"], ({ outcome }) => {
  if (isReady || outcome?.source !== "python" || outcome.reply.status === "error") return;
  isReady = true;
  performance.mark("rectdual:ready");
});
