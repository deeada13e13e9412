/** In a large picture, laying out text is most of the cost of every zoom. */

/** @import { Point } from "../model/document.js" */

const MOST_ALWAYS_SHOWN = 600;
const LEAST_LEGIBLE_PIXELS = 4;
/** A name whose middle is this many times its own size outside the view cannot reach into it. */
const REACH = 12;

/**
 * Of a large picture's names, show only those that are in view and large enough to read.
 * @param {SVGSVGElement} picture
 * @returns {(corner: Point, size: Point, scale: number) => void} to be told what part is in view
 */
export function cullLabels(picture) {
  // Otherwise each new scale makes every font anew.
  picture.setAttribute("text-rendering", "geometricPrecision");
  const texts = picture.querySelectorAll(".labels > text");
  if (texts.length <= MOST_ALWAYS_SHOWN) return () => {};
  const labels = [...texts].map((text) => {
    const number = (/** @type {string} */ name) => Number(text.getAttribute(name));
    return { text, x: number("x"), y: number("y"), size: number("font-size"), isHidden: false };
  });
  return ([left, top], [width, height], scale) => {
    for (const label of labels) {
      const { text, x, y, size } = label;
      const outside = Math.max(left - x, x - left - width, top - y, y - top - height);
      const isHidden = size * scale < LEAST_LEGIBLE_PIXELS || outside > REACH * size;
      if (isHidden !== label.isHidden) text.setAttribute("display", isHidden ? "none" : "inline");
      label.isHidden = isHidden;
    }
  };
}
