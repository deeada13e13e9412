/** @typedef {Record<string, string | number>} Attributes */

const NUMBERS = new Intl.NumberFormat("en");

/**
 * The element marked `data-part="name"` within a component.
 * @template {Element} T
 * @param {ParentNode} root
 * @param {string} name
 * @param {new () => T} type
 * @returns {T}
 */
export function part(root, name, type) {
  const element = root.querySelector(`[data-part="${name}"]`);
  if (!(element instanceof type)) throw new Error(`The markup has no ${type.name} named ${name}.`);
  return element;
}

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 */
export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} [attributes]
 * @param {(Node | string)[]} children
 */
export function html(tag, attributes = {}, ...children) {
  const element = setAttributes(document.createElement(tag), attributes);
  element.append(...children);
  return element;
}

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {Attributes} [attributes]
 */
export function svg(tag, attributes = {}) {
  return setAttributes(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);
}

/** @param {string} name of a symbol in the page's sprite */
export function icon(name) {
  const element = svg("svg", { class: "icon", "aria-hidden": "true" });
  element.append(svg("use", { href: `#icon-${name}` }));
  return element;
}

/**
 * @param {string} text an SVG file that Python wrote
 */
export function parseSvg(text) {
  // As part of a page, it is parsed in a third of the time that a document of its own takes.
  const root = Object.assign(html("div"), { innerHTML: text }).firstElementChild;
  if (!(root instanceof SVGSVGElement)) throw new Error("The picture is not SVG.");
  root.remove();
  return root;
}

/** Let the browser paint and take input, in the middle of long work. */
export function nextTask() {
  return new Promise((resolve) => setTimeout(resolve));
}

/**
 * Set text only if it differs, so that live regions do not repeat themselves.
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * A text as a field shows it. Left to itself, the field would run the lines together.
 * @param {string} text
 */
export function onOneLine(text) {
  return text.replace(/[\r\n]+/g, " ");
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/**
 * An error's message as a sentence. Those of the page's own checks are clauses.
 * @param {unknown} error
 */
export function sentenceOf(error) {
  const message = messageOf(error);
  return /[.?!]\W?$/.test(message)
    ? message
    : `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
}

/**
 * @param {number} count
 * @param {string} one
 * @param {string} [many]
 */
export function counted(count, one, many = `${one}s`) {
  return `${NUMBERS.format(count)} ${count === 1 ? one : many}`;
}
