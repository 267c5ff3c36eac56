#pragma once

#include <wordram/machine/algorithm.hpp>

wordram::Value two_filters(const wordram::Tape& tape, wordram::Word k);
