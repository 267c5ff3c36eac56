#include <algorithm>
#include <array>
#include <cmath>

#include <wordram/lab/run/lemmas.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/run.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

const std::vector<std::string> quantity_names{"steps", "comparisons", "rounds", "bits", "left"};
/// Bounds are worked out in floating point, which must not break one that holds exactly.
constexpr double rounding_allowed = 1e-12;

std::string trimmed(const std::string& text) {
    const std::size_t first = text.find_first_not_of(' ');
    return first == std::string::npos ? ""
                                      : text.substr(first, text.find_last_not_of(' ') + 1 - first);
}

std::string what_it_did(Lemmas::Quantity quantity, std::uint64_t amount) {
    if (quantity == Lemmas::Quantity::left) return "leaves " + grouped(amount);
    if (quantity == Lemmas::Quantity::bits) return "adds " + counted(amount, "bit");
    if (quantity == Lemmas::Quantity::rounds)
        return "has " + counted(amount, "round") + " inside it";
    return "takes " + counted(amount, quantity == Lemmas::Quantity::steps ? "step" : "comparison");
}

}  // namespace

Lemmas::Lemmas(const std::vector<std::string>& statements) {
    for (const std::string& statement : statements) {
        const std::string label = "the lemma " + in_quotes(statement) + ": ";
        const std::size_t colon = statement.rfind(':');
        const std::size_t relation = statement.find("<=", colon);
        if (relation == std::string::npos)
            throw std::invalid_argument(label + "write it as in \"prune: left <= 3*n/4\"");
        const std::string word = trimmed(statement.substr(colon + 1, relation - colon - 1));
        const auto quantity = std::find(quantity_names.begin(), quantity_names.end(), word);
        if (quantity == quantity_names.end())
            throw std::invalid_argument(label + unknown_name("quantity", word, quantity_names));

        const std::string text = trimmed(statement.substr(relation + 2));
        const std::vector<std::string> others = Expression::other_names_in(text);
        for (const std::string& name : others) {
            if (name == "O")
                throw std::invalid_argument(label + "a lemma needs its constant, not O()");
            if (std::find(names.begin(), names.end(), name) == names.end()) names.push_back(name);
        }
        try {
            const Expression bound{text, others};
            std::vector<std::size_t> used;
            for (std::size_t place = 0; place < names.size(); ++place) {
                if (bound.mentions(names[place])) used.push_back(place);
            }
            all.push_back({statement,
                           trimmed(statement.substr(0, colon)),
                           static_cast<Quantity>(quantity - quantity_names.begin()),
                           {bound, names},
                           used});
        } catch (const std::invalid_argument& error) {
            throw std::invalid_argument(label + error.what());
        }
    }
}

LemmaWatcher::LemmaWatcher(const Lemmas& lemmas, const Variables& variables, bool faults)
    : lemmas_(lemmas),
      faults_(faults),
      values_(lemmas.names.size(), NAN),
      readings_(lemmas.all.size()) {
    for (const auto& [name, value] : variables.arguments) note(name, value);
    for (const auto& [name, value] : {std::pair{"N", variables.n},
                                      {"w", variables.word_bits},
                                      {"S", variables.space_bits},
                                      {"W", variables.key_bits}}) {
        if (value) note(name, *value);
    }
}

std::vector<std::string> LemmaWatcher::untested() const {
    std::vector<std::string> reasons;
    for (std::size_t i = 0; i < readings_.size(); ++i) {
        if (readings_[i].rounds > 0) continue;
        const Lemmas::Lemma& lemma = lemmas_.all[i];
        reasons.push_back("the lemma " + in_quotes(lemma.statement) + " was not tested: " +
                          (readings_[i].missing.empty()
                               ? "the run entered no phase " + in_quotes(lemma.round)
                               : in_quotes(readings_[i].missing) + " has no value"));
    }
    return reasons;
}

void LemmaWatcher::note(std::string_view name, std::uint64_t value) noexcept {
    const auto found = std::find(lemmas_.names.begin(), lemmas_.names.end(), name);
    if (found != lemmas_.names.end())
        values_[found - lemmas_.names.begin()] = static_cast<double>(value);
}

std::size_t LemmaWatcher::kind_of(const char* name) {
    for (const auto& [text, kind] : kind_of_text_) {
        if (text == name) return kind;
    }
    std::size_t kind = 0;
    while (kind < kinds_.size() && kinds_[kind].name != name) ++kind;
    if (kind == kinds_.size()) {
        kinds_.push_back({name, {}});
        for (std::size_t lemma = 0; lemma < lemmas_.all.size(); ++lemma) {
            if (lemmas_.all[lemma].round == name) kinds_.back().lemmas.push_back(lemma);
        }
    }
    kind_of_text_.emplace_back(name, kind);
    return kind;
}

void LemmaWatcher::begin(const char* name, std::uint64_t size, const Moment& now) noexcept {
    const std::size_t kind = kind_of(name);
    open_.push_back({kind, kinds_[kind].begun++, size, now});
}

void LemmaWatcher::weigh(std::size_t lemma, const Open& round, double value) {
    const Lemmas::Lemma& claimed = lemmas_.all[lemma];
    LemmaReading& reading = readings_[lemma];
    for (const std::size_t place : claimed.notes) {
        if (!std::isnan(values_[place])) continue;
        reading.missing = lemmas_.names[place];
        return;
    }
    const double bound = claimed.bound.at(values_, stack_);
    ++reading.rounds;
    if (value > 0)
        reading.worst_ratio = std::max(reading.worst_ratio, value / (bound > 0 ? bound : 1));
    if (value <= bound + std::abs(bound) * rounding_allowed || !reading.breach.empty()) return;
    reading.round = round.earlier + 1;
    reading.breach =
        "round " + grouped(reading.round) + " of " + in_quotes(claimed.round) +
        ", on n = " + grouped(round.size) + ", " +
        what_it_did(claimed.quantity, static_cast<std::uint64_t>(std::max(value, 0.0))) +
        ", and the lemma allows " +
        (bound >= 0 ? grouped(static_cast<std::uint64_t>(bound)) : "none");
    if (faults_) detail::current_run().record(FaultKind::bounds, reading.breach);
}

void LemmaWatcher::end(std::uint64_t left, const Moment& now) noexcept {
    if (open_.empty()) return;
    const Open round = open_.back();
    open_.pop_back();
    const std::uint64_t steps = now.steps - round.start.steps;
    const std::uint64_t comparisons = now.comparisons - round.start.comparisons;
    if (!open_.empty()) {
        open_.back().inside.steps += steps;
        open_.back().inside.comparisons += comparisons;
        ++open_.back().rounds;
    }
    values_[0] = static_cast<double>(round.size);
    values_[1] = static_cast<double>(round.earlier);
    const std::array amounts{
        static_cast<double>(steps - round.inside.steps),
        static_cast<double>(comparisons - round.inside.comparisons),
        static_cast<double>(round.rounds),
        static_cast<double>(now.live_bits) - static_cast<double>(round.start.live_bits),
        static_cast<double>(left)};
    for (const std::size_t lemma : kinds_[round.kind].lemmas)
        weigh(lemma, round, amounts.at(static_cast<std::size_t>(lemmas_.all[lemma].quantity)));
}

}  // namespace wordram
