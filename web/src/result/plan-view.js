import { bundlesOf, keyOf, pairKey } from "../model/document.js";
import { boundsOf, distanceToRoute, nearest } from "../model/geometry.js";
import { selectionOf } from "../model/store.js";
import { viewOf } from "../solving/kinds.js";
import { unmetRooms, watchUnmet } from "../solving/replies.js";
import { Camera } from "../ui/camera.js";
import { counted, nextTask, parseSvg, setAttributes, svg } from "../ui/dom.js";
import { trackPointer } from "../ui/pointer.js";
import { cullLabels } from "./labels.js";
import { morph, placesOf } from "./morph.js";

/**
 * @import { Edge, GraphDocument, Point } from "../model/document.js"
 * @import { Bounds } from "../model/geometry.js"
 * @import { Store } from "../model/store.js"
 * @import { Solved } from "../solving/replies.js"
 * @import { Contact, Drag } from "../ui/pointer.js"
 *
 * @typedef {{ends: [string, string], edges: Edge[], route: Point[]}} SharedWall Or, in a drawing, a line.
 * @typedef {object} Grabber
 * @property {(contact: Contact | null) => string | undefined} hover Gives the cursor, where there is something to drag.
 * @property {(contact: Contact, towards: Point) => Drag | null} drag
 * @property {(contact: Contact) => boolean} [tap] Tells whether the tap was its own.
 * @typedef {object} Shown
 * @property {string} source
 * @property {SVGSVGElement} picture
 * @property {ReturnType<typeof cullLabels>} cull
 * @property {Bounds} bounds With y negated, as the camera's axis points up.
 * @property {Map<string, SVGGeometryElement>} rooms Or, in a drawing, boxes and points.
 * @property {boolean} isDrawing
 * @property {number | null} sheet Set for a dual, which glides into the next one of its sheet.
 * @property {() => SharedWall[]} walls Worked out when one is first pointed at.
 */

/** @type {Point} */
const MARGIN = [16, 14];
/** @type {{keys: string[], edges: Edge[]}} */
const NOTHING = { keys: [], edges: [] };
/** A longer picture is parsed in a task of its own, so that the page answers in between. */
const MOST_CHARACTERS_AT_ONCE = 1e6;
const SHAPE_ATTRIBUTES = ["points", "x", "y", "width", "height", "rx"];

/**
 * @param {number[]} coordinates x and y in turn
 * @returns {Point[]}
 */
function pointsOf(coordinates) {
  return coordinates.filter((_, k) => k % 2 === 0).map((x, k) => [x, coordinates[2 * k + 1] ?? 0]);
}

/**
 * @param {GraphDocument} doc
 * @param {Solved} reply
 * @param {string[]} keys of the vertices that the reply counts
 * @returns {SharedWall[]}
 */
function wallsOf(doc, reply, keys) {
  const isDrawing = viewOf(doc).kind.makes === "drawing";
  /** @type {Map<string, number>} */
  const ranks = new Map();
  return reply.walls.map(([i, j, ...coordinates]) => {
    const [u = "", v = ""] = [keys[i], keys[j]];
    const pair = pairKey(u, v);
    const rank = ranks.get(pair) ?? 0;
    ranks.set(pair, rank + 1);
    // Parallel edges have a line each, but share one wall.
    const bundle = bundlesOf(doc).get(pair) ?? [];
    const edges = isDrawing ? bundle.slice(rank, rank + 1) : bundle;
    return { ends: [u, v], edges, route: pointsOf(coordinates) };
  });
}

/**
 * Show a part of a picture, or the whole. The browser fits the whole by itself, so that a pane which
 * changes size has it laid out only once.
 * @param {Shown} shown
 * @param {number[] | null} part as a view box
 */
function frame({ picture, bounds: { left, right, low, high } }, part) {
  const box = (part ?? [left, -high, right - left, high - low]).join(" ");
  if (picture.getAttribute("viewBox") !== box) picture.setAttribute("viewBox", box);
  picture.style.padding = part ? "" : `${MARGIN[1]}px ${MARGIN[0]}px`;
}

