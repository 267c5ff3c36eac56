find_package(benchmark REQUIRED)

# The machine and the algorithms again, with every charge and check compiled out, in a namespace of
# their own so that one program can time both.
add_library(wordram_unmetered OBJECT EXCLUDE_FROM_ALL
  ${machine_sources} ${problem_sources} ${algorithm_sources} bare_run.cpp)
wordram_set_up(wordram_unmetered)
target_link_libraries(wordram_unmetered PRIVATE hwy::hwy)
wordram_inline_eagerly(${hot_sources})
target_compile_definitions(wordram_unmetered PRIVATE
  WORDRAM_BENCHMARK_UNMETERED wordram=wordram_unmetered)
set_target_properties(wordram_unmetered PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

add_executable(wordram-bench EXCLUDE_FROM_ALL bare_run.cpp ratios.cpp selection.cpp traces.cpp
  bit_vector.cpp files.cpp programs.cpp main.cpp)
add_dependencies(wordram-bench wordram)
target_compile_definitions(wordram-bench PRIVATE
  SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" WORDRAM_COMMAND="$<TARGET_FILE:wordram>")
wordram_set_up(wordram-bench)
target_link_libraries(wordram-bench PRIVATE wordram::wordram wordram_unmetered benchmark::benchmark
  sdsl)
# Without this sdsl counts bits by table.
set_source_files_properties(bit_vector.cpp PROPERTIES COMPILE_OPTIONS -msse4.2)
set_target_properties(wordram-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
