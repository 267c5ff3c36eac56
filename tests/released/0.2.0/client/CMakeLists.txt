# What release 0.2.0 added for C++. run.sh builds it and compares with expected.txt.
cmake_minimum_required(VERSION 3.25)
project(client CXX)
find_package(wordram 0.2 REQUIRED)

wordram_add_algorithm(mine NAME by-cells FUNCTION by_cells SOURCES algorithms.cpp PROBLEM select-many
  PARAMETERS "block >= 1: the cells at a time" LEMMAS "count: comparisons <= n"
  EXPECTED_STEPS "40*ranks*N^2 + 100" AVERAGE_COMPARISONS "ranks*N^2")
wordram_add_algorithm(mine NAME rises FUNCTION rises SOURCES algorithms.cpp
  PROBLEM count_rises PROBLEM_HEADER count_rises.hpp)
