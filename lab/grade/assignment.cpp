#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <filesystem>
#include <set>
#include <toml++/toml.h>

#include <wordram/lab/grade/assignment.hpp>
#include <wordram/lab/host/small_file.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

constexpr std::int64_t assignment_version = 1;
constexpr std::uint64_t largest_assignment = 1 << 24;
constexpr double most_points = 1e6;
constexpr std::size_t most_parts_of_a_key = 8;

const std::vector<std::string> keys_of_a_case{
    "name",   "points",      "hidden", "problem", "arg",      "keys",     "file",
    "column", "generate",    "n",      "seed",    "k",        "quantile", "space",
    "steps",  "comparisons", "passes", "model",   "word_bits"};

std::string located(const toml::source_region& place, const std::string& text) {
    return printable(place.path ? *place.path : "") + ", line " + std::to_string(place.begin.line) +
           ": " + text;
}

[[noreturn]] void reject(const toml::source_region& place, const std::string& reason) {
    throw FileError(located(place, reason));
}

/// Where the string ends that begins at `start`. A broken one is for the parser to report.
std::size_t end_of_string(std::string_view text, std::size_t start) {
    const char quote = text[start];
    const bool is_long = text.substr(start).starts_with(std::string(3, quote));
    const std::string mark(is_long ? 3 : 1, quote);
    std::size_t at = start + mark.size();
    while (at < text.size() && !text.substr(at).starts_with(mark))
        at += quote == '"' && text[at] == '\\' ? 2 : 1;
    return is_long ? std::min(text.find_first_not_of(quote, at), text.size()) - 1 : at;
}

/// The parser recurses on each part of a dotted key, without a limit.
void refuse_deep_keys(std::string_view text, const std::string& path) {
    std::size_t dots = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char letter = text[at];
        if (letter == '"' || letter == '\'') at = end_of_string(text, at);
        if (letter == '#') at = std::min(text.find('\n', at), text.size()) - 1;
        if (letter == '\n' || letter == ',' || letter == '=') dots = 0;
        if (letter != '.' || ++dots < most_parts_of_a_key) continue;
        const std::string_view before = text.substr(0, at);
        throw FileError(printable(path) + ", line " +
                        std::to_string(std::count(before.begin(), before.end(), '\n') + 1) +
                        ": this key has more parts than any that an assignment takes");
    }
}

std::string scalar_text(const toml::node& node) {
    if (const auto* text = node.as_string()) return text->get();
    if (const auto* integer = node.as_integer()) return std::to_string(integer->get());
    if (!node.is_floating_point()) reject(node.source(), "this must be a number or a string");
    std::array<char, 32> digits{};
    return {digits.data(),
            std::to_chars(digits.begin(), digits.end(), node.as_floating_point()->get()).ptr};
}

