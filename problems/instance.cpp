#include <wordram/machine/digits.hpp>
#include <wordram/machine/keys.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/problem.hpp>

namespace wordram {

Instance::Instance(const Keys& keys, const Arguments& arguments, KeyText text_at)
    : keys_(keys), size_(keys.size()), arguments_(arguments), text_at_(std::move(text_at)) {}

std::uint64_t Instance::argument(const std::string& name) const { return list(name).at(0); }

const std::vector<std::uint64_t>& Instance::list(const std::string& name) const {
    const auto found = arguments_.find(name);
    if (found == arguments_.end())
        throw std::invalid_argument("the problem declares no argument " + in_quotes(name));
    return found->second;
}

std::weak_ordering Instance::compare(std::uint64_t left, std::uint64_t right) const {
    return left == right ? std::weak_ordering::equivalent : keys_.compare(left, right);
}

bool Instance::precedes(std::uint64_t left, std::uint64_t right) const {
    const std::weak_ordering order = compare(left, right);
    return std::is_eq(order) ? left < right : std::is_lt(order);
}

std::string Instance::cell(std::uint64_t position) const {
    if (position >= size_) return "none";
    return "position " + grouped(position) +
           (text_at_ ? " (key " + in_quotes(text_at_(position)) + ")" : "");
}

}  // namespace wordram
