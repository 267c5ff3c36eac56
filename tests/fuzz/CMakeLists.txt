# Each fuzzer has the sources that it aims at compiled again, with coverage.
add_custom_target(wordram-fuzz)

function(add_fuzzer name)
  add_executable(fuzz-${name} EXCLUDE_FROM_ALL ${name}/main.cpp $<TARGET_OBJECTS:covered-${name}>)
  add_library(covered-${name} OBJECT EXCLUDE_FROM_ALL ${ARGN})
  foreach(target fuzz-${name} covered-${name})
    wordram_set_up(${target})
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link)
  endforeach()
  set_target_properties(covered-${name} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  target_link_libraries(fuzz-${name} PRIVATE wordram::wordram -fsanitize=fuzzer)
  add_dependencies(wordram-fuzz fuzz-${name})
endfunction()

list(FILTER trace_sources EXCLUDE REGEX "export|viewer_page")
add_fuzzer(trace ${trace_sources})
add_fuzzer(program ${program_sources})
