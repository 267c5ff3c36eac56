# The modules of students' programs as strings in a C++ source, so that the command needs no files.
file(GLOB module_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/programs/modules/*.py)
set(module_source ${PROJECT_BINARY_DIR}/module_texts.cpp)

set(entries "")
foreach(path IN LISTS module_files)
  get_filename_component(name ${path} NAME_WE)
  file(READ ${path} text)
  string(APPEND entries "{\"${name}\", R\"module(${text})module\"},\n")
endforeach()
file(CONFIGURE OUTPUT ${module_source} @ONLY CONTENT "#include <wordram/programs/modules/texts.hpp>
namespace wordram::program {
std::map<std::string_view, std::string_view> module_texts() { return {@entries@}; }
}
")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${module_files})
