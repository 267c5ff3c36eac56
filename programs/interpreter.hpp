// The interpreter's loop, with the instructions that loops spend their time in.
// rare_instructions.hpp has the others.
#pragma once

#include <algorithm>
#include <charconv>
#include <limits>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/run.hpp>
#include <wordram/programs/arithmetic.hpp>
#include <wordram/programs/effort.hpp>
#include <wordram/programs/objects.hpp>

namespace wordram::program {

/// What is done beside running. `observed` profiles too, if the run has a profile.
enum class Watch { none, profiled, observed };

/// `Number` holds a word. An element is held as its position plus one, so that 0 is none. A
/// list is held as its place among the arguments.
template <class Number>
class Interpreter {
public:
    Interpreter(const Program& program, const Tape& tape, GivenArguments arguments,
                const Host& host);

    std::uint64_t solve();

private:
    /// A function made ready for this word size.
    struct Linked {
        const Function* function;
        std::vector<Instruction> code;
        std::vector<Number> constants;
        std::size_t parameters;
        std::size_t words;
        std::size_t slots;  ///< The words and the constants.
        std::uint64_t frame_bits;
        std::uint32_t site = 0;  ///< Of its frames.
    };
    /// The one after the current call stays laid out, with its constants, for the next call of the
    /// same function. Otherwise its `linked` is null.
    struct Call {
        const Linked* linked = nullptr;
        Number* slots = nullptr;
        std::size_t objects = 0;  ///< How many there were before it.
        const Instruction* at =
            nullptr;             ///< Kept only while it waits for another, and after a fault.
        std::uint32_t line = 0;  ///< As last told to the observer.
    };

    template <Watch watch>
    void run();
    /// Each takes the current call, and returns the next.
    template <Watch watch>
    Call* push_call(Call* caller, const Instruction& in);
    template <Watch watch>
    Call* pop_call(Call* ending, const Instruction& back);
    Call* lay_out_frame(const Linked& callee);
    [[gnu::cold]] void make_room(std::size_t slots);
    [[noreturn, gnu::cold]] void wrong_count(std::int32_t returned, std::int32_t wanted) const;
    [[noreturn, gnu::cold]] static void stride_is_zero() {
        fault(FaultKind::bounds, "the stride of a range must not be zero");
    }
    char& has_value(std::int32_t slot) { return has_value_[call_->slots + slot - slots_.data()]; }
    void rare(const Instruction& in, Number* slots);
    void spend_on_wide(const Instruction& in, const Number* slots);
    void use_tape(const Instruction& in, Number* slots);
    void use_list(const Instruction& in, Number* slots);
    void use_object(const Instruction& in, Number* slots);
    void print(const Instruction& in, const Number& shown);
    /// `done` is null if it assigned nothing although its kind does.
    void tell_step(const Instruction* done, const Instruction& next);
    void tell_variable(std::int32_t slot);
    void locate_fault();

    template <Watch watch>
    [[nodiscard, gnu::always_inline]] bool is_profiled() const {
        return watch == Watch::profiled || (watch == Watch::observed && profile_ != nullptr);
    }
    void make_sites();
    /// Charges the steps since it was last called to the current site.
    [[gnu::always_inline]] void close_site() {
        profile_->sites[profile_->current].cost.steps += steps_left_ - detail::meter.steps_left;
        steps_left_ = detail::meter.steps_left;
    }
    void finish_profile();

