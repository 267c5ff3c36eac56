#include <wordram/machine/digits.hpp>
#include <wordram/traces/certificate.hpp>

namespace wordram::trace {

Certificate::Certificate(Reader& reader, const Keys* keys) {
    const Fields& outcome = reader.outcome();
    if (outcome.empty() || outcome.text("status") == "fault") {
        if_all_proved_.detail = "the run has no answer";
    } else if (reader.setup().contains("key_bits") && outcome.number("comparisons") == 0) {
        if_all_proved_.detail = "it read the bits of its keys, and compared none";
    } else if (keys == nullptr) {
        if_all_proved_.detail = "it needs the keys; give --input";
    } else if (reader.setup().contains("k")) {
        prepare_selection(*keys, outcome.number("index"), reader.setup().number("k"));
    } else {
        prepare_sort(reader, keys->size());
    }
}

void Certificate::prepare_selection(const Keys& keys, std::uint64_t answer, std::uint64_t k) {
    if_all_proved_ = {Finding::Status::failed,
                      "position " + grouped(answer) + " does not have rank " + grouped(k)};
    if (answer >= keys.size()) return;
    marks_.resize(keys.size());
    std::uint64_t smaller = 0;
    for (std::uint64_t position = 0; position < keys.size(); ++position) {
        marks_[position] = comes_before(keys, position, answer) ? below : above;
        smaller += marks_[position] == below ? 1 : 0;
    }
    marks_[answer] = proved;
    if (smaller + 1 != k) return marks_.clear();
    if_all_proved_ = {Finding::Status::established, "the outcomes put " + counted(smaller, "key") +
                                                        " below the answer and " +
                                                        grouped(keys.size() - k) + " above it"};
}

void Certificate::prepare_sort(Reader& reader, std::uint64_t n) {
    if_all_proved_ = {Finding::Status::failed, "the output is not each key once"};
    std::vector<std::uint64_t> successors(n, nowhere);
    std::uint64_t last = nowhere;
    std::uint64_t count = 0;
    reader.rewind();
    for (Record record; reader.next(record);) {
        const std::uint64_t position = record.numbers[0];
        if (record.kind != EventKind::output) continue;
        if (position >= n || position == last || successors[position] != nowhere) return;
        if (count++ > 0) successors[last] = position;
        last = position;
    }
    if (count != n) return;
    successors_ = std::move(successors);
    marks_.resize(n);
    marks_[last] = proved;
    if_all_proved_ = {Finding::Status::established,
                      "the outcomes put each key below the next one output"};
}

Finding Certificate::finding() const {
    const auto is_open = [](std::uint8_t mark) { return (mark & proved) == 0; };
    const auto first = std::find_if(marks_.begin(), marks_.end(), is_open);
    if (first == marks_.end()) return if_all_proved_;
    return {Finding::Status::failed,
            "the outcomes do not place " +
                counted(std::count_if(first, marks_.end(), is_open), "key") +
                ", the first at position " + grouped(first - marks_.begin())};
}

}  // namespace wordram::trace
