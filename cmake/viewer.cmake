# The viewer as one string in a C++ source, so that building needs no Node. Its modules are joined
# in this order without their import lines, so their top-level names must differ.
set(viewer_modules state timeline sentence canvas panels tape_view wavelet_view history_view source_view viewer main)
set(viewer_folder ${PROJECT_SOURCE_DIR}/traces/viewer)
set(viewer_source ${PROJECT_BINARY_DIR}/viewer_template.cpp)

set(script "")
foreach(module IN LISTS viewer_modules)
  file(READ ${viewer_folder}/${module}.js text)
  string(REGEX REPLACE "\nimport [^;]*;" "" text "${text}")
  string(REGEX REPLACE "\nexport " "\n" text "${text}")
  string(APPEND script "${text}")
endforeach()
set(style "")
foreach(sheet theme style page)
  file(READ ${viewer_folder}/${sheet}.css text)
  string(APPEND style "${text}")
endforeach()
file(READ ${viewer_folder}/page.html page)
file(READ ${viewer_folder}/viewer.html markup)
string(REPLACE "<!-- viewer.html -->" "${markup}" page "${page}")
string(REPLACE "<link rel=\"stylesheet\" href=\"style.css\" />" "<style>\n${style}</style>" page "${page}")
string(REPLACE "<script type=\"module\" src=\"main.js\">" "<script type=\"module\">\n${script}" page "${page}")
file(CONFIGURE OUTPUT ${viewer_source} @ONLY CONTENT "#include <string_view>
namespace wordram::trace {
extern const std::string_view viewer_template = R\"page(@page@)page\";
}
")
file(GLOB viewer_files ${viewer_folder}/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${viewer_files})
