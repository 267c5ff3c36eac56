# wordram_add_algorithm, for users' projects. docs/writing-algorithms.md describes it.

# Unoptimised, the meter's inline operators are many times slower.
function(wordram_optimise_by_default target)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND NOT CMAKE_CXX_FLAGS MATCHES "-O")
    target_compile_options(${target} PRIVATE -O2)
  endif()
endfunction()

# Sets `result` to the C++ expression that makes the problem, and `includes` to what that needs.
function(wordram_problem_expression result includes problem header)
  set(text "#include <wordram/algorithms/solver.hpp>\n")
  if(header)
    cmake_path(ABSOLUTE_PATH header BASE_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    if(NOT EXISTS ${header})
      message(FATAL_ERROR "wordram_add_algorithm: there is no PROBLEM_HEADER ${header}")
    endif()
    if(NOT problem MATCHES "^[A-Za-z_][A-Za-z0-9_:]*$")
      message(FATAL_ERROR "wordram_add_algorithm: with a PROBLEM_HEADER, PROBLEM is the function "
        "in it that returns the problem, and \"${problem}\" is no function's name")
    endif()
    set(${result} "::${problem}()" PARENT_SCOPE)
    set(${includes} "${text}#include \"${header}\"\n" PARENT_SCOPE)
    return()
  endif()
  get_target_property(known wordram::wordram WORDRAM_PROBLEMS)
  if(NOT problem IN_LIST known)
    list(JOIN known ", " known)
    message(FATAL_ERROR "wordram_add_algorithm: there is no PROBLEM \"${problem}\". The built-in "
      "ones are ${known}. For one of your own, give its PROBLEM_HEADER too.")
  endif()
  string(REPLACE "-" "_" function ${problem})
  set(${result} "::wordram::problems::${function}()" PARENT_SCOPE)
  set(${includes} "${text}#include <wordram/problems/built_in.hpp>\n" PARENT_SCOPE)
endfunction()

# Gathers the flags that no property of the target holds. It runs at the end of the folder's
# CMakeLists.txt, since they may be set after the algorithm is added.
function(wordram_gather_flags target)
  set(flags "SHELL:${CMAKE_CXX_FLAGS}")
  foreach(type IN LISTS CMAKE_BUILD_TYPE CMAKE_CONFIGURATION_TYPES)
    string(TOUPPER ${type} suffix)
    list(APPEND flags "$<$<CONFIG:${type}>:SHELL:${CMAKE_CXX_FLAGS_${suffix}}>")
  endforeach()
  list(APPEND flags "SHELL:$<TARGET_PROPERTY:${target},COMPILE_FLAGS>"
    "$<TARGET_PROPERTY:${target},COMPILE_OPTIONS>")
  get_target_property(sources ${target} WORDRAM_AUDITED)
  foreach(source IN LISTS sources)
    get_property(line SOURCE ${source} PROPERTY COMPILE_FLAGS)
    get_property(options SOURCE ${source} PROPERTY COMPILE_OPTIONS)
    get_property(macros SOURCE ${source} PROPERTY COMPILE_DEFINITIONS)
    list(TRANSFORM macros PREPEND -D)
    list(APPEND flags "SHELL:${line}" ${options} ${macros})
  endforeach()
  set_property(TARGET ${target} PROPERTY WORDRAM_BUILD_FLAGS ${flags})
endfunction()

function(wordram_add_algorithm target)
  set(texts SPACE TIME SUMMARY)
  set(claims STEPS COMPARISONS PASSES)
  foreach(resource STEPS COMPARISONS PASSES)
    list(APPEND claims EXPECTED_${resource} AVERAGE_${resource})
  endforeach()
  cmake_parse_arguments(PARSE_ARGV 1 arg "NO_AUDIT;READS_INTEGERS;ADAPTS"
    "NAME;FUNCTION;PROBLEM;PROBLEM_HEADER;MODEL;${claims};${texts}" "SOURCES;PARAMETERS;LEMMAS")
  if(arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "wordram_add_algorithm does not know \"${arg_UNPARSED_ARGUMENTS}\"")
  endif()
  if(NOT arg_SOURCES OR NOT arg_FUNCTION MATCHES "^((.+)::)?([A-Za-z_][A-Za-z0-9_]*)$")
    message(FATAL_ERROR "wordram_add_algorithm needs SOURCES, and the FUNCTION that they define")
  endif()
  set(namespace ${CMAKE_MATCH_2})
  set(function ${CMAKE_MATCH_3})
  if(NOT arg_NAME)
    set(arg_NAME ${target})
  endif()

  set(fields "    added.name = R\"text(${arg_NAME})text\";\n")
  set(includes "")
  if(arg_PROBLEM OR arg_PROBLEM_HEADER)
    wordram_problem_expression(problem includes "${arg_PROBLEM}" "${arg_PROBLEM_HEADER}")
    set(declaration "decltype(${problem})::Entry ${function};")
    string(APPEND fields "    added.solver = wordram::solves(${problem}, ::${arg_FUNCTION});\n")
  else()
    set(declaration "wordram::Selection ${function};")
    string(APPEND fields "    added.select = ::${arg_FUNCTION};\n")
  endif()
  if(namespace)
    set(declaration "namespace ${namespace} { ${declaration} }")
  endif()
  foreach(parameter IN LISTS arg_PARAMETERS)
    if(NOT parameter MATCHES "^([A-Za-z_][A-Za-z0-9_-]*)( *>= *(0|[1-9][0-9]*))?( *: *(.*))?$")
      message(FATAL_ERROR "wordram_add_algorithm: write each of PARAMETERS as \"s\", \"s >= 2\" or "
        "\"s >= 2: its meaning\", not \"${parameter}\"")
    endif()
    set(minimum 0)
    if(CMAKE_MATCH_3)
      set(minimum ${CMAKE_MATCH_3})
    endif()
    string(APPEND fields
      "    added.parameters.push_back({\"${CMAKE_MATCH_1}\", ${minimum}, R\"text(${CMAKE_MATCH_5})text\"});\n")
  endforeach()
  foreach(lemma IN LISTS arg_LEMMAS)
    string(APPEND fields "    added.lemmas.push_back({R\"text(${lemma})text\"});\n")
  endforeach()
  if(arg_MODEL)
    if(NOT arg_MODEL MATCHES "^(random-access|streaming|restore)$")
      message(FATAL_ERROR "wordram_add_algorithm: there is no MODEL \"${arg_MODEL}\"")
    endif()
    string(REPLACE "-" "_" model ${arg_MODEL})
    string(APPEND fields "    added.model = wordram::Model::${model};\n")
  endif()
  foreach(field reads_integers adapts)
    string(TOUPPER ${field} switch)
    if(arg_${switch})
      string(APPEND fields "    added.${field} = true;\n")
    endif()
  endforeach()
  foreach(claim IN LISTS claims)
    string(TOLOWER ${claim} resource)
    set(guarantee worst_case)
    if(resource MATCHES "^(.+)_(.+)$")
      set(guarantee ${CMAKE_MATCH_1})
      set(resource ${CMAKE_MATCH_2})
    endif()
    if(DEFINED arg_${claim})
      string(APPEND fields "    added.claims.push_back({wordram::Resource::${resource}, "
        "R\"text(${arg_${claim}})text\", wordram::Guarantee::${guarantee}});\n")
    endif()
  endforeach()
  foreach(text IN LISTS texts)
    string(TOLOWER ${text} field)
    string(APPEND fields "    added.${field} = R\"text(${arg_${text}})text\";\n")
  endforeach()
  if(NOT arg_NO_AUDIT)
    string(APPEND fields "    added.audited = true;\n")
  endif()

  # One program may hold several algorithms, so each call adds to the text of its main function.
  if(NOT TARGET ${target})
    set(main ${CMAKE_CURRENT_BINARY_DIR}/${target}-main.cpp)
    file(GENERATE OUTPUT ${main} CONTENT "#include <cstdio>
#include <stdexcept>

#include <wordram/cli/command_line.hpp>
$<TARGET_PROPERTY:${target},WORDRAM_DECLARATIONS>
int main(int argc, char** argv) {
    wordram::Catalogue extra;
    wordram::Algorithm added;
    try {
$<TARGET_PROPERTY:${target},WORDRAM_ENTRIES>    } catch (const std::invalid_argument& error) {
        std::fprintf(stderr, \"error: %s\\n\", error.what());
        return 2;
    }
    return wordram::command_line(argc, argv, extra);
}
")
    add_executable(${target} ${main})
    target_link_libraries(${target} PRIVATE wordram::cli)
    wordram_optimise_by_default(${target})
  endif()
  target_sources(${target} PRIVATE ${arg_SOURCES})
  set_property(TARGET ${target} APPEND_STRING PROPERTY WORDRAM_DECLARATIONS "${includes}${declaration}\n")
  set_property(TARGET ${target} APPEND_STRING PROPERTY WORDRAM_ENTRIES
    "    added = {};\n${fields}    extra.push_back(added);\n")

  if(arg_NO_AUDIT)
    return()
  endif()
  if(NOT TARGET wordram::audit)
    message(FATAL_ERROR "wordram was built without wordram-audit, which needs libclang-16-dev, "
      "libclang-cpp16-dev and llvm-16-dev. Install them and build it again, or pass NO_AUDIT.")
  endif()
  set(folders $<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>)
  set(macros $<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>)
  string(MD5 mark "${includes}${declaration}")
  set(entries ${CMAKE_CURRENT_BINARY_DIR}/${target}-entry-${mark}.cpp)
  file(GENERATE OUTPUT ${entries}
    CONTENT "#include <wordram/algorithms/description.hpp>\n${includes}${declaration}\n")
  set_property(TARGET ${target} APPEND PROPERTY WORDRAM_AUDITED ${arg_SOURCES})
  cmake_language(EVAL CODE "cmake_language(DEFER CALL wordram_gather_flags [[${target}]])")
  set(flags $<TARGET_GENEX_EVAL:${target},$<TARGET_PROPERTY:${target},WORDRAM_BUILD_FLAGS>>)
  add_custom_command(TARGET ${target} PRE_LINK
    COMMAND $<TARGET_FILE:wordram::audit> ${arg_SOURCES} --entries ${entries}
      "--build-flag=$<JOIN:${flags},;--build-flag=>"
      "$<$<BOOL:${folders}>:-I;$<JOIN:${folders},;-I;>>" "$<$<BOOL:${macros}>:-D;$<JOIN:${macros},;-D;>>"
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    COMMENT "Auditing ${arg_NAME}" COMMAND_EXPAND_LISTS VERBATIM)
  add_dependencies(${target} wordram::audit)
endfunction()
