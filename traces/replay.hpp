// Traces: a run as a file, from which a reader can recount it without the algorithm.
//
// The recorder observes the machine and writes its events in compressed chunks, each of which
// begins with a snapshot, so that a reader can start anywhere and a killed run loses little. Replay
// goes through them with no algorithm at hand. It *recounts*: the events must add up to the totals
// and agree with the keys and the model. And it asks the problem for a *certificate*: whether the
// outcomes of the comparisons prove the answer. docs/trace-format.md has the bytes.
#pragma once

#include <wordram/machine/keys.hpp>
#include <wordram/problems/problem.hpp>
#include <wordram/traces/reader.hpp>

namespace wordram::trace {

struct Finding {
    enum class Status { established, failed, skipped };

    Status status = Status::skipped;
    std::string detail;
};

std::string name_of(Finding::Status status);

struct Replay {
    Finding recount;
    Finding certificate;
    State last;  ///< After the last event that could be read.
    std::uint64_t events = 0;
    std::optional<Answer> answer;  ///< Absent after a fault, or if the trace is incomplete.
};

/// Without `keys`, the comparisons cannot be checked. Without them or the trace's `problem`, there
/// is no certificate.
Replay replay(Reader& reader, const Keys* keys, const Problem* problem,
              const Instance::KeyText& text_at = nullptr);

/// As an observer of a new run, it finds the first event that differs from the trace's.
class Matcher final : public Observer {
public:
    explicit Matcher(Reader& reader) : reader_(reader) { reader.rewind(); }

    void on_event(const Event& event) noexcept override;

    /// After the run. Empty if there was none.
    std::string first_difference();

private:
    bool next_recorded(Record& record);

    Reader& reader_;
    std::string difference_;
};

}  // namespace wordram::trace