/** Python's picture of the result, linked to the graph by hovering and selecting, with pan and zoom. */
export class PlanView {
  /** @type {Grabber[]} They have the first say on the pointer, in this order. */
  grabbers = [];
  /** @type {(() => void)[]} */
  #followers = [];
  #root;
  #store;
  #camera = new Camera();
  #marks = svg("g", { class: "marks" });
  #unmet = this.#marks.appendChild(svg("g"));
  #pointed = this.#marks.appendChild(svg("g"));
  /** @type {Shown | null} */
  #shown = null;

  /**
   * @param {HTMLElement} root
   * @param {Store} store
   */
  constructor(root, store) {
    this.#root = root;
    this.#store = store;
    store.watch(["outcome"], ({ outcome }) => {
      if (outcome?.reply.status !== "ok") this.#clear();
      else if (outcome.reply.svg.length > MOST_CHARACTERS_AT_ONCE)
        this.#showInSteps(outcome.doc, outcome.reply);
      else this.#show(outcome.doc, outcome.reply);
    });
    watchUnmet(store, () => this.#markUnmet());
    store.watch(["outcome", "hover", "selection"], () => this.#markPointed());
    new ResizeObserver(() => this.fit()).observe(root);
    const pointer = trackPointer(root, {
      hover: (contact) => {
        let [cursor, isTaken] = ["", false];
        for (const grabber of this.grabbers) {
          const own = grabber.hover(cursor ? null : contact);
          if (own) [cursor, isTaken] = [own, Boolean(grabber.tap)];
        }
        root.style.cursor = cursor;
        const { keys, edges } = contact && !isTaken ? this.#under(contact) : NOTHING;
        store.setHover(keys, edges.length === 1 ? edges[0] : null);
      },
      tap: (contact) => {
        if (!this.grabbers.some(({ tap }) => tap?.(contact))) this.#select(this.#under(contact));
      },
      drag: (contact, towards) =>
        this.grabbers.reduce(
          (drag, grabber) => drag ?? grabber.drag(contact, towards),
          /** @type {Drag | null} */ (null),
        ),
      pan: (pixels) => this.#pan(pixels),
      zoom: (factor, anchor) => this.#zoom(factor, anchor),
    });
    // The picture takes no focus, so only the document hears Escape. A listener that stayed there
    // would keep a removed <rect-dual> alive.
    const callOff = (/** @type {KeyboardEvent} */ { key }) => key === "Escape" && pointer.cancel();
    root.addEventListener("pointerdown", () => {
      const press = new AbortController();
      const options = { signal: press.signal, capture: true };
      root.ownerDocument.addEventListener("keydown", callOff, { signal: press.signal });
      for (const end of ["pointerup", "pointercancel"])
        root.ownerDocument.addEventListener(end, () => press.abort(), options);
    });
  }

  /** Pixels for each unit of the picture. */
  get scale() {
    return this.#camera.scale;
  }

  get isZoomed() {
    return this.#root.classList.contains("zoomed");
  }

  /** @param {() => void} follower is called whenever the picture is panned, zoomed or fitted */
  onAim(follower) {
    this.#followers.push(follower);
  }

  /** @param {number} index of a vertex */
  fillOf(index) {
    const room = this.#shown?.picture.querySelector(`[data-index="${index}"]`);
    return room ? getComputedStyle(room).fill : "none";
  }

  /**
   * The boxes that the names of some rooms take, in pixels.
   * @param {number[]} indices of vertices
   */
  namesOnScreen(indices) {
    const labels = this.#shown?.picture.querySelector(".labels")?.children ?? [];
    // Under an overlay, each name comes after its halo.
    const labelsEach = labels.length / (this.#shown?.rooms.size ?? 1);
    return indices.flatMap((index) => {
      const label = labels[(index + 1) * labelsEach - 1];
      if (!(label instanceof SVGGraphicsElement)) return [];
      // Not its box on the screen, which may be midway through a glide.
      const { x, y, width, height } = label.getBBox();
      const [turn] = label.transform.baseVal;
      const corners = [new DOMPoint(x, y), new DOMPoint(x + width, y + height)]
        .map((corner) => corner.matrixTransform(turn?.matrix))
        .map((corner) => this.onScreen([corner.x, corner.y]));
      return [boundsOf(corners)];
    });
  }

  fit() {
    this.#measure();
    this.#fit();
  }

  #measure() {
    this.#camera.width = this.#root.clientWidth;
    this.#camera.height = this.#root.clientHeight;
  }

  #fit() {
    if (this.#shown) this.#camera.fit(this.#shown.bounds, MARGIN);
    this.#root.classList.remove("zoomed");
    this.#aim();
  }

  /**
   * Where a point of the picture is, in pixels.
   * @param {Point} point
   */
  onScreen([x, y]) {
    return this.#camera.toScreen([x, -y]);
  }

  #clear() {
    this.#shown = null;
    this.#root.replaceChildren();
    this.#root.classList.remove("zoomed");
  }

  /**
   * @param {GraphDocument} doc
   * @param {Solved} reply
   */
  async #showInSteps(doc, reply) {
    const isWanted = async () => {
      await nextTask();
      return this.#store.state.outcome?.reply === reply;
    };
    if (!(await isWanted())) return;
    const parsed = this.#shown?.source === reply.svg ? undefined : parseSvg(reply.svg);
    if (!(await isWanted())) return;
    this.#show(doc, reply, parsed);
    this.#markUnmet();
    this.#markPointed();
  }

