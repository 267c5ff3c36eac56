# wordram-static: the command once more, linked to no shared library, for Gradescope and the tarball.
#
# Debian has no static Highway, spdlog or toml++. So the three sources that use them are compiled again
# to need only their headers, and the linker then leaves the libraries' own copies out.
include(CheckCXXSourceCompiles)
find_library(WORDRAM_STATIC_ZSTD libzstd.a)
find_library(WORDRAM_STATIC_ZLIB libz.a)
find_library(WORDRAM_STATIC_XXHASH libxxhash.a)
set(CMAKE_REQUIRED_LINK_OPTIONS -static)
set(CMAKE_REQUIRED_QUIET ON)
check_cxx_source_compiles("int main() { delete new int; }" WORDRAM_LINKS_STATICALLY)
unset(CMAKE_REQUIRED_LINK_OPTIONS)
if(NOT (WORDRAM_STATIC_ZSTD AND WORDRAM_STATIC_ZLIB AND WORDRAM_STATIC_XXHASH AND WORDRAM_LINKS_STATICALLY) OR CMAKE_CXX_FLAGS MATCHES "sanitize")
  message(STATUS "wordram-static is left out: it needs static libc, libstdc++, zlib, zstd and xxHash")
  return()
endif()

add_executable(wordram-static cli/main.cpp machine/block_compare.cpp cli/log.cpp lab/grade/assignment.cpp)
wordram_set_up(wordram-static)
target_compile_options(wordram-static PRIVATE -O1)
target_compile_definitions(wordram-static PRIVATE HWY_COMPILE_ONLY_STATIC SPDLOG_FMT_EXTERNAL FMT_HEADER_ONLY)
foreach(library hwy::hwy spdlog::spdlog tomlplusplus::tomlplusplus)
  target_include_directories(wordram-static SYSTEM PRIVATE $<TARGET_PROPERTY:${library},INTERFACE_INCLUDE_DIRECTORIES>)
endforeach()
target_link_libraries(wordram-static PRIVATE $<TARGET_FILE:wordram_cli> $<TARGET_FILE:wordram_library>
  ${WORDRAM_STATIC_ZLIB} ${WORDRAM_STATIC_ZSTD} ${WORDRAM_STATIC_XXHASH})
target_link_options(wordram-static PRIVATE -static -s)
# It runs nobody else's C++, so it need not catch calls of malloc, and libc's own must go through.
foreach(allocator IN LISTS wordram_allocators)
  target_link_options(wordram-static PRIVATE LINKER:--defsym=__real_${allocator}=${allocator})
endforeach()
set_target_properties(wordram-static PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
add_dependencies(wordram-static wordram_cli wordram_library)
add_dependencies(wordram wordram-static)
