import { Camera } from "./camera.js";
import { painterOf } from "./painter.js";
import { labelOf, neighborsOf, searchIn } from "./sight.js";
import { add, openStage } from "./stage.js";

const MOST_LISTED = 60;
const SETTLING_MILLISECONDS = 150;
/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const HINT =
  "Point at a vertex for its neighbors; click or tap to keep it. Pinch or scroll to zoom, and drag " +
  "to move. Keys: arrows go from vertex to vertex, + and − zoom, / searches, Esc lets go.";

/** @type {(number: number, one: string, many: string) => string} */
const counted = (number, one, many) =>
  `${number.toLocaleString("en")} ${number === 1 ? one : many}`;

/**
 * Shows a graph to zoom into, search and point at.
 * @param {HTMLElement} host
 * @param {string} css
 * @param {import("./sight.js").Sight} sight
 */
export function show(host, css, sight) {
  const { stage, scene, svg, caption, bar } = openStage(host, css, sight);
  const [width, height] = ["width", "height"].map((side) => Number(svg.getAttribute(side)));
  stage.classList.add("explorer", sight.fillsPage ? "page" : "cell");
  stage.style.setProperty("--aspect", `${Math.max(width, 500)} / ${height}`);
  svg.removeAttribute("style");
  const search = add(bar, "input", { type: "search", placeholder: "Find a vertex" });
  search.ariaLabel = search.placeholder;
  const canvas = add(scene, "canvas", { tabIndex: 0, role: "application", ariaLabel: HINT });
  const card = add(scene, "div", { className: "card", ariaLive: "polite", hidden: true });
  const legend = add(stage, "div", { className: "legend", role: "group", ariaLabel: "Classes" });
  add(stage, "div", { className: "note hint", textContent: HINT });
  Object.assign(caption, { textContent: sight.remark, hidden: !sight.remark });
  scene.before(caption);

  const neighbors = neighborsOf(sight);
  const find = searchIn(sight);
  const paintAll = painterOf(canvas, svg, sight, neighbors);
  const camera = new Camera(canvas, width, height, move);
  const [xs, ys] = [sight.x, sight.y].map((all) => all.map((tenths) => tenths / 10));
  /** @type {{title: string, members: number[], button?: HTMLElement} | null} */
  let group = null;
  let kept = -1;
  let pointed = -1;
  let isDue = false;
  let settling = 0;

  function move() {
    clearTimeout(settling);
    settling = setTimeout(() => {
      settling = 0;
      repaint();
    }, SETTLING_MILLISECONDS);
    repaint();
  }

  function repaint() {
    if (isDue) return;
    isDue = true;
    requestAnimationFrame(() => {
      isDue = false;
      const vertex = kept < 0 ? pointed : kept;
      const members = vertex < 0 ? group?.members : [vertex, ...neighbors[vertex]];
      const view = camera.view();
      paintAll(view, { vertex, lit: members ? new Set(members) : null }, settling !== 0);
      // The card keeps off the vertex and, where it can, off most of the neighbors.
      const share = (/** @type {number} */ v) => (view.left + view.scale * xs[v]) / view.across;
      const pull = (members ?? []).reduce((sum, v) => sum + Math.sign(share(v) - 0.5), 0);
      const isCentral = vertex < 0 || Math.abs(share(vertex) - 0.5) < 0.15;
      card.classList.toggle("left", isCentral ? pull > 0 : share(vertex) > 0.5);
      canvas.dataset.zoom = camera.zoom.toFixed(2);
    });
  }

  /** @type {(parent: HTMLElement, color: number) => void} */
  function addSwatch(parent, color) {
    add(parent, "i").style.background = sight.classes[color]?.[2] ?? "";
  }

  /** @param {number[]} vertices */
  function list(vertices) {
    const names = add(card, "div", { className: "names" });
    for (const v of vertices.slice(0, MOST_LISTED)) {
      const button = add(names, "button", { onclick: () => visit(v) });
      addSwatch(button, sight.colors[v]);
      add(button, "bdi", { textContent: labelOf(sight, v) });
    }
    const more = vertices.length - MOST_LISTED;
    if (more > 0) add(names, "span", { textContent: `and ${more.toLocaleString("en")} more` });
  }

  /** @param {number} v */
  function describe(v) {
    add(card, "b", { textContent: labelOf(sight, v) });
    const facts = add(card, "dl");
    const rows = [
      ["vertex", sight.labels[v] && sight.names[v]],
      ["color", sight.classes[sight.colors[v]]?.[0]],
      ["note", sight.notes[v]],
      ["degree", `${sight.degrees[v]}`],
      ...sight.attributes.map(([key, values]) => [key, values[v]]),
    ];
    for (const [key, value] of rows.filter((row) => row[1])) {
      add(facts, "dt", { textContent: key });
      add(facts, "dd", { textContent: value });
    }
    const shown = neighbors[v].length;
    if (!shown) return;
    const part = shown < sight.degrees[v] ? " in this part" : "";
    add(card, "div", { textContent: counted(shown, "neighbor", "neighbors") + part });
    list(neighbors[v].toSorted((a, b) => sight.degrees[b] - sight.degrees[a]));
  }

  function update() {
    const vertex = kept < 0 ? pointed : kept;
    card.replaceChildren();
    card.hidden = vertex < 0 && !group;
    // A card that only follows the pointer must not get in its way.
    card.classList.toggle("passing", kept < 0 && pointed >= 0);
    if (vertex >= 0) describe(vertex);
    else if (group) {
      add(card, "b", { textContent: group.title });
      list(group.members);
    }
    for (const button of legend.children) button.ariaPressed = `${button === group?.button}`;
    repaint();
  }

  /** @type {(vertex: number, chosen?: typeof group) => void} */
  function pick(vertex, chosen = null) {
    [kept, pointed, group] = [vertex, -1, chosen];
    if (!chosen || chosen.button) search.value = "";
    update();
  }

  /** @param {number[]} vertices */
  function bringIntoView(vertices) {
    const mostZoom = sight.form === "map" ? 12 : Math.max(1, Math.sqrt(xs.length) / 5);
    camera.frame(
      vertices.map((v) => xs[v]),
      vertices.map((v) => ys[v]),
      mostZoom,
    );
  }

  /** @param {number} v */
  function visit(v) {
    pick(v);
    bringIntoView([v, ...neighbors[v]]);
    canvas.focus({ preventScroll: true });
  }

  /** @param {(v: number) => number} cost Infinite for a vertex that will not do. */
  function cheapest(cost) {
    let [best, least] = [-1, Infinity];
    for (const v of sight.order) if (cost(v) < least) [best, least] = [v, cost(v)];
    return best;
  }

  /** @param {PointerEvent} event */
  function vertexAt(event) {
    const root = /** @type {ShadowRoot} */ (host.shadowRoot);
    const shape = root
      .elementsFromPoint(event.clientX, event.clientY)
      .map((element) => element.closest("[data-vertex]"))
      .find(Boolean);
    if (shape && xs.length) return Number(shape.getAttribute("data-vertex"));
    const { scale, left, top } = camera.view();
    const [x, y] = [(event.offsetX - left) / scale, (event.offsetY - top) / scale];
    const reach = (event.pointerType === "touch" ? 24 : 14) / scale;
    // In a matrix, any place in a vertex's row will do.
    const inRows = sight.form === "matrix" && x < ys.reduce((a, b) => Math.max(a, b), 0) + 20;
    return cheapest((v) => {
      const distance = Math.hypot(inRows ? 0 : xs[v] - x, ys[v] - y);
      return distance < reach ? distance : Infinity;
    });
  }

  /** @param {number[]} direction */
  function step([dx, dy]) {
    const next = cheapest((v) => {
      if (kept < 0) return 0;
      const [east, south] = [xs[v] - xs[kept], ys[v] - ys[kept]];
      const ahead = east * dx + south * dy;
      return ahead > 0 ? ahead + 2 * Math.abs(east * dy - south * dx) : Infinity;
    });
    if (next < 0) return;
    pick(next);
    camera.lookAt(xs[next], ys[next]);
  }

  /** @type {(name: string, title: string, members: number[], color: number) => void} */
  function addGroup(name, title, members, color) {
    const full = `${title}: ${counted(members.length, "vertex", "vertices")}`;
    const button = add(legend, "button", { title: full, ariaLabel: full });
    addSwatch(button, color);
    button.append(name);
    button.onclick = () => {
      const again = group?.button === button;
      pick(-1, again ? null : { title: full, members, button });
      if (!again) bringIntoView(members);
    };
  }

  if (sight.clique?.length) addGroup("clique", "A clique", sight.clique, -1);
  /** @type {number[][]} */
  const classes = sight.classes.map(() => []);
  for (const v of sight.order) classes[sight.colors[v]]?.push(v);
  sight.classes.forEach(([name], color) => {
    addGroup(name, `Color ${name}`, classes[color], color);
  });

  const fit = () => camera.lookAt(width / 2, height / 2, 1);
  /** @type {[string, string, string[], () => void][]} */
  const zooms = [
    ["+", "Zoom in", ["+", "="], () => camera.zoomBy(1.6)],
    ["−", "Zoom out", ["-"], () => camera.zoomBy(1 / 1.6)],
    ["Fit", "Fit the whole picture", ["0", "Home"], fit],
  ];
  for (const [textContent, ariaLabel, , onclick] of zooms) {
    add(bar, "button", { textContent, ariaLabel, onclick });
  }
  camera.listen(
    (event) => {
      const vertex = event ? vertexAt(event) : -1;
      canvas.style.cursor = vertex < 0 ? "" : "pointer";
      if (kept >= 0 || vertex === pointed) return;
      pointed = vertex;
      update();
    },
    (event) => pick(vertexAt(event)),
  );
  search.oninput = () => {
    const members = find(search.value);
    const title = members.length ? counted(members.length, "match", "matches") : "No match";
    pick(-1, search.value ? { title, members } : null);
    if (members.length) bringIntoView(members);
  };
  stage.onkeydown = (event) => {
    const arrow = event.target === canvas && ARROWS[event.key];
    const zoom = zooms.find(([, , keys]) => keys.includes(event.key));
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    if (event.key === "Escape") {
      pick(-1);
      canvas.focus({ preventScroll: true });
    } else if (event.target === search) {
      const [first] = find(search.value);
      if (event.key !== "Enter" || first === undefined) return;
      visit(first);
    } else if (event.key === "/") search.focus();
    else if (arrow && event.shiftKey) camera.pan(-60 * arrow[0], -60 * arrow[1]);
    else if (arrow) step(arrow);
    else if (zoom) zoom[3]();
    else return;
    event.preventDefault();
  };
  new ResizeObserver(repaint).observe(canvas);
  // The canvas holds the theme's colors as pixels. A change of its color starts a transition.
  canvas.ontransitionend = repaint;
  fit();
  update();
}
