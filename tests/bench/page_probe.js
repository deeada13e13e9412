// What page.py measures inside the page. It runs before the page's own scripts.

const probe = { running: new Map(), solves: [], heapBytes: 0, editedAt: 0, blocks: [] };
const result = () => document.querySelector('[data-part="result"]');
const frame = () => new Promise(requestAnimationFrame);

window.Worker = class extends Worker {
  constructor(...parameters) {
    super(...parameters);
    this.addEventListener("message", ({ data }) => {
      if (data.type !== "reply") return;
      if (probe.running.get(this) === "solve") probe.solves.push(data.spent);
      probe.running.delete(this);
      probe.heapBytes = data.heapBytes;
    });
  }

  postMessage(request) {
    probe.running.set(this, /^{"op":"(\w+)"/.exec(request)[1]);
    super.postMessage(request);
  }

  terminate() {
    probe.running.delete(this);
    super.terminate();
  }
};

for (const type of ["keydown", "pointerup"])
  addEventListener(type, ({ timeStamp }) => (probe.editedAt = timeStamp), true);

new PerformanceObserver((list) => {
  probe.blocks.push(...list.getEntries().map(({ duration }) => duration));
}).observe({ type: "longtask" });

/** Resolves when the result has gone out of date and is current again. */
probe.answered = () =>
  new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (result().hasAttribute("data-stale")) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(result(), { attributeFilter: ["data-stale"] });
  });

/** Resolves when the next frame has had its style, layout and paint. */
probe.painted = async () => {
  await frame();
  await scheduler.postTask(() => {}, { priority: "user-blocking" });
};

/** The milliseconds from the next edit to its picture, and those that Python spent on it. */
probe.timeNextEdit = async () => {
  await probe.answered();
  await probe.painted();
  return [performance.now() - probe.editedAt, probe.solves.at(-1)];
};

/** Stops the search, and waits for Python's last step of it. */
probe.rest = async () => {
  if (result().hasAttribute("data-searching"))
    document.querySelector('[data-command="toggle-search"]').click();
  while (probe.running.size) await frame();
};

/** The milliseconds between frames, with one event of this type for each. */
probe.frames = async (type, [x, y], count) => {
  const target = document.elementFromPoint(x, y);
  const times = [];
  for (let step = 0; step <= count; step++) {
    const angle = step / 10;
    const at = { bubbles: true, clientX: x + 60 * Math.sin(angle), clientY: y };
    if (type === "wheel")
      target.dispatchEvent(new WheelEvent(type, { ...at, deltaY: -40 * Math.cos(angle) }));
    else if (type) target.dispatchEvent(new PointerEvent(type, { ...at, pointerId: 1 }));
    await frame();
    times.push(performance.now());
  }
  return times.slice(1).map((time, index) => time - times[index]);
};

/** Moves a vertex, removes an edge and puts it back, over and over. Each edit gets its answer. */
probe.editInARow = async (count) => {
  const canvas = document.querySelector('[data-part="canvas"]');
  const press = (key, held) =>
    canvas.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, ...held }));
  const arrows = ["ArrowLeft", "ArrowUp", "ArrowRight", "ArrowDown"];
  const edits = [
    (step) => [press("."), press(arrows[step % 4], { shiftKey: true })],
    () => [press("e"), press("Delete")],
    () => press("z", { ctrlKey: true }),
  ];
  for (let step = 0; step < count; step++) {
    const answered = probe.answered();
    edits[step % 3](step);
    await answered;
  }
};

window.probe = probe;
