import { embedOffer } from "../embed/offer.js";
import { placed } from "../solving/graphs.js";
import { currentReply } from "../solving/replies.js";
import { saveGraph } from "../storage/files.js";
import { fromFragment, isGraphLink, pageAddress, toFragment } from "../storage/link.js";
import { messageOf, part, setText } from "../ui/dom.js";
import { showDialog } from "./dialog.js";
import { offerAsGiven } from "./placing.js";

/**
 * @import { Store } from "../model/store.js"
 * @import { PythonClient } from "../python/client.js"
 * @import { Actions } from "../ui/commands.js"
 * @import { Notices } from "./notices.js"
 */

/** Mail and chat programs may cut links longer than this. */
const SAFE_LINK_LENGTH = 4000;
const TOPIC = "link";

/**
 * @param {HTMLInputElement | HTMLTextAreaElement} field
 * @param {HTMLElement} remark says how it went
 */
async function copy(field, remark) {
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    setText(remark, "Copied.");
  } catch {
    setText(
      remark,
      "The browser does not allow copying here. The text is selected, so you can copy it yourself.",
    );
  }
}

/**
 * The dialog that gives a link to the graph, and the code to embed it.
 * @param {HTMLDialogElement} dialog
 * @param {Store} store
 * @param {Notices} notices
 * @returns {Actions}
 */
export function shareDialog(dialog, store, notices) {
  const field = part(dialog, "link", HTMLInputElement);
  const remark = part(dialog, "link-remark", HTMLElement);
  const offerEmbedding = embedOffer(remark.parentElement ?? dialog, copy);

  async function share() {
    const { doc } = store.state;
    const reply = currentReply(store.state);
    try {
      const fragment = await toFragment(doc);
      field.value = pageAddress() + fragment;
      offerEmbedding(doc, fragment, reply);
    } catch (error) {
      const offer = { label: "Save file", run: () => saveGraph(store.state.doc) };
      notices.warn(`Could not make a link: ${messageOf(error)}.`, { topic: TOPIC, offer });
      return;
    }
    const isLong = field.value.length > SAFE_LINK_LENGTH;
    setText(
      remark,
      isLong ? "This link is long, and some programs may cut it. A saved file is safer." : "",
    );
    showDialog(dialog);
  }

  return { share: { run: share }, "copy-link": { run: () => copy(field, remark) } };
}

/**
 * Open the graph in the page's address, now and whenever the address changes.
 * @param {Store} store
 * @param {{python: PythonClient, notices: Notices}} services
 */
export function followLinks(store, { python, notices }) {
  async function follow() {
    const fragment = location.hash;
    if (!isGraphLink(fragment)) return;
    try {
      const placing = await placed(python, TOPIC, await fromFragment(fragment));
      if (!placing || fragment !== location.hash) return;
      const { doc, notes } = placing;
      store.open(doc);
      const offer = offerAsGiven(store, placing);
      if (notes.length) notices.tell("Opened the link.", { topic: TOPIC, notes, offer });
      // Left in the address, the link would come back at every reload.
      history.replaceState(null, "", pageAddress());
    } catch (error) {
      notices.warn(`The link could not be opened: ${messageOf(error)}. Your graph is unchanged.`, {
        topic: TOPIC,
      });
    }
  }

  store.watch(["sheet"], () => notices.dismiss(TOPIC));
  addEventListener("hashchange", follow);
  follow();
}
