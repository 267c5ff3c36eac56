// The page's form as a request, and back.
//
// Settings are texts by name, as a student typed them, and an empty one is left open. The names are
// those of an assignment's keys. `arg.t`, `param.s`, `format.column` and `lemma.0` are members of
// groups, and `input` says which of `generate`, `keys` and `file` counts.
#pragma once

#include <wordram/lab/run/named_value.hpp>
#include <wordram/lab/run/request.hpp>
#include <wordram/programs/program.hpp>

namespace wordram::web {

class Settings {
public:
    explicit Settings(std::map<std::string, std::string> texts = {}) : texts_(std::move(texts)) {
        std::erase_if(texts_, [](const auto& each) {
            return each.second.find_first_not_of(" \t\n") == std::string::npos;
        });
    }
    /// Those that make the same request.
    explicit Settings(const Request& request);

    [[nodiscard]] const std::map<std::string, std::string>& texts() const { return texts_; }
    [[nodiscard]] bool has(const std::string& name) const { return texts_.contains(name); }
    [[nodiscard]] std::string text(const std::string& name) const {
        return has(name) ? texts_.at(name) : "";
    }
    /// What `parse` makes of it. A complaint begins with the field's label.
    template <class Parse>
    [[nodiscard]] auto read(const std::string& name, const Parse& parse) const
        -> std::optional<decltype(parse(name))> {
        if (!has(name)) return std::nullopt;
        return parse_named(label_of(name), text(name), parse);
    }
    [[nodiscard]] std::optional<std::uint64_t> count(const std::string& name,
                                                     std::uint64_t most) const;

    // Each throws std::invalid_argument.
    [[nodiscard]] InputRequest input() const;
    /// Without an input. Arguments and parameters that do not apply are left out.
    [[nodiscard]] Request request(const Algorithm& algorithm, const Problem& problem) const;
    [[nodiscard]] program::Limits limits() const;

private:
    static std::string label_of(std::string name);
    [[nodiscard]] std::map<std::string, std::string> group(const std::string& prefix) const;

    std::map<std::string, std::string> texts_;
};

}  // namespace wordram::web
