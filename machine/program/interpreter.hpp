// The interpreter's loop, with the instructions that loops spend their time in.
// rare_instructions.hpp has the others.
#pragma once

#include <algorithm>
#include <charconv>
#include <limits>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/program/arithmetic.hpp>
#include <wordram/machine/program/objects.hpp>
#include <wordram/machine/run.hpp>

namespace wordram::program {

/// `Number` holds a word. An element is held as its position plus one, so that 0 is none.
template <class Number>
class Interpreter {
public:
    Interpreter(const Program& program, const Tape& tape, const Host& host);

    std::uint64_t select(std::uint64_t k);

private:
    /// A function made ready for this word size.
    struct Linked {
        const Function* function;
        std::vector<Instruction> code;
        std::vector<Number> constants;
        std::size_t slots;
        std::uint64_t frame_bits;
    };
    struct Call {
        const Linked* linked;
        std::size_t base;        ///< Of its slots.
        std::size_t objects;     ///< How many there were before it.
        const Instruction* at;   ///< Kept only while it waits for another, and after a fault.
        std::uint32_t line = 0;  ///< As last told to the observer.
    };

    template <bool observed>
    Number run();
    void push_call(const Linked& callee, std::size_t first_argument);
    /// Returns whether that was the outermost call.
    bool pop_call(const Instruction& back);
    void rare(const Instruction& in, Number* slots);
    void use_tape(const Instruction& in, Number* slots);
    void use_object(const Instruction& in, Number* slots);
    void print(const Instruction& in, const Number& shown);
    void tell_line(const Instruction& in);
    void tell_variable(std::int32_t slot);
    void locate_fault();

    [[nodiscard]] std::uint64_t natural(const Number& number, const char* what) const;
    [[nodiscard]] Number fitted(std::uint64_t number) const;
    [[nodiscard]] Key key(const Number& number, bool held) const;
    [[nodiscard]] Number load(const Cells& cells, const Number& index) const;
    void store(const Cells& cells, const Number& index, const Number& number) const;
    Objects::Entry& object(const Number& handle) {
        return objects_[static_cast<std::int64_t>(handle)];
    }

    [[nodiscard, gnu::always_inline]] bool less(const Number& left, const Number& right) const {
        return tape_.less(detail::value(natural(left, "a position")),
                          detail::value(natural(right, "a position")), {});
    }
    /// Whether a `for` goes on with its counter at `next`, which then goes into its variable.
    [[gnu::always_inline]] static bool goes_on(const Instruction& in, Number* slots,
                                               const Number& next) {
        if (slots[in.d] > 0 ? next >= slots[in.c] : next <= slots[in.c]) return false;
        slots[in.a] = slots[in.b] = next;
        return true;
    }

