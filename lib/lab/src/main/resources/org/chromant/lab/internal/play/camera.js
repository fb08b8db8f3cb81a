// Which part of a picture is in view, and the gestures that change it.

const MOST_ZOOM = 200;
/** A pointer that moves fewer pixels than this is a click or a tap. */
const STILL = 5;

export class Camera {
  /** 1 shows the whole picture. */
  zoom = 1;

  /**
   * @param {HTMLElement} screen
   * @param {number} width The picture's.
   * @param {number} height
   * @param {() => void} changed
   */
  constructor(screen, width, height, changed) {
    this.screen = screen;
    this.width = width;
    this.height = height;
    this.changed = changed;
    this.centerX = width / 2;
    this.centerY = height / 2;
  }

  /** Returns the scale, and the place on the screen of the picture's top left corner. */
  view() {
    const { clientWidth: across, clientHeight: down } = this.screen;
    const scale = this.zoom * Math.min(across / this.width, down / this.height) || 1;
    const [left, top] = [across / 2 - scale * this.centerX, down / 2 - scale * this.centerY];
    return { scale, left, top, across, down };
  }

  /** @type {(x: number, y: number, zoom?: number) => void} */
  lookAt = (x, y, zoom = this.zoom) => {
    this.zoom = Math.max(1, Math.min(MOST_ZOOM, zoom));
    // The further out, the less the middle may stray, so zooming out ends on the whole picture.
    const stray = Math.min(1, this.zoom - 1) / 2;
    /** @type {(at: number, size: number) => number} */
    const kept = (at, size) => Math.max(size * (0.5 - stray), Math.min(size * (0.5 + stray), at));
    this.centerX = kept(x, this.width);
    this.centerY = kept(y, this.height);
    // Until the reader zooms in, a finger scrolls the page.
    this.screen.style.touchAction = this.zoom > 1 ? "none" : "pan-y";
    this.changed();
  };

  /** @type {(dx: number, dy: number) => void} */
  pan = (dx, dy) => {
    const { scale } = this.view();
    this.lookAt(this.centerX - dx / scale, this.centerY - dy / scale);
  };

  /**
   * Zooms about a place on the screen, or else about its middle.
   * @type {(factor: number, at?: number[]) => void}
   */
  zoomBy = (factor, at) => {
    const { scale, across, down } = this.view();
    const zoom = Math.max(1, Math.min(MOST_ZOOM, factor * this.zoom));
    const [x, y] = at ?? [across / 2, down / 2];
    const shift = (1 - this.zoom / zoom) / scale;
    const [dx, dy] = [shift * (x - across / 2), shift * (y - down / 2)];
    this.lookAt(this.centerX + dx, this.centerY + dy, zoom);
  };

  /**
   * Fills about half of the screen with these points.
   * @type {(xs: number[], ys: number[], mostZoom: number) => void}
   */
  frame = (xs, ys, mostZoom) => {
    const [[left, right], [top, bottom]] = [xs, ys].map((all) => [
      all.reduce((a, b) => Math.min(a, b)),
      all.reduce((a, b) => Math.max(a, b)),
    ]);
    const zoom = 0.6 * Math.min(this.width / (right - left), this.height / (bottom - top));
    this.lookAt((left + right) / 2, (top + bottom) / 2, Math.min(mostZoom, zoom));
  };

  /**
   * Follows dragging, pinching and the wheel, and reports other pointing.
   * @param {(event: PointerEvent | null) => void} hover
   * @param {(event: PointerEvent) => void} tap
   */
  listen(hover, tap) {
    const { screen } = this;
    /** @type {Map<number, number[]>} */
    const fingers = new Map();
    let travelled = 0;
    screen.onpointerdown = (event) => {
      if (event.button !== 0) return;
      travelled = fingers.size ? STILL : 0;
      fingers.set(event.pointerId, [event.offsetX, event.offsetY]);
      screen.setPointerCapture(event.pointerId);
    };
    screen.onpointermove = (event) => {
      const before = fingers.get(event.pointerId);
      if (!before) return hover(event);
      const now = [event.offsetX, event.offsetY];
      const [dx, dy] = [now[0] - before[0], now[1] - before[1]];
      const other = [...fingers.values()].find((finger) => finger !== before);
      fingers.set(event.pointerId, now);
      travelled += Math.hypot(dx, dy);
      if (other) {
        const apart = (/** @type {number[]} */ [x, y]) => Math.hypot(x - other[0], y - other[1]);
        const middle = [(now[0] + other[0]) / 2, (now[1] + other[1]) / 2];
        this.zoomBy(apart(now) / Math.max(1, apart(before)), middle);
      }
      this.pan(dx / fingers.size, dy / fingers.size);
    };
    screen.onpointerup = (event) => {
      if (fingers.delete(event.pointerId) && travelled < STILL) tap(event);
    };
    screen.onpointercancel = (event) => fingers.delete(event.pointerId);
    screen.onpointerleave = () => hover(null);
    screen.ondblclick = (event) => this.zoomBy(2, [event.offsetX, event.offsetY]);
    screen.onwheel = (event) => {
      // A reader who only scrolls past must not be caught. A touchpad's pinch comes with Ctrl.
      if (!event.ctrlKey && !screen.matches(":focus, .page *, :fullscreen *")) return;
      event.preventDefault();
      const pixels = Math.max(-60, Math.min(60, event.deltaY * (event.deltaMode ? 30 : 1)));
      this.zoomBy(Math.exp(-pixels / (event.ctrlKey ? 100 : 250)), [event.offsetX, event.offsetY]);
    };
  }
}
