// Emscripten gives every process the same number, and the names of unfinished files must differ.

/// In web/host/imports.js.
extern "C" int wordram_process_id();

// NOLINTNEXTLINE: it takes the place of a function of Emscripten's library.
extern "C" int __syscall_getpid() { return wordram_process_id(); }
