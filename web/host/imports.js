// The functions that the C++ imports, as a library for Emscripten's linker. Whoever starts the module
// gives it `decompress`, and `tell` or `processId`.
addToLibrary({
  wordram_tell__sig: "vp",
  wordram_tell__deps: ["$UTF8ToString"],
  /** @type {(json: number) => void} */
  wordram_tell: (json) => Module.tell(UTF8ToString(json)),

  wordram_process_id: () => Module.processId,

  wordram_decompress__sig: "ipppp",
  /** @type {(packed: number, packedSize: number, content: number, size: number) => boolean} */
  wordram_decompress: (packed, packedSize, content, size) =>
    Module.decompress(
      HEAPU8.subarray(packed, packed + packedSize),
      HEAPU8.subarray(content, content + size),
    ),
});
