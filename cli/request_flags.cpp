#include <wordram/cli/algorithm_flags.hpp>
#include <wordram/cli/input_flags.hpp>
#include <wordram/cli/request_flags.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram::cli {

std::vector<FlagSpec> rank_flags() {
    return {{"-k", "K1,K2", "The rank or ranks, from 1 to N (default: the lower median)", "Options",
             true},
            {"--quantile", "Q1,Q2", "The same as shares of N, from 0 to 1", "Options", true}};
}

std::vector<FlagSpec> argument_flags() {
    return rank_flags() +
           std::vector<FlagSpec>{{"--arg", "NAME=V",
                                  "Set an argument that `wordram list --problems` shows", "Options",
                                  true}};
}

std::vector<FlagSpec> budget_flags() {
    return {
        {"--space", "EXPR", "S in bits, such as 8N, 4*lg(N)^3 or 64KiB", "Budgets"},
        {"--steps", "EXPR", "Fault after this many steps", "Budgets"},
        {"--comparisons", "EXPR", "Fault after this many key comparisons", "Budgets"},
        {"--passes", "EXPR", "Fault after this many passes; implies streaming", "Budgets"},
        {"--word-bits", "BITS",
         "w: 8 to 64, or 4096 for a program (default 2*lg(N+1), at least 16)", "Budgets"},
        {"--model", "M", "random-access, streaming or restore (default: the algorithm's)",
         "Budgets"},
        {"--param", "NAME=V", "Set a parameter that `wordram list` shows", "Budgets", true},
        {"--lemma", "LEMMA", "Fault in a round that breaks it, such as 'prune: left <= 3n/4'",
         "Budgets", true},
    };
}

Request request_of(const Flags& flags) {
    Request request = request_without_input(flags);
    request.input = input_request_of(flags);
    return request;
}

Request request_without_input(const Flags& flags) {
    flags.refuse_both("-k", "--quantile");
    const auto limit = [&](const std::string& name) {
        return flags.read(name, [&](const std::string& text) { return Quantity{text, name}; });
    };
    Request request{
        .budgets = {limit("--space"), limit("--steps"), limit("--comparisons"), limit("--passes")},
        .word_bits = flags.read("--word-bits", parse_word_bits),
        .model = flags.read("--model", parse_model),
        .seed = flags.read("--seed", parse_seed).value_or(1),
        .lemmas = flags.all("--lemma")};
    for (const std::string& rank : items_of(flags, "-k")) request.ranks.emplace_back(rank, "-k");
    for (const std::string& share : items_of(flags, "--quantile"))
        request.quantiles.emplace_back(share, "--quantile");
    for (const std::string& setting : flags.all("--arg")) add_argument(request, setting, "--arg");
    for (const std::string& setting : flags.all("--param")) {
        const std::size_t equals = setting.find('=');
        if (equals == std::string::npos)
            throw std::invalid_argument("--param takes NAME=VALUE, such as s=3");
        const std::string name = setting.substr(0, equals);
        request.parameters.insert_or_assign(
            name, Quantity{setting.substr(equals + 1), "--param " + printable(name)});
    }
    return request;
}

std::vector<FlagSpec> flags_of_one_size() {
    return std::vector<FlagSpec>{
               {"NAME", "NAME", "An algorithm or a .py program"},
               {"-n", "N", "How many keys"},
               {"--problem", "NAME",
                "What a program solves (default: the problem whose function it defines)"},
               {"-k", "K", "The rank, or for select-many the ranks (default: any)", "Options",
                true},
               argument_flags().back(),
               {"--seed", "X", "For a randomized algorithm (default 1)"},
               jobs_flag()} +
           budget_flags() + limit_flags();
}

OneSize one_size_of(const Flags& flags, const Catalogue& catalogue) {
    if (!flags.has("NAME")) throw std::invalid_argument("name an algorithm or a .py program");
    const auto n =
        flags.read("-n", [](const auto& text) { return parse_count(text, 1, max_budget); });
    if (!n) throw std::invalid_argument("give the number of keys with -n");
    const auto algorithm = std::make_shared<const Algorithm>(
        algorithm_named(flags.text("NAME"), problem_named(flags, catalogue), flags, catalogue));
    if (is_automatic(*algorithm))
        throw std::invalid_argument("auto only chooses among the others; name one of them");
    Request request = request_without_input(flags);
    request.algorithm = algorithm.get();
    return {algorithm, request, *n};
}

const Problem& problem_of_ranks(const Request& request, const Catalogue& catalogue) {
    return find_problem(
        request.ranks.size() + request.quantiles.size() > 1 ? "select-many" : "select", catalogue);
}

}  // namespace wordram::cli
