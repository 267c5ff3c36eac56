// The rest of the interpreter: starting and ending, and the instructions that need not be fast.
#pragma once

#include <wordram/machine/instructions.hpp>
#include <wordram/machine/phase.hpp>
#include <wordram/programs/interpreter.hpp>

namespace wordram::program {

template <class Number>
Interpreter<Number>::Interpreter(const Program& program, const Tape& tape, GivenArguments arguments,
                                 const Host& host)
    : program_(program),
      tape_(tape),
      arguments_(arguments),
      host_(host),
      arithmetic_(static_cast<unsigned>(detail::meter.word_bits)),
      host_call_{.function = nullptr,
                 .code = {{.op = Op::call,
                           .b = program.results,
                           .extra = static_cast<std::int32_t>(program.entry)}},
                 .constants = {},
                 .parameters = 0,
                 .words = arguments.size() + 2,
                 .slots = arguments.size() + 2,
                 .frame_bits = 0},
      slots_(host_call_.slots),
      calls_{{&host_call_, slots_.data()}, {}},
      call_(calls_.data()) {
    for (const Function& function : program.functions) {
        Linked linked{&function,
                      function.code,
                      {},
                      function.parameters,
                      function.words,
                      function.words + function.constants.size(),
                      (function.words + 1) * detail::meter.word_bits};
        std::vector<bool> fits;
        for (const std::string& decimal : function.constants) {
            Number& number = linked.constants.emplace_back(0);
            bool parsed = true;  // NOLINT(misc-const-correctness)
            if constexpr (Arithmetic<Number>::narrow)
                parsed =
                    std::from_chars(decimal.data(), decimal.data() + decimal.size(), number).ec ==
                    std::errc{};
            else
                number = Number{decimal};
            fits.push_back(parsed && arithmetic_.fits(number));
        }
        // Jumps become relative, and a constant that is too wide faults only if it is reached.
        for (Instruction& in : linked.code) {
            const std::string_view operands = text_of(in.op).operands;
            const bool reads_slots = in.op != Op::call && (in.op != Op::back || in.b > 0);
            if (operands[4] == 'j')
                in.extra -= static_cast<std::int32_t>(&in - linked.code.data()) + 1;
            for (std::size_t i = 0; i < 4 && reads_slots; ++i) {
                const std::int32_t constant =
                    in.*operand_fields.at(i) - static_cast<std::int32_t>(function.words);
                if (operands[i] == 's' && constant >= 0 && !fits[constant])
                    in = {.op = Op::too_wide, .extra = constant, .line = in.line};
            }
        }
        linked_.push_back(std::move(linked));
    }
    if (profile_ != nullptr) make_sites();
}

template <class Number>
void Interpreter<Number>::make_sites() {
    std::vector<Site>& sites = profile_->sites;
    for (Linked& linked : linked_) {
        const auto add = [&](Site::Kind kind, std::uint32_t line) {
            sites.push_back({kind, sites.size() + 1, linked.function->name, program_.file, line});
            return static_cast<std::uint32_t>(sites.size() - 1);
        };
        linked.site = add(Site::Kind::frames, linked.function->line);
        for (Instruction& in : linked.code) {
            const bool jumps_back = text_of(in.op).operands[4] == 'j' && in.extra < 0;
            const bool is_loop = jumps_back || in.op == Op::call || in.op == Op::array;
            in.site = add(is_loop ? Site::Kind::loop : Site::Kind::instruction, in.line);
        }
    }
    profile_->current = linked_[program_.entry].site;
}

template <class Number>
void Interpreter<Number>::finish_profile() {
    if (profile_ == nullptr) return;
    close_site();
    std::uint64_t begun = 0;
    for (const Linked& linked : linked_) {
        for (const Instruction& in : linked.code) {
            Site& site = profile_->sites[in.site];
            if (in.op == Op::less || in.op == Op::if_less || in.op == Op::unless_less ||
                in.op == Op::compare)
                site.cost.comparisons = site.runs;
            if (in.op == Op::rewind) site.cost.passes = site.runs;
            begun += site.cost.comparisons;
        }
    }
    // A fault may have come before the last one was made.
    profile_->sites[profile_->current].cost.comparisons -=
        begun - detail::current_run().cost().comparisons;
}

template <class Number>
std::uint64_t Interpreter<Number>::solve() {
    const Problem& problem = program_.problem;
    try {
        try {
            slots_[0] = fitted(detail::Raw::bits(tape_.size()));
            for (std::size_t i = 0; i < arguments_.size(); ++i) {
                const bool is_list = problem.arguments[i].kind == Problem::Argument::Kind::ranks;
                slots_[i + 1] = fitted(is_list ? i : arguments_[i][0]);
            }
            push_call<Watch::observed>(call_, host_call_.code[0]);
            if (!Arithmetic<Number>::narrow || detail::meter.observed)
                run<Watch::observed>();
            else if constexpr (Arithmetic<Number>::narrow)
                profile_ != nullptr ? run<Watch::profiled>() : run<Watch::none>();
            if (program_.results == 2) {
                for (std::int32_t i = 0; i < 2; ++i)
                    output({detail::value(answered(slots_[i], "a position of the answer")), {}});
            }
            finish_profile();

            const std::string returns =
                " that " + program_.functions[program_.entry].name + " returns";
            if (problem.shape == Problem::Shape::number)
                return natural(slots_[0], ("the number" + returns).c_str());
            return program_.results == 1 ? answered(slots_[0], "the position" + returns) : 0;
        } catch (const NoResult& failure) {
            fault(failure.kind, failure.message);
        }
    } catch (const Fault&) {
        finish_profile();
        locate_fault();
        throw;
    }
}

template <class Number>
auto Interpreter<Number>::lay_out_frame(const Linked& callee) -> Call* {
    const auto depth = static_cast<std::size_t>(call_ - calls_.data());
    if (depth == program_.limits.depth) [[unlikely]] {
        fault(FaultKind::depth,
              "the calls are more than " + grouped(depth) + " deep; --max-depth raises the limit");
    }
    const auto used = static_cast<std::size_t>(call_->slots - slots_.data()) + call_->linked->slots;
    if (depth + 3 > calls_.size() || used + callee.slots > slots_.size())
        make_room(used + callee.slots);

    effort_.spend(callee.constants.size() * (Arithmetic<Number>::narrow ? 1 : 20) / 2);
    Call* const call = call_ + 1;
    call->linked = &callee;
    call->slots = slots_.data() + used;
    call[1].linked = nullptr;
    Number* slot = call->slots + callee.words;
    for (const Number& constant : callee.constants) *slot++ = constant;
    return call;
}

template <class Number>
void Interpreter<Number>::make_room(std::size_t slots) {
    const auto depth = static_cast<std::size_t>(call_ - calls_.data());
    std::vector<Number> larger(std::max(slots_.size(), 2 * slots));
    std::move(slots_.begin(), slots_.end(), larger.begin());
    calls_.resize(std::max(calls_.size(), 2 * depth + 3));
    for (std::size_t i = 0; i <= depth; ++i)
        calls_[i].slots = larger.data() + (calls_[i].slots - slots_.data());
    slots_ = std::move(larger);
    has_value_.resize(slots_.size());
    call_ = &calls_[depth];
}

template <class Number>
void Interpreter<Number>::wrong_count(std::int32_t returned, std::int32_t wanted) const {
    const std::string& name = call_->linked->function->name;
    fault(FaultKind::bounds, returned == 0 ? name + " ends without returning " +
                                                 (call_ == &calls_[1] ? "a position" : "a value")
                                           : name + " returns " + counted(returned, "value") +
                                                 " here, but its caller needs " + grouped(wanted));
}

template <class Number>
void Interpreter<Number>::locate_fault() {
    FaultReport& report = detail::current_run().fault_to_amend();
    const std::uint32_t line =
        call_ == calls_.data() ? program_.functions[program_.entry].line : call_->at->line;
    report.location = program_.file + ":" + std::to_string(line);
    report.source_line = line_of(program_.source, line);
    for (const Call* call = calls_.data() + 1; call <= call_; ++call)
        report.calls.push_back({call->linked->function->name, call->at->line});
    // A program's variables come a frame at a time.
    constexpr std::string_view variable = "a variable";
    if (report.kind == FaultKind::space && report.message.starts_with(variable) &&
        call_->at != nullptr && call_->at->op == Op::call)
        report.message.replace(0, variable.size(),
                               "the frame of " + program_.functions[call_->at->extra].name);
}

template <class Number>
std::uint64_t Interpreter<Number>::answered(const Number& position, const std::string& role) const {
    const std::uint64_t n = detail::Raw::bits(tape_.size());
    if (!program_.problem.allows_none && position == -1) {
        fault(FaultKind::bounds,
              "-1 cannot be " + role + ", since " + program_.problem.name + " has no answer none");
    }
    if (!program_.problem.allows_none) return natural(position, role.c_str());
    if (position == -1) return n;
    if (position < 0 || position >= static_cast<Number>(n)) {
        fault(FaultKind::bounds, Arithmetic<Number>::text(position) + " cannot be " + role +
                                     ": positions are 0 to " + grouped(n - 1) + ", and none is -1");
    }
    return static_cast<std::uint64_t>(position);
}

template <class Number>
Number Interpreter<Number>::fitted(std::uint64_t number) const {
    if (Arithmetic<Number>::length(static_cast<Number>(number)) >= arithmetic_.bits()) {
        fault(FaultKind::overflow, grouped(number) + " does not fit a signed word of " +
                                       counted(arithmetic_.bits(), "bit"));
    }
    return static_cast<Number>(number);
}

template <class Number>
void Interpreter<Number>::tell_step(const Instruction* done, const Instruction& next) {
    if (!detail::meter.observed) return;
    if (done != nullptr && text_of(done->op).operands[0] == 'w') tell_variable(done->a);
    if (std::exchange(call_->line, next.line) != next.line)
        detail::emit(EventKind::line, {next.line});
}

template <class Number>
void Interpreter<Number>::tell_variable(std::int32_t slot) {
    const Function& function = *call_->linked->function;
    if (!detail::meter.observed || std::cmp_greater_equal(slot, function.variables.size()) ||
        function.shown_as[slot] == Shown::as_text)
        return;
    const Number& number = call_->slots[slot];
    std::string text = Arithmetic<Number>::text(number);
    if (function.shown_as[slot] == Shown::as_truth) text = number != 0 ? "True" : "False";
    if (function.shown_as[slot] == Shown::as_element)
        text = number == 0 ? "nothing" : "cell " + Arithmetic<Number>::text(number - 1);
    detail::emit(EventKind::assign, {}, function.variables[slot] + "=" + text);
}

template <class Number>
void Interpreter<Number>::print(const Instruction& in, const Number& shown) {
    constexpr std::size_t most_printed = 1 << 16;
    if (!host_.print || printed_ > most_printed) return;
    std::string text = in.b == as_number ? Arithmetic<Number>::text(shown) : "";
    if (in.b == as_truth) text = shown != 0 ? "True" : "False";
    text += program_.texts[in.extra];
    if (text.empty()) return;
    printed_ += text.size();
    host_.print(printed_ > most_printed ? "\n[the rest of what it prints is dropped]\n" : text);
}

template <class Number>
Key Interpreter<Number>::key(const Number& number, bool held) const {
    if (held) return detail::Raw::make<Key>(static_cast<std::uint64_t>(number) - 1);
    return tape_.read({detail::value(natural(number, "a position")), {}});
}

template <class Number>
void Interpreter<Number>::use_tape(const Instruction& in, Number* slots) {
    const auto operand = [&](std::int32_t slot, const char* what) {
        return detail::Operand{detail::value(natural(slots[slot], what)), {}};
    };
    if (in.op == Op::rewind) return tape_.rewind({});
    if (in.op == Op::output) return output({detail::value(answered(slots[in.a], "output")), {}});
    if (in.op == Op::less || in.op == Op::compare) {
        const Key left = key(slots[in.b], (in.extra & left_is_held) != 0);
        const Key right = key(slots[in.c], (in.extra & right_is_held) != 0);
        if (in.op == Op::less) {
            slots[in.a] = tape_.less(left, right, {}) ? 1 : 0;
        } else {
            const detail::Ordering order = tape_.compare(left, right, {});
            slots[in.a] = static_cast<int>(order > 0) - static_cast<int>(order < 0);
        }
    } else if (in.op == Op::read) {
        slots[in.a] = fitted(detail::Raw::bits(key(slots[in.b], false)) + 1);
    } else if (in.op == Op::position) {
        slots[in.a] = fitted(detail::Raw::bits(position_of(key(slots[in.b], true), {})));
    } else if (in.op == Op::key_bits) {
        slots[in.a] =
            fitted(detail::Raw::bits(detail::computed(detail::Raw::bits(tape_.key_bits({})))));
    } else {
        if (slots[in.d] > 63) fault(FaultKind::bounds, "read_bits reads at most 63 bits at a time");
        const std::array operands{operand(in.b, "a position"), operand(in.c, "a bit's place"),
                                  operand(in.d, "a width")};
        slots[in.a] =
            fitted(detail::Raw::bits(tape_.read_bits(operands[0], operands[1], operands[2])));
    }
}

template <class Number>
void Interpreter<Number>::spend_on_wide(const Instruction& in, const Number* slots) {
    const std::string_view operands = text_of(in.op).operands;
    std::uint64_t bits = 0;
    for (std::size_t i = 0; i < 4 && in.op != Op::call && in.op != Op::back; ++i) {
        if (operands[i] == 's')
            bits = std::max<std::uint64_t>(
                bits, 64 * slots[in.*operand_fields.at(i)].backend().size() - 1);
    }
    if (in.op == Op::load || in.op == Op::store)
        bits = object(slots[in.op == Op::load ? in.b : in.a]).cells->storage.width();
    // These make a large number from small ones, or zero w bits for a step.
    if (in.op == Op::shift_left || in.op == Op::power || in.op == Op::array)
        bits = std::max<std::uint64_t>(bits, arithmetic_.bits() / 4);
    effort_.spend(Effort::of_wide(in.op, bits));
}

template <class Number>
void Interpreter<Number>::use_list(const Instruction& in, Number* slots) {
    const std::vector<std::uint64_t>& numbers = arguments_[static_cast<std::size_t>(slots[in.b])];
    const Tape::List list = detail::ListMaker::make(numbers.data(), numbers.size());
    slots[in.a] = fitted(detail::Raw::bits(
        in.op == Op::items ? detail::computed(numbers.size())
                           : list[{detail::value(natural(slots[in.c], "an index")), {}}]));
}

template <class Number>
void Interpreter<Number>::use_object(const Instruction& in, Number* slots) {
    if (in.op == Op::array) {
        const std::uint64_t width =
            in.d == 1 ? arithmetic_.bits() : natural(slots[in.c], "a width");
        const char* name = program_.texts[in.extra].c_str();
        if (width == 0 || width > arithmetic_.bits()) detail::bad_width(name, width, {});
        auto cells = std::make_unique<Cells>(name, in.d == 1);
        cells->storage.reset(natural(slots[in.b], "a count"), width, {});
        effort_.spend(Effort::allocation + cells->storage.count() * width / 64);
        slots[in.a] = objects_.add(std::move(cells), nullptr);
        return;
    }
    if (in.op == Op::length) {
        const Objects::Entry& entry = object(slots[in.b]);
        detail::step();
        slots[in.a] = fitted(entry.cells ? entry.cells->storage.count()
                                         : detail::Raw::bits(entry.structure->size()));
        return;
    }
    if (arithmetic_.bits() > detail::max_word_bits)
        fault(FaultKind::model, "BitVector and WaveletStack need words of at most 64 bits");
    if (in.op != Op::method || static_cast<Method>(in.extra) == Method::push)
        effort_.spend(4 * Effort::allocation);
    if (in.op == Op::wavelet_stack) {
        slots[in.a] =
            objects_.add(nullptr, host_.wavelet_stack(Word{natural(slots[in.b], "a count"), {}}));
    } else if (in.op == Op::bit_vector) {
        BitArray bits{"bit vector", 0};
        object(slots[in.b]).cells->copy_to(bits);
        slots[in.a] = objects_.add(nullptr, host_.bit_vector(bits));
    } else if (static_cast<Method>(in.extra) == Method::push) {
        BitArray bits{"wavelet stack", 0};
        object(slots[in.c]).cells->copy_to(bits);
        object(slots[in.b]).structure->push(bits);
    } else {
        const Word argument{natural(slots[in.c], "a position or a rank"), {}};
        slots[in.a] = fitted(detail::Raw::bits(
            object(slots[in.b]).structure->call(static_cast<Method>(in.extra), argument)));
    }
}

template <class Number>
void Interpreter<Number>::rare(const Instruction& in, Number* slots) {
    using Math = Arithmetic<Number>;
    const Call& call = *call_;
    const auto yield = [&](std::uint64_t steps, Number result) {
        detail::step(steps);
        slots[in.a] = std::move(result);
    };
    const auto positive = [&](const char* complaint) {
        if (slots[in.b] < 1) fault(FaultKind::bounds, complaint);
        return slots[in.b];
    };
    if (in.op >= Op::fail || in.op == Op::free) effort_.spend(Effort::free_instruction);
    switch (in.op) {
        case Op::power:
            return yield(2 * Math::length(std::max<Number>(slots[in.c], 1)),
                         arithmetic_.template apply<Op::power>(slots[in.b], slots[in.c]));
        case Op::invert:
            return yield(1, -1 - slots[in.b]);
        case Op::absolute:
            return yield(1, arithmetic_.absolute(slots[in.b]));
        case Op::minimum:
            return yield(2, std::min(slots[in.b], slots[in.c]));
        case Op::maximum:
            return yield(2, std::max(slots[in.b], slots[in.c]));
        case Op::lg:
            return yield(3, std::max(Math::length(positive("lg needs a positive number") - 1), 1U));
        case Op::space:
            return yield(1, std::min(static_cast<Number>(detail::current_run().space_bits()),
                                     arithmetic_.most()));
        case Op::popcount: {
            if (slots[in.b] < 0)
                fault(FaultKind::bounds, "popcount needs a number that is not negative");
            int ones = 0;
            for (Number rest = slots[in.b]; rest != 0; rest >>= 32)
                ones += std::popcount(static_cast<std::uint32_t>(rest & 0xffffffff));
            return yield(1, ones);
        }
        case Op::random: {
            const std::uint64_t bound =
                natural(positive("random needs a positive number"), "the bound of random");
            std::uint64_t drawn = bound;
            for (; drawn >= bound; detail::step(2))
                drawn =
                    detail::Raw::bits(random_word()) & detail::low_mask(std::bit_width(bound - 1));
            return yield(0, static_cast<Number>(drawn));
        }
        case Op::free:
            objects_.free(static_cast<std::int64_t>(slots[in.a]));
            return objects_.tidy_from(call.objects);
        case Op::fail:
            fault(FaultKind::bounds, program_.texts[in.extra]);
        case Op::too_wide:
            fault(FaultKind::overflow, call.linked->function->constants[in.extra] +
                                           " does not fit a signed word of " +
                                           counted(arithmetic_.bits(), "bit"));
        case Op::mark:
            has_value(in.a) = static_cast<char>(in.b);
            return;
        case Op::check:
            if (has_value(in.a) == 0) fault(FaultKind::bounds, program_.texts[in.extra]);
            return;
        case Op::enter:
            effort_.spend(2 * Effort::of_phase(detail::current_run().phase_count(),
                                               program_.texts[in.extra].size()));
            return outer_phases_.push_back(
                detail::current_run().enter_phase(program_.texts[in.extra].c_str()));
        case Op::leave:
            detail::current_run().leave_phase(outer_phases_.back());
            return outer_phases_.pop_back();
        case Op::item:
        case Op::items:
            return use_list(in, slots);
        case Op::print:
            return print(in, slots[in.a]);
        case Op::show_candidates:
            return note_candidates(detail::value(natural(slots[in.a], "a number of candidates")));
        case Op::show_filters: {
            const auto place = [&](const Number& at) {
                return at < 0 || at >= static_cast<Number>(detail::Raw::bits(tape_.size()))
                           ? detail::no_position
                           : static_cast<std::uint64_t>(at);
            };
            return detail::emit(EventKind::filters, {place(slots[in.a]), place(slots[in.b])});
        }
        default:
            return in.op < Op::array ? use_tape(in, slots) : use_object(in, slots);
    }
}

}  // namespace wordram::program
