// wordram prove: every input of N keys.
#include <iostream>

#include <wordram/cli/algorithm_flags.hpp>
#include <wordram/cli/log.hpp>
#include <wordram/cli/progress_bar.hpp>
#include <wordram/cli/request_flags.hpp>
#include <wordram/lab/report/json_report.hpp>
#include <wordram/lab/report/proof_report.hpp>
#include <wordram/lab/run/carry_out.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/machine/digits.hpp>

namespace wordram::cli {
namespace {

ExitCode prove_one_size(const Flags& flags, const Catalogue& catalogue) {
    const auto [algorithm, request, n] = one_size_of(flags, catalogue);
    warn_unless_audited(*algorithm, flags);
    ProgressBar bar = progress_bar_for(flags);
    const Exhaustion found = prove(
        request, n, jobs_of(flags),
        [&](double share, std::uint64_t leaves) { bar.update(share, counted(leaves, "run")); });
    bar.clear();
    if (!request.lemmas.empty() && found.counterexample.keys.empty()) {
        const Request longest =
            request_on(request, found.worst_inputs.at(static_cast<std::size_t>(Resource::steps)));
        for (const std::string& reason :
             carry_out(longest, load_input(longest), catalogue).untested_lemmas)
            warn("in the longest run, " + reason);
    }
    std::cout << (flags.has("--json") ? proof_json : proof_text)(found, request,
                                                                 shell_commands(flags));
    return found.status == Exhaustion::Status::refuted ? wrong_answer : success;
}

}  // namespace

Command prove_command() {
    return {"prove", "Run an algorithm on every input of a few keys",
            "  wordram prove wavelet-stack -n 8\n"
            "  wordram prove mine.py -n 7 -k 4 --comparisons 10\n",
            flags_of_one_size(), prove_one_size};
}

}  // namespace wordram::cli
