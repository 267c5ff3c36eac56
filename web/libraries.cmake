# The libraries for WebAssembly: Debian's headers, used without their compiled parts.

# MEMORY64=2 compiles with 64-bit pointers and sizes, and only the linker lowers the addresses to the 32
# bits that every browser has. So no size is ever cut short, and one that is too large is refused by malloc.
# Binaryen 121 cannot lower those of vector instructions, so there are none.
set(wasm_flags -sMEMORY64=2 -fwasm-exceptions)
add_compile_options(${wasm_flags})
add_link_options(${wasm_flags} -Wno-version-check)

# A folder of links keeps the system's own headers out.
set(headers ${PROJECT_BINARY_DIR}/libraries)
file(MAKE_DIRECTORY ${headers})
foreach(name boost CLI fmt hwy nlohmann spdlog toml++ xxhash.h)
  find_path(folder_of_${name} ${name} PATHS /usr/local/include /usr/include 
    NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(CREATE_LINK ${folder_of_${name}}/${name} ${headers}/${name} SYMBOLIC)
endforeach()
include_directories(SYSTEM ${headers})
add_compile_definitions(XXH_INLINE_ALL SPDLOG_FMT_EXTERNAL FMT_HEADER_ONLY HWY_COMPILE_ONLY_STATIC
  BOOST_NO_CXX98_FUNCTION_BASE)
foreach(library Boost::headers CLI11::CLI11 hwy::hwy nlohmann_json::nlohmann_json spdlog::spdlog
    tomlplusplus::tomlplusplus ZLIB::ZLIB zstd::libzstd_shared)
  add_library(${library} INTERFACE IMPORTED)
endforeach()
