#include <algorithm>

#include <wordram/lab/run/file_settings.hpp>
#include <wordram/lab/run/quantities.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/web/requests/settings.hpp>

namespace wordram::web {
namespace {

std::string listed(const std::vector<Quantity>& values) {
    std::string list;
    for (const Quantity& value : values) list += (list.empty() ? "" : ", ") + value.text();
    return list;
}

/// Whatever a student may paste: `3 1 2`, `3, 1, 2` or `[3, 1, 2]`.
std::vector<std::string> keys_in(const std::string& text) {
    constexpr const char* between = " \t\r\n,;[]{}";
    std::vector<std::string> keys;
    for (std::size_t at = text.find_first_not_of(between); at != std::string::npos;) {
        const std::size_t end = text.find_first_of(between, at);
        keys.push_back(text.substr(at, end - at));
        at = text.find_first_not_of(between, end);
    }
    return keys;
}

}  // namespace

Settings::Settings(const Request& request) {
    const InputRequest& input = request.input;
    const Problem& problem = problem_of(request);
    texts_["problem"] = problem.file.empty() ? problem.name : problem.file;
    texts_["seed"] = std::to_string(request.seed);
    if (!input.generator.empty()) {
        texts_.insert({{"input", "generate"}, {"generate", input.generator}});
        texts_["n"] = std::to_string(input.n);
    } else if (input.keys.empty()) {
        texts_.insert({{"input", "file"}, {"file", input.path}});
    } else {
        texts_["input"] = "keys";
        for (const std::string& key : input.keys)
            texts_["keys"] += (&key == input.keys.data() ? "" : " ") + key;
    }
    for (const auto& [name, value] : settings_of(input.format))
        texts_["format." + name + "." + std::to_string(texts_.size())] = "=" + value;

    if (!request.ranks.empty())
        texts_["arg." + rank_argument(problem)->name] = listed(request.ranks);
    if (!request.quantiles.empty()) texts_["quantile"] = listed(request.quantiles);
    for (const auto& [name, values] : request.arguments) texts_["arg." + name] = listed(values);
    for (const auto& [name, value] : request.parameters) texts_["param." + name] = value.text();
    for (std::size_t i = 0; i < request.lemmas.size(); ++i)
        texts_["lemma." + std::to_string(i)] = request.lemmas[i];
    BudgetRequest budgets = request.budgets;
    for (const Resource resource : all_resources) {
        if (const auto& limit = limit_on(budgets, resource))
            texts_[name_of(resource)] = limit->text();
    }
    if (request.model) texts_["model"] = name_of(*request.model);
    if (request.word_bits) texts_["word_bits"] = std::to_string(*request.word_bits);
    for (const auto& [name, field] : program::limit_names) {
        const auto compiled = request.algorithm != nullptr ? request.algorithm->program : nullptr;
        if (compiled && compiled->limits.*field != program::Limits{}.*field)
            texts_[name] = std::to_string(compiled->limits.*field);
    }
}

std::string Settings::label_of(std::string name) {
    if (name == "n" || name == "small_n" || name == "worst_n") return "N";
    std::ranges::replace(name, '_', ' ');
    name[0] = static_cast<char>(std::toupper(name[0]));
    return name;
}

std::map<std::string, std::string> Settings::group(const std::string& prefix) const {
    std::map<std::string, std::string> members;
    for (const auto& [name, value] : texts_) {
        if (name.starts_with(prefix)) members[name.substr(prefix.size())] = value;
    }
    return members;
}

std::optional<std::uint64_t> Settings::count(const std::string& name, std::uint64_t most) const {
    return read(name, [&](const std::string& typed) { return parse_count(typed, 1, most); });
}

InputRequest Settings::input() const {
    if (text("input") == "keys") {
        InputRequest typed{.keys = keys_in(text("keys"))};
        if (typed.keys.empty()) throw std::invalid_argument("type some keys, such as 3 1 2");
        return typed;
    }
    if (text("input") == "file") {
        if (!has("file")) throw std::invalid_argument("choose a file of keys, or drop one here");
        InputRequest file{.path = text("file")};
        // A format's value follows a `=`, since it may be empty or a blank.
        for (const auto& [name, value] : group("format."))
            apply_setting(name.substr(0, name.find('.')), value.substr(1), file.format);
        for (const char* name : {"column", "type", "delimiter", "skip", "missing", "encoding"}) {
            (void)read(name, [&](const std::string& value) {
                apply_setting(name, value, file.format);
                return true;
            });
        }
        // These fields choose among switches.
        for (const char* name : {"decimals", "first_row", "dates", "cells"})
            apply_setting(text(name), "", file.format);
        if (has("odd_rows")) apply_setting("odd-rows", text("odd_rows"), file.format);
        return file;
    }
    const std::optional<std::uint64_t> n = count("n", max_budget);
    if (!n) throw std::invalid_argument("N: give the number of keys, such as 1000");
    return {has("generate") ? text("generate") : "random", *n};
}

Request Settings::request(const Algorithm& algorithm, const Problem& problem) const {
    Request made{.algorithm = &algorithm,
                 .problem = &problem,
                 .word_bits = read("word_bits", parse_word_bits),
                 .model = read("model", parse_model),
                 .seed = read("seed", parse_seed).value_or(1)};
    for (const Resource resource : all_resources) {
        const std::string name = name_of(resource);
        if (has(name)) limit_on(made.budgets, resource) = Quantity{text(name), label_of(name)};
    }
    const auto quantities = [&](const std::string& name, const std::string& label) {
        std::vector<Quantity> values;
        for (const std::string& item : split_list(text(name))) values.emplace_back(item, label);
        return values;
    };
    for (const Problem::Argument& argument : problem.arguments) {
        if (has("arg." + argument.name))
            made.arguments[argument.name] = quantities("arg." + argument.name, argument.name);
    }
    if (const Problem::Argument* rank = rank_argument(problem);
        rank != nullptr && has("quantile")) {
        if (made.arguments.contains(rank->name))
            throw std::invalid_argument("give " + rank->name + " or a quantile, not both");
        made.quantiles = quantities("quantile", label_of("quantile"));
    }
    for (const auto& [name, minimum, meaning] : algorithm.parameters) {
        if (has("param." + name))
            made.parameters.emplace(name, Quantity{text("param." + name), name});
    }
    for (const auto& [number, statement] : group("lemma.")) made.lemmas.push_back(statement);
    return made;
}

program::Limits Settings::limits() const {
    program::Limits given;
    for (const auto& [name, field] : program::limit_names)
        given.*field = count(name, program::highest_limits.*field).value_or(given.*field);
    return given;
}

}  // namespace wordram::web
