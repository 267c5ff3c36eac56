include(CMakeFindDependencyMacro)
find_dependency(hwy 1.0)
find_dependency(spdlog 1.10)
find_dependency(tomlplusplus 3.3)
find_dependency(ZLIB)
find_dependency(zstd 1.5)

include(${CMAKE_CURRENT_LIST_DIR}/wordram-targets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/add_algorithm.cmake)

# wordram-audit is installed beside the command, if it was built.
get_target_property(wordram_command wordram::command LOCATION)
if(EXISTS ${wordram_command}-audit AND NOT TARGET wordram::audit)
  add_executable(wordram::audit IMPORTED)
  set_target_properties(wordram::audit PROPERTIES IMPORTED_LOCATION ${wordram_command}-audit)
endif()
unset(wordram_command)
