cmake_minimum_required(VERSION 3.25)
project(mine CXX)
find_package(wordram REQUIRED)

wordram_add_algorithm(mine NAME two-filters FUNCTION two_filters SOURCES two_filters.cpp SPACE "8*w")

add_executable(words words.cpp two_filters.cpp)
target_link_libraries(words PRIVATE wordram::wordram)
