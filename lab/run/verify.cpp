#include <wordram/lab/run/verify.hpp>

namespace wordram {
namespace {

struct CountBefore {
    std::uint64_t operator()(std::monostate /*not plain*/) const {
        std::uint64_t before = 0;
        for (std::uint64_t i = 0; i < position; ++i)
            before += std::is_lteq(keys.compare(i, position)) ? 1 : 0;
        for (std::uint64_t i = position + 1; i < n; ++i)
            before += std::is_lt(keys.compare(i, position)) ? 1 : 0;
        return before;
    }

    template <class Number>
    std::uint64_t operator()(const Number* numbers) const {
        constexpr std::uint64_t in_a_line = 64 / sizeof(Number);
        constexpr std::uint64_t ahead = 32 * in_a_line;
        const Number key = numbers[position];
        std::uint64_t before = 0;
        const auto scan = [&](std::uint64_t i, std::uint64_t end, const auto& counts) {
            for (; i + ahead < end; i += in_a_line) {
                __builtin_prefetch(numbers + i + ahead);
                unsigned in_line = 0;
#pragma GCC unroll 8
                for (std::uint64_t j = 0; j < in_a_line; ++j)
                    in_line += counts(numbers[i + j]) ? 1 : 0;
                before += in_line;
            }
            for (; i < end; ++i) before += counts(numbers[i]) ? 1 : 0;
        };
        scan(0, position, [key](Number other) { return other <= key; });
        scan(position + 1, n, [key](Number other) { return other < key; });
        return before;
    }

    const Keys& keys;
    std::uint64_t n;
    std::uint64_t position;
};

}  // namespace

bool has_rank(const Keys& keys, std::uint64_t position, std::uint64_t k) {
    return position < keys.size() &&
           std::visit(CountBefore{keys, keys.size(), position}, keys.as_plain()) + 1 == k;
}

}  // namespace wordram
