/** The markup and the address that put a graph into another page. */

/**
 * @import { GraphDocument } from "../model/document.js"
 * @typedef {Record<string, string>} Attributes A switch has an empty text.
 */

/** @param {string} text for an attribute in double quotes, also inside a template */
const escaped = (text) => text.replace(/[&<>"{}]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * @param {string} site the address of the app
 * @param {GraphDocument} doc
 * @param {Attributes} attributes
 */
export function scriptCode(site, doc, attributes) {
  // No name can then end the element, or mean anything to Markdown or a template around it.
  const json = JSON.stringify(doc).replace(/"(?:[^"\\]|\\.)*"/g, (text) =>
    text.replace(/[<>&{}]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`),
  );
  const words = Object.entries(attributes).map(([name, text]) =>
    text ? `${name}="${escaped(text)}"` : name,
  );
  return [
    `<script src="${escaped(new URL("embed.js", site).href)}" defer></script>`,
    `<${["rect-dual", ...words].join(" ")}>`,
    `<script type="application/json" slot="graph">${json}</script>`,
    "</rect-dual>",
  ].join("\n");
}

/**
 * The address of a page that holds just the element.
 * @param {string} site the address of the app
 * @param {string} fragment of the graph's share link
 * @param {Attributes} attributes
 */
export function elementLink(site, fragment, attributes) {
  // Mail programs take a full stop or a bracket at the end for part of the sentence.
  const encoded = (/** @type {string} */ text) =>
    new URLSearchParams({ "": text }).toString().replace(/\.$/, "%2E");
  const words = Object.entries(attributes).map(([name, text]) => name + (text && encoded(text)));
  return [new URL("embed.html", site).href + fragment, ...words].join("&");
}

/**
 * @param {string} site the address of the app
 * @param {string} fragment of the graph's share link
 * @param {Attributes} attributes
 */
export function iframeCode(site, fragment, attributes) {
  const src = elementLink(site, fragment, attributes);
  const height = attributes.goal ? 600 : Object.keys(attributes).length ? 500 : 380;
  return `<iframe src="${escaped(src)}" title="A graph and its plan" width="100%" height="${height}" frameborder="0" loading="lazy"></iframe>`;
}
