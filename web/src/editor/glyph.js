import { setAttributes, svg } from "../ui/dom.js";
import { spelt } from "./arcs.js";
import { inkOn, textWidth } from "./lettering.js";

/**
 * @import { Point } from "../model/document.js"
 * @import { Side } from "../model/wishes.js"
 * @typedef {{name: string, fill: string, fontSize: number, room: number, dot: number, isPinned: boolean,
 *   side: Side | undefined}} Look
 *   `room` is the widest that the name may be; a `dot` radius above 0 leaves the name out.
 */

const PIN_SHAPE = "M-4 5V-4H5";
const ANY_SIDE_SHAPE = "M-4 4L4 -4M-2.5 -4H4V2.5";

/**
 * @param {string} name
 * @param {number} fontSize
 * @param {number} room
 */
function shortened(name, fontSize, room) {
  const share = room / (textWidth(name) * fontSize);
  if (share >= 1) return name;
  const letters = [...name];
  if (letters.length <= 3) return name;
  return `${letters
    .slice(0, Math.max(2, Math.floor(letters.length * share) - 1))
    .join("")
    .trimEnd()}…`;
}

/**
 * Whether two looks give one picture, if they give one text.
 * @param {Look} a
 * @param {Look} b
 */
function isSame(a, b) {
  const isMarkedAlike = a.isPinned === b.isPinned && a.side === b.side;
  const isSizedAlike = a.dot === b.dot && (a.dot > 0 || a.fontSize === b.fontSize);
  return a.fill === b.fill && isMarkedAlike && isSizedAlike;
}

/**
 * The picture of one vertex: a pill with its name, or a dot where the drawing is dense. It has a
 * place and a size at all times, and elements only while it is shown.
 */
export class Glyph {
  /** @type {Point} */
  at = [Number.NaN, Number.NaN];
  /** @type {Look} */
  look = { name: "", fill: "", fontSize: 0, room: 0, dot: 0, isPinned: false, side: undefined };
  #id;
  #text = "";
  #halfWidth = 0;
  #halfHeight = 0;
  /** @type {{element: SVGGElement, at?: Point, look?: Look, classes?: string} | undefined} */
  #shown;

  /** @param {string} id */
  constructor(id) {
    this.#id = id;
  }

  /** @param {Point} point */
  place(point) {
    if (point[0] !== this.at[0] || point[1] !== this.at[1]) this.at = point;
  }

  /** @param {Look} look */
  dress(look) {
    const { name, fontSize, room, dot } = look;
    const text = dot ? "" : shortened(name, fontSize, room);
    if (text === this.#text && isSame(look, this.look)) return;
    this.look = look;
    this.#text = text;
    this.#halfHeight = dot || fontSize + 2;
    this.#halfWidth =
      dot || Math.max(this.#halfHeight, (textWidth(this.#text) / 2 + 0.75) * fontSize);
  }

  /**
   * Bring its elements up to date.
   * @param {SVGGElement} layer
   * @param {string} classes
   * @param {boolean} isOnTop
   */
  show(layer, classes, isOnTop) {
    this.#shown ??= { element: layer.appendChild(svg("g", { "data-vertex": this.#id })) };
    const shown = this.#shown;
    const { element } = shown;
    if (isOnTop && element.nextSibling) layer.append(element);
    if (shown.at !== this.at) element.setAttribute("transform", `translate(${spelt(this.at)})`);
    if (shown.look !== this.look) this.#draw(element);
    if (shown.classes !== classes) element.setAttribute("class", classes);
    Object.assign(shown, { at: this.at, look: this.look, classes });
  }

  hide() {
    this.#shown?.element.remove();
    this.#shown = undefined;
  }

  get radius() {
    return this.#halfHeight;
  }

  /**
   * The middles of discs of that radius which make up the pill, near enough.
   * @returns {Point[]}
   */
  get core() {
    const reach = this.#halfWidth - this.#halfHeight;
    return [-1, -0.5, 0, 0.5, 1].map((share) => [this.at[0] + share * reach, this.at[1]]);
  }

  /**
   * How far a point is from the glyph's outline; negative inside it.
   * @param {Point} point
   */
  gapTo([x, y]) {
    const beyondCore = Math.max(0, Math.abs(x - this.at[0]) - (this.#halfWidth - this.#halfHeight));
    return Math.hypot(beyondCore, y - this.at[1]) - this.#halfHeight;
  }

  /** @param {number} margin */
  #outline(margin) {
    const [x, y] = [this.#halfWidth + margin, this.#halfHeight + margin];
    return { x: -x, y: -y, width: 2 * x, height: 2 * y, rx: y };
  }

  /** @param {SVGGElement} element */
  #draw(element) {
    const { fill, fontSize, isPinned, side } = this.look;
    const [halo = svg("rect"), body = svg("rect"), text = svg("text"), badge] = element.children;
    setAttributes(halo, { class: "halo", ...this.#outline(4) });
    setAttributes(body, { class: "body", ...this.#outline(0), fill });
    setAttributes(text, { "font-size": fontSize, class: inkOn(fill) }).textContent = this.#text;
    if (!element.firstChild) element.append(halo, body, text);
    badge?.remove();
    if (isPinned || side) element.append(this.#badge(side));
  }

  /**
   * A badge for a corner or an outside room. No kind of result has both.
   * @param {Side | undefined} side
   */
  #badge(side) {
    const badge = svg("g", {
      class: "pin",
      transform: `translate(${-this.#halfWidth} ${-this.#halfHeight})`,
    });
    const sign =
      typeof side === "string"
        ? Object.assign(svg("text"), { textContent: side })
        : svg("path", { d: side ? ANY_SIDE_SHAPE : PIN_SHAPE, transform: "scale(.85)" });
    badge.append(svg("circle", { r: 9 }), sign);
    return badge;
  }
}
