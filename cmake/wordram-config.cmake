include(CMakeFindDependencyMacro)
find_dependency(spdlog 1.10)

include(${CMAKE_CURRENT_LIST_DIR}/wordram-targets.cmake)
