# What every target of the project has in common.

# A header stands beside its source and is included as <wordram/...>, here as when installed.
set(wordram_include_dir ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${wordram_include_dir}/wordram)
foreach(folder machine problems algorithms programs traces lab cli web audit)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${wordram_include_dir}/wordram/${folder} SYMBOLIC)
endforeach()

function(wordram_set_up target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${wordram_include_dir}>)
  target_compile_options(${target} PRIVATE
    -Wall -Wextra -Wpedantic -Wconversion -Wno-sign-conversion -Wnon-virtual-dtor
    $<$<BOOL:${WORDRAM_WARNINGS_ARE_ERRORS}>:-Werror>
    # g++ 12 sees an overlap that is not there in `"text" + std::string` (GCC bug 105329).
    $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
    # It also remarks on a change of ABI from 2011 wherever an over-aligned type is passed.
    $<$<CXX_COMPILER_ID:GNU>:-Wno-psabi>
    # Faults name a file by its path in the project, wherever that was built.
    -fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=
    -fmacro-prefix-map=${wordram_include_dir}/wordram/=)
  wordram_optimise_by_default(${target})
  if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND NOT EMSCRIPTEN)
    target_compile_options(${target} PRIVATE -mpopcnt)
  endif()
endfunction()

# Makes a library known as wordram::NAME, in this build and in the installed package.
function(wordram_export_as target name)
  add_library(wordram::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
endfunction()

# Half of the first build would go to reading these again for every file.
function(wordram_precompile target)
  target_precompile_headers(${target} PRIVATE <algorithm> <array> <functional> <map> <memory> <mutex>
    <optional> <span> <stdexcept> <string> <variant> <vector> ${ARGN})
endfunction()

# g++ counts the meter's cold fault paths against a function's size, and so inlines too little.
# It also joins the two limbs of a write into one vector, which stalls the next read.
function(wordram_inline_eagerly)
  set_property(SOURCE ${ARGN} APPEND PROPERTY
    COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-finline-limit=1500> -fno-tree-slp-vectorize)
endfunction()
