// One case of an assignment, from the keys of the top level and its own. It is in a header so that
// toml++ is compiled only once.
#pragma once

#include <algorithm>
#include <cmath>
#include <filesystem>

#include <wordram/lab/check/bound.hpp>
#include <wordram/lab/grade/assignment.hpp>
#include <wordram/lab/grade/toml_values.hpp>
#include <wordram/lab/run/file_settings.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/programs/problem_file.hpp>

namespace wordram {

/// One value, a list of them, or a string with commas.
inline std::vector<Quantity> quantities_of(const toml::node& node, const std::string& label) {
    std::vector<Quantity> quantities;
    const auto add = [&](const toml::node& item) {
        for (const std::string& text : split_list(scalar_text(item)))
            quantities.emplace_back(text, label);
    };
    if (const toml::array* items = node.as_array()) {
        if (items->empty()) reject(node.source(), "this list needs at least one value");
        std::for_each(items->begin(), items->end(), add);
    } else {
        add(node);
    }
    return quantities;
}

/// A table such as `{ t = 3 }`, or as on the command line: "t=3", or a list of such strings.
inline void set_arguments(Request& request, const toml::node& node) {
    Request own;
    if (const toml::table* table = node.as_table()) {
        for (const auto& [name, value] : *table)
            own.arguments[std::string(name.str())] =
                quantities_of(value, "`arg` " + printable(name.str()));
    } else if (const toml::array* settings = node.as_array()) {
        for (const toml::node& setting : *settings)
            add_argument(own, scalar_text(setting), "`arg`");
    } else {
        add_argument(own, scalar_text(node), "`arg`");
    }
    for (const auto& [name, values] : own.arguments) request.arguments[name] = values;
}

class CaseReader {
public:
    CaseReader(const Catalogue& catalogue, std::filesystem::path folder)
        : catalogue_(&catalogue), folder_(std::move(folder)) {
        posed_.request.problem = &find_problem("select", catalogue);
        posed_.request.input.path.clear();
    }

    void set(std::string key, const toml::node& node) {
        // clang-format off
        static const std::vector<std::string> keys{
            "name", "points", "hidden", "problem", "arg", "k", "quantile",
            "keys", "file", "generate", "n", "seed",
            "column", "skip", "delimiter", "decimal_comma", "decimal_point", "missing", "encoding", "type", "raw",
            "header", "no_header", "every_cell", "day_first", "month_first", "odd_rows",
            "space", "steps", "comparisons", "passes", "model", "word_bits", "param", "lemma",
            "max_depth", "max_nesting", "max_source", "profile", "listing", "trace", "save_input",
            "seeds", "share", "certificate", "check", "guarantee", "min_n", "max_n", "every_input", "worst",
            "inconclusive"};
        // clang-format on
        std::ranges::replace(key, '-', '_');
        if (std::ranges::count(keys, key) == 0)
            reject(node.source(), unknown_name("key", key, keys));
        try {
            set_marking(key, node);
            set_question(key, node);
            set_input(key, node);
            set_format(key, node);
            set_machine(key, node);
            set_trial(key, node);
            set_feedback(key, node);
        } catch (const std::invalid_argument& error) {
            reject(node.source(), (key == "arg" ? "" : "`" + key + "`: ") + error.what());
        }
    }

    /// A case's own input, rank or problem replaces the top level's, whichever way that was given.
    AssignmentCase case_of(const toml::table& own, const std::string& default_name) {
        Request& request = posed_.request;
        InputRequest& input = request.input;
        const auto has = [&](const char* key) { return own.contains(key); };
        const bool has_own_problem =
            has("problem") && own["problem"].value<std::string>() != problem_;
        const bool has_own_input = has("keys") || has("file") || has("generate");
        if (has_own_problem) request.arguments.clear();
        if (has_own_problem || has("k") || has("quantile")) request.ranks = request.quantiles = {};
        if (has("keys") || has("file")) input.n = 0;
        if (has("keys") || has("generate")) input.format = {};
        if (has_own_input) input = {.n = input.n, .path = "", .format = input.format};
        posed_.name = default_name;
        for (const auto& [key, node] : own) set(std::string(key.str()), node);

        const bool has_claim = std::ranges::any_of(
            all_resources, [&](Resource each) { return is_asymptotic(budget_on(each)); });
        if (posed_.kind == AssignmentCase::Kind::run && has_claim && !has_own_input &&
            !has("seeds") && !has("certificate") && !has("check"))
            posed_.kind = AssignmentCase::Kind::claims;
        settle_budgets(own);
        if (posed_.kind == AssignmentCase::Kind::run)
            settle_run(own);
        else
            settle_search(own, has_own_input);
        return std::move(posed_);
    }

