#include <algorithm>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/traces/export.hpp>
#include <wordram/traces/question.hpp>
#include <wordram/traces/replay.hpp>

namespace wordram::trace {
namespace {

using VisitFact = std::function<void(const Fact&)>;

/// What a comparison of two different cells says of their keys.
Fact fact_of(const Record& record) {
    const auto& [left, right, left_is_first, equality] = record.numbers;
    Fact fact = left_is_first == 1 ? Fact::of_order(left, right) : Fact::of_order(right, left);
    if (equality == Event::keys_differ) fact.relation = Fact::Relation::below;
    if (equality == Event::keys_are_equal) fact.relation = Fact::Relation::equal;
    return fact;
}

/// Holds each event against the keys and the model. Only the first complaint is kept.
class Auditor {
public:
    Auditor(const Fields& setup, const Keys* keys, const VisitFact& visit)
        : n_(setup.number("n")),
          model_(setup.text("model")),
          streams_(model_ == "streaming"),
          keys_(keys),
          integers_(keys == nullptr ? nullptr : keys->as_int64()),
          bits_(keys != nullptr && setup.contains("key_bits") ? keys->as_integers() : nullptr),
          visit_(visit) {}

    /// `state` is as it was before the event.
    void check(const Record& record, const State& state) {
        const std::uint64_t first = record.numbers[0];
        if (record.kind == EventKind::compare) return check_comparison(record);
        if (record.kind == EventKind::rewind) head_ = 0;
        if (record.kind == EventKind::write_element || record.kind == EventKind::write_bits) {
            if (model_ != "restore") complain(record, "a read-only tape is written");
            bits_ = nullptr;
        }
        if (record.kind != EventKind::read && record.kind != EventKind::read_bits) return;
        if (first >= n_) return complain(record, "a read is off the tape");
        if (record.kind == EventKind::read_bits) check_bits(record);
        const bool again = record.kind == EventKind::read_bits && first == state.last_read;
        if (streams_ && first != head_ && !again)
            complain(record, "a streaming read is out of order");
        head_ = first + 1;
    }

    void complain(const Record& record, const std::string& what) {
        if (complaint_.empty()) complaint_ = "at step " + grouped(record.step) + " " + what;
    }
    [[nodiscard]] const std::string& complaint() const { return complaint_; }

private:
    void check_comparison(const Record& record) {
        const auto& [left, right, outcome, equality] = record.numbers;
        if (left >= n_ || right >= n_) return complain(record, "a comparison is off the tape");
        if (keys_ == nullptr) return;
        const std::weak_ordering order = integers_ != nullptr ? integers_[left] <=> integers_[right]
                                                              : keys_->compare(left, right);
        const bool is_equal = left == right || std::is_eq(order);
        const bool before = is_equal ? left < right : std::is_lt(order);
        if (outcome != (before ? 1 : 0) ||
            (equality != 0 && equality != (is_equal ? Event::keys_are_equal : Event::keys_differ)))
            return complain(record, "a comparison disagrees with the keys");
        if (left != right && visit_) visit_(fact_of(record));
    }

    void check_bits(const Record& record) {
        const auto& [position, offset, width, value] = record.numbers;
        if (bits_ == nullptr) return;
        if (width == 0 || width > 64 || offset >= bits_->width() ||
            bits_->field(position, offset, width) != value) {
            complain(record, "the bits read disagree with the key");
        }
    }

