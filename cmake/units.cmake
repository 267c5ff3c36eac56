# Most of a first build goes to templates that every source instantiates again. So the sources of a
# folder are compiled as one unit, unless CMAKE_UNITY_BUILD is set to false.

# For code with no loop worth -O2. A precompiled header from a lower level would not fit it.
set(wordram_cold_option "")
if(CMAKE_CXX_FLAGS_RELEASE MATCHES "-O[23]")
  set(wordram_cold_option $<$<CONFIG:Release>:-O1>)
endif()

# wordram_join(LIST FOLDER... [COLD] [EXCEPT NAME...])
#
# Replaces the sources in LIST that lie directly in each FOLDER with one that includes them. A source
# with options of its own stays apart, and so do those named. COLD ones get the option above.
function(wordram_join list)
  cmake_parse_arguments(PARSE_ARGV 1 arg COLD "" EXCEPT)
  if(DEFINED CMAKE_UNITY_BUILD AND NOT CMAKE_UNITY_BUILD)
    return()
  endif()
  set(sources ${${list}})
  foreach(folder IN LISTS arg_UNPARSED_ARGUMENTS)
    set(includes "")
    foreach(source IN LISTS ${list})
      cmake_path(GET source PARENT_PATH its_folder)
      cmake_path(GET source STEM its_name)
      get_source_file_property(options ${source} COMPILE_OPTIONS)
      if(its_folder STREQUAL "${CMAKE_CURRENT_SOURCE_DIR}/${folder}" AND NOT options
         AND NOT its_name IN_LIST arg_EXCEPT)
        string(APPEND includes "#include \"${source}\"\n")
        list(REMOVE_ITEM sources ${source})
      endif()
    endforeach()
    set(unit ${CMAKE_CURRENT_BINARY_DIR}/units/${folder}.cpp)
    file(CONFIGURE OUTPUT ${unit} CONTENT "@includes@" @ONLY)
    # g++ takes an included source for a header, in which such a type would be a mistake.
    set_property(SOURCE ${unit} PROPERTY COMPILE_OPTIONS
      $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage> $<$<BOOL:${arg_COLD}>:${wordram_cold_option}>)
    list(PREPEND sources ${unit})
  endforeach()
  set(${list} ${sources} PARENT_SCOPE)
endfunction()
