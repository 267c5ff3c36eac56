// Starts the module on Node's files. Emscripten's own glue takes every stream for a terminal and every
// file for one that can seek, and has no environment, so those are put right here.
import { fstatSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { isatty } from "node:tty";
import { parentPort } from "node:worker_threads";
// @ts-expect-error: pack_command.js gives this name to the linker's output.
import startModule from "command-module";
import { decompress, gunzip } from "../host/decompress.js";

// As WASI numbers them.
const [EAGAIN, ENOMEM, EPIPE, ESPIPE] = [6, 48, 64, 70];
/** What a shell reports of a command that a closed pipe has ended. */
const CLOSED_PIPE = 141;
const BAD_USAGE = 2;
const MOST_AT_ONCE = 1 << 30;

/**
 * Another process may have made the stream non-blocking.
 * @param {() => number} transfer
 */
function patiently(transfer) {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { errno } = /** @type {{errno?: number}} */ (error);
      if (errno === EPIPE) process.exit(CLOSED_PIPE);
      if (errno !== EAGAIN) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** @param {any} FS Emscripten's file system. */
function mend(FS) {
  const { open, read, write, llseek } = FS;
  for (const stream of [0, 1, 2]) FS.getStream(stream).tty = isatty(stream);
  /** @type {(path: string, flags: number, mode: number) => object} */
  FS.open = (path, flags, mode) => {
    const stream = open(path, flags, mode);
    stream.seekable = fstatSync(stream.nfd).isFile();
    if (path.endsWith(`.${process.pid}.part`)) parentPort?.postMessage(path);
    return stream;
  };
  /** @type {(stream: any, offset: number, whence: number) => number} */
  FS.llseek = (stream, offset, whence) => {
    if (!stream.seekable) throw new FS.ErrnoError(ESPIPE);
    return llseek(stream, offset, whence);
  };
  /** @typedef {(stream: any, memory: Int8Array, at: number, length: number, position?: number) => number} Transfer */
  /** @type {Transfer} */
  FS.read = (stream, memory, at, length, position) => {
    if (position === undefined) return patiently(() => read(stream, memory, at, length));
    // This is `mmap`, which reads the whole file into memory that it may not have got.
    if (at === 0) throw new FS.ErrnoError(ENOMEM);
    let done = 0;
    for (let count = 1; done < length && count > 0; done += count)
      count = read(
        stream,
        memory,
        at + done,
        Math.min(length - done, MOST_AT_ONCE),
        position + done,
      );
    return done;
  };
  /** @type {Transfer} */
  FS.write = (stream, memory, at, length, position) =>
    patiently(() => write(stream, memory, at, length, position));
}

export async function runCommand() {
  try {
    const module = await startModule({
      thisProgram: "wordram",
      decompress,
      gunzip,
      processId: process.pid,
      preRun: (/** @type {any} */ { ENV }) => Object.assign(ENV, { TMPDIR: tmpdir() }, process.env),
    });
    mend(module.FS);
    process.exit(module.callMain(process.argv.slice(2)));
  } catch (error) {
    writeSync(
      2,
      `error: WebAssembly gave up: ${/** @type {Error} */ (error).message}; try a smaller N or S\n`,
    );
    process.exit(BAD_USAGE);
  }
}