  /**
   * @param {GraphDocument} doc
   * @param {Solved} reply
   * @param {SVGSVGElement} [parsed] its picture
   */
  #show(doc, reply, parsed) {
    const former = this.#shown;
    const kept = former?.source === reply.svg ? former : null;
    const picture = kept?.picture ?? parsed ?? parseSvg(reply.svg);
    const { x, y, width, height } = picture.viewBox.baseVal;
    const bounds = kept?.bounds ?? { left: x, right: x + width, low: -y - height, high: -y };
    const keys = (reply.regions?.map(([id]) => id) ?? doc.nodes.map(({ id }) => id)).map(keyOf);
    const rooms = new Map();
    for (const room of picture.querySelectorAll("[data-index]")) {
      rooms.set(keys[Number(room.getAttribute("data-index"))], room);
    }
    const isDrawing = viewOf(doc).kind.makes === "drawing";
    /** @type {SharedWall[] | undefined} */
    let known;
    const walls = () => (known ??= wallsOf(doc, reply, keys));
    const sheet = reply.layout ? this.#store.state.sheet : null;
    const cull = kept?.cull ?? cullLabels(picture);
    this.#shown = { source: reply.svg, picture, cull, bounds, rooms, walls, isDrawing, sheet };
    if (kept) return;
    const before = sheet !== null && sheet === former?.sheet ? placesOf(former.rooms) : null;
    const label = isDrawing
      ? `A drawing of ${counted(rooms.size, "vertex", "vertices")}`
      : `A plan of ${counted(rooms.size, "room")}`;
    if (!reply.regions) setAttributes(picture, { role: "img", "aria-label": label });
    // In a drawing the marks go under the vertices, whose names they would hide.
    picture.insertBefore(this.#marks, picture.querySelector(".vertices"));
    // Measuring lays the page out. Once there is a picture, the observer keeps the size up to date.
    if (!former) this.#measure();
    this.#root.replaceChildren(picture);
    // A flip may change the grid's size, but whoever zoomed in to reach it wants to stay there.
    const staysZoomed = before && this.isZoomed && rooms.size === former?.rooms.size;
    if (staysZoomed || JSON.stringify(bounds) === JSON.stringify(former?.bounds)) this.#aim();
    else this.#fit();
    if (before) morph(picture, rooms, before);
  }

