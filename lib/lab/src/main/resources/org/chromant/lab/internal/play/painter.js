import { labelOf } from "./sight.js";

/** @typedef {import("./sight.js").Sight} Sight */
/** @typedef {import("./sight.js").Focus} Focus */
/** @typedef {{scale: number, left: number, top: number, across: number, down: number}} View */

const NAME_SIZE = 12;
const SIDES = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
];
/** The side of the squares by which the screen is given out to names. */
const PLOT = 3;
/** With more dots than this in view, only the leading ones are named. */
const CROWD = 300;
/** With more edges than this, not all are painted while the reader moves or points. */
const MANY_EDGES = 8000;
const MOST_NAMED_IN_A_CROWD = 30;

/**
 * Returns a function that paints a network on the canvas, or marks the vertices of the picture
 * that lies under it.
 * @param {HTMLCanvasElement} canvas
 * @param {HTMLElement} svg
 * @param {Sight} sight
 * @param {number[][]} neighbors
 */
export function painterOf(canvas, svg, sight, neighbors) {
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const shapes = /** @type {NodeListOf<SVGElement>} */ (
    svg.querySelectorAll("[data-vertex], [data-label]")
  );
  const isNetwork = sight.form === "network";
  const isMap = sight.form === "map";
  const isHeavy = sight.gaps.flat().length > MANY_EDGES;
  const faded = new Set(sight.faded);
  const clique = new Set(sight.clique);

  /** @type {(view: View, focus: Focus, isMoving: boolean) => void} */
  return ({ scale, left, top, across, down }, { vertex, lit }, isMoving) => {
    const ratio = devicePixelRatio;
    Object.assign(canvas, { width: ratio * across, height: ratio * down });
    pen.scale(ratio, ratio);
    const ink = getComputedStyle(canvas).color;
    const paper = Number(ink.match(/\d+/)?.[0]) > 128 ? "#111111" : "#ffffff";
    const row = sight.form === "matrix" ? vertex : -1;
    // Dots grow more slowly than the distances, so that zooming in makes room between them.
    const growth = Math.min(scale, Math.sqrt(scale));
    const x = (/** @type {number} */ v) => left + (scale * sight.x[v]) / 10;
    const y = (/** @type {number} */ v) => top + (scale * sight.y[row < 0 ? v : row]) / 10;
    const radius = (/** @type {number} */ v) =>
      Math.max(lit?.has(v) ? 2.5 : 0, Math.min(16, (growth * (sight.radii?.[v] ?? 25)) / 10));
    const isLit = (/** @type {number} */ v) => (lit ? lit.has(v) : !faded.has(v));
    const inView = sight.order.filter(
      (v) => x(v) > -20 && x(v) < across + 20 && y(v) > -20 && y(v) < down + 20,
    );

    /** @type {(chosen: (v: number, u: number) => boolean, width: number, alpha: number, color?: string) => void} */
    function paintEdges(chosen, width, alpha, color = "#7a8494") {
      Object.assign(pen, { lineWidth: width, globalAlpha: Math.min(1, alpha), strokeStyle: color });
      neighbors.forEach((around, v) => {
        pen.beginPath();
        for (const u of around) {
          if (u < v || !chosen(v, u)) continue;
          pen.moveTo(x(v), y(v));
          pen.lineTo(x(u), y(u));
        }
        pen.stroke();
      });
    }

    /** @type {(v: number, size: number) => void} */
    function circle(v, size) {
      pen.beginPath();
      pen.arc(x(v), y(v), size, 0, 2 * Math.PI);
    }

    /** @param {number} v */
    function paintDot(v) {
      const [fill, outline, width] = sight.paints[sight.looks[v]];
      const [, mark, own, inkOnOwn] = sight.classes[sight.colors[v]] ?? [];
      const isFaded = faded.has(v);
      circle(v, radius(v));
      pen.globalAlpha = isLit(v) ? 1 : lit ? 0.15 : 0.25;
      pen.fillStyle = isFaded ? (own ?? "#7f8ea3") : fill;
      pen.fill();
      pen.strokeStyle = clique.has(v) ? ink : outline === "#ffffff" || isFaded ? paper : outline;
      pen.lineWidth = width * Math.min(2, growth);
      if (radius(v) > 2 || clique.has(v)) pen.stroke();
      if (sight.showsNumbers && own && radius(v) >= 5.5 && isLit(v)) {
        pen.font = `600 ${Math.min(11, (2.4 * radius(v)) / Math.max(1.8, mark.length))}px system-ui`;
        pen.fillStyle = inkOnOwn;
        pen.fillText(mark, x(v), y(v) + 0.5);
      }
    }

    /** @param {number[]} dots The vertices that stand out, as their names get a turn. */
    function paintNames(dots) {
      const columns = Math.ceil(across / PLOT) + 1;
      // 1 marks a dot, and 2 a name.
      const plots = new Uint8Array(columns * (Math.ceil(down / PLOT) + 1));
      /** @type {(box: number[], mark?: number) => number} */
      const cover = ([middleX, middleY, halfWidth, halfHeight], mark = 0) => {
        const plot = (/** @type {number} */ at) => Math.max(0, Math.round(at / PLOT));
        const last = Math.min(columns, plot(middleX + halfWidth));
        let most = 0;
        for (let j = plot(middleY - halfHeight); j < plot(middleY + halfHeight); j++) {
          for (let i = j * columns + plot(middleX - halfWidth); i < j * columns + last; i++) {
            most = Math.max(most, plots[i]);
            plots[i] = Math.max(plots[i], mark);
          }
        }
        return most;
      };
      for (const v of isMap ? [] : dots) cover([x(v), y(v), 0.7 * radius(v), 0.7 * radius(v)], 1);
      const crowded = dots.length > CROWD;
      const most = lit || sight.showsNames || scale > 2 ? MOST_NAMED_IN_A_CROWD : sight.marked;
      const all = !crowded && (lit || sight.showsNames || scale > 2);
      const size = across < 480 ? NAME_SIZE - 2 : NAME_SIZE;
      Object.assign(pen, { globalAlpha: 1, fillStyle: ink, strokeStyle: paper, lineWidth: 3 });
      dots.slice(0, all ? CROWD : Math.min(most, CROWD)).forEach((v, turn) => {
        const label = [...labelOf(sight, v)];
        const short = label.length > 30 ? `${label.slice(0, 29).join("")}…` : label.join("");
        const text = sight.notes[v] ? `${short} · ${sight.notes[v]}` : short;
        pen.font = `${v === vertex ? 700 : 400} ${size}px system-ui`;
        const [half, reach] = [pen.measureText(text).width / 2, radius(v) + (v === vertex ? 7 : 2)];
        const boxes = (isMap && shapes.length ? [[0, 0]] : SIDES)
          .map(([dx, dy]) => [x(v) + dx * (reach + half), y(v) + dy * (reach + size / 2)])
          .filter(([a, b]) => a > half && a < across - half && b > size / 2 && b < down - size / 2)
          .map((middle) => [...middle, half, size / 2]);
        const mayCover = crowded || turn < 5;
        const box = boxes.find((b) => !cover(b)) ?? boxes.find((b) => mayCover && cover(b) < 2);
        if (!box) return;
        cover([box[0], box[1], half + 3, size / 2], 2);
        pen.strokeText(text, box[0], box[1]);
        pen.fillText(text, box[0], box[1]);
      });
    }

    Object.assign(pen, { textAlign: "center", textBaseline: "middle", lineJoin: "round" });
    svg.setAttribute("viewBox", [-left, -top, across, down].map((side) => side / scale).join(" "));
    svg.style.opacity = lit && !shapes.length ? "0.3" : "";
    for (const shape of shapes) {
      const v = Number(shape.dataset.vertex ?? shape.dataset.label);
      shape.classList.toggle("dim", lit !== null && !lit.has(v));
      shape.classList.toggle("picked", v === vertex && !shape.dataset.label);
    }
    const front = inView.filter(isLit).sort((u, v) => Number(v === vertex) - Number(u === vertex));
    if (isNetwork) {
      const [width, alpha] = [sight.edgeWidth ?? 1, 1.2 * (sight.edgeOpacity ?? 1)];
      /** @type {(v: number, u: number) => boolean} */
      const stands = (v, u) => (vertex < 0 ? isLit(v) && isLit(u) : v === vertex || u === vertex);
      if (!isHeavy || !(isMoving || lit)) paintEdges((v, u) => !stands(v, u), width, 0.3 * alpha);
      for (const v of inView) if (!isLit(v)) paintDot(v);
      if (vertex >= 0) paintEdges(stands, 1.2, Math.min(0.9, 6 / Math.sqrt(front.length + 1)));
      else if (!isHeavy || !isMoving) paintEdges(stands, width, Math.max(alpha, lit ? 0.3 : 0));
      const { colors } = sight;
      paintEdges((v, u) => colors[v] >= 0 && colors[v] === colors[u], 2.5, 1, sight.alarm);
    }
    const hasDots = isNetwork || (lit && !shapes.length);
    if (hasDots) front.forEach(paintDot);
    if (hasDots || isMap) paintNames(front);
    Object.assign(pen, { globalAlpha: 1, strokeStyle: ink, lineWidth: 2 });
    for (const v of [hasDots ? vertex : -1, isNetwork ? sight.ringed : -1].filter((v) => v >= 0)) {
      circle(v, radius(v) + 4);
      pen.stroke();
    }
  };
}
