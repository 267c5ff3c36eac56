// The INPUT options, which say what goes on the tape.
#pragma once

#include <memory>
#include <vector>

#include <wordram/lab/input/input.hpp>
#include <wordram/traces/bytes.hpp>

#include "command.hpp"
#include "progress_bar.hpp"

namespace wordram::cli {

std::vector<Option> input_options();

/// Reads or generates the keys. For the adversary they are stand-ins.
std::unique_ptr<Input> load_input(const Arguments& arguments, ProgressBar& bar);

/// What a trace keeps of these options, and the way back from one of its `input.` fields.
trace::Fields origin_of(const Arguments& arguments);
void add_recorded_option(Arguments& arguments, const std::string& flag, const std::string& values);

bool is_adversary(const Arguments& arguments);

std::uint64_t seed_of(const Arguments& arguments);

}  // namespace wordram::cli
