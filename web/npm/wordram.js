#!/usr/bin/env node
// The command under Node. It runs in a worker, so that this thread is free to hear Ctrl-C.
import { rmSync } from "node:fs";
import { isMainThread, Worker } from "node:worker_threads";
import { runCommand } from "./command.js";

/** Files that are being written, and are renamed once they are whole. @type {Set<string>} */
const drafts = new Set();

function removeDrafts() {
  for (const path of drafts) rmSync(path, { force: true });
}

/** @param {NodeJS.Signals} signal */
function endBy(signal) {
  removeDrafts();
  process.removeAllListeners(signal);
  process.kill(process.pid, signal);
}

if (isMainThread) {
  for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM", "SIGHUP"]))
    process.on(signal, endBy);
  // With streams of its own, the worker keeps Node from making the real ones non-blocking.
  const options = {
    argv: process.argv.slice(2),
    stdout: true,
    stderr: true,
    resourceLimits: { stackSizeMb: 64 },
  };
  new Worker(__filename, options)
    .on("message", (path) => drafts.add(path))
    .on("exit", (code) => {
      removeDrafts();
      process.exitCode = code;
    });
} else {
  runCommand();
}
