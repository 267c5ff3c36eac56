cmake_minimum_required(VERSION 3.25)
project(wordram VERSION 0.2.0 LANGUAGES CXX
        DESCRIPTION "A word-RAM that meters space to the bit, with read-only selection algorithms")
# What --version prints and a trace records. Between releases it ends in "-dev".
set(wordram_version ${PROJECT_VERSION})

option(WORDRAM_AUDIT "Build wordram-audit, if clang 16's libraries are there" ON)
option(WORDRAM_TESTS "Build the tests" OFF)
option(WORDRAM_BENCHMARKS "Build the benchmarks" OFF)
option(WORDRAM_WARNINGS_ARE_ERRORS "Stop at a compiler warning" OFF)
option(WORDRAM_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

if(EMSCRIPTEN)
  include(web/libraries.cmake)
else()
  find_package(Boost 1.74 CONFIG REQUIRED)
  find_package(CLI11 2.1 REQUIRED)
  find_package(hwy 1.0 REQUIRED)
  find_package(nlohmann_json 3.11 REQUIRED)
  find_package(spdlog 1.10 REQUIRED)
  find_package(tomlplusplus 3.3 REQUIRED)
  find_package(ZLIB REQUIRED)
  find_package(zstd 1.5 REQUIRED)
  find_library(WORDRAM_XXHASH xxhash REQUIRED) # Debian ships no package config for it.
endif()

include(GNUInstallDirs)
include(cmake/targets.cmake)
include(cmake/units.cmake)
include(cmake/add_algorithm.cmake)
include(cmake/viewer.cmake)
include(cmake/modules.cmake)

# A new source file needs no line here: each folder is taken whole.
file(GLOB machine_sources CONFIGURE_DEPENDS machine/*.cpp)
file(GLOB_RECURSE problem_sources CONFIGURE_DEPENDS problems/*.cpp)
file(GLOB_RECURSE algorithm_sources CONFIGURE_DEPENDS algorithms/*.cpp)
file(GLOB_RECURSE program_sources CONFIGURE_DEPENDS programs/*.cpp)
file(GLOB trace_sources CONFIGURE_DEPENDS traces/*.cpp)
file(GLOB_RECURSE lab_sources CONFIGURE_DEPENDS lab/*.cpp)
file(GLOB_RECURSE cli_sources CONFIGURE_DEPENDS cli/*.cpp)
list(FILTER cli_sources EXCLUDE REGEX "/main\\.cpp$")
if(EMSCRIPTEN)
  # A source in web/host/ takes the place of the one with its name.
  file(GLOB stand_ins RELATIVE ${PROJECT_SOURCE_DIR}/web/host CONFIGURE_DEPENDS web/host/*.cpp)
  foreach(name IN LISTS stand_ins)
    foreach(sources machine_sources trace_sources lab_sources cli_sources)
      list(TRANSFORM ${sources} REPLACE ".*/${name}$" ${PROJECT_SOURCE_DIR}/web/host/${name})
    endforeach()
  endforeach()
endif()

set(hot_sources ${algorithm_sources})
list(FILTER hot_sources EXCLUDE REGEX "/(catalogue|all_problems)")
wordram_inline_eagerly(${hot_sources} machine/tape.cpp machine/storage.cpp
  programs/interpreter/dispatch.cpp traces/recorder.cpp)
# Otherwise g++ merges the jumps at the ends of the interpreter's instructions again.
set_property(SOURCE programs/interpreter/dispatch.cpp APPEND PROPERTY
  COMPILE_OPTIONS "$<$<CXX_COMPILER_ID:GNU>:--param=max-goto-duplication-insns=30>")
# Having an option also keeps these out of their folders' units.
set_property(SOURCE traces/export.cpp traces/viewer_page.cpp lab/input/wide_keys.cpp
  PROPERTY COMPILE_OPTIONS "$<1:${wordram_cold_option}>")

# wordram-static replaces block_compare, assignment and log, so they need objects of their own.
set(core_sources ${machine_sources} ${problem_sources} ${algorithm_sources})
wordram_join(core_sources machine problems problems/support EXCEPT block_compare)
wordram_join(core_sources algorithms algorithms/catalogue COLD)
set(library_sources ${trace_sources} ${program_sources} ${lab_sources})
wordram_join(library_sources traces lab/input lab/check programs/interpreter EXCEPT numbers plain_rows)
wordram_join(library_sources programs programs/syntax programs/compiler lab/host lab/run lab/run/expression
  lab/grade lab/report COLD EXCEPT assignment)
wordram_join(cli_sources cli cli/commands EXCEPT log parser heap_guard)

add_library(wordram_core OBJECT ${core_sources})
wordram_set_up(wordram_core)
wordram_precompile(wordram_core)
target_link_libraries(wordram_core PRIVATE hwy::hwy)

add_library(wordram_library STATIC $<TARGET_OBJECTS:wordram_core> ${library_sources} ${viewer_source}
  ${module_source})
wordram_set_up(wordram_library)
wordram_precompile(wordram_library <filesystem>)
wordram_export_as(wordram_library wordram)
target_compile_definitions(wordram_library PRIVATE WORDRAM_VERSION="${wordram_version}")
target_link_libraries(wordram_library PRIVATE hwy::hwy ZLIB::ZLIB zstd::libzstd_shared ${WORDRAM_XXHASH}
  tomlplusplus::tomlplusplus $<BUILD_INTERFACE:Boost::headers> $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
# wordram_add_algorithm checks a PROBLEM against these names.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS problems/built_in.hpp)
file(READ problems/built_in.hpp problem_names)
string(REGEX MATCHALL " PROBLEM\\([a-z0-9_]+" problem_names "${problem_names}")
list(TRANSFORM problem_names REPLACE " PROBLEM\\(" "")
list(TRANSFORM problem_names REPLACE "_" "-")
set_target_properties(wordram_library PROPERTIES
  WORDRAM_PROBLEMS "${problem_names}" EXPORT_PROPERTIES WORDRAM_PROBLEMS)

add_library(wordram_cli STATIC ${cli_sources})
wordram_set_up(wordram_cli)
wordram_precompile(wordram_cli <filesystem> <iostream>)
# No loop in here is hot.
target_compile_options(wordram_cli PRIVATE $<$<CONFIG:Release>:-O1>)
wordram_export_as(wordram_cli cli)
file(RELATIVE_PATH bin_to_libexec ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR})
target_compile_definitions(wordram_cli PRIVATE
  WORDRAM_VERSION="${wordram_version}" WORDRAM_BIN_TO_LIBEXEC="${bin_to_libexec}")
target_link_libraries(wordram_cli
  PUBLIC wordram::wordram
  PRIVATE spdlog::spdlog $<BUILD_INTERFACE:CLI11::CLI11>
          $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

if(EMSCRIPTEN)
  add_subdirectory(web)
  return()
endif()

# For cli/heap_guard.cpp.
set(wordram_allocators malloc calloc realloc aligned_alloc posix_memalign strdup)
foreach(allocator IN LISTS wordram_allocators)
  target_link_options(wordram_cli INTERFACE LINKER:--wrap=${allocator},--undefined=__wrap_${allocator})
endforeach()

add_executable(wordram cli/main.cpp)
wordram_set_up(wordram)
target_link_libraries(wordram PRIVATE wordram::cli)

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/static.cmake)
endif()
if(WORDRAM_AUDIT)
  include(cmake/audit.cmake)
endif()
if(WORDRAM_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(WORDRAM_BENCHMARKS)
  add_subdirectory(tests/bench)
endif()
if(WORDRAM_INSTALL)
  include(cmake/install.cmake)
endif()
