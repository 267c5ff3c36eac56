# The program, the libraries, the public headers and the package config.
include(CMakePackageConfigHelpers)

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME command)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/wordram)

install(TARGETS wordram wordram_library wordram_cli EXPORT wordram-targets
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT wordram-targets NAMESPACE wordram:: DESTINATION ${package_dir})
set_target_properties(wordram PROPERTIES EXPORT_NAME command)
if(TARGET wordram-static)
  install(TARGETS wordram-static DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/wordram)
endif()
if(TARGET wordram-audit)
  install(TARGETS wordram-audit OPTIONAL COMPONENT audit)
endif()

# Every header here is a promise to users, apart from what it puts in wordram::detail.
foreach(header
    machine/algorithm machine/array machine/cost machine/element machine/fault machine/frame
    machine/instructions machine/meter machine/name machine/phase machine/stack
    machine/storage machine/tape machine/word
    problems/built_in problems/evidence problems/problem
    algorithms/catalogue algorithms/claim algorithms/description algorithms/solver
    algorithms/toolbox/arithmetic algorithms/toolbox/bit_vector algorithms/toolbox/ranked_bits
    algorithms/toolbox/select_directory algorithms/toolbox/select_in_place
    algorithms/toolbox/wavelet_stack
    lab/select cli/command_line)
  cmake_path(GET header PARENT_PATH folder)
  install(FILES ${header}.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/wordram/${folder})
endforeach()

write_basic_package_version_file(wordram-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/wordram-config.cmake cmake/add_algorithm.cmake ${PROJECT_BINARY_DIR}/wordram-config-version.cmake
        DESTINATION ${package_dir})
install(FILES LICENSE README.md DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR} PATTERN .clang-tidy EXCLUDE)
install(DIRECTORY traces/samples DESTINATION ${CMAKE_INSTALL_DOCDIR}/traces)
install(FILES cli/completion.bash RENAME wordram
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

# The audit is a package of its own, which brings all that a C++ author needs. So the command needs
# no clang and no compiler.
set(CPACK_GENERATOR DEB)
# To Debian, 0.2.0~dev comes before 0.2.0.
string(REPLACE "-" "~" CPACK_DEBIAN_PACKAGE_VERSION ${wordram_version})
set(CPACK_PACKAGE_CONTACT "The wordram project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_COMMAND_PACKAGE_NAME wordram)
set(CPACK_DEBIAN_COMMAND_PACKAGE_SUGGESTS "wordram-audit, bash-completion")
set(CPACK_DEBIAN_AUDIT_PACKAGE_DEPENDS "wordram (= ${CPACK_DEBIAN_PACKAGE_VERSION}), \
libclang-common-16-dev, g++, cmake, make, libhwy-dev, libspdlog-dev, libtomlplusplus-dev, libxxhash-dev, libzstd-dev, zlib1g-dev")
set(CPACK_DEBIAN_AUDIT_DESCRIPTION "Adds the audit, and what building an algorithm in C++ needs.")
include(CPack)