    std::uint64_t n_;
    std::string model_;
    bool streams_;
    const Keys* keys_;
    const std::int64_t* integers_;
    const KeyBits* bits_;     ///< Until the tape is first written.
    const VisitFact& visit_;  ///< Gets the outcomes that agree with the keys. It may be null.
    std::uint64_t head_ = nowhere;
    std::string complaint_;
};

std::string complaint_about_totals(const State& state, const Fields& setup, const Fields& outcome) {
    const std::uint64_t steps = outcome.optional_number("steps").value_or(state.step);
    if (state.step > steps || state.reads + state.comparisons + state.passes > steps) {
        return "the events take more than the " + counted(steps, "step") + " recorded";
    }
    for (const auto& [name, count] : {std::pair{"reads", state.reads},
                                      {"comparisons", state.comparisons},
                                      {"passes", state.passes},
                                      {"peak_bits", state.peak_bits},
                                      {"steps", steps}}) {
        const std::string found = "the events have " + grouped(count) + " " + name;
        if (!outcome.empty() && outcome.number(name) != count)
            return found + ", but the run reported " + grouped(outcome.number(name));
        const auto limit = setup.optional_number(std::string_view{name} == "peak_bits"
                                                     ? "budget.space_bits"
                                                     : std::string("budget.") + name);
        if (limit && count > *limit) return found + ", but the budget is " + grouped(*limit);
    }
    return {};
}

std::string complaint_about_ending(const Fields& outcome, std::uint64_t n,
                                   const Instance::KeyText& text_at) {
    if (outcome.empty()) return {};
    const std::string status = outcome.text("status");
    const auto endings =
        std::ranges::count_if(std::array{"fault.kind", "index", "none", "number"},
                              [&](const char* name) { return outcome.contains(name); });
    if ((status != "ok" && status != "wrong" && status != "fault") || endings > 1 ||
        (status == "fault") != outcome.contains("fault.kind"))
        return "the status " + in_quotes(status) + " does not go with how the run ended";
    const std::uint64_t index = outcome.optional_number("index").value_or(n);
    if (index >= n)
        return outcome.contains("value") ? "the answer has a value but no position" : "";
    if (!text_at || text_at(index) == outcome.text("value")) return {};
    return "the answer is recorded as " + in_quotes(outcome.text("value")) + ", but position " +
           grouped(index) + " holds " + in_quotes(text_at(index));
}

/// A trace's comparisons, for a certificate. The first pass over them is the recount as well, so
/// that most traces are read once.
class Recount final : public Evidence {
public:
    Recount(Reader& reader, const Keys* keys, Replay& result)
        : reader_(reader), keys_(keys), result_(result) {}

    void for_each(const VisitFact& visit) override {
        if (!complaint_) return recount(visit);
        if (!complaint_->empty()) return;
        reader_.rewind();
        for (Record record; reader_.next(record);) {
            if (record.kind == EventKind::compare && record.numbers[0] != record.numbers[1])
                visit(fact_of(record));
        }
    }

    /// Empty if the events agree with the keys, the model, the totals and the budgets.
    std::string complaint() {
        if (!complaint_) recount(nullptr);
        return complaint_.value_or("");
    }

private:
    void recount(const VisitFact& visit) {
        Auditor auditor{reader_.setup(), keys_, visit};
        State& state = result_.last;
        reader_.rewind();
        for (Record record; reader_.next_chunk();) {
            if (reader_.snapshot() != state.snapshot())
                auditor.complain(record, "a snapshot disagrees with the events before it");
            for (; reader_.in_chunk(); ++result_.events) {
                reader_.next(record);
                if (record.step < state.step) auditor.complain(record, "the steps go backwards");
                auditor.check(record, state);
                state.apply(record);
            }
        }
        complaint_ = auditor.complaint().empty()
                         ? complaint_about_totals(state, reader_.setup(), reader_.outcome())
                         : auditor.complaint();
    }

