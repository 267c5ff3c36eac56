// A whole request, from its keys to an outcome that the reports can word.
#pragma once

#include <wordram/lab/run/outcome.hpp>

namespace wordram {

/// What to make beside the outcome. An empty path means no file.
struct Extras {
    std::string trace = {};
    std::string saved_input = {};
    Instruments instruments = {};
    bool profiles = false;
    /// Like `on_output`, but with the key as text.
    std::function<void(const std::string&)> on_key_output = nullptr;
};

/// `input` is what `load_input` gave. If that stands in for an input that is made in play, the play
/// comes first, and the run is made on the keys that it leaves.
Outcome carry_out(const Request& request, std::shared_ptr<const Input> input,
                  const Catalogue& catalogue = whole_catalogue(), const Extras& extras = {});

}  // namespace wordram
