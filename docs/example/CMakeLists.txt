cmake_minimum_required(VERSION 3.25)
project(mine CXX)
find_package(wordram REQUIRED)

wordram_add_algorithm(mine NAME two-filters FUNCTION two_filters SOURCES two_filters.cpp SPACE "8*w")
wordram_add_algorithm(mine NAME try-each-key FUNCTION try_each_key SOURCES vote.cpp
  PROBLEM majority SPACE "3*w" COMPARISONS "N*(N/2 + 1)")
wordram_add_algorithm(mine NAME count-firsts FUNCTION count_firsts SOURCES count_firsts.cpp
  PROBLEM distinct_keys PROBLEM_HEADER distinct_keys.hpp SPACE "4*w" COMPARISONS "N*(N - 1)/2")

add_executable(words words.cpp two_filters.cpp)
target_link_libraries(words PRIVATE wordram::wordram)
