// wordram in a worker, one question at a time. Stopping it ends the worker, so nothing can hang the page.
/** @import {Files, Progress, Report} from "./types.js" */
import { fromBase64 } from "./base64.js";
import { byId } from "./dom.js";

export class Stopped extends Error {}

const script = URL.createObjectURL(
  new Blob([byId("worker").textContent ?? ""], { type: "text/javascript" }),
);

async function unpack() {
  const packed = new Blob([fromBase64(byId("wasm").textContent ?? "")]);
  return new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}
const wasm = unpack();

export class Engine {
  /** @type {Promise<Worker> | null} */
  #worker = null;
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  /** @type {Set<(error: Error) => void>} */
  #waiting = new Set();

  #started() {
    this.#worker ??= wasm.then((bytes) => {
      const worker = new Worker(script);
      worker.postMessage({ wasm: bytes });
      return worker;
    });
    return this.#worker;
  }

  /** Rejects every open question. */
  stop(reason = new Stopped()) {
    if (this.#waiting.size === 0) return;
    this.#worker?.then((worker) => worker.terminate());
    this.#worker = null;
    this.#queue = Promise.resolve();
    for (const reject of this.#waiting) reject(reason);
    this.#waiting.clear();
  }

  /**
   * Rejects with Stopped, or with an Error for the student to read.
   * @param {object} question
   * @param {Files} [files]
   * @param {(progress: Progress) => void} [onProgress]
   * @returns {Promise<Report>}
   */
  ask(question, files = {}, onProgress = () => {}) {
    const earlier = this.#queue;
    const answered = new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      const finish = (/** @type {Report} */ report) => {
        this.#waiting.delete(reject);
        if (report.status === "error") reject(new Error(report.error.message));
        else resolve(report);
      };
      const crash = (/** @type {string} */ why) =>
        this.stop(
          new Error(
            `The browser gave up (${why}). It may be short of memory; try a smaller N or S.`,
          ),
        );
      Promise.all([this.#started(), earlier]).then(
        ([worker]) => {
          if (!this.#waiting.has(reject)) return;
          worker.onerror = (event) => crash(event.message ?? "it could not start a worker");
          worker.onmessage = ({ data }) => {
            if (!this.#waiting.has(reject)) return;
            if (data.progress) onProgress(data.progress);
            else if (data.crash) crash(data.crash);
            else finish(JSON.parse(data.answer));
          };
          worker.postMessage({ question, files });
        },
        (error) => crash(error.message),
      );
    });
    this.#queue = answered.catch(() => {});
    return answered;
  }
}