    bool has_absolute_path = false;

private:
    static constexpr double most_points = 1e6;
    static constexpr std::uint64_t most_seeds = 10'000;
    static constexpr std::uint64_t most_keys_of_every_input = 9;

    static bool is_asymptotic(const std::optional<Quantity>& limit) {
        return limit && !Bound::has_constant(limit->text());
    }

    std::optional<Quantity>& budget_on(Resource resource) {
        return limit_on(posed_.request.budgets, resource);
    }

    /// A run has no use for O(...) from the top level, and a claim has none for a bare number.
    void settle_budgets(const toml::table& own) {
        for (const Resource resource : all_resources) {
            std::optional<Quantity>& limit = budget_on(resource);
            const bool is_own = own.contains(name_of(resource));
            if (posed_.kind == AssignmentCase::Kind::claims) {
                const bool is_bare = limit &&
                                     limit->text().find_first_of("Nw") == std::string::npos &&
                                     !is_asymptotic(limit);
                if (is_bare && !is_own && resource != Resource::passes) limit.reset();
            } else if (is_asymptotic(limit)) {
                if (is_own)
                    reject(own.source(),
                           "O(...) is a claim about all inputs, so it needs a case of its own, "
                           "with no input");
                limit.reset();
            }
        }
    }

    void settle_run(const toml::table& own) {
        InputRequest& input = posed_.request.input;
        const Problem& problem = *posed_.request.problem;
        if (input.generator.empty() && input.path.empty() && input.keys.empty() &&
            !problem.file.empty() && !problem.generators.empty())
            input.generator = own_generator_name;
        const std::array is_given{!input.generator.empty(), !input.path.empty(),
                                  !input.keys.empty()};
        if (std::ranges::count(is_given, true) == 0 && input.n > 0 && !problem.file.empty())
            reject(own.source(), "this case has no input, and " + printable(problem.file) +
                                     " has no `def generate(n)`");
        if (std::ranges::count(is_given, true) != 1)
            reject(own.source(),
                   "a case needs exactly one of generate, file and keys, or a claim such as steps "
                   "= \"O(N)\"");
        if (input.generator.empty() != (input.n == 0))
            reject(own.source(), input.n == 0 ? "`generate` needs `n`, the number of keys"
                                              : "`n` goes with `generate`");
        if (const auto settings = settings_of(input.format);
            !settings.empty() && input.path.empty())
            reject(own.source(), "`" + settings[0].first + "` goes with `file`");
        if (posed_.needs_certificate && !problem.certificate)
            reject(own.source(),
                   "the problem " + problem.name +
                       " has no certificate; use hidden cases, `seeds` or `every_input`");
        if (own.contains("share") && posed_.seeds == 1)
            reject(own.source(), "`share` goes with `seeds`");
        for (const char* key : {"guarantee", "min_n", "max_n"}) {
            if (own.contains(key))
                reject(own.source(),
                       "`" + std::string(key) + "` goes with a claim such as steps = \"O(N)\"");
        }
    }

    void settle_search(const toml::table& own, bool has_own_input) {
        using enum AssignmentCase::Kind;
        InputRequest& input = posed_.request.input;
        const std::array kinds{own.contains("every_input") || own.contains("every-input"),
                               own.contains("worst"), own.contains("check")};
        if (has_own_input || own.contains("seeds") || std::ranges::count(kinds, true) > 1)
            reject(own.source(),
                   "a case has one of an input, `every_input`, `worst` and claims; make two cases "
                   "of this");
        if (posed_.kind != worst && own.contains("n"))
            reject(own.source(), "this case tries many sizes, so it takes no `n`");
        if (posed_.kind == every_input) posed_.most_n = every_n_;
        if (posed_.kind == worst) {
            if (input.n == 0) reject(own.source(), "`worst` needs `n`, the number of keys");
            if (!budget_on(posed_.maximised))
                reject(own.source(), "`worst` needs a limit on " + name_of(posed_.maximised));
            posed_.most_n = input.n;
        }
        input = {};
        input.path.clear();
    }

    std::string path_of(const toml::node& node) {
        has_absolute_path = has_absolute_path || scalar_text(node).starts_with('/');
        return folder_ / scalar_text(node);
    }

    void set_marking(const std::string& key, const toml::node& node) {
        if (key == "name") posed_.name = scalar_text(node);
        if (key == "points") {
            posed_.points = node.value<double>().value_or(-1);
            if (std::isnan(posed_.points) || posed_.points < 0 || posed_.points > most_points)
                reject(node.source(), "points are a number from 0 to a million");
        }
        if (key == "hidden") posed_.hidden = switch_of(node, key);
        if (key == "inconclusive") posed_.inconclusive = share_of(node, key);
    }

