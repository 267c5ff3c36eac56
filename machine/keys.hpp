// The host's side of the tape: the keys and their order. Algorithms never see this.
#pragma once

#include <compare>
#include <cstdint>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <string>

#include <wordram/machine/plain_keys.hpp>

namespace wordram {

/// Integer keys as unsigned numbers of W bits, in the same order. W is the least that holds them
/// all, and if any key is negative, 2^(W-1) is added to each.
class KeyBits {
public:
    virtual ~KeyBits() = default;

    /// W.
    [[nodiscard]] virtual std::uint64_t width() const = 0;
    /// 1 to 64 bits of a key, from bit `offset` up.
    [[nodiscard]] virtual std::uint64_t field(std::uint64_t position, std::uint64_t offset,
                                              std::uint64_t count) const = 0;
    /// Whether 2^(W-1) was added.
    [[nodiscard]] virtual bool is_biased() const { return false; }
};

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

    /// The tape's order, in which equal keys go by position. Keys that are decided during a run
    /// override it, since it reveals less than `compare` does.
    [[nodiscard]] virtual bool precedes(std::uint64_t left, std::uint64_t right) const {
        const std::weak_ordering order = compare(left, right);
        return std::is_eq(order) ? left < right : std::is_lt(order);
    }

    /// Integers in the same order as the keys, if there are any. The tape compares those inline.
    [[nodiscard]] virtual const std::int64_t* as_int64() const { return nullptr; }

    /// For the block comparison and the check of an answer.
    [[nodiscard]] virtual detail::PlainKeys as_plain() const {
        return as_int64() != nullptr ? detail::PlainKeys{as_int64()} : detail::PlainKeys{};
    }

    /// For host work on plain keys: calls `work(first, end)` on stretches that make up the tape,
    /// perhaps on several threads at once.
    using StretchWork = std::function<void(std::uint64_t first, std::uint64_t end)>;
    virtual void in_stretches(const StretchWork& work) const { work(0, size()); }

    /// The key at a position, for a program that prints it.
    [[nodiscard]] virtual std::string shown_at(std::uint64_t position) const;

    /// Null unless all keys are integers. Finding W takes a scan, so the result is kept.
    [[nodiscard]] const KeyBits* as_integers() const;

    /// For `as_integers`. The result must not outlive the keys.
    [[nodiscard]] virtual std::unique_ptr<KeyBits> make_integers() const { return nullptr; }

private:
    mutable std::mutex making_;
    mutable std::optional<std::unique_ptr<KeyBits>> integers_;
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
    [[nodiscard]] std::unique_ptr<KeyBits> make_integers() const override;

private:
    std::span<const std::int64_t> keys_;
};

}  // namespace wordram
