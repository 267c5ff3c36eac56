// What the drawings share.

/** @param {string} name One of theme.css, such as "candidate". */
export function themed(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Clears a canvas, and sizes it to its box at the screen's resolution.
 * @param {string} id
 */
export function surface(id) {
  const canvas = /** @type {HTMLCanvasElement} */ (byId(id));
  const [width, height] = [canvas.clientWidth, canvas.clientHeight];
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const em = Number.parseFloat(getComputedStyle(canvas).fontSize);
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = `${0.8 * em}px system-ui, sans-serif`;
  return { pen, width, height, em };
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} colour
 * @param {[number, number, number, number]} ends
 * @param {number[]} [dashes]
 */
export function stroke(pen, colour, [x0, y0, x1, y1], dashes = []) {
  pen.strokeStyle = colour;
  pen.lineWidth = 1.5;
  pen.setLineDash(dashes);
  pen.beginPath();
  pen.moveTo(x0, y0);
  pen.lineTo(x1, y1);
  pen.stroke();
}

/**
 * Text with a rim, so that it can be read over anything.
 * @param {CanvasRenderingContext2D} pen
 * @param {string} colour
 * @param {string} text
 * @param {[number, number]} place
 */
export function label(pen, colour, text, [x, y]) {
  pen.setLineDash([]);
  pen.strokeStyle = themed("panel");
  pen.lineWidth = 4;
  pen.lineJoin = "round";
  pen.strokeText(text, x, y);
  pen.fillStyle = colour;
  pen.fillText(text, x, y);
}
