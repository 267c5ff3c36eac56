#include <set>
#include <sstream>

#include <wordram/lab/grade/case_reader.hpp>
#include <wordram/lab/host/small_file.hpp>

namespace wordram {
namespace {

constexpr std::int64_t assignment_version = 1;
constexpr std::uint64_t largest_assignment = 1 << 24;
constexpr std::size_t most_parts_of_a_key = 8;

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

/// Only a case of claims inherits an O(...), which a teacher may not expect.
std::vector<std::string> unused_claims(const toml::table& top, const Assignment& assignment) {
    const bool has_claims = std::ranges::any_of(assignment.cases, [](const AssignmentCase& posed) {
        return posed.kind == AssignmentCase::Kind::claims;
    });
    std::vector<std::string> notes;
    for (const Resource resource : all_resources) {
        const std::string bound = top[name_of(resource)].value_or("");
        if (has_claims || bound.empty() || Bound::has_constant(bound)) continue;
        notes.push_back("no case tests " + name_of(resource) + " = " + in_quotes(bound) +
                        "; a claim needs a [[case]] with no input");
    }
    return notes;
}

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
        if (key == "every_input" || key == "every-input" || key == "worst" || key == "check")
            reject(node.source(), "`" + std::string(key.str()) + "` belongs in a [[case]]");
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
        CaseReader reader = defaults;
        const std::string& name =
            assignment.cases.emplace_back(reader.case_of(*node.as_table(), default_name)).name;
        assignment.has_absolute_paths = assignment.has_absolute_paths || reader.has_absolute_path;
        if (!columns.insert(name).second)
            reject(node.source(), "the table of marks has a column " + in_quotes(name) +
                                      " already; rename the case");
    }
    assignment.notes = unused_claims(top, assignment);
    return assignment;
}

/// Whether this key of the top level may bear on a case. `own` is the case's table.
bool inherits(const std::string& key, const toml::table& own, const AssignmentCase& posed) {
    const bool has_own_input = posed.kind != AssignmentCase::Kind::run || own.contains("keys") ||
                               own.contains("file") || own.contains("generate");
    if (key == "keys" || key == "file" || key == "generate") return !has_own_input;
    if (key == "k" || key == "quantile") return !own.contains("k") && !own.contains("quantile");
    // A case's own arguments add to the top level's, which count only if its problem is the same.
    return key == "arg" || key == "problem" || !own.contains(key);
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

std::string without_hidden_cases(const Assignment& assignment) {
    toml::table top =
        toml::parse(start_of_file(assignment.path, largest_assignment), assignment.path);
    const toml::array& all = *top["case"].as_array();
    toml::array visible;
    for (std::size_t i = 0; i < assignment.cases.size(); ++i) {
        if (assignment.cases[i].hidden) continue;
        toml::table own = *all.at(i).as_table();
        own.insert_or_assign("name", assignment.cases[i].name);
        visible.push_back(std::move(own));
    }
    const auto is_used = [&](const std::string& key) {
        return std::ranges::any_of(assignment.cases, [&](const AssignmentCase& posed) {
            const auto index = static_cast<std::size_t>(&posed - assignment.cases.data());
            return !posed.hidden && inherits(key, *all.at(index).as_table(), posed);
        });
    };
    toml::table kept;
    for (const auto& [key, node] : top) {
        if (key != "case" && is_used(std::string(key.str()))) kept.insert(key, node);
    }
    kept.insert_or_assign("title", assignment.title);
    kept.insert("case", std::move(visible));
    std::ostringstream text;
    text << kept << '\n';
    return text.str();
}

std::vector<std::string> files_of(const Assignment& assignment) {
    std::set<std::string> files;
    for (const AssignmentCase& posed : assignment.cases)
        files.insert({posed.request.input.path, posed.request.problem->file});
    files.erase("");
    return {files.begin(), files.end()};
}

}  // namespace wordram
