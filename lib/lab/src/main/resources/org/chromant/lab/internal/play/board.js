import { add, openStage } from "./stage.js";

/**
 * @typedef {object} Puzzle
 * @property {string} title
 * @property {string} svg The graph without colors.
 * @property {number[][]} edges
 * @property {number[]} start Each vertex's first color, or -1.
 * @property {string[]} fills The colors on offer.
 * @property {string[]} inks The color of a label on each fill.
 * @property {string} alarm The color of a conflict.
 * @property {number} best The fewest colors that are known to do.
 * @property {boolean} proved Whether fewer cannot.
 */

/** @type {(number: number, noun: string) => string} */
export const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** @type {(puzzle: Puzzle) => string} */
export const best = (puzzle) =>
  `${puzzle.proved ? "The best possible" : "The best that we found"} is ${puzzle.best}.`;

/**
 * Opens a stage whose vertices can be picked by mouse, touch or keyboard.
 * @param {HTMLElement} host
 * @param {string} css
 * @param {Puzzle} puzzle
 * @param {(vertex: number) => void} pick
 */
export function openBoard(host, css, puzzle, pick) {
  const parts = openStage(host, css, puzzle);
  // The caption says what to do next, so it must be in sight even if the picture's foot is not.
  parts.scene.before(parts.caption);
  const vertices = /** @type {SVGGElement[]} */ ([...parts.svg.querySelectorAll("[data-vertex]")]);
  const names = vertices.map((vertex) => `${vertex.textContent}`);
  /** @type {number[][]} */
  const neighbors = vertices.map(() => []);
  for (const [u, v] of puzzle.edges) {
    neighbors[u].push(v);
    neighbors[v].push(u);
  }
  parts.svg.role = "group";
  vertices.forEach((vertex, v) => {
    Object.assign(vertex, { role: "button", tabIndex: 0 });
    vertex.onclick = () => pick(v);
    vertex.onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      pick(v);
    };
  });
  return { ...parts, vertices, names, neighbors };
}

/**
 * Adds a button for each color, which its digit presses too.
 * @param {{stage: HTMLElement, bar: HTMLElement}} board
 * @param {Puzzle} puzzle
 * @param {(color: number) => void} choose
 */
export function addSwatches({ stage, bar }, puzzle, choose) {
  const swatches = puzzle.fills.map((fill, color) => {
    const name = `${color + 1}`;
    const swatch = add(bar, "button", { textContent: name, ariaLabel: `Color ${name}` });
    Object.assign(swatch.style, { background: fill, color: puzzle.inks[color] });
    swatch.onclick = () => choose(color);
    return swatch;
  });
  stage.onkeydown = (event) => swatches[Number(event.key) - 1]?.click();
  return swatches;
}
