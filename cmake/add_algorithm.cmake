# wordram_add_algorithm, for users' projects. docs/writing-algorithms.md describes it.

# Unoptimised, the meter's inline operators are many times slower.
function(wordram_optimise_by_default target)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND NOT CMAKE_CXX_FLAGS MATCHES "-O")
    target_compile_options(${target} PRIVATE -O2)
  endif()
endfunction()

function(wordram_add_algorithm target)
  set(texts SPACE TIME SUMMARY)
  cmake_parse_arguments(PARSE_ARGV 1 arg "NO_AUDIT;READS_INTEGERS;ADAPTS" "NAME;FUNCTION;MODEL;STEPS;COMPARISONS;PASSES;${texts}" "SOURCES")
  if(arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "wordram_add_algorithm does not know \"${arg_UNPARSED_ARGUMENTS}\"")
  endif()
  if(NOT arg_SOURCES OR NOT arg_FUNCTION MATCHES "^((.+)::)?([A-Za-z_][A-Za-z0-9_]*)$")
    message(FATAL_ERROR "wordram_add_algorithm needs SOURCES, and the FUNCTION that they define")
  endif()
  set(declaration "wordram::Selection ${CMAKE_MATCH_3};")
  if(CMAKE_MATCH_2)
    set(declaration "namespace ${CMAKE_MATCH_2} { ${declaration} }")
  endif()
  if(NOT arg_NAME)
    set(arg_NAME ${target})
  endif()

  set(fields "    added.name = R\"text(${arg_NAME})text\";\n    added.select = ::${arg_FUNCTION};\n")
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
  foreach(resource steps comparisons passes)
    string(TOUPPER ${resource} claim)
    if(DEFINED arg_${claim})
      string(APPEND fields
        "    added.claims.push_back({wordram::Resource::${resource}, R\"text(${arg_${claim}})text\"});\n")
    endif()
  endforeach()
  foreach(text IN LISTS texts)
    string(TOLOWER ${text} field)
    string(APPEND fields "    added.${field} = R\"text(${arg_${text}})text\";\n")
  endforeach()

  # One program may hold several algorithms, so each call adds to the text of its main function.
  if(NOT TARGET ${target})
    set(main ${CMAKE_CURRENT_BINARY_DIR}/${target}-main.cpp)
    file(GENERATE OUTPUT ${main} CONTENT "#include <wordram/cli/command_line.hpp>
$<TARGET_PROPERTY:${target},WORDRAM_DECLARATIONS>
int main(int argc, char** argv) {
    wordram::Catalogue extra;
    wordram::Algorithm added;
$<TARGET_PROPERTY:${target},WORDRAM_ENTRIES>    return wordram::command_line(argc, argv, extra);
}
")
    add_executable(${target} ${main})
    target_link_libraries(${target} PRIVATE wordram::cli)
    wordram_optimise_by_default(${target})
  endif()
  target_sources(${target} PRIVATE ${arg_SOURCES})
  set_property(TARGET ${target} APPEND_STRING PROPERTY WORDRAM_DECLARATIONS "${declaration}\n")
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
  add_custom_command(TARGET ${target} PRE_LINK
    COMMAND $<TARGET_FILE:wordram::audit> ${arg_SOURCES}
      "$<$<BOOL:${folders}>:-I;$<JOIN:${folders},;-I;>>" "$<$<BOOL:${macros}>:-D;$<JOIN:${macros},;-D;>>"
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    COMMENT "Auditing ${arg_NAME}" COMMAND_EXPAND_LISTS VERBATIM)
  add_dependencies(${target} wordram::audit)
endfunction()
