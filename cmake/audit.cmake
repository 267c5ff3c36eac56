# wordram-audit, where clang 16's libraries are there. Nothing else needs them.
#
# They are found by hand, because clang's own package config fails unless every LLVM tool is
# installed.
find_path(WORDRAM_LLVM_PREFIX include/clang/Tooling/Tooling.h
          PATHS /usr/lib/llvm-16 /usr/lib64/llvm16 /usr/lib/llvm16 NO_DEFAULT_PATH
          DOC "The folder that holds LLVM 16's include/ and lib/")
find_path(WORDRAM_LLVM_HEADERS llvm/ADT/StringRef.h
          PATHS ${WORDRAM_LLVM_PREFIX}/include NO_DEFAULT_PATH)
find_library(WORDRAM_CLANG_LIBRARY NAMES libclang-cpp.so.16 clang-cpp
             PATHS ${WORDRAM_LLVM_PREFIX}/lib NO_DEFAULT_PATH)
find_library(WORDRAM_LLVM_LIBRARY LLVM-16 PATHS ${WORDRAM_LLVM_PREFIX}/lib NO_DEFAULT_PATH)
if(NOT (WORDRAM_LLVM_HEADERS AND WORDRAM_CLANG_LIBRARY AND WORDRAM_LLVM_LIBRARY))
  message(STATUS "wordram-audit is left out: it needs libclang-16-dev, libclang-cpp16-dev and llvm-16-dev")
  return()
endif()

file(GLOB audit_sources CONFIGURE_DEPENDS audit/*.cpp)
file(RELATIVE_PATH bin_to_include ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})

add_executable(wordram-audit machine/spelling.cpp ${audit_sources})
add_executable(wordram::audit ALIAS wordram-audit)
wordram_set_up(wordram-audit)
target_include_directories(wordram-audit SYSTEM PRIVATE ${WORDRAM_LLVM_HEADERS})
target_link_libraries(wordram-audit PRIVATE
  ${WORDRAM_CLANG_LIBRARY} ${WORDRAM_LLVM_LIBRARY} CLI11::CLI11 nlohmann_json::nlohmann_json)
target_compile_definitions(wordram-audit PRIVATE
  WORDRAM_VERSION="${wordram_version}"
  WORDRAM_BIN_TO_INCLUDE="${bin_to_include}"
  WORDRAM_CLANG_DRIVER="${WORDRAM_LLVM_PREFIX}/bin/clang++"
  WORDRAM_CLANG_RESOURCES="${WORDRAM_LLVM_PREFIX}/lib/clang/16")
# Its time goes to clang's parser, and its build time to clang's headers, so read those once.
target_compile_options(wordram-audit PRIVATE -O0)
set_source_files_properties(audit/main.cpp machine/spelling.cpp PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON)
set_target_properties(wordram-audit PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} INSTALL_RPATH_USE_LINK_PATH ON UNITY_BUILD_BATCH_SIZE 0)
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set_target_properties(wordram-audit PROPERTIES UNITY_BUILD ON)
endif()
