import { Camera } from "../ui/camera.js";
import { html, parseSvg, setAttributes } from "../ui/dom.js";
import { trackPointer } from "../ui/pointer.js";

/**
 * @import { Point } from "../model/document.js"
 * @import { Bounds } from "../model/geometry.js"
 */

/** @type {Point} */
const MARGIN = [4, 4];
const MOST_ZOOM = 12;

/**
 * Python's picture, filling an element of its own. A shadow root keeps the page's styles off it,
 * and its ids from those of the plan.
 * @param {string} source
 */
export function framed(source) {
  const frame = html("div", { class: "framed" });
  const picture = setAttributes(parseSvg(source), { width: "100%", height: "100%" });
  picture.style.display = "block";
  frame.attachShadow({ mode: "open" }).append(picture);
  return { frame, picture };
}

/** The picture of a step, with pan and zoom. */
export class StepPicture {
  #root;
  #camera = new Camera();
  /** @type {{source: string, picture: SVGSVGElement, bounds: Bounds} | null} */
  #shown = null;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#root = root;
    new ResizeObserver(() => this.fit()).observe(root);
    trackPointer(root, {
      hover: () => {},
      tap: (_, isSecond) => isSecond && this.fit(),
      drag: () => null,
      pan: (pixels) => this.#pan(pixels),
      zoom: (factor, anchor) => this.#zoom(factor, anchor),
    });
  }

  /** @param {string} source */
  show(source) {
    const former = this.#shown;
    if (source === former?.source) return;
    const { frame, picture } = framed(source);
    const { x, y, width, height } = picture.viewBox.baseVal;
    // The camera's y axis points up.
    const bounds = { left: x, right: x + width, low: -y - height, high: -y };
    this.#shown = { source, picture, bounds };
    this.#root.replaceChildren(frame);
    // Steps on one figure keep the zoom, so that a detail can be followed through them.
    if (JSON.stringify(bounds) === JSON.stringify(former?.bounds)) this.#aim();
    else this.fit();
  }

  clear() {
    if (!this.#shown) return; // Fitting would lay the page out, at every edit.
    this.#shown = null;
    this.#root.replaceChildren();
    this.fit();
  }

  fit() {
    this.#camera.width = this.#root.clientWidth;
    this.#camera.height = this.#root.clientHeight;
    if (this.#shown) this.#camera.fit(this.#shown.bounds, MARGIN);
    this.#root.classList.remove("zoomed");
    this.#aim();
  }

  #aim() {
    const { width, height, scale } = this.#camera;
    const [x, y] = this.#camera.toWorld([0, 0]);
    if (width && height)
      this.#shown?.picture.setAttribute("viewBox", `${x} ${-y} ${width / scale} ${height / scale}`);
  }

  /** @param {Point} pixels */
  #pan(pixels) {
    if (!this.#root.classList.contains("zoomed")) return;
    this.#camera.pan(pixels);
    this.#aim();
  }

  /**
   * @param {number} factor
   * @param {Point} anchor
   */
  #zoom(factor, anchor) {
    if (!this.#shown) return;
    const fitting = this.#camera.scaleToFit(this.#shown.bounds, MARGIN);
    this.#camera.zoom(factor, anchor, [fitting, fitting * MOST_ZOOM]);
    this.#root.classList.add("zoomed");
    if (this.#camera.scale <= fitting) this.fit();
    else this.#aim();
  }
}
