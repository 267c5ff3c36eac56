# The two front ends in WebAssembly: wordram.html, and the command for Node. `./dev web` builds both.

function(add_module name)
  add_executable(${name} ${ARGN})
  wordram_set_up(${name})
  target_link_options(${name} PRIVATE -sMODULARIZE -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=8MB
    LINKER:--stack-first --js-library=${CMAKE_CURRENT_SOURCE_DIR}/host/imports.js)
  set_property(TARGET ${name} APPEND PROPERTY LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/host/imports.js)
endfunction()

file(GLOB request_sources CONFIGURE_DEPENDS requests/*.cpp)
add_module(page-module ${request_sources})
set_target_properties(page-module PROPERTIES UNITY_BUILD ON)
target_compile_options(page-module PRIVATE -Os)
target_link_libraries(page-module PRIVATE wordram::wordram)
# A school's laptop may have no more than this to give.
target_link_options(page-module PRIVATE --no-entry -sENVIRONMENT=worker -sMAXIMUM_MEMORY=2GB
  -sEXPORT_NAME=startModule -sEXPORTED_FUNCTIONS=_wordram_ask,_malloc,_free
  -sEXPORTED_RUNTIME_METHODS=FS,UTF8ToString,stringToNewUTF8)

add_module(command-module ../cli/main.cpp npm/process_id.cpp)
target_link_libraries(command-module PRIVATE wordram::cli)
target_link_options(command-module PRIVATE -sENVIRONMENT=node -sMAXIMUM_MEMORY=4GB -sNODERAWFS -sEXIT_RUNTIME
  -sINVOKE_RUN=0 -sEXPORTED_RUNTIME_METHODS=callMain,ENV,FS)

add_executable(wordram-golden EXCLUDE_FROM_ALL ../tests/golden/main.cpp)
wordram_set_up(wordram-golden)
target_link_libraries(wordram-golden PRIVATE wordram::wordram)
set_target_properties(wordram-golden PROPERTIES SUFFIX .cjs)
target_link_options(wordram-golden PRIVATE -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=8MB)

file(GLOB_RECURSE page_files CONFIGURE_DEPENDS page/* host/*.js ../traces/viewer/* ../docs/*.md ../docs/course/*)
add_custom_command(OUTPUT ${PROJECT_BINARY_DIR}/wordram.html
  COMMAND node ${CMAKE_CURRENT_SOURCE_DIR}/pack_page.js $<TARGET_FILE:page-module> ${PROJECT_BINARY_DIR}/wordram.html ${wordram_version} ${EMSCRIPTEN_ROOT_PATH}
  DEPENDS page-module pack_page.js licences.js ${page_files})
set(npm_package ${PROJECT_BINARY_DIR}/wordram-${wordram_version}.tgz)
add_custom_command(OUTPUT ${npm_package}
  COMMAND node ${CMAKE_CURRENT_SOURCE_DIR}/pack_command.js $<TARGET_FILE:command-module> ${PROJECT_BINARY_DIR} ${wordram_version} ${EMSCRIPTEN_ROOT_PATH}
  DEPENDS command-module pack_command.js licences.js npm/wordram.js npm/command.js host/decompress.js ${PROJECT_BINARY_DIR}/wordram.html)
add_custom_target(web ALL DEPENDS ${PROJECT_BINARY_DIR}/wordram.html ${npm_package})
