// The functions that the C++ imports, as a library for Emscripten's linker. Whoever starts the module
// gives it `decompress` and `gunzip`, and `tell` or `processId`.
addToLibrary({
  wordram_tell__sig: "vp",
  wordram_tell__deps: ["$UTF8ToString"],
  /** @type {(json: number) => void} */
  wordram_tell: (json) => Module.tell(UTF8ToString(json)),

  wordram_process_id: () => Module.processId,

  wordram_gunzip__sig: "ipp",
  /** @type {(packed: number, size: number) => boolean} */
  wordram_gunzip: (packed, size) => {
    Module.unpacked = Module.gunzip(HEAPU8.subarray(packed, packed + size));
    return Module.unpacked !== null;
  },

  wordram_take_unpacked__sig: "ipi",
  /** @type {(bytes: number, most: number) => number} */
  wordram_take_unpacked: (bytes, most) => {
    const part = Module.unpacked?.subarray(0, most) ?? [];
    HEAPU8.set(part, bytes);
    Module.unpacked = part.length > 0 ? (Module.unpacked?.subarray(most) ?? null) : null;
    return part.length;
  },

  wordram_decompress__sig: "ipppp",
  /** @type {(packed: number, packedSize: number, content: number, size: number) => boolean} */
  wordram_decompress: (packed, packedSize, content, size) =>
    Module.decompress(
      HEAPU8.subarray(packed, packed + packedSize),
      HEAPU8.subarray(content, content + size),
    ),
});
