#include <wordram/cli/algorithm_flags.hpp>
#include <wordram/cli/input_flags.hpp>
#include <wordram/cli/request_flags.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram::cli {

std::vector<FlagSpec> rank_flags() {
    return {{"-k", "K1,K2",
             "Find the K-th smallest key, counting from 1; several may be given (default: the "
             "lower median)",
             "Options", true},
            {"--quantile", "Q1,Q2", "Give the rank as a share of N instead: 0.5 is the median",
             "Options", true}};
}

std::vector<FlagSpec> argument_flags() {
    return rank_flags() +
           std::vector<FlagSpec>{
               {"--arg", "NAME=V",
                "Set an argument of the problem; `wordram list --problems` shows them", "Options",
                true}};
}

std::vector<FlagSpec> budget_flags() {
    return {
        {"--space", "EXPR",
         "Allow this many bits of working memory, S, such as 8N, 4*lg(N)^3 or 64KiB", "Budgets"},
        {"--steps", "EXPR", "Allow this many steps", "Budgets"},
        {"--comparisons", "EXPR", "Allow this many comparisons of keys", "Budgets"},
        {"--passes", "EXPR",
         "Allow this many passes over the keys, which must then be read in order", "Budgets"},
        {"--word-bits", "BITS",
         "The bits in a word, w: from 8 to 64, or up to 4096 for a program (default 2*lg(N+1), at "
         "least 16)",
         "Budgets"},
        {"--model", "M",
         "How the keys may be used: random-access, streaming or restore (default: what the "
         "algorithm needs)",
         "Budgets"},
        {"--param", "NAME=V", "Set a parameter of the algorithm; `wordram list NAME` shows them",
         "Budgets", true},
        {"--lemma", "LEMMA",
         "Stop at the first round that breaks this bound, such as 'prune: left <= 3n/4'", "Budgets",
         true},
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
               {"-n", "N", "Use inputs of this many keys"},
               {"--problem", "NAME",
                "The problem that a program solves (default: the one whose function it defines)"},
               {"-k", "K", "The rank, or for select-many the ranks (default: any)", "Options",
                true},
               argument_flags().back(),
               {"--seed", "X", "Seed the random choices of the algorithm (default 1)"},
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
