
// The 3D view: turns a load, and steps through its loading order. Step 0 is the finished load.

const HINT = "Drag to turn, with Shift to move. Point at a box to name it.";
const COLOUR = 6;
const KIND = 7;
const AT_FAULT = 8;
const MOST_LABELS = 3000;

const element = (id) => document.getElementById(id);
const hex = (colour) => "#" + colour.toString(16).padStart(6, "0");
const loads = JSON.parse(element("loads").textContent);
const canvas = element("canvas");
const view = { yaw: 56, pitch: 26, zoom: 1, panX: 0, panY: 0 };
const pointers = new Map();
let load = loads[0];
let step;
let raster;

function draw() {
  // Twice as fine at rest, for smooth edges; one to one while it is being turned.
  const pen = pointers.size > 0 ? 1 : 2;
  const width = Math.round(canvas.clientWidth * pen);
  const height = Math.round(canvas.clientHeight * pen);
  if (width === 0 || height === 0) return;
  if (raster?.width !== width || raster.height !== height) {
    raster = new Raster(width, height, pen);
    Object.assign(canvas, { width, height });
  }
  const camera = new Camera(load.bounds, view, raster);
  raster.clear(camera);
  const shown = load.boxes.slice(0, step ? step.to : load.boxes.length);
  drawBoxes(shown, camera);
  const highest = step ? shown.reduce((most, box) => Math.max(most, box[2]), 0) : Infinity;
  for (const shelf of load.shelves.filter((one) => one[5] <= highest)) {
    raster.box(shelf, { colour: 0x76828f, opacity: 0.4 });
  }
  load.frame.forEach((line) => raster.line(line, false));
  const balance = step ? [] : load.balance;
  balance.filter((mark) => mark.length > 4).forEach((line) => raster.line(line, true));
  const context = canvas.getContext("2d");
  raster.showOn(context);
  drawLabels(context, shown, camera);
  balance.filter((mark) => mark.length === 4).forEach((centre) => drawCentre(context, centre, camera));
}

/** Nearest first, so that few pixels are coloured twice. */
function drawBoxes(shown, camera) {
  const nearness = shown.map((box) => dot(box, camera.eye));
  for (const owner of [...shown.keys()].sort((one, other) => nearness[other] - nearness[one])) {
    const box = shown[owner];
    const faded = Boolean(step) && owner < step.from;
    const fresh = Boolean(step) && !faded;
    raster.box(box, { colour: box[COLOUR], owner, faded, fresh, atFault: !faded && box[AT_FAULT] === 1 });
  }
  if (view.pitch >= 0) {
    load.base.forEach((part) => raster.box(part, { colour: part[COLOUR], owner: -1 }));
  }
}

/** Labels a box in the middle of a face that has room: with its number in a step, else its letter. */
function drawLabels(context, shown, camera) {
  const first = step ? step.from : 0;
  if (shown.length - first > MOST_LABELS) return;
  const size = 11 * raster.pen;
  Object.assign(context, { font: `bold ${size}px sans-serif`, textAlign: "center", textBaseline: "middle" });
  const placed = [];
  for (let owner = first; owner < shown.length; owner++) {
    const box = shown[owner];
    const text = step ? String(owner + 1) : load.kinds[box[KIND]].letter;
    const halfWidth = size * (0.3 * text.length + 0.2);
    const halfHeight = size * 0.55;
    const isClear = ([x, y]) =>
      [-1, 1].every((i) => [-1, 1].every((j) => raster.ownerAt(x + i * halfWidth, y + j * halfHeight) === owner));
    const spot = [2, 0, 1].map((axis) => camera.project(faceCentre(box, axis, camera))).find(isClear);
    const repeats = (other) => other.text === text && Math.hypot(other.x - spot[0], other.y - spot[1]) < 4 * size;
    if (spot && !placed.some(repeats)) {
      placed.push({ text, x: spot[0], y: spot[1] });
      context.fillStyle = "#fff";
      context.fillRect(spot[0] - halfWidth, spot[1] - halfHeight, 2 * halfWidth, 2 * halfHeight);
      context.fillStyle = "#000";
      context.fillText(text, spot[0], spot[1] + size * 0.06);
    }
  }
}

function faceCentre(box, axis, camera) {
  const centre = [0, 1, 2].map((along) => (box[along] + box[along + 3]) / 2);
  centre[axis] = box[camera.eye[axis] > 0 ? axis + 3 : axis];
  return centre;
}

/** The quartered disc; the mark is [x, y, z, colour]. */
function drawCentre(context, centre, camera) {
  const [x, y] = camera.project(centre);
  const sector = (colour, radius, from, to) => {
    context.fillStyle = colour;
    context.beginPath();
    context.moveTo(x, y);
    context.arc(x, y, radius * raster.pen, from * Math.PI, to * Math.PI);
    context.fill();
  };
  sector("#fff", 9, 0, 2);
  sector(hex(centre[3]), 8, 0, 2);
  sector("#fff", 6.6, 0, 0.5);
  sector("#fff", 6.6, 1, 1.5);
}

function listItem(what, details, colour) {
  const item = document.createElement("li");
  const add = (tag, textContent) => item.appendChild(Object.assign(document.createElement(tag), { textContent }));
  if (colour !== undefined) {
    Object.assign(add("i", ""), { className: "swatch" }).style.background = hex(colour);
  }
  add("b", what);
  details.forEach((detail) => add("small", detail));
  return item;
}

