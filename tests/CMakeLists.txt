find_package(doctest 2.4.9 REQUIRED)
find_package(rapidcheck REQUIRED)
include(${doctest_DIR}/doctest.cmake)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS
  support/*.cpp machine/*.cpp algorithms/*.cpp traces/*.cpp problems/*.cpp programs/*.cpp lab/*.cpp cli/*.cpp)

if(TARGET wordram-audit)
  file(GLOB audit_tests CONFIGURE_DEPENDS audit/*.cpp)
endif()

# The command again, with algorithms that go wrong on purpose.
add_executable(wordram-faulty faulty/main.cpp)
wordram_set_up(wordram-faulty)
target_link_libraries(wordram-faulty PRIVATE wordram::cli)

add_executable(wordram-golden golden/main.cpp ../lab/input/generators.cpp ../lab/host/memory.cpp)
wordram_set_up(wordram-golden)
target_link_libraries(wordram-golden PRIVATE wordram_core)
add_test(NAME "the golden counts are reproduced" COMMAND sh -c "\"$0\" | diff -u \"$1\" -"
  $<TARGET_FILE:wordram-golden> ${CMAKE_CURRENT_SOURCE_DIR}/golden/counts.txt)

# Here for the linter's sake; package/example.sh builds them as a user would.
file(GLOB example_sources ${PROJECT_SOURCE_DIR}/docs/example/*.cpp)
add_library(wordram_example OBJECT EXCLUDE_FROM_ALL ${example_sources})
wordram_set_up(wordram_example)

# Likewise; web/CMakeLists.txt builds them for WebAssembly.
file(GLOB web_sources ../web/requests/*.cpp ../web/host/*.cpp ../web/npm/*.cpp)
add_library(wordram_web OBJECT EXCLUDE_FROM_ALL ${web_sources})
wordram_set_up(wordram_web)

wordram_join(test_sources machine algorithms algorithms/toolbox traces problems programs lab cli)
add_executable(wordram-tests ${test_sources} ${audit_tests})
wordram_set_up(wordram-tests)
add_dependencies(wordram-tests wordram wordram-faulty)
target_include_directories(wordram-tests PRIVATE .)
target_link_libraries(wordram-tests PRIVATE
  wordram::cli hwy::hwy doctest::doctest rapidcheck nlohmann_json::nlohmann_json)
target_compile_definitions(wordram-tests PRIVATE
  DOCTEST_CONFIG_SUPER_FAST_ASSERTS DOCTEST_CONFIG_USE_STD_HEADERS SOURCE_FOLDER="${PROJECT_SOURCE_DIR}"
  PROGRAM_PATH="$<TARGET_FILE_DIR:wordram>:$<TARGET_FILE_DIR:wordram-faulty>")
# The work is in the library, so optimising the tests themselves would only cost build time.
target_compile_options(wordram-tests PRIVATE -Og)
target_precompile_headers(wordram-tests PRIVATE support/trial.hpp)
set_source_files_properties(support/main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  add_subdirectory(fuzz)
endif()

doctest_discover_tests(wordram-tests ADD_LABELS 1)

set(docs ${PROJECT_SOURCE_DIR}/docs)
file(GLOB lessons ${docs}/course/*/README.md)
add_test(NAME "the commands in the manual work" COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/docs/run_commands.py
  ${PROJECT_BINARY_DIR} ${lessons} ${docs}/course/teacher.md ${docs}/programs.md ${docs}/problems.md ${docs}/checking.md
  ${docs}/traces.md ${docs}/input.md ${docs}/tutorial.md ${docs}/commands.md ${docs}/json.md ${PROJECT_SOURCE_DIR}/README.md)
add_test(NAME "the links in the manual lead somewhere" COMMAND python3
  ${CMAKE_CURRENT_SOURCE_DIR}/docs/links.py ${PROJECT_SOURCE_DIR})
add_test(NAME "every promised name is there and in the manual" COMMAND python3
  ${CMAKE_CURRENT_SOURCE_DIR}/docs/surface.py $<TARGET_FILE:wordram>)
add_test(NAME "the checks of layers, names and commands can fail" COMMAND bash
  ${CMAKE_CURRENT_SOURCE_DIR}/docs/can_fail.sh ${PROJECT_BINARY_DIR})
add_test(NAME "programs do what CPython does" COMMAND python3
  ${CMAKE_CURRENT_SOURCE_DIR}/programs/differential.py $<TARGET_FILE:wordram> ${docs}/course)
add_test(NAME "the scripts of the language do as they say" COMMAND python3
  ${CMAKE_CURRENT_SOURCE_DIR}/programs/scripts.py $<TARGET_FILE:wordram> ${docs}/course)
add_test(NAME "programs with objects do what CPython does" COMMAND python3
  ${CMAKE_CURRENT_SOURCE_DIR}/programs/differential_objects.py $<TARGET_FILE:wordram> ${docs}/course)
add_test(NAME "programs cost what the manual says" COMMAND python3
  ${CMAKE_CURRENT_SOURCE_DIR}/programs/costs.py $<TARGET_FILE:wordram> ${docs}/programs.md)
add_test(NAME "the commands of release 0.1.0 still work" COMMAND python3
  ${CMAKE_CURRENT_SOURCE_DIR}/released/run.py $<TARGET_FILE:wordram>)
add_test(NAME "the commands of release 0.2.0 still work" COMMAND python3
  ${CMAKE_CURRENT_SOURCE_DIR}/released/run.py $<TARGET_FILE:wordram> ${CMAKE_CURRENT_SOURCE_DIR}/released/0.2.0)
# These run only once, and not again under the sanitizers.
set_tests_properties("the commands in the manual work" "the checks of layers, names and commands can fail"
  "programs do what CPython does" "programs with objects do what CPython does"
  "programs cost what the manual says" "the commands of release 0.1.0 still work"
  PROPERTIES LABELS slow)

if(TARGET wordram-static)
  add_test(NAME "the Gradescope bundle works in a root that has only a shell"
    COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/package/gradescope.py $<TARGET_FILE:wordram>)
  set_tests_properties("the Gradescope bundle works in a root that has only a shell" PROPERTIES SKIP_RETURN_CODE 77)
endif()

if(TARGET wordram-audit)
  add_test(NAME "the installed package builds a user's algorithm"
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/package/example.sh installed ${PROJECT_BINARY_DIR})
  add_test(NAME "the manual's own algorithm builds and runs" COMMAND python3
    ${CMAKE_CURRENT_SOURCE_DIR}/docs/run_commands.py ${PROJECT_BINARY_DIR} ${docs}/writing-algorithms.md)
  add_test(NAME "projects written against each release still work"
    COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/package/released_client.sh ${PROJECT_BINARY_DIR})
  # Each install writes its manifest into the build folder.
  set_tests_properties("the installed package builds a user's algorithm"
    "projects written against each release still work"
    "the manual's own algorithm builds and runs" PROPERTIES LABELS slow RESOURCE_LOCK install)
endif()
