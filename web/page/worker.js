// The worker: it starts the module, and puts each question to it with the files that it names.
/** @import {Files} from "./types.js" */
// @ts-expect-error: pack_page.js gives this name to the linker's output.
import startModule from "page-module";
import { decompress, gunzip } from "../host/decompress.js";

/** Deep enough for an assignment that names files in the folders above its own. */
const FOLDER = "/work/a/b/c";

/** @type {Promise<any>} */
let started;

/**
 * @param {object} question
 * @param {Files} files
 */
async function answerTo(question, files) {
  const module = await started;
  const { FS } = module;
  const paths = Object.keys(files);
  try {
    for (const path of paths) {
      const content = new Uint8Array(await new Blob([files[path]]).arrayBuffer());
      FS.mkdirTree(`${path.startsWith("/") ? "" : FOLDER}/${path}`.replace(/\/[^/]*$/, ""));
      FS.writeFile(path, content, { canOwn: true });
    }
    const asked = module.stringToNewUTF8(JSON.stringify(question));
    const answer = module.UTF8ToString(Number(module._wordram_ask(BigInt(asked))));
    module._free(asked);
    return answer;
  } finally {
    for (const path of paths) if (FS.analyzePath(path).exists) FS.unlink(path);
  }
}

/** @param {ArrayBuffer} wasmBinary */
async function start(wasmBinary) {
  const tell = (/** @type {string} */ json) => postMessage({ progress: JSON.parse(json) });
  const module = await startModule({ wasmBinary, tell, decompress, gunzip });
  module.FS.mkdirTree(FOLDER);
  module.FS.chdir(FOLDER);
  return module;
}

addEventListener("message", async ({ data }) => {
  if (data.wasm) {
    started = start(data.wasm);
    return;
  }
  try {
    postMessage({ answer: await answerTo(data.question, data.files) });
  } catch (error) {
    postMessage({ crash: String(/** @type {Error} */ (error).message ?? error) });
  }
});
