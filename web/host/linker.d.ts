// What Emscripten's linker has in scope for imports.js.
declare function addToLibrary(functions: Record<string, unknown>): void;
declare function UTF8ToString(address: number): string;
declare const HEAPU8: Uint8Array;
declare const Module: {
  tell(json: string): void;
  decompress(packed: Uint8Array, content: Uint8Array): boolean;
  gunzip(packed: Uint8Array): Uint8Array | null;
  unpacked: Uint8Array | null;
  processId: number;
};
