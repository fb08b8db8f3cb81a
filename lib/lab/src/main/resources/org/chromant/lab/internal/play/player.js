import { add, openStage, paint } from "./stage.js";

/**
 * @typedef {object} Film
 * @property {string} title
 * @property {string} note What was left out.
 * @property {string} svg Every element of every frame.
 * @property {string[]} labels For a slider, each frame's "name = value".
 * @property {string[]} captions
 * @property {string[]} words Names and values of attributes.
 * @property {number[][]} tracks An element's place in the document, an attribute's word, and then a
 *   frame and a word for each change.
 * @property {number[][]} glides An element's place in the document, and its x and y in each frame.
 * @property {string[]} trails Each frame's pairs (1, 0), (2, 0), (2, 1) and so on: a shade's number,
 *   or a dash for neighbors. Empty where no trails are kept.
 * @property {string[]} shades
 * @property {number} pause The milliseconds between two frames.
 */

const TRAIL_HINTS = {
  invite: "Point at a vertex, tap it or tab to it, to see its own trails.",
  read: "The deeper the purple, the stronger the trail to it. Its neighbors, in tan, have none.",
};
const CLASS_HINTS = {
  invite: "Point at a dot, or tap it, to follow that vertex and its class.",
  read: "The bright dots share its color. Trails show only for one colony on up to 64 vertices.",
};

/**
 * Shades each vertex by its trail to one of them.
 * @param {Element} svg
 * @param {number} pointed
 * @param {string} pairs
 * @param {string[]} shades
 */
function paintTrails(svg, pointed, pairs, shades) {
  paint(svg, (v) => {
    if (!pairs || pointed < 0 || v === pointed) return {};
    const [low, high] = [Math.min(v, pointed), Math.max(v, pointed)];
    const shade = Number(pairs[(high * (high - 1)) / 2 + low]);
    if (Number.isNaN(shade)) return { fill: "#e3cfa8", ink: "#16181d" };
    return { fill: shades[shade], ink: shade < 5 ? "#16181d" : "#fff" };
  });
}

/**
 * Rings one vertex in a square of clumps, and fades the dots of the other classes.
 * @param {Element} square
 * @param {number} pointed
 */
function markClass(square, pointed) {
  const own = square.querySelector(`[data-vertex="${pointed}"]`);
  for (const dot of square.querySelectorAll("[data-vertex]")) {
    dot.classList.toggle("followed", dot === own);
    dot.classList.toggle("faded", !!own && dot.getAttribute("fill") !== own.getAttribute("fill"));
  }
}

/**
 * Shows a film with play, step and a scrubber. It never starts by itself.
 * @param {HTMLElement} host
 * @param {string} css
 * @param {Film} film
 */
export function show(host, css, film) {
  const { stage, svg, caption, bar } = openStage(host, css, film);
  const elements = /** @type {NodeListOf<SVGElement>} */ (svg.querySelectorAll("*"));
  const last = film.captions.length - 1;
  const play = add(bar, "button", { className: "play", textContent: "Play" });
  const back = add(bar, "button", { textContent: "‹", ariaLabel: "Step back" });
  const forward = add(bar, "button", { textContent: "›", ariaLabel: "Step forward" });
  const scale = add(bar, "div", { className: "scale" });
  const scrubber = add(scale, "input", { type: "range", max: `${last}`, ariaLabel: "Frame" });
  const place = add(bar, "output", { ariaLive: "off" });
  const note = add(stage, "div", { className: "note" });
  const squares = [...svg.querySelectorAll("[data-clumps]")];
  const hasTrails = film.trails.some(Boolean);
  const hints = hasTrails ? TRAIL_HINTS : squares.length ? CLASS_HINTS : { invite: "", read: "" };
  if (last < 12 && film.labels.every(Boolean)) {
    const ticks = add(scale, "div", { className: "ticks note" });
    for (const label of film.labels) add(ticks, "span", { textContent: label.split(" = ").pop() });
  }
  // Room for the longest label keeps the scrubber still while it is dragged.
  place.style.minWidth = `${Math.max(9, ...film.labels.map((label) => label.length))}ch`;
  stage.style.setProperty("--fade", `${Math.min(350, 0.8 * film.pause)}ms`);
  stage.style.setProperty("--glide", `${Math.min(700, film.pause)}ms`);
  let frame = 0;
  let timer = 0;
  let pointed = -1;

  /** @param {number} wanted */
  function draw(wanted) {
    frame = Math.max(0, Math.min(last, wanted));
    for (const track of film.tracks) {
      let at = 2;
      while (track[at + 2] <= frame) at += 2;
      elements[track[0]].setAttribute(film.words[track[1]], film.words[track[at + 1]]);
    }
    for (const [element, ...places] of film.glides) {
      const [x, y] = places.slice(2 * frame);
      elements[element].style.transform = `translate(${x}px, ${y}px)`;
    }
    if (hasTrails) paintTrails(svg, pointed, film.trails[frame], film.shades);
    else for (const square of squares) markClass(square, pointed);
    const isShown = pointed >= 0 && (!hasTrails || film.trails[frame]);
    note.textContent = `${film.note} ${isShown ? hints.read : hints.invite}`;
    caption.textContent = film.captions[frame];
    scrubber.valueAsNumber = frame;
    place.textContent = film.labels[frame] || `${frame + 1} / ${last + 1}`;
    scrubber.ariaValueText = place.textContent;
  }

  /** @param {number} wanted */
  function stopAt(wanted) {
    clearInterval(timer);
    timer = 0;
    play.textContent = "Play";
    draw(wanted);
  }

  function advance() {
    if (frame + 1 >= last || !host.isConnected) stopAt(frame + 1);
    else draw(frame + 1);
  }

  function toggle() {
    if (timer) return stopAt(frame);
    play.textContent = "Pause";
    timer = setInterval(advance, film.pause);
    if (frame === last) draw(0);
    else advance();
  }

  /** @param {EventTarget | null} target */
  function pointAt(target) {
    const vertex = target instanceof Element ? target.closest("[data-vertex]") : null;
    pointed = Number(vertex?.getAttribute("data-vertex") ?? -1);
    draw(frame);
  }

  if (hasTrails) {
    // A graph and its clumps both show each vertex, and one stop for the Tab key is enough.
    for (const shape of svg.querySelectorAll("[data-vertex]")) {
      const twins = `[data-vertex="${shape.getAttribute("data-vertex")}"]`;
      svg.querySelector(twins)?.setAttribute("tabindex", "0");
    }
  }
  if (hints.invite) {
    stage.onpointerover = (event) => pointAt(event.target);
    stage.addEventListener("focusin", (event) => event.target === stage || pointAt(event.target));
    stage.onpointerleave = (event) => event.pointerType === "touch" || pointAt(null);
  }
  play.onclick = toggle;
  back.onclick = () => stopAt(frame - 1);
  forward.onclick = () => stopAt(frame + 1);
  scrubber.oninput = () => stopAt(scrubber.valueAsNumber);
  stage.tabIndex = -1;
  stage.onkeydown = (event) => {
    /** @type {Record<string, number | undefined>} */
    const targets = { ArrowLeft: frame - 1, ArrowRight: frame + 1, Home: 0, End: last };
    const target = targets[event.key];
    if (target !== undefined) stopAt(target);
    else if (event.key === " " && !(event.target instanceof HTMLButtonElement)) toggle();
    else return;
    event.preventDefault();
  };
  draw(0);
}