/// One value, a list of them, or a string with commas.
std::vector<Quantity> quantities_of(const toml::node& node, const std::string& label) {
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
void set_arguments(Request& request, const toml::node& node) {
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

/// What the top level and one case's own table add up to.
class CaseReader {
public:
    CaseReader(const Catalogue& catalogue, std::filesystem::path folder)
        : catalogue_(&catalogue), folder_(std::move(folder)) {
        posed_.request.problem = &find_problem("select", catalogue);
        posed_.request.input.path.clear();
    }

    void set(const std::string& key, const toml::node& node) {
        if (std::find(keys_of_a_case.begin(), keys_of_a_case.end(), key) == keys_of_a_case.end())
            reject(node.source(), unknown_name("key", key, keys_of_a_case));
        try {
            set_marking(key, node);
            set_question(key, node);
            set_input(key, node);
            set_machine(key, node);
        } catch (const std::invalid_argument& error) {
            reject(node.source(), (key == "arg" ? "" : "`" + key + "`: ") + error.what());
        }
    }

    /// A case's own input, rank or problem replaces the top level's, whichever way that was given.
    AssignmentCase case_of(const toml::table& own, const std::string& default_name) && {
        Request& request = posed_.request;
        InputRequest& input = request.input;
        const auto has = [&](const char* key) { return own.contains(key); };
        const bool has_own_problem =
            has("problem") && own["problem"].value<std::string>() != request.problem->name;
        if (has_own_problem) request.arguments.clear();
        if (has_own_problem || has("k") || has("quantile")) request.ranks = request.quantiles = {};
        if (has("keys") || has("file")) input.n = 0;
        if (has("keys") || has("generate")) input.format.column.reset();
        if (has("keys") || has("file") || has("generate"))
            input = {.n = input.n, .path = "", .format = input.format};
        posed_.name = default_name;
        for (const auto& [key, node] : own) set(std::string(key.str()), node);

        const std::array is_given{!input.generator.empty(), !input.path.empty(),
                                  !input.keys.empty()};
        if (std::count(is_given.begin(), is_given.end(), true) != 1)
            reject(own.source(), "a case needs exactly one of generate, file and keys");
        if (input.generator.empty() != (input.n == 0))
            reject(own.source(), input.n == 0 ? "`generate` needs `n`, the number of keys"
                                              : "`n` goes with `generate`");
        if (input.format.column && input.path.empty())
            reject(own.source(), "`column` goes with `file`");
        return std::move(posed_);
    }

private:
    void set_marking(const std::string& key, const toml::node& node) {
        if (key == "name") posed_.name = scalar_text(node);
        if (key == "points") {
            posed_.points = node.value<double>().value_or(-1);
            if (std::isnan(posed_.points) || posed_.points < 0 || posed_.points > most_points)
                reject(node.source(), "points are a number from 0 to a million");
        }
        if (key == "hidden") {
            if (!node.is_boolean()) reject(node.source(), "hidden is true or false");
            posed_.hidden = node.as_boolean()->get();
        }
    }

    void set_question(const std::string& key, const toml::node& node) {
        Request& request = posed_.request;
        if (key == "problem") request.problem = &find_problem(scalar_text(node), *catalogue_);
        if (key == "arg") set_arguments(request, node);
        if (key == "k") request.ranks = quantities_of(node, "`k`");
        if (key == "quantile") request.quantiles = quantities_of(node, "`quantile`");
    }

    void set_input(const std::string& key, const toml::node& node) {
        InputRequest& input = posed_.request.input;
        if (key == "file") input.path = folder_ / scalar_text(node);
        if (key == "column") input.format.column = scalar_text(node);
        if (key == "generate") input.generator = scalar_text(node);
        if (key == "n") input.n = parse_count(scalar_text(node), 1, max_budget);
        if (key == "keys") {
            if (!node.is_array() || node.as_array()->empty())
                reject(node.source(), "keys are a list of numbers");
            input.keys.clear();
            for (const toml::node& each : *node.as_array()) input.keys.push_back(scalar_text(each));
        }
    }

    void set_machine(const std::string& key, const toml::node& node) {
        Request& request = posed_.request;
        const auto limit = [&] { return Quantity{scalar_text(node), "`" + key + "`"}; };
        if (key == "space") request.budgets.space = limit();
        if (key == "steps") request.budgets.steps = limit();
        if (key == "comparisons") request.budgets.comparisons = limit();
        if (key == "passes") request.budgets.passes = limit();
        if (key == "seed") request.seed = parse_seed(scalar_text(node));
        if (key == "model") request.model = parse_model(scalar_text(node));
        if (key == "word_bits") request.word_bits = parse_word_bits(scalar_text(node));
    }

    const Catalogue* catalogue_;
    std::filesystem::path folder_;
    AssignmentCase posed_;
};

Assignment assignment_of(const toml::table& top, const std::filesystem::path& path,
                         const Catalogue& catalogue) {
    if (top.contains("version") && top["version"].value<std::int64_t>() != assignment_version) {
        reject(top["version"].node()->source(),
               "this wordram reads assignments of version 1; the file may need a newer one");
    }
    const toml::array* cases = top["case"].as_array();
    if (cases == nullptr || !cases->is_array_of_tables())
        reject(top.source(), "an assignment needs at least one [[case]]");
    CaseReader defaults{catalogue, path.parent_path()};
    for (const auto& [key, node] : top) {
        if (key != "version" && key != "title" && key != "case")
            defaults.set(std::string(key.str()), node);
    }
    Assignment assignment{path, top["title"].value_or(path.stem().string()), {}};
    if (const toml::node* title = top.get("title"); title != nullptr && !title->is_string())
        assignment.warnings.push_back(
            located(title->source(), "this `title` is ignored; put it in quotes"));
    if (const toml::node* name = top.get("name")) {
        assignment.warnings.push_back(
            located(name->source(),
                    "this `name` is ignored; a case has a name, and the assignment a `title`"));
    }
    std::set<std::string> columns{"submission", "score", "max_score"};
    for (const toml::node& node : *cases) {
        const std::string default_name = "case " + std::to_string(assignment.cases.size() + 1);
        const std::string& name =
            assignment.cases
                .emplace_back(CaseReader{defaults}.case_of(*node.as_table(), default_name))
                .name;
        if (!columns.insert(name).second)
            reject(node.source(), "the table of marks has a column " + in_quotes(name) +
                                      " already; rename the case");
    }
    return assignment;
}

}  // namespace

Assignment read_assignment(const std::string& path, const Catalogue& catalogue) {
    const std::string text = start_of_file(path, largest_assignment);
    if (text.size() == largest_assignment)
        throw FileError(printable(path) + " is too large for an assignment");
    refuse_deep_keys(text, path);
    try {
        return assignment_of(toml::parse(text, path), path, catalogue);
    } catch (const toml::parse_error& error) {
        reject(error.source(), printable(error.description()));
    }
}

}  // namespace wordram