    Reader& reader_;
    const Keys* keys_;
    Replay& result_;
    std::optional<std::string> complaint_;
};

Finding certify(const Reader& reader, const Problem& problem, const Instance& instance,
                const Answer& answer, Evidence& evidence) {
    using enum Finding::Status;
    const Fields& outcome = reader.outcome();
    const bool is_by_key = outcome.contains("by_key") && reader.setup().contains("source");
    const Answer given =
        is_by_key && outcome.contains("key_from") ? Answer{outcome.number("key_from")} : answer;
    const Answer positions = is_by_key ? placed(problem, instance, given) : given;
    if (returns_answer(problem) && positions != answer)
        return {failed, "the answer is not the key that the program gave"};
    if (std::string objection = objection_to(problem, instance, positions); !objection.empty())
        return {failed, std::move(objection)};
    const bool has_integers = reader.setup().contains("key_bits");
    if (has_integers && outcome.number("comparisons") == 0)
        return {skipped, "it read the bits of its keys, and compared none"};
    const Proof proof = (is_by_key ? proof_by_key : proof_of)(problem, instance, given, evidence);
    if (has_integers && reader.setup().contains("source") && proof.status == Proof::Status::refuted)
        return {skipped, "it used the values of its keys, beside comparisons"};
    if (proof.status == Proof::Status::undecided) return {skipped, proof.detail};
    return {proof.status == Proof::Status::proved ? established : failed, proof.detail};
}

}  // namespace

std::string name_of(Finding::Status status) {
    return std::array{"established", "failed", "skipped"}.at(static_cast<std::size_t>(status));
}

Replay replay(Reader& reader, const Keys* keys, const Problem* problem,
              const Instance::KeyText& text_at) {
    Replay result;
    Recount recount{reader, keys, result};
    if (!reader.outcome().empty() && reader.outcome().text("status") != "fault")
        result.answer = answer_of(reader);
    if (!result.answer) {
        result.certificate.detail = "the run has no answer";
    } else if (keys == nullptr) {
        result.certificate.detail = "it needs the keys; give --input";
    } else if (problem == nullptr) {
        result.certificate.detail =
            "this program has no problem " + in_quotes(reader.setup().text("problem"));
    } else {
        const Arguments arguments = arguments_of(reader.setup(), *problem);
        result.certificate =
            certify(reader, *problem, {*keys, arguments, text_at}, *result.answer, recount);
    }

    std::string complaint = recount.complaint();
    if (complaint.empty())
        complaint = complaint_about_ending(reader.outcome(), reader.setup().number("n"), text_at);
    if (!complaint.empty()) {
        result.recount = {Finding::Status::failed, complaint};
        result.certificate = {Finding::Status::skipped, "the recount failed"};
        return result;
    }
    const State& state = result.last;
    const std::string counts =
        counted(state.reads, "read") + ", " + counted(state.comparisons, "comparison") +
        (state.passes > 0 ? ", " + counted(state.passes, "pass", "passes") : "") +
        " and a peak of " + counted(state.peak_bits, "bit");
    if (reader.outcome().empty())
        result.recount.detail = "no totals were recorded; so far, " + counts;
    else if (keys == nullptr)
        result.recount.detail =
            "inconclusive without --input, though the events add up to " + counts;
    else
        result.recount = {Finding::Status::established,
                          counts + " match the totals, the budgets and the keys"};
    return result;
}

bool Matcher::next_recorded(Record& record) {
    while (reader_.next(record)) {
        if (record.kind != EventKind::peak) return true;
    }
    return false;
}

void Matcher::on_event(const Event& event) noexcept {
    if (!difference_.empty() || event.kind == EventKind::peak) return;
    try {
        Record made{event.kind, event.step, 0, event.numbers,
                    event.name.substr(0, Codec::longest_name)};
        // Format 1 has neither the last kinds of event nor the type of an array's cells.
        if (reader_.format() == 1 && event.kind > EventKind::back) return;
        if (reader_.format() == 1 && event.kind == EventKind::allocate) made.numbers[3] = 0;
        Record recorded;
        if (!next_recorded(recorded)) {
            difference_ = "after the trace's last event the run goes on with " + event_json(made);
        } else if (made.kind != recorded.kind || made.numbers != recorded.numbers ||
                   made.name != recorded.name ||
                   (stands_between_statements(made.kind) && made.step != recorded.step)) {
            difference_ =
                "the trace has " + event_json(recorded) + " where the run has " + event_json(made);
        }
    } catch (const std::exception& error) {
        difference_ = error.what();
    }
}

std::string Matcher::first_difference() {
    Record recorded;
    if (difference_.empty() && next_recorded(recorded))
        return "the run ends where the trace has " + event_json(recorded);
    return difference_;
}

}  // namespace wordram::trace
