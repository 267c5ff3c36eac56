// The host's side of the tape: the keys and their order. Algorithms never see this.
#pragma once

#include <compare>
#include <cstdint>
#include <span>

namespace wordram {

/// N keys under a strict weak order. The tape breaks ties by position.
class Keys {
public:
    Keys() = default;
    Keys(const Keys&) = delete;
    Keys& operator=(const Keys&) = delete;
    virtual ~Keys() = default;

    [[nodiscard]] virtual std::uint64_t size() const = 0;

    /// The order of the keys at two positions, both below `size()`.
    [[nodiscard]] virtual std::weak_ordering compare(std::uint64_t left,
                                                     std::uint64_t right) const = 0;

    /// Integers in the same order as the keys, if there are any. The tape compares those inline.
    [[nodiscard]] virtual const std::int64_t* as_int64() const { return nullptr; }
};

/// A view of 64-bit integers as keys.
class Int64Keys final : public Keys {
public:
    explicit Int64Keys(std::span<const std::int64_t> keys) : keys_(keys) {}

    [[nodiscard]] std::uint64_t size() const override { return keys_.size(); }
    [[nodiscard]] std::weak_ordering compare(std::uint64_t left,
                                             std::uint64_t right) const override {
        return keys_[left] <=> keys_[right];
    }
    [[nodiscard]] const std::int64_t* as_int64() const override { return keys_.data(); }

private:
    std::span<const std::int64_t> keys_;
};

}  // namespace wordram
