import { Decompress } from "fzstd";
import { Inflate } from "pako";

/**
 * Fills `content` from a zstd frame, and says whether the frame holds exactly that much.
 * @param {Uint8Array} packed
 * @param {Uint8Array} content
 */
export function decompress(packed, content) {
  let size = 0;
  try {
    // Block by block, so that a frame which holds too much is given up at once.
    new Decompress((block) => {
      content.set(block, size);
      size += block.length;
    }).push(packed.slice(), true);
  } catch {
    return false;
  }
  return size === content.length;
}

/**
 * Null if it is damaged, cut short or too large.
 * @param {Uint8Array} packed
 */
export function gunzip(packed) {
  try {
    const inflater = new Inflate();
    inflater.push(packed);
    return inflater.err === 0 && inflater.result instanceof Uint8Array ? inflater.result : null;
  } catch {
    return null;
  }
}
