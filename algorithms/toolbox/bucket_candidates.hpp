// The candidates of the paper's section 5, in O(1) bits each however long the tape is.
//
//     tape           . c . c | . . . . | c . . .      c lies between the filters
//     count vector     1   1 0         0 1       0    a 1 for each c, a 0 after each bucket
//     wavelet stack    0   1             1            which of the c are still active
//
// A scan jumps to the bucket of the next active element, and finds it there by the filters.
#pragma once

#include <wordram/algorithms/toolbox/bit_vector.hpp>
#include <wordram/algorithms/toolbox/filters.hpp>
#include <wordram/algorithms/toolbox/wavelet_stack.hpp>
#include <wordram/machine/algorithm.hpp>

namespace wordram {

class BucketCandidates {
public:
    class Scan;

    /// Takes the contents of `counts`. The filters must not move from now on.
    BucketCandidates(const Tape& tape, const Filters& filters, const Word& bucket_length,
                     BitArray& counts)
        : tape_(tape),
          filters_(filters),
          bucket_length_(bucket_length),
          counts_(counts),
          stack_(counts_.ones()) {}

    Value size() const { return stack_.size(); }
    void push(BitArray& survivors) { stack_.push(survivors); }

    [[nodiscard]] Scan begin() const;
    [[nodiscard]] static WaveletStack::End end() { return {}; }

private:
    const Tape& tape_;
    const Filters& filters_;
    Word bucket_length_;
    BitVector counts_;
    WaveletStack stack_;
};

/// The active positions in increasing order. Each may be asked for once.
class BucketCandidates::Scan {
public:
    explicit Scan(const BucketCandidates& all) : all_(all), active_(all.stack_) {}

    Value operator*() {
        const Word j = *active_ + 1;
        const Word bucket = all_.counts_.select_one(j) + 1 - j;
        if (bucket * all_.bucket_length_ > next_) {
            next_ = bucket * all_.bucket_length_;
            passed_ = all_.counts_.select_zero(bucket) + 1 - bucket;
        }
        for (; passed_ < j; ++next_) {
            if (all_.filters_.admit(all_.tape_, all_.tape_.read(next_))) ++passed_;
        }
        return next_ - 1;
    }
    void operator++() { ++active_; }
    bool operator!=(WaveletStack::End end) const { return active_ != end; }

private:
    const BucketCandidates& all_;
    WaveletStack::Scan active_;
    Word next_ = 0;    ///< The first position not yet looked at.
    Word passed_ = 0;  ///< The keys before it that lie between the filters.
};

inline BucketCandidates::Scan BucketCandidates::begin() const { return Scan{*this}; }

}  // namespace wordram