  #aim() {
    const { width, height, scale } = this.#camera;
    const [x, y] = this.#inPicture([0, 0]);
    if (this.#shown)
      frame(this.#shown, this.isZoomed ? [x, y, width / scale, height / scale] : null);
    this.#shown?.cull([x, y], [width / scale, height / scale], scale);
    for (const follower of this.#followers) follower();
  }

  /** @param {Point} pixels */
  #pan(pixels) {
    if (!this.isZoomed) return;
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
    this.#camera.zoom(factor, anchor, [fitting, fitting * Math.max(4, this.#shown.rooms.size / 4)]);
    this.#root.classList.add("zoomed");
    if (this.#camera.scale <= fitting) this.fit();
    else this.#aim();
  }

  /**
   * @param {Point} point
   * @returns {Point}
   */
  #inPicture(point) {
    const [x, y] = this.#camera.toWorld(point);
    return [x, -y];
  }

  /**
   * The two rooms of the wall under the pointer, or the one room, or none.
   * @param {Contact} contact
   * @returns {typeof NOTHING}
   */
  #under({ point, reach }) {
    if (!this.#shown) return NOTHING;
    const at = this.#inPicture(point);
    const wall = nearest(
      this.#shown.walls(),
      ({ route }) => distanceToRoute(at, route),
      reach / this.#camera.scale,
    );
    const spot = new DOMPoint(...at);
    const room = [...this.#shown.rooms].find(([, shape]) => shape.isPointInFill(spot));
    // In a room only a few pixels across, every point is near a wall.
    const box = room?.[1].getBoundingClientRect();
    const isTiny = box !== undefined && Math.min(box.width, box.height) < 4 * reach;
    const { isMap } = viewOf(this.#store.state.doc).kind;
    if (room && (!wall || isTiny || isMap || this.#shown.isDrawing))
      return { keys: [room[0]], edges: [] };
    return wall ? { keys: wall.ends, edges: wall.edges } : NOTHING;
  }

  /** @param {typeof NOTHING} target */
  #select({ keys, edges }) {
    const { doc, outcome } = this.#store.state;
    if (outcome?.doc !== doc) return;
    this.#store.set({ selection: keys.length === 1 ? selectionOf(keys) : selectionOf([], edges) });
  }

  #markUnmet() {
    this.#unmet.replaceChildren();
    if (viewOf(this.#store.state.doc).kind.isMap) return; // Its colours can show the errors.
    this.#addMarks(this.#unmet, "unmet", unmetRooms(this.#store.state), new Set());
  }

  #markPointed() {
    const { hover, hoverEdge, selection } = this.#store.state;
    const [layer, litRooms] = [this.#pointed, hover.length === 1 ? hover : []];
    layer.replaceChildren();
    this.#addMarks(layer, "selected", selection.vertices, selection.edges);
    this.#addMarks(layer, "lit", litRooms, this.#litEdges(hover, hoverEdge));
  }

  /**
   * @param {string[]} hover
   * @param {Edge | null} edge
   */
  #litEdges([u, v], edge) {
    if (edge) return new Set([edge]);
    return new Set(u && v ? bundlesOf(this.#store.state.doc).get(pairKey(u, v)) : []);
  }

  /**
   * @param {SVGGElement} layer
   * @param {string} kind
   * @param {Iterable<string>} keys
   * @param {ReadonlySet<Edge>} wanted
   */
  #addMarks(layer, kind, keys, wanted) {
    for (const key of keys) {
      const shape = this.#shown?.rooms.get(key);
      if (!shape) continue;
      const mark = svg(shape.localName === "rect" ? "rect" : "polygon", { class: kind });
      for (const { name, value } of shape.attributes) {
        if (SHAPE_ATTRIBUTES.includes(name)) mark.setAttribute(name, value);
      }
      layer.append(mark);
    }
    for (const { edges, route } of wanted.size && this.#shown ? this.#shown.walls() : []) {
      if (!edges.some((edge) => wanted.has(edge))) continue;
      layer.append(svg("polyline", { class: kind, points: route.join(" ") }));
    }
  }
}
