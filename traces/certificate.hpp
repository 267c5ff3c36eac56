// Whether the recorded outcomes alone prove the answer, in a few bits for each key.
//
// A key is proved smaller than the answer if it lost to the answer, or to another key that is.
// Since every outcome agrees with the keys, there are no cycles. So it is enough that each smaller
// key lost to some key that is not above the answer, and likewise for the larger ones. The keys
// only show which outcomes to use. A sorted order is proved if each key was compared with the next.
#pragma once

#include <vector>

#include <wordram/traces/replay.hpp>

namespace wordram::trace {

/// Whether one key comes before another on a tape.
inline bool comes_before(const Keys& keys, std::uint64_t left, std::uint64_t right) {
    const std::weak_ordering order = keys.compare(left, right);
    return std::is_eq(order) ? left < right : std::is_lt(order);
}

class Certificate {
public:
    /// For a sort, it reads the trace through once to learn the order claimed.
    Certificate(Reader& reader, const Keys* keys);

    /// An outcome that agrees with the keys.
    void add(std::uint64_t smaller, std::uint64_t larger) {
        if (!successors_.empty()) {
            if (successors_[smaller] == larger) marks_[smaller] |= proved;
        } else if (!marks_.empty()) {
            if ((marks_[larger] & above) == 0) marks_[smaller] |= proved;
            if ((marks_[smaller] & below) == 0) marks_[larger] |= proved;
        }
    }

    [[nodiscard]] Finding finding() const;

private:
    static constexpr std::uint8_t below = 1;
    static constexpr std::uint8_t above = 2;
    static constexpr std::uint8_t proved = 4;

    void prepare_selection(const Keys& keys, std::uint64_t answer, std::uint64_t k);
    void prepare_sort(Reader& reader, std::uint64_t n);

    Finding if_all_proved_;
    std::vector<std::uint8_t> marks_;
    std::vector<std::uint64_t> successors_;
};

}  // namespace wordram::trace
