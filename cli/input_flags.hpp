// The INPUT flags, which say what goes on the tape.
#pragma once

#include <wordram/cli/progress_bar.hpp>
#include <wordram/lab/run/request.hpp>

namespace wordram::cli {

std::vector<FlagSpec> input_flags();

InputRequest input_request_of(const Flags& flags);

/// `load_input`, with a progress bar and with the reader's notes on stderr.
std::shared_ptr<const Input> load_aloud(const Request& request, const Flags& flags,
                                        ProgressBar& bar);
void show_notes(const Input& input, const Flags& flags);

}  // namespace wordram::cli
