// Making runs: Request → Plan → Outcome.
//
// A *request* says what is wanted, in the terms in which it was asked: a budget may be an
// expression, and anything may be left open. Flags, a case of an assignment, a trace's header and a
// trial of the checker each make one directly. `plan_for` settles every default in one place, once
// the keys are known, and refuses what is impossible. Running the *plan* gives an *outcome*, which
// the problem's judge has verified off the meter, and which lab/report puts into words.
#pragma once

#include <map>
#include <optional>
#include <stdexcept>

#include <wordram/algorithms/all_problems.hpp>
#include <wordram/lab/input/file_format.hpp>

namespace wordram {

/// A number, or an expression that can be worked out only once N is known.
class Quantity {
public:
    Quantity(std::uint64_t number) : number_(number) {}
    /// `label` is what its author calls it, and begins any complaint about it.
    Quantity(std::string text, std::string label)
        : text_(std::move(text)), label_(std::move(label)) {}

    [[nodiscard]] std::string text() const { return number_ ? std::to_string(*number_) : text_; }
    [[nodiscard]] const std::string& label() const { return label_; }

    /// The number, or what `parse` makes of the text.
    template <class Parse>
    // NOLINTNEXTLINE(modernize-use-nodiscard): reading also checks the text.
    std::uint64_t read(const Parse& parse) const {
        if (number_) return *number_;
        try {
            return parse(text_);
        } catch (const std::invalid_argument& error) {
            throw std::invalid_argument(label_ + ": " + error.what());
        }
    }

private:
    std::optional<std::uint64_t> number_;
    std::string text_;
    std::string label_;
};

/// Where the keys come from: `generator` if it is set, or else `keys` if there are any, or `path`.
struct InputRequest {
    std::string generator = {};
    std::uint64_t n = 0;  ///< For the generator.
    std::vector<std::string> keys = {};
    std::string path = "-";
    FileFormat format = {};
};

struct BudgetRequest {
    std::optional<Quantity> space = std::nullopt;
    std::optional<Quantity> steps = std::nullopt;
    std::optional<Quantity> comparisons = std::nullopt;
    std::optional<Quantity> passes = std::nullopt;
};

/// It owns neither its algorithm nor its problem.
struct Request {
    const Algorithm* algorithm = nullptr;
    const Problem* problem = nullptr;  ///< Null: the algorithm's.
    InputRequest input = {};

    std::map<std::string, std::vector<Quantity>> arguments = {};
    /// Either is short for the problem's rank or ranks, whatever it calls them.
    std::vector<Quantity> ranks = {};
    std::vector<Quantity> quantiles = {};

    BudgetRequest budgets = {};
    std::optional<unsigned> word_bits = std::nullopt;
    std::optional<Model> model = std::nullopt;
    std::uint64_t seed = 1;
    std::map<std::string, Quantity> parameters = {};
    std::vector<std::string> lemmas = {};  ///< A round that breaks one is a fault.
};

/// The words that make a front end carry out a request, such as a shell command.
using CommandFor = std::function<std::string(const Request&)>;

const Problem& problem_of(const Request& request);

/// A request with numbers that are known already.
Request request_for(const Algorithm& algorithm, const Arguments& arguments,
                    const Budget& budget = {}, const Parameters& parameters = {});

/// Takes a setting such as `t=3` or `ranks=1,N/2`. `label` is what its author calls such settings.
void add_argument(Request& request, const std::string& setting, const std::string& label);

/// Throws std::invalid_argument for the faults that can be seen before any key is read.
void check_syntax(const Request& request);

/// The arguments for N keys, as they were asked: ranks in their order, and no default filled in.
Arguments arguments_asked(const Request& request, std::uint64_t n);

}  // namespace wordram
