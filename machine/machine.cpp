#include <algorithm>
#include <bit>
#include <exception>
#include <stdexcept>
#include <utility>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/machine.hpp>
#include <wordram/machine/run.hpp>

namespace wordram {

unsigned default_word_bits(std::uint64_t n) {
    return std::clamp(2 * static_cast<unsigned>(std::bit_width(n)), 16U, detail::max_word_bits);
}

void check_word_bits(unsigned word_bits, std::uint64_t n, unsigned widest) {
    const unsigned least =
        std::max(detail::min_word_bits, static_cast<unsigned>(std::bit_width(n)));
    if (word_bits >= least && word_bits <= widest) return;
    throw std::invalid_argument("a word of " + counted(word_bits, "bit") +
                                " will not do: for N = " + grouped(n) + " it takes " +
                                grouped(least) + " to " + grouped(widest));
}

Machine::Machine(const Keys& keys, Setup setup)
    : keys_(keys),
      setup_(std::move(setup)),
      word_bits_(setup_.word_bits.value_or(default_word_bits(keys.size()))) {
    check_word_bits(word_bits_, keys.size(), setup_.widest_word);
}

void Machine::run(const std::function<void(const Tape&)>& program) {
    detail::Run run{keys_, setup_, word_bits_};
    std::exception_ptr error;
    try {
        run.execute(program);
    } catch (...) {
        error = std::current_exception();
    }
    if (setup_.profile != nullptr) setup_.profile->finish(run.steps());
    has_drawn_ = run.has_drawn();
    cost_ = run.cost();
    phases_ = run.phases();
    if (const auto& fault = run.first_fault()) throw_fault(*fault);
    if (error) std::rethrow_exception(error);
}

}  // namespace wordram
