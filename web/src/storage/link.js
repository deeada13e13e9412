/** Share links: `#graph=<version>.<payload>`. In version 1 the payload is the document's JSON, zlib-compressed, in base64url. */

import { checkSize } from "../model/limits.js";
import { checkDocument } from "../model/validate.js";
import { toBase64 } from "./files.js";

/** @import { GraphDocument } from "../model/document.js" */

const PREFIX = "#graph=";
const VERSION = "1";
const MOST_CHARACTERS = 1_000_000;
const MOST_UNPACKED_BYTES = 10_000_000;
const TOO_LARGE =
  "the graph is too large for a link, which holds 1,000,000 characters and 10 MB unpacked";
const DAMAGED = "it is damaged or cut short";

export const pageAddress = () => location.href.replace(/#.*/, "");

/** @param {string} fragment */
export function isGraphLink(fragment) {
  return fragment.startsWith(PREFIX);
}

/**
 * The fragment of a text that is just a link, to this site or to another copy of it.
 * @param {string} text
 */
export function fragmentIn(text) {
  return /^\w+:\/\/[^\s#]*(#graph=\S*)$/.exec(text.trim())?.[1];
}

/** @param {GraphDocument} doc */
export async function toFragment(doc) {
  const json = new Blob([JSON.stringify(doc)]);
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream("deflate")),
  ).blob();
  const payload = (await toBase64(packed))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  if (json.size > MOST_UNPACKED_BYTES || payload.length > MOST_CHARACTERS)
    throw new Error(TOO_LARGE);
  return `${PREFIX}${VERSION}.${payload}`;
}

/**
 * The document in a link's fragment. Throws an error that names the cause if there is none.
 * @param {string} fragment
 */
export async function fromFragment(fragment) {
  const [, version, payload = ""] = /^(\d+)\.(.*)$/.exec(fragment.slice(PREFIX.length)) ?? [];
  if (version === undefined) throw new Error(DAMAGED);
  if (version !== VERSION) throw new Error("it comes from a newer version of rectdual");
  if (payload.length > MOST_CHARACTERS) throw new Error(TOO_LARGE);
  let unpacked = 0;
  // Counting while unpacking stops a small link from filling the memory.
  const limit = new TransformStream({
    transform(chunk, controller) {
      unpacked += chunk.byteLength;
      if (unpacked > MOST_UNPACKED_BYTES) controller.error(new Error(TOO_LARGE));
      else controller.enqueue(chunk);
    },
  });
  let value;
  try {
    const bytes = Uint8Array.from(atob(payload.replaceAll("-", "+").replaceAll("_", "/")), (byte) =>
      byte.charCodeAt(0),
    );
    const stream = new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream("deflate"))
      .pipeThrough(limit);
    value = await new Response(stream).json();
  } catch {
    throw new Error(unpacked > MOST_UNPACKED_BYTES ? TOO_LARGE : DAMAGED);
  }
  return checkSize(checkDocument(value));
}
