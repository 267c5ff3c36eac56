// The interpreter's loop, with the cases that programs spend their time in.
#include <wordram/programs/interpreter/interpreter.hpp>

namespace wordram::program {
namespace {

WORDRAM_INLINE bool are_small(const Slot& left, const Slot& right) {
    return (static_cast<unsigned>(left.tag) | static_cast<unsigned>(right.tag)) <=
           static_cast<unsigned>(Tag::truth);
}

WORDRAM_INLINE bool are_keys(const Slot& left, const Slot& right) {
    return left.tag == Tag::element && right.tag == Tag::element;
}

WORDRAM_INLINE Key held(const Slot& element) {
    return detail::Raw::make<Key>(static_cast<std::uint64_t>(element.bits) - 1);
}

WORDRAM_INLINE long long bits_in(const Cells& cells, std::uint64_t index) {
    const detail::Field cell = cells.storage.cell(index, {});
    const std::uint64_t sign =
        cells.kind != unsigned_cells ? std::uint64_t{1} << (cell.width - 1) : 0;
    return static_cast<long long>((cell.read() ^ sign) - sign);
}

/// Returns false, and does nothing, unless the number fits.
WORDRAM_INLINE bool put_bits(const Cells& cells, std::uint64_t index, long long number) {
    const detail::Field cell = cells.storage.cell(index, {});
    const auto bits = static_cast<std::uint64_t>(number);
    if (cells.kind == unsigned_cells && (number < 0 || bits > cell.mask)) [[unlikely]]
        return false;
    cell.write(bits & cell.mask);
    return true;
}

/// The cells of an array of numbers that the host's integers hold, or null.
WORDRAM_INLINE const Cells* narrow_cells(const Slot& array) {
    if (array.tag != Tag::machine) return nullptr;
    const Cells* cells = Arrays::tool_of(array.object()).cells.get();
    return cells != nullptr && cells->kind != element_cells && cells->storage.width() < 64
               ? cells
               : nullptr;
}

}  // namespace

template <bool tags, Watch watch>
WORDRAM_INLINE auto Interpreter::push_call(Call* caller, const Instruction& in) -> Call* {
    const Linked& callee = linked_[in.extra];
    caller->at = &in;
    detail::step();
    Call* const call = caller[1].linked == &callee ? caller + 1 : lay_out(callee);
    detail::occupy(callee.frame_bits, nullptr, {});

    Slot* arguments = &slot_in(call[-1].slots, in.a);
    for (std::size_t i = 0; i < callee.parameters; ++i) {
        call->slots[i].bits = arguments[i].bits;
        if constexpr (tags) call->slots[i].tag = std::exchange(arguments[i].tag, Tag::unset);
    }
    call->arrays = arrays_.count();
    call->at = callee.code.data();
    if constexpr (tags) {
        call->reply = Reply::values;
        call->origin = call[-1].linked->is_library ? call[-1].origin : in.site;
    }
    call_ = call;
    if constexpr (watch != Watch::none) announce_call();
    return call;
}

template <bool tags, Watch watch>
WORDRAM_INLINE auto Interpreter::pop_call(Call* ending, const Instruction& back) -> Call* {
    detail::step();
    Call* const caller = ending - 1;
    const std::int32_t wanted = caller->at->b;
    Slot* results = &slot_in(caller->slots, caller->at->a);
    const Slot* given = &slot_in(ending->slots, back.a);
    const auto hand_over = [&](std::int32_t i) __attribute__((always_inline)) {
        if constexpr (tags) {
            if (is_counted(given[i].tag)) given[i].object().belongs_to_frame = false;
            heap_.give(results[i], {Heap::retained(given[i]).bits, given[i].tag});
        } else {
            results[i].bits = given[i].bits;
        }
    };
    if (__builtin_expect(static_cast<long>(std::int64_t{wanted} * back.b == 1), 1) != 0) {
        hand_over(0);
    } else if (wanted == 0 || wanted == back.b) {
        for (std::int32_t i = 0; i < wanted; ++i) hand_over(i);
    } else if (back.b == 0 && wanted == 1 && caller->linked == &host_call_ &&
               program_.problem.allows_none) {
        results[0] = none_slot;
    } else {
        wrong_count(back.b, wanted);
    }
    if constexpr (tags) {
        for (Slot& slot : std::span{ending->slots, ending->linked->words}) heap_.clear(slot);
        effort_.spend(ending->linked->words / 8);
    }
    arrays_.free_from(ending->arrays);
    detail::vacate(ending->linked->frame_bits);
    call_ = caller;
    if constexpr (watch != Watch::none) announce_return(*ending);
    return caller;
}

// clang-format off
/// The instructions that have a label of their own below.
#define WORDRAM_FAST_OPS(EACH) \
    EACH(move) EACH(add) EACH(subtract) EACH(multiply) EACH(divide) EACH(remainder) \
    EACH(bit_and) EACH(bit_or) EACH(bit_xor) EACH(shift_left) EACH(shift_right) EACH(jump) \
    EACH(if_below) EACH(unless_below) EACH(if_equal) EACH(unless_equal) EACH(if_less) \
    EACH(unless_less) EACH(if_true) EACH(unless_true) EACH(for_first) EACH(for_next) \
    EACH(next_item) EACH(load) EACH(store) EACH(length) EACH(append) EACH(load_field) \
    EACH(load_shared) EACH(call) EACH(back) EACH(if_same) EACH(unless_same) EACH(store_field) \
    EACH(pop) EACH(clear) EACH(check)
// clang-format on

// A browser optimises a hot function while it runs, but uses the result only from its next call on.
#ifdef __wasm__
constexpr bool returns_to_be_optimised = true;
#else
constexpr bool returns_to_be_optimised = false;
#endif
constexpr std::uint32_t turns_of_a_call = 1 << 16;

// Each instruction jumps straight to the next one's label, by an extension that g++ and clang
// share. A switch takes three jumps for that one, but WebAssembly has nothing else. A case that
// does not apply goes to `other` before it has changed or charged anything.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpedantic"
// NOLINTBEGIN(readability-function-cognitive-complexity)
template <bool tags, Watch watch>
auto Interpreter::run(Next next) -> Next {
    const Arithmetic<long long> arithmetic = arithmetic_;
    const Instruction* in = nullptr;
    Call* call = call_;
    Slot* slots = call->slots;
#define WORDRAM_HOT __attribute__((always_inline))
    const auto a = [&]() WORDRAM_HOT -> Slot& { return slot_in(slots, in->a); };
    const auto b = [&]() WORDRAM_HOT -> Slot& { return slot_in(slots, in->b); };
    const auto c = [&]() WORDRAM_HOT -> Slot& { return slot_in(slots, in->c); };
    const auto d = [&]() WORDRAM_HOT -> Slot& { return slot_in(slots, in->d); };
    const auto set = [&](long long bits, Tag tag = Tag::integer) WORDRAM_HOT {
        if constexpr (tags)
            heap_.give(a(), {bits, tag});
        else
            a().bits = bits;
    };
    // For a value that b may be the only one to hold.
    const auto take = [&](const Slot& value) WORDRAM_HOT {
        const Slot kept{Heap::retained(value).bits, value.tag};
        let_go<2>(*in, slots);
        heap_.give(a(), kept);
    };
    const auto compute = [&]<Op op>() WORDRAM_HOT {
        constexpr bool is_bitwise = op == Op::bit_and || op == Op::bit_or || op == Op::bit_xor;
        constexpr bool is_ring = op == Op::add || op == Op::subtract || op == Op::multiply;
        if (tags && !are_small(b(), c())) return false;
        if constexpr (tags && is_ring) {
            long long result = 0;
            if (!arithmetic.exact<op>(b().bits, c().bits, result) || !arithmetic.fits(result))
                return false;
            detail::step();
            set(result);
        } else {
            if (tags && !is_bitwise && (c().bits <= 0 || (op == Op::shift_left && is_wide_)))
                return false;
            detail::step();
            const bool is_truth = is_bitwise && b().tag == Tag::truth && c().tag == Tag::truth;
            set(arithmetic.apply<op>(b().bits, c().bits), is_truth ? Tag::truth : Tag::integer);
        }
        return true;
    };
    const auto jump_if = [&](bool taken) WORDRAM_HOT {
        if (taken) next += in->extra;
    };
    const auto compared = [&](auto outcome) WORDRAM_HOT {
        if (is_profiled<watch>()) count_comparison();
        return outcome;
    };
    const auto jump_on = [&](auto holds) WORDRAM_HOT {
        if (!tags || are_small(a(), b())) [[likely]] {
            jump_if(detail::tested(holds(a().bits, b().bits)));
        } else if (are_keys(a(), b())) {
            detail::step();
            const detail::Ordering order = compared(tape_.compare(held(a()), held(b()), {}));
            jump_if(holds(static_cast<int>(order > 0), static_cast<int>(order < 0)));
        } else {
            return false;
        }
        return true;
    };
    const auto jump_on_truth = [&](bool when) WORDRAM_HOT {
        if (!tags || a().is_small()) [[likely]] {
            jump_if(detail::tested((a().bits != 0) == when));
        } else if (a().tag == Tag::list || a().tag == Tag::none) {
            jump_if(detail::tested((a().tag == Tag::list && a().object().size > 0) == when));
            let_go(*in, slots);
        } else {
            return false;
        }
        return true;
    };
    // The cell of a field that the instance has, or -1.
    const auto field_of = [&](const Slot& owner) WORDRAM_HOT {
        if (owner.tag != Tag::object || owner.object().shape != Shape::instance) return -1;
        const std::int32_t field = program_.classes[owner.object().type].members[in->extra].field;
        return field >= 0 && owner.object().items[field].tag != Tag::unset ? field : -1;
    };
    const auto are_positions = [&]() WORDRAM_HOT {
        return (!tags || are_small(a(), b())) && (a().bits | b().bits) >= 0;
    };
    const auto less = [&]() WORDRAM_HOT {
        return compared(tape_.less(detail::value(a().bits), detail::value(b().bits), {}));
    };
    // Whether a `for` goes on with its counter at `counter`, which then goes into its variable.
    const auto goes_on = [&](long long counter) WORDRAM_HOT {
        if (d().bits > 0 ? counter >= c().bits : counter <= c().bits) return false;
        set(b().bits = counter);
        return true;
    };
    const auto is_narrow_range = [&]() WORDRAM_HOT {
        return !tags || (b().tag == Tag::integer && are_small(c(), d()));
    };
    const auto counts_on = [&]() WORDRAM_HOT {
        long long counter = 0;
        return arithmetic.exact<Op::add>(b().bits, d().bits, counter) && goes_on(counter);
    };
    // The place of an index in a list, or its length.
    const auto place = [&](const Object& list, const Slot& index) WORDRAM_HOT {
        return static_cast<std::size_t>(index.bits) + (index.bits < 0 ? list.size : 0);
    };
#undef WORDRAM_HOT

    // clang-format off
    try {
#ifndef __wasm__
        std::array<const void*, op_texts.size()> labels{};
        labels.fill(&&other);
#define WORDRAM_LABEL(op) labels[static_cast<std::size_t>(Op::op)] = &&op;  // NOLINT(bugprone-macro-parentheses)
        WORDRAM_FAST_OPS(WORDRAM_LABEL)
#endif

        for (std::uint32_t turns = turns_of_a_call;;) {
            if (returns_to_be_optimised && watch != Watch::observed && --turns == 0) [[unlikely]] return next;
            if constexpr (watch == Watch::observed) tell_step(in, *next);
            if (is_profiled<watch>()) {
                close_site();
                if (tags && call->linked->is_library) profile_->current = call->origin;
                else ++profile_->sites[profile_->current = next->site].runs;
            }
            in = next++;
#ifdef __wasm__
#define WORDRAM_CASE(op) case Op::op: goto op;
            switch (in->op) { WORDRAM_FAST_OPS(WORDRAM_CASE) default: goto other; }
#else
            goto *labels[static_cast<std::size_t>(in->op)];
#endif

        move:
            detail::step();
            if (tags && is_counted(b().tag)) take(b()); else set(b().bits, b().tag);
            continue;
        add: if (compute.template operator()<Op::add>()) continue; goto other;
        subtract: if (compute.template operator()<Op::subtract>()) continue; goto other;
        multiply: if (compute.template operator()<Op::multiply>()) continue; goto other;
        divide: if (compute.template operator()<Op::divide>()) continue; goto other;
        remainder: if (compute.template operator()<Op::remainder>()) continue; goto other;
        bit_and: if (compute.template operator()<Op::bit_and>()) continue; goto other;
        bit_or: if (compute.template operator()<Op::bit_or>()) continue; goto other;
        bit_xor: if (compute.template operator()<Op::bit_xor>()) continue; goto other;
        shift_left: if (compute.template operator()<Op::shift_left>()) continue; goto other;
        shift_right: if (compute.template operator()<Op::shift_right>()) continue; goto other;
        jump: jump_if(detail::tested(true)); continue;
        if_below: if (jump_on(std::less{})) continue; goto other;
        unless_below: if (jump_on(std::greater_equal{})) continue; goto other;
        if_equal: if (jump_on(std::equal_to{})) continue; goto other;
        unless_equal: if (jump_on(std::not_equal_to{})) continue; goto other;
        if_less: if (!are_positions()) goto other; jump_if(less()); continue;
        unless_less: if (!are_positions()) goto other; jump_if(!less()); continue;
        if_true: if (jump_on_truth(true)) continue; goto other;
        unless_true: if (jump_on_truth(false)) continue; goto other;
        if_same:
        unless_same:
            if (b().tag != Tag::none && b().tag != Tag::unset) goto other;
            jump_if(detail::tested((a().tag == b().tag) == (in->op == Op::if_same)));
            let_go(*in, slots);
            continue;
        clear: heap_.clear(a()); continue;
        check: if (a().tag == Tag::unset) goto other; effort_.spend(Effort::free_instruction); continue;
        for_first:
            if (!is_narrow_range() || d().bits == 0) goto other;
            detail::step(2);
            if (!goes_on(b().bits)) next += in->extra, in = nullptr;
            continue;
        for_next:
            if (!is_narrow_range()) goto other;
            detail::step(2);
            if (counts_on()) [[likely]] next += in->extra; else in = nullptr;
            continue;
        next_item:
            if constexpr (tags && watch != Watch::observed) {
                if (b().tag != Tag::list) goto other;
                detail::step(3);
                long long& index = (&b())[1].bits;
                if (static_cast<std::size_t>(index) >= b().object().size) continue;
                const Slot& item = Heap::retained(b().object().items[index++]);
                set(item.bits, item.tag);
                next += in->extra;
                continue;
            }
            goto other;
        load:
            if constexpr (tags) {
                if (!c().is_small()) goto other;
                if (b().tag == Tag::list && place(b().object(), c()) < b().object().size) [[likely]] {
                    detail::step();
                    take(b().object().items[place(b().object(), c())]);
                    continue;
                }
                const Cells* cells = narrow_cells(b());
                if (cells == nullptr || c().bits < 0 || (in->spent & 2) != 0) goto other;
                set(bits_in(*cells, c().bits));
            } else {
                if (c().bits < 0) [[unlikely]] goto other;
                set(bits_in(arrays_.cells_of(b().bits), c().bits));
            }
            continue;
        store:
            if constexpr (tags) {
                if (!b().is_small()) goto other;
                if (a().tag == Tag::list && place(a().object(), b()) < a().object().size) [[likely]] {
                    detail::step();
                    heap_.put(a().object(), place(a().object(), b()), {c().bits, c().tag});
                    if (is_counted(c().tag) || (in->spent & 1) != 0) let_go(*in, slots);
                    continue;
                }
                const Cells* cells = narrow_cells(a());
                if (cells == nullptr || b().bits < 0 || !c().is_small() || (in->spent & 1) != 0) goto other;
                if (put_bits(*cells, b().bits, c().bits)) continue;
            } else {
                if (b().bits >= 0 && put_bits(arrays_.cells_of(a().bits), b().bits, c().bits)) [[likely]] continue;
            }
            goto other;
        length:
            if (!tags || b().tag != Tag::list) goto other;
            detail::step();
            take({static_cast<long long>(b().object().size)});
            continue;
        append:
            if (!tags || a().tag != Tag::list || a().object().size == a().object().capacity) goto other;
            detail::step(3);
            heap_.push(a().object(), {b().bits, b().tag});
            if (is_counted(b().tag) || (in->spent & 1) != 0) let_go(*in, slots);
            continue;
        pop:
            if (!tags || watch == Watch::observed || b().tag != Tag::list || b().object().size == 0 || in->spent != 0) goto other;
            detail::step(3);
            heap_.give(a(), b().object().items[--b().object().size]);
            continue;
        load_field:
            if (const std::int32_t field = tags ? field_of(b()) : -1; field >= 0) {
                detail::step();
                take(b().object().items[field]);
                continue;
            }
            goto other;
        store_field:
            if (const std::int32_t field = tags ? field_of(a()) : -1; field >= 0) {
                detail::step();
                heap_.put(a().object(), field, {b().bits, b().tag});
                let_go(*in, slots);
                continue;
            }
            goto other;
        load_shared:
            if constexpr (tags) {
                if (in->d != 0 || b().object().items[in->c].tag == Tag::unset) goto other;
                detail::step();
                take(b().object().items[in->c]);
            }
            continue;
        call:
            call = push_call<tags, watch>(call, *in);
            next = call->at;
            slots = call->slots;
            continue;
        back:
            if (tags && call->reply != Reply::values) goto other;
            call = pop_call<tags, watch>(call, *in);
            if (call->linked == &host_call_) [[unlikely]] break;
            next = call->at + 1;
            slots = call->slots;
            continue;
        other:
            call->at = in;
            try {
                next = rare(*in);
            } catch (const Raised& error) {
                next = catch_error(error);
                in = nullptr;
            }
            if constexpr (tags) {
                if (call_ != call || in == nullptr || text_of(in->op).operands[4] == 'j') in = nullptr;
                call = call_;
                slots = call->slots;
                if (call->linked == &host_call_) [[unlikely]] break;
            }
        }
    } catch (...) {
        if (call_ == call) call_->at = next - 1;
        throw;
    }
    // clang-format on
    return nullptr;
}
// NOLINTEND(readability-function-cognitive-complexity)
#pragma GCC diagnostic pop

void Interpreter::run_from(Next first) {
    for (Next next = first; next != nullptr;) {
        if (detail::meter.observed)
            next = run<true, Watch::observed>(next);
        else if (uses_tags_)
            next = profile_ != nullptr ? run<true, Watch::profiled>(next)
                                       : run<true, Watch::none>(next);
        else
            next = profile_ != nullptr ? run<false, Watch::profiled>(next)
                                       : run<false, Watch::none>(next);
    }
}

void Interpreter::call_from_host(std::size_t function, std::int32_t results) {
    host_call_.code[0].b = results;
    host_call_.code[0].extra = static_cast<std::int32_t>(function);
    call_->at = host_call_.code.data();
    if (!program_.is_tagged) {
        uses_tags_ ? push_call<true, Watch::observed>(call_, host_call_.code[0])
                   : push_call<false, Watch::observed>(call_, host_call_.code[0]);
        return run_from(call_->at);
    }
    // The entry may have more parameters, with defaults.
    detail::step();
    if (function == program_.entry)
        pending_.assign(call_->slots, call_->slots + program_.problem.arguments.size() + 1);
    run_from(enter(host_call_.code[0].extra, Reply::values));
}

}  // namespace wordram::program
