// Arithmetic in full: integers of any width, floats, and keys by their values.
//
// A wide integer is boxed only because the host's own are too small. To the machine it is a word.
#include <cmath>
#include <numeric>

#include <wordram/machine/instructions.hpp>
#include <wordram/programs/interpreter/interpreter.hpp>
#include <wordram/programs/interpreter/reals.hpp>
#include <wordram/programs/interpreter/wide.hpp>
#include <wordram/programs/syntax/tree.hpp>

namespace wordram::program {
namespace {

constexpr int bits_of_a_mantissa = 53;

struct BoxedInteger final : Payload {
    explicit BoxedInteger(Wide value) : value(std::move(value)) {}
    Wide value;
};

bool is_real(Slot number) { return number.tag == Tag::real || number.tag == Tag::infinity; }

unsigned width_of(const Wide& number) {
    return Arithmetic<Wide>::length(number < 0 ? -number - 1 : number) + 1;
}

Slot boxed(Heap& heap, Wide value) {
    if (width_of(value) <= 64) return {static_cast<long long>(value)};
    Object& object = heap.make(Shape::boxed);
    object.payload = std::make_unique<BoxedInteger>(std::move(value));
    return slot_of(object, Tag::wide);
}

void require_fitting(const Wide& number, const std::string& what) {
    if (width_of(number) <= detail::meter.word_bits) return;
    fault(FaultKind::overflow, what + number.str() + " does not fit a signed word of " +
                                   counted(detail::meter.word_bits, "bit"));
}

/// One step.
Wide value_of_key(Slot element) {
    const KeyBits* integers = &require_key_values();
    detail::step();
    const std::uint64_t position = detail::held_position(
        detail::Raw::make<Key>(static_cast<std::uint64_t>(element.bits) - 1), {});
    const std::uint64_t width = integers->width();
    Wide value = integers->field(position, 0, std::min<std::uint64_t>(width, 64));
    for (std::uint64_t done = 64; done < width; done += 64)
        value |= Wide{integers->field(position, done, std::min<std::uint64_t>(width - done, 64))}
                 << done;
    if (integers->is_biased()) value -= Wide{1} << (width - 1);
    if (width >= detail::meter.word_bits) require_fitting(value, "the key ");
    return value;
}

Wide wide_of(Slot number) {
    if (number.tag == Tag::wide)
        return static_cast<const BoxedInteger&>(*number.object().payload).value;
    return number.tag == Tag::element ? value_of_key(number) : Wide{number.bits};
}

/// The nearest float to a / b, for b other than 0.
double nearest_quotient(const Wide& a, const Wide& b) {
    const Wide top = abs(a);
    const Wide bottom = abs(b);
    const auto top_bits = static_cast<int>(Arithmetic<Wide>::length(top));
    const auto bottom_bits = static_cast<int>(Arithmetic<Wide>::length(bottom));
    if (std::max(top_bits, bottom_bits) <= bits_of_a_mantissa)
        return static_cast<double>(static_cast<long long>(a)) /
               static_cast<double>(static_cast<long long>(b));
    // Some 60 bits of it, and in the lowest whether any are missing, round as all of them would.
    const int shift = 60 - top_bits + bottom_bits;
    Wide quotient;
    Wide rest;
    divide_qr(top << std::max(shift, 0), bottom << std::max(-shift, 0), quotient, rest);
    const double size = std::ldexp(
        static_cast<double>(static_cast<std::uint64_t>(quotient) | (rest != 0 ? 1 : 0)), -shift);
    if (std::isinf(size)) fault(FaultKind::overflow, "this is too large for a float");
    return (a < 0) != (b < 0) ? -size : size;
}

double real_of(Slot number) {
    if (number.tag == Tag::infinity) return static_cast<double>(number.bits) * HUGE_VAL;
    if (number.tag == Tag::real) return number.object().real;
    return number.is_small() ? static_cast<double>(number.bits)
                             : nearest_quotient(wide_of(number), 1);
}

Wide whole_of(double real) {
    if (std::isinf(real)) fault(FaultKind::overflow, "no integer is infinite");
    Wide whole{real};
    require_fitting(whole, "");
    return whole;
}

template <class Number>
Number draw_below(const Number& limit) {
    if (limit < 1) fault(FaultKind::bounds, "random needs a positive number");
    if (Arithmetic<Number>::length(limit) > 63)
        fault(FaultKind::bounds,
              Arithmetic<Number>::text(limit) + " cannot be the bound of random");
    const auto bound = static_cast<std::uint64_t>(limit);
    std::uint64_t drawn = bound;
    for (; drawn >= bound; detail::step(2))
        drawn = detail::Raw::bits(random_word()) & detail::low_mask(std::bit_width(bound - 1));
    return static_cast<Number>(drawn);
}

/// It takes the instruction's steps too, unless d is -1.
template <class Number>
Number integer_result(const Arithmetic<Number>& arithmetic, const Instruction& in, const Number& a,
                      const Number& b) {
    using Math = Arithmetic<Number>;
    const auto after = [&](std::uint64_t steps, Number result) {
        detail::step(in.d < 0 ? 0 : steps);
        return result;
    };
    switch (in.op) {
        case Op::power:
            return after(2 * Math::length(std::max<Number>(b, 1)),
                         apply_operator(arithmetic, in.op, a, b));
        case Op::to_integer:
            return after(1, a);
        case Op::invert:
            return after(1, -1 - a);
        case Op::absolute:
            return after(1, arithmetic.absolute(a));
        case Op::lg:
            if (a < 1) fault(FaultKind::bounds, "lg needs a positive number");
            return after(3, std::max(Math::length(a - 1), 1U));
        case Op::popcount: {
            if (a < 0) fault(FaultKind::bounds, "popcount needs a number that is not negative");
            int ones = 0;
            for (Number rest = a; rest != 0; rest >>= 32)
                ones += std::popcount(static_cast<std::uint32_t>(rest & 0xffffffff));
            return after(1, ones);
        }
        case Op::random:
            return draw_below(a);
        default:
            after(1, 0);
            if (b == 0 && (in.op == Op::divide || in.op == Op::remainder)) raise_division_by_zero();
            return apply_operator(arithmetic, in.op, a, b);
    }
}

}  // namespace

const KeyBits& require_key_values() {
    if (const KeyBits* integers = detail::current_run().integers()) return *integers;
    fault(FaultKind::model, std::string(needs_key_values) +
                                ", but the program was taken for one that only compares keys");
}

auto Interpreter::compute(const Instruction& in) -> Next {
    const Slot left = at(in.b);
    const Slot right = in.op <= Op::quotient ? at(in.c) : Slot{};
    if (!is_number(left) || !is_number(right)) return operate(in);
    const bool has_reals = is_real(left) || is_real(right);
    if (has_reals || in.op == Op::quotient ||
        (in.op == Op::power && program_.is_tagged && right.is_small() && right.bits < 0)) {
        detail::step();
        if (in.op == Op::to_integer)
            return finish(in, boxed(heap_, whole_of(std::trunc(real_of(left)))));
        if (has_reals || in.op == Op::power) {
            const double first = real_of(left);
            return finish(in, real_slot(apply_to_reals(in.op, first, real_of(right))));
        }
        const Wide top = wide_of(left);
        const Wide bottom = wide_of(right);
        if (bottom == 0) raise_division_by_zero();
        effort_.spend(Effort::of_wide(Op::divide, std::max(width_of(top), width_of(bottom))));
        return finish(in, real_slot(nearest_quotient(top, bottom)));
    }
    if (!is_wide_ && left.is_small() && right.is_small())
        return finish(in, {integer_result(arithmetic_, in, left.bits, right.bits)});
    const Wide a = wide_of(left);
    const Wide b = wide_of(right);
    if (!is_wide_)
        return finish(in, {integer_result(arithmetic_, in, static_cast<long long>(a),
                                          static_cast<long long>(b))});
    // Some make a large number from small ones.
    const unsigned least = in.op == Op::shift_left || in.op == Op::power ? word_bits_ / 4 : 0;
    effort_.spend(Effort::allocation / 4 +
                  Effort::of_wide(in.op, std::max({width_of(a), width_of(b), least})));
    thread_local Arithmetic<Wide> wide{widest_word};
    if (wide.bits() != word_bits_) wide = Arithmetic<Wide>{word_bits_};
    return finish(in, boxed(heap_, integer_result(wide, in, a, b)));
}

auto Interpreter::compute_real(const Instruction& in) -> Next {
    const auto function = static_cast<RealFunction>(in.extra);
    const Slot number = at(in.b);
    if (function == RealFunction::draw) {
        const std::uint64_t bits = detail::current_run().random_bits() >> (64 - bits_of_a_mantissa);
        return finish(in, 3, real_slot(std::ldexp(static_cast<double>(bits), -bits_of_a_mantissa)));
    }
    if (!is_number(number)) wrong_kind("this needs a number, not @", number);
    const bool rounds = function == RealFunction::floor || function == RealFunction::ceil ||
                        function == RealFunction::round;
    if (rounds && !is_real(number)) return finish(in, 1, boxed(heap_, wide_of(number)));
    effort_.spend(Effort::allocation / 4);
    const double result = apply_to_real(function, real_of(number));
    return finish(in, 1, rounds ? boxed(heap_, whole_of(result)) : real_slot(result));
}

Slot Interpreter::value_of(Slot element) { return boxed(heap_, value_of_key(element)); }

Slot Interpreter::real_slot(double real) {
    if (std::isnan(real)) fault(FaultKind::overflow, "this has no value as a float");
    if (std::isinf(real)) return {real > 0 ? 1 : -1, Tag::infinity};
    Object& object = heap_.make(Shape::real);
    object.real = real;
    return slot_of(object, Tag::real);
}

int Interpreter::order_of_numbers(Slot left, Slot right) {
    const auto order = [](const auto& a, const auto& b) {
        return static_cast<int>(a > b) - static_cast<int>(a < b);
    };
    if (left.is_small() && right.is_small()) return order(left.bits, right.bits);
    const auto infinity = [](Slot number) { return number.tag == Tag::infinity ? number.bits : 0; };
    if (infinity(left) != 0 || infinity(right) != 0) return order(infinity(left), infinity(right));
    if (is_real(left) && is_real(right)) return order(real_of(left), real_of(right));
    if (is_real(left)) return -order_of_numbers(right, left);
    const Wide a = wide_of(left);
    effort_.spend(Effort::of_wide(Op::if_below, width_of(a)));
    if (!is_real(right)) return order(a, wide_of(right));
    const double whole = std::floor(real_of(right));
    const int of_wholes = order(a, Wide{whole});
    return of_wholes != 0 ? of_wholes : order(whole, real_of(right));
}

std::optional<long long> Interpreter::whole_value(Slot number) {
    if (number.is_small()) return number.bits;
    if (number.tag == Tag::infinity ||
        (is_real(number) && std::floor(real_of(number)) != real_of(number)))
        return std::nullopt;
    const Wide value = is_real(number) ? Wide{real_of(number)} : wide_of(number);
    effort_.spend(Effort::of_wide(Op::move, width_of(value)));
    constexpr long long most = std::numeric_limits<long long>::max();
    return static_cast<long long>(std::clamp<Wide>(value, -most - 1, most));
}

std::uint64_t Interpreter::hash_of_number(Slot number) {
    const std::optional<long long> whole = whole_value(number);
    if (!whole) return std::bit_cast<std::uint64_t>(real_of(number));
    constexpr long long most = std::numeric_limits<long long>::max();
    if (*whole > -most - 1 && *whole < most) return static_cast<std::uint64_t>(*whole);
    return static_cast<std::uint64_t>(
        abs(is_real(number) ? Wide{real_of(number)} : wide_of(number)) % most);
}

std::string Interpreter::digits_of(Slot number) {
    return is_real(number) ? shortest_text(real_of(number)) : wide_of(number).str();
}

std::optional<Slot> Interpreter::wide_constant(const std::string& digits) {
    Wide value{digits};
    return width_of(value) <= word_bits_ ? std::optional{boxed(heap_, std::move(value))}
                                         : std::nullopt;
}

Slot Interpreter::load_wide(const detail::Field& cell, bool is_signed) {
    detail::step();
    if (is_wide_) effort_.spend(Effort::of_wide(Op::load, cell.width));
    Wide number = 0;
    for (std::uint64_t done = 0; done < cell.width; done += 64)
        number |= Wide{cell.part(done).peek()} << done;
    if (is_signed && bit_test(number, static_cast<unsigned>(cell.width) - 1))
        number -= Wide{1} << cell.width;
    return boxed(heap_, std::move(number));
}

void Interpreter::store_wide(const detail::Field& cell, bool is_signed, Slot value) {
    const Wide number = wide_of(value);
    if (!is_signed && (number < 0 || Arithmetic<Wide>::length(number) > cell.width))
        fault(FaultKind::overflow,
              number.str() + " does not fit a cell of " + counted(cell.width, "unsigned bit"));
    detail::step();
    if (is_wide_) effort_.spend(Effort::of_wide(Op::store, cell.width));
    const Wide bits = number < 0 ? number + (Wide{1} << cell.width) : number;
    for (std::uint64_t done = 0; done < cell.width; done += 64)
        cell.part(done).poke(static_cast<std::uint64_t>(bits >> done & ~std::uint64_t{0}));
}

// The compiler's constants are here too, since Boost takes long to compile.

std::string value_of_digits(std::string_view digits, unsigned base, Place place) {
    Wide value = 0;
    for (const char digit : digits) {
        value = value * base + (digit <= '9' ? digit - '0' : digit - 'a' + 10);
        if (Arithmetic<Wide>::length(value) >= widest_word)
            throw Objection{place, "this number fits no word"};
    }
    return value.str();
}

std::string fold(Op op, const std::string& left, const std::string& right, Place place) {
    try {
        return apply_operator(Arithmetic<Wide>{widest_word}, op, Wide{left}, Wide{right}).str();
    } catch (const NoResult& failure) {
        throw Objection{
            place, failure.message.size() < 100 ? failure.message : "this number fits no word"};
    }
}

unsigned bits_of_constant(const std::string& digits) { return width_of(Wide{digits}); }

}  // namespace wordram::program