    void set_question(const std::string& key, const toml::node& node) {
        Request& request = posed_.request;
        if (key == "problem") {
            problem_ = scalar_text(node);
            request.problem =
                &load_problem(problem_.ends_with(".py") ? path_of(node) : problem_, *catalogue_);
        }
        if (key == "arg") set_arguments(request, node);
        if (key == "k") request.ranks = quantities_of(node, "`k`");
        if (key == "quantile") request.quantiles = quantities_of(node, "`quantile`");
    }

    void set_input(const std::string& key, const toml::node& node) {
        InputRequest& input = posed_.request.input;
        if (key == "file") input.path = path_of(node);
        if (key == "generate") input.generator = scalar_text(node);
        if (key == "n") input.n = parse_count(scalar_text(node), 1, max_budget);
        if (key == "keys") {
            if (!node.is_array() || node.as_array()->empty())
                reject(node.source(), "keys are a list of numbers");
            input.keys = texts_of(node);
        }
    }

    void set_format(const std::string& key, const toml::node& node) {
        FileFormat& format = posed_.request.input.format;
        if (key == "missing") format.missing = texts_of(node);
        if (key == "decimal_comma" || key == "decimal_point") {
            const Mark mark = key == "decimal_comma" ? Mark::comma : Mark::point;
            if (switch_of(node, key)) format.mark = mark;
            if (!switch_of(node, key) && format.mark == mark) format.mark.reset();
        }
        if (key == "header" || key == "no_header")
            format.has_header = switch_of(node, key) == (key == "header");
        if (key == "every_cell") format.every_cell = switch_of(node, key);
        if (key == "day_first" || key == "month_first")
            format.date_order = switch_of(node, key) == (key == "day_first")
                                    ? DateOrder::day_first
                                    : DateOrder::month_first;
        if (key == "odd_rows") format.odd_rows = parse_odd_rows(scalar_text(node));
        for (const char* name : {"column", "skip", "delimiter", "encoding", "type", "raw"}) {
            if (key == name) apply_setting(key, scalar_text(node), format);
        }
    }

    void set_machine(const std::string& key, const toml::node& node) {
        Request& request = posed_.request;
        for (const Resource resource : all_resources) {
            if (key == name_of(resource))
                budget_on(resource) = Quantity{scalar_text(node), "`" + key + "`"};
        }
        for (const auto& [name, field] : program::limit_names) {
            if (key == name)
                posed_.limits[key] =
                    parse_count(scalar_text(node), 1, program::highest_limits.*field);
        }
        if (key == "seed") request.seed = parse_seed(scalar_text(node));
        if (key == "model") request.model = parse_model(scalar_text(node));
        if (key == "word_bits") request.word_bits = parse_word_bits(scalar_text(node));
        if (key == "lemma") request.lemmas = texts_of(node);
        if (key == "param")
            throw std::invalid_argument(
                "a program has no parameters; `arg` sets those of its problem");
    }

    void set_trial(const std::string& key, const toml::node& node) {
        using enum AssignmentCase::Kind;
        const auto size = [&](std::uint64_t most) {
            return parse_count(scalar_text(node), 1, most);
        };
        if (key == "seeds") posed_.seeds = size(most_seeds);
        if (key == "share") posed_.share = share_of(node, key);
        if (key == "certificate") posed_.needs_certificate = switch_of(node, key);
        if (key == "guarantee") posed_.guarantee = parse_guarantee(scalar_text(node));
        if (key == "min_n") posed_.least_n = size(std::uint64_t{1} << 32);
        if (key == "max_n") posed_.most_n = size(std::uint64_t{1} << 32);
        if (key == "check" && switch_of(node, key)) posed_.kind = claims;
        if (key == "every_input") {
            every_n_ = size(most_keys_of_every_input);
            posed_.kind = every_input;
        }
        if (key == "worst") {
            posed_.maximised = parse_resource(scalar_text(node));
            posed_.kind = worst;
        }
    }

    void set_feedback(const std::string& key, const toml::node& node) {
        if (key == "profile") posed_.shows_profile = switch_of(node, key);
        if (key == "listing") posed_.shows_listing = switch_of(node, key);
        if (key == "trace" || key == "save_input")
            posed_.more_flags.insert(
                posed_.more_flags.end(),
                {key == "trace" ? "--trace" : "--save-input", scalar_text(node)});
    }

    const Catalogue* catalogue_;
    std::filesystem::path folder_;
    std::string problem_ = "select";  ///< As it was written.
    std::uint64_t every_n_ = 0;
    AssignmentCase posed_;
};

}  // namespace wordram