    const Program& program_;
    const Tape& tape_;
    const Host& host_;
    const Arithmetic<Number> arithmetic_;
    std::vector<Linked> linked_;
    std::vector<Number> slots_;
    std::vector<char> has_value_;  ///< Beside the slots, for the variables that `check` asks about.
    std::vector<Call> calls_;
    std::vector<std::size_t> outer_phases_;
    Objects objects_;
    std::size_t printed_ = 0;
};

template <class Number>
[[gnu::always_inline]] inline std::uint64_t Interpreter<Number>::natural(const Number& number,
                                                                         const char* what) const {
    constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max();
    if (number < 0 || number > most) [[unlikely]] {
        [](Number bad, const char* role) __attribute__((cold, noinline)) {
            fault(FaultKind::bounds, Arithmetic<Number>::text(bad) + " cannot be " + role);
        }
        (number, what);
    }
    return static_cast<std::uint64_t>(number);
}

template <class Number>
[[gnu::always_inline]] inline Number Interpreter<Number>::load(const Cells& cells,
                                                               const Number& index) const {
    const detail::Field cell = cells.storage.cell(natural(index, "an index"), {});
    if constexpr (Arithmetic<Number>::narrow) {
        const std::uint64_t sign = cells.is_signed ? std::uint64_t{1} << (cell.width - 1) : 0;
        return static_cast<Number>((cell.read() ^ sign) - sign);
    } else {
        detail::step();
        Number number = 0;
        for (std::uint64_t done = 0; done < cell.width; done += 64)
            number |= Number{cell.part(done).peek()} << done;
        return cells.is_signed && number > arithmetic_.most() ? number - (Number{1} << cell.width)
                                                              : number;
    }
}

template <class Number>
[[gnu::always_inline]] inline void Interpreter<Number>::store(const Cells& cells,
                                                              const Number& index,
                                                              const Number& number) const {
    const detail::Field cell = cells.storage.cell(natural(index, "an index"), {});
    if (!cells.is_signed && (number < 0 || Arithmetic<Number>::length(number) > cell.width))
        [[unlikely]] {
        [](Number bad, std::uint64_t width) __attribute__((cold, noinline)) {
            fault(FaultKind::overflow, Arithmetic<Number>::text(bad) + " does not fit a cell of " +
                                           counted(width, "unsigned bit"));
        }
        (number, cell.width);
    }
    if constexpr (Arithmetic<Number>::narrow) {
        cell.write(static_cast<std::uint64_t>(number) & cell.mask);
    } else {
        detail::step();
        const Number bits = number < 0 ? number + (Number{1} << cell.width) : number;
        for (std::uint64_t done = 0; done < cell.width; done += 64)
            cell.part(done).poke(static_cast<std::uint64_t>(bits >> done & ~std::uint64_t{0}));
    }
}

// One case for each instruction is the plainest form of an interpreter, and the fastest.
// NOLINTBEGIN(readability-function-cognitive-complexity)
template <class Number>
template <bool observed>
Number Interpreter<Number>::run() {
    const Arithmetic<Number> arithmetic = arithmetic_;
    const Instruction* next = calls_.back().linked->code.data();
    Number* slots = slots_.data();
    try {
        for (;;) {
            const Instruction& in = *next++;
            if constexpr (observed) tell_line(in);
            const auto compute = [&]<Op op>() __attribute__((always_inline)) {
                detail::step();
                slots[in.a] = arithmetic.template apply<op>(slots[in.b], slots[in.c]);
            };
            const auto jump_if = [&](bool taken) __attribute__((always_inline)) {
                if (taken) next += in.extra;
            };
            switch (in.op) {
                // clang-format off
                case Op::move: detail::step(); slots[in.a] = slots[in.b]; break;
                case Op::add: compute.template operator()<Op::add>(); break;
                case Op::subtract: compute.template operator()<Op::subtract>(); break;
                case Op::multiply: compute.template operator()<Op::multiply>(); break;
                case Op::divide: compute.template operator()<Op::divide>(); break;
                case Op::remainder: compute.template operator()<Op::remainder>(); break;
                case Op::bit_and: compute.template operator()<Op::bit_and>(); break;
                case Op::bit_or: compute.template operator()<Op::bit_or>(); break;
                case Op::bit_xor: compute.template operator()<Op::bit_xor>(); break;
                case Op::shift_left: compute.template operator()<Op::shift_left>(); break;
                case Op::shift_right: compute.template operator()<Op::shift_right>(); break;
                case Op::jump: jump_if(detail::tested(true)); break;
                case Op::if_below: jump_if(detail::tested(slots[in.a] < slots[in.b])); break;
                case Op::unless_below: jump_if(detail::tested(slots[in.a] >= slots[in.b])); break;
                case Op::if_equal: jump_if(detail::tested(slots[in.a] == slots[in.b])); break;
                case Op::unless_equal: jump_if(detail::tested(slots[in.a] != slots[in.b])); break;
                case Op::if_less: jump_if(less(slots[in.a], slots[in.b])); break;
                case Op::unless_less: jump_if(!less(slots[in.a], slots[in.b])); break;
                case Op::load: slots[in.a] = load(*object(slots[in.b]).cells, slots[in.c]); break;
                case Op::store: store(*object(slots[in.a]).cells, slots[in.b], slots[in.c]); break;
                // clang-format on
                case Op::for_first:
                    detail::step(2);
                    if (slots[in.d] == 0)
                        fault(FaultKind::bounds, "the stride of a range must not be zero");
                    jump_if(!goes_on(in, slots, slots[in.b]));
                    if (next != &in + 1) continue;
                    break;
                case Op::for_next: {
                    detail::step(2);
                    Number counter = 0;
                    if (!arithmetic.template exact<Op::add>(slots[in.b], slots[in.d], counter) ||
                        !goes_on(in, slots, counter))
                        continue;
                    next += in.extra;
                    break;
                }
                case Op::call:
                    calls_.back().at = &in;
                    push_call(linked_[in.extra], calls_.back().base + in.a);
                    next = calls_.back().linked->code.data();
                    slots = slots_.data() + calls_.back().base;
                    break;
                case Op::back:
                    if (pop_call(in)) return slots_[0];
                    next = calls_.back().at + 1;
                    slots = slots_.data() + calls_.back().base;
                    break;
                default:
                    rare(in, slots);
            }
            if constexpr (observed) {
                if (text_of(in.op).operands[0] == 'w') tell_variable(in.a);
            }
        }
    } catch (...) {
        calls_.back().at = next - 1;
        throw;
    }
}
// NOLINTEND(readability-function-cognitive-complexity)

template <class Number>
[[gnu::always_inline]] inline void Interpreter<Number>::push_call(const Linked& callee,
                                                                  std::size_t first_argument) {
    const Function& function = *callee.function;
    detail::step();
    if (calls_.size() == program_.limits.depth) [[unlikely]] {
        fault(FaultKind::depth, "the calls are more than " + grouped(program_.limits.depth) +
                                    " deep; --max-depth raises the limit");
    }
    detail::occupy(callee.frame_bits, nullptr, {});
    const std::size_t base = calls_.empty() ? 0 : calls_.back().base + calls_.back().linked->slots;
    const std::size_t end = base + callee.slots;
    if (end > slots_.size()) [[unlikely]]
        slots_.resize(2 * end), has_value_.resize(2 * end);
    Number* slots = slots_.data() + base;
    for (std::uint32_t i = 0; i < function.parameters; ++i) slots[i] = slots_[first_argument + i];
    Number* slot = slots + function.words;
    for (const Number& constant : callee.constants) *slot++ = constant;
    calls_.push_back({&callee, base, objects_.count(), callee.code.data()});
    if (!detail::meter.observed) return;
    detail::emit(EventKind::call, {function.line}, function.name);
    for (std::uint32_t i = 0; i < function.parameters; ++i)
        tell_variable(static_cast<std::int32_t>(i));
}

template <class Number>
[[gnu::always_inline]] inline bool Interpreter<Number>::pop_call(const Instruction& back) {
    detail::step();
    const Call& ending = calls_.back();
    const bool outermost = calls_.size() == 1;
    const Call& caller = *(&ending - (outermost ? 0 : 1));
    const std::int32_t wanted = outermost ? 1 : caller.at->b;
    if (wanted > 0 && wanted != back.b) [[unlikely]] {
        fault(FaultKind::bounds, ending.linked->function->name + " returns " +
                                     counted(back.b, "value") + " here, but its caller needs " +
                                     grouped(wanted));
    }
    const std::size_t to = outermost ? 0 : caller.base + caller.at->a;
    for (std::int32_t i = 0; i < wanted; ++i) slots_[to + i] = slots_[ending.base + back.a + i];
    objects_.free_from(ending.objects);
    detail::vacate(ending.linked->frame_bits);
    if (outermost) return true;
    detail::emit(EventKind::back);
    calls_.pop_back();
    return false;
}

}  // namespace wordram::program