/** The step's notes and lines, or for the finished load the key to its letters. */
function panelItems() {
  const colour = (box) => load.boxes[box][COLOUR];
  if (!step) {
    return Object.entries(load.key).slice(0, MOST_LABELS).map(([box, text]) => listItem(text, [], colour(box)));
  }
  const lines = step.lines.map((line) => listItem(line.what, [line.how, line.where], colour(line.box)));
  return step.notes ? [listItem(step.notes, []), ...lines] : lines;
}

function show(loadIndex, wanted) {
  load = loads[loadIndex];
  const count = load.steps.length;
  const number = Math.max(0, Math.min(count, wanted));
  step = load.steps[number - 1];
  element("load").selectedIndex = loadIndex;
  element("description").textContent = load.description;
  Object.assign(element("step"), { max: count, value: number, disabled: count === 0 });
  element("previous").disabled = number === 0;
  element("next").disabled = number === count;
  element("step-name").textContent = step ? `Step ${number} of ${count}` : "The finished load";
  element("step-scope").textContent = step ? step.scope : count > 0 ? "Choose Next for the first step." : "";
  element("step-lines").replaceChildren(...panelItems());
  element("pointed").textContent = HINT;
  draw();
}

function stepBy(change) {
  show(element("load").selectedIndex, Number(element("step").value) + change);
}

function turn(rightwards, downwards) {
  view.yaw -= rightwards;
  view.pitch = Math.max(-90, Math.min(90, view.pitch + downwards));
  draw();
}

function zoom(factor) {
  const zoomed = Math.max(0.3, Math.min(60, view.zoom * factor));
  view.panX *= zoomed / view.zoom;
  view.panY *= zoomed / view.zoom;
  view.zoom = zoomed;
  draw();
}

function point(event) {
  const frame = canvas.getBoundingClientRect();
  const owner = raster.ownerAt((event.clientX - frame.left) * raster.pen, (event.clientY - frame.top) * raster.pen);
  const box = load.boxes[owner];
  element("pointed").textContent = box
    ? `No. ${owner + 1}: ${load.kinds[box[KIND]].text}; at x ${box[0]}, y ${box[1]}, z ${box[2]}`
    : HINT;
}

/** One pointer turns, or with Shift or another button moves. Two fingers move and zoom. */
function drag(event) {
  const before = pointers.get(event.pointerId);
  const across = event.clientX - before.clientX;
  const down = event.clientY - before.clientY;
  pointers.set(event.pointerId, event);
  if (pointers.size === 1 && !event.shiftKey && event.buttons <= 1) {
    turn(across * 0.45, down * 0.45);
    return;
  }
  view.panX += across / pointers.size / canvas.clientWidth;
  view.panY += down / pointers.size / canvas.clientHeight;
  const other = [...pointers.values()].find((one) => one !== event);
  const gap = (one) => Math.max(1, Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY));
  zoom(other ? gap(event) / gap(before) : 1);
}

const KEYS = {
  ArrowLeft: () => turn(-10, 0),
  ArrowRight: () => turn(10, 0),
  ArrowUp: () => turn(0, -10),
  ArrowDown: () => turn(0, 10),
  PageDown: () => stepBy(1),
  PageUp: () => stepBy(-1),
  "+": () => zoom(1.3),
  "-": () => zoom(0.77),
};

function listen() {
  canvas.addEventListener("pointerdown", (event) => {
    point(event);
    pointers.set(event.pointerId, event);
  });
  canvas.addEventListener("pointermove", (event) => pointers.size === 0 && point(event));
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  addEventListener("pointermove", (event) => pointers.has(event.pointerId) && drag(event));
  for (const end of ["pointerup", "pointercancel"]) {
    addEventListener(end, (event) => pointers.delete(event.pointerId) && draw());
  }
  canvas.addEventListener("wheel", (event) => {
    // Until the view is clicked, the wheel scrolls the page as usual.
    if (event.ctrlKey || document.activeElement === canvas) {
      event.preventDefault();
      zoom(event.deltaY < 0 ? 1.15 : 1 / 1.15);
    }
  });
  canvas.addEventListener("keydown", (event) => {
    if (Object.hasOwn(KEYS, event.key) && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      KEYS[event.key]();
    }
  });
  element("load").addEventListener("change", (event) => show(event.target.selectedIndex, 0));
  element("step").addEventListener("input", () => stepBy(0));
  element("previous").addEventListener("click", () => stepBy(-1));
  element("next").addEventListener("click", () => stepBy(1));
  document.addEventListener("click", ({ target: { dataset } }) => {
    if (dataset.view) {
      const [yaw, pitch] = dataset.view.split(",").map(Number);
      Object.assign(view, { yaw, pitch, zoom: 1, panX: 0, panY: 0 });
      draw();
    } else if (dataset.zoom) {
      zoom(Number(dataset.zoom));
    } else if (dataset.load) {
      show(Number(dataset.load), Number(dataset.step));
      element("viewer").scrollIntoView({ block: "center" });
    }
  });
  addEventListener("resize", draw);
}

loads.forEach((one) => element("load").add(new Option(one.title)));
document.querySelectorAll("#viewer, .show").forEach((part) => (part.hidden = false));
listen();
show(0, 0);