    [[nodiscard]] std::uint64_t natural(const Number& number, const char* what) const;
    /// A position of the answer as the machine has it: none is -1 in a program, and N there.
    [[nodiscard]] std::uint64_t answered(const Number& position, const std::string& role) const;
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
    GivenArguments arguments_;
    const Host& host_;
    const Arithmetic<Number> arithmetic_;
    std::vector<Linked> linked_;
    Linked host_call_;  ///< One `call` of the entry, with N and the arguments in its slots.
    std::vector<Number> slots_;
    std::vector<char> has_value_;  ///< Beside the slots, for the variables that `check` asks about.
    /// The host's own call of the entry is the first, so that every function has a caller.
    std::vector<Call> calls_;
    Call* call_ = nullptr;
    std::vector<std::size_t> outer_phases_;
    Objects objects_;
    Effort effort_{!Arithmetic<Number>::narrow};
    std::size_t printed_ = 0;
    Profile* const profile_ = detail::current_run().profile();
    std::int64_t steps_left_ = detail::meter.steps_left;  ///< When the current site began.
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

// Each instruction jumps straight to the next one's label, by an extension that g++ and clang
// share. A switch takes three jumps for that one.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpedantic"
// NOLINTBEGIN(readability-function-cognitive-complexity)
template <class Number>
template <Watch watch>
void Interpreter<Number>::run() {
    const Arithmetic<Number> arithmetic = arithmetic_;
    const Instruction* in = nullptr;
    const Instruction* next = call_->at;
    Call* call = call_;
    Number* slots = call->slots;
    const auto compute = [&]<Op op>() __attribute__((always_inline)) {
        detail::step();
        slots[in->a] = arithmetic.template apply<op>(slots[in->b], slots[in->c]);
    };
    const auto jump_if = [&](bool taken) __attribute__((always_inline)) {
        if (taken) next += in->extra;
    };
    const auto counts_on = [&]() __attribute__((always_inline)) {
        Number counter = 0;
        return arithmetic.template exact<Op::add>(slots[in->b], slots[in->d], counter) &&
               goes_on(*in, slots, counter);
    };

    // clang-format off
    try {
        // In the order of Op, up to the last that is not rare.
        std::array<const void*, op_texts.size()> labels{
            &&move, &&add, &&subtract, &&multiply, &&divide, &&remainder, &&bit_and, &&bit_or,
            &&bit_xor, &&shift_left, &&shift_right, &&jump, &&if_below, &&unless_below, &&if_equal,
            &&unless_equal, &&if_less, &&unless_less, &&for_first, &&for_next, &&load, &&store,
            &&call, &&back};
        std::fill(labels.begin() + static_cast<int>(Op::back) + 1, labels.end(), &&other);

        for (;;) {
            if constexpr (watch == Watch::observed) tell_step(in, *next);
            if (is_profiled<watch>()) {
                close_site();
                ++profile_->sites[profile_->current = next->site].runs;
            }
            in = next++;
            if constexpr (!Arithmetic<Number>::narrow) spend_on_wide(*in, slots);
            goto *labels[static_cast<std::size_t>(in->op)];

        move: detail::step(); slots[in->a] = slots[in->b]; continue;
        add: compute.template operator()<Op::add>(); continue;
        subtract: compute.template operator()<Op::subtract>(); continue;
        multiply: compute.template operator()<Op::multiply>(); continue;
        divide: compute.template operator()<Op::divide>(); continue;
        remainder: compute.template operator()<Op::remainder>(); continue;
        bit_and: compute.template operator()<Op::bit_and>(); continue;
        bit_or: compute.template operator()<Op::bit_or>(); continue;
        bit_xor: compute.template operator()<Op::bit_xor>(); continue;
        shift_left: compute.template operator()<Op::shift_left>(); continue;
        shift_right: compute.template operator()<Op::shift_right>(); continue;
        jump: jump_if(detail::tested(true)); continue;
        if_below: jump_if(detail::tested(slots[in->a] < slots[in->b])); continue;
        unless_below: jump_if(detail::tested(slots[in->a] >= slots[in->b])); continue;
        if_equal: jump_if(detail::tested(slots[in->a] == slots[in->b])); continue;
        unless_equal: jump_if(detail::tested(slots[in->a] != slots[in->b])); continue;
        if_less: jump_if(less(slots[in->a], slots[in->b])); continue;
        unless_less: jump_if(!less(slots[in->a], slots[in->b])); continue;
        load: slots[in->a] = load(*object(slots[in->b]).cells, slots[in->c]); continue;
        store: store(*object(slots[in->a]).cells, slots[in->b], slots[in->c]); continue;
        other: rare(*in, slots); continue;
        for_first:
            detail::step(2);
            if (slots[in->d] == 0) stride_is_zero();
            if (!goes_on(*in, slots, slots[in->b])) next += in->extra, in = nullptr;
            continue;
        for_next:
            detail::step(2);
            if (counts_on()) [[likely]] next += in->extra; else in = nullptr;
            continue;
        call:
            call = push_call<watch>(call, *in);
            next = call->at;
            slots = call->slots;
            continue;
        back:
            call = pop_call<watch>(call, *in);
            if (call->linked == &host_call_) [[unlikely]] break;
            next = call->at + 1;
            slots = call->slots;
        }
    } catch (...) {
        call_->at = next - 1;
        throw;
    }
    // clang-format on
}
// NOLINTEND(readability-function-cognitive-complexity)
#pragma GCC diagnostic pop

template <class Number>
template <Watch watch>
[[gnu::always_inline]] inline auto Interpreter<Number>::push_call(Call* caller,
                                                                  const Instruction& in) -> Call* {
    const Linked& callee = linked_[in.extra];
    caller->at = &in;
    detail::step();
    Call* const call = caller[1].linked == &callee ? caller + 1 : lay_out_frame(callee);
    detail::occupy(callee.frame_bits, nullptr, {});

    const Number* arguments = call[-1].slots + in.a;
    for (std::size_t i = 0; i < callee.parameters; ++i) call->slots[i] = arguments[i];
    call->objects = objects_.count();
    call->at = callee.code.data();
    call_ = call;
    if (is_profiled<watch>()) {
        ++profile_->sites[callee.site].runs;
        profile_->sites[callee.site].hold(callee.frame_bits);
        profile_->caller = in.site;
    }
    if constexpr (watch == Watch::observed) {
        call->line = 0;
        detail::emit(EventKind::call, {callee.function->line}, callee.function->name);
        for (std::size_t i = 0; i < callee.parameters; ++i)
            tell_variable(static_cast<std::int32_t>(i));
    }
    return call;
}

template <class Number>
template <Watch watch>
[[gnu::always_inline]] inline auto Interpreter<Number>::pop_call(Call* ending,
                                                                 const Instruction& back) -> Call* {
    detail::step();
    Call* const caller = ending - 1;
    const std::int32_t wanted = caller->at->b;
    Number* results = caller->slots + caller->at->a;
    if (__builtin_expect(static_cast<long>(std::int64_t{wanted} * back.b == 1), 1) != 0) {
        *results = ending->slots[back.a];
    } else {
        if (wanted > 0 && wanted != back.b) wrong_count(back.b, wanted);
        for (std::int32_t i = 0; i < wanted; ++i) results[i] = ending->slots[back.a + i];
    }
    objects_.free_from(ending->objects);
    detail::vacate(ending->linked->frame_bits);
    if (is_profiled<watch>()) {
        profile_->sites[ending->linked->site].live_bits -= ending->linked->frame_bits;
        profile_->caller = caller->linked != &host_call_ ? caller[-1].at->site : 0;
    }
    if (watch == Watch::observed && caller->linked != &host_call_) detail::emit(EventKind::back);
    return call_ = caller;
}

}  // namespace wordram::program
