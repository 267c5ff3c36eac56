// Every instruction in full: which file has it, and those that are too small for a file.
#include <wordram/machine/instructions.hpp>
#include <wordram/machine/phase.hpp>
#include <wordram/programs/interpreter/interpreter.hpp>

namespace wordram::program {

auto Interpreter::rare(const Instruction& in) -> Next {
    heap_.site = call_->linked->is_library ? call_->origin : in.site;
    // clang-format off
    switch (in.op) {
        case Op::minimum: case Op::maximum: return choose(in);
        case Op::real: return compute_real(in);
        case Op::if_below: case Op::unless_below: case Op::if_equal: case Op::unless_equal: return compare(in);
        case Op::if_true: case Op::unless_true: case Op::if_same: case Op::unless_same:
        case Op::if_in: case Op::unless_in: return test(in);
        case Op::if_less: case Op::unless_less: return use_tape(in);
        case Op::for_first: case Op::for_next: return count(in);
        case Op::iterate: return iterate(in);
        case Op::next_item: return next_item(in);
        case Op::call_value: case Op::call_method: case Op::call_spread: return call_dynamically(in);
        case Op::back: return leave(in);
        case Op::generate: return generate();
        case Op::yield: return yield(in);
        case Op::raise: raise(in);
        case Op::load: return load(in);
        case Op::store: return store(in);
        case Op::erase: return erase(in);
        case Op::length: return length(in);
        case Op::slice: return slice(in);
        case Op::append: return append(in);
        case Op::pop: return pop(in);
        case Op::unpack: return unpack(in);
        case Op::make_list: case Op::make_tuple: case Op::reserve: case Op::freeze: case Op::splice: return use_list(in);
        case Op::make_table: case Op::empty: case Op::find: case Op::cell: case Op::set_cell: case Op::cells: case Op::changes: return use_table(in);
        case Op::load_field: return load_field(in);
        case Op::store_field: return store_field(in);
        case Op::clear: heap_.clear(at(in.a)); return &in + 1;
        case Op::type_of: return finish(in, 1, {class_of(at(in.b)), Tag::type});
        case Op::is_a:
            if (at(in.c).tag != Tag::type) wrong_kind("isinstance needs a class, not @", at(in.c));
            return finish(in, 1, truth_slot(is_a(class_of(at(in.b)), static_cast<std::int32_t>(at(in.c).bits))));
        case Op::has:
            return finish(in, 1, truth_slot(program_.classes[class_of(at(in.b))].members[in.extra].kind != Member::Kind::nothing));
        case Op::space:
            return finish(in, 1, {std::min(static_cast<long long>(detail::current_run().space_bits()), arithmetic_.most())});
        default: break;
    }
    // clang-format on
    if (in.op <= Op::random) return compute(in);
    if (in.op <= Op::make_closure) return use_variable(in);
    if (in.op <= Op::read_bits) return use_tape(in);
    return in.op <= Op::method ? use_tool(in) : free_instruction(in);
}

auto Interpreter::free_instruction(const Instruction& in) -> Next {
    effort_.spend(Effort::free_instruction);
    detail::Run& run = detail::current_run();
    switch (in.op) {
        case Op::free:
            if (!uses_tags_) arrays_.free(at(in.a).bits);
            if (at(in.a).tag == Tag::machine) arrays_.free(at(in.a).object());
            if (uses_tags_) heap_.clear(at(in.a));
            break;
        case Op::too_wide:
            fault(FaultKind::overflow, call_->linked->function->constants[in.extra].digits +
                                           " does not fit a signed word of " +
                                           counted(word_bits_, "bit"));
        case Op::mark:
            if (in.b == 0) heap_.clear(at(in.a));
            if (in.b != 0 && !uses_tags_) at(in.a).tag = Tag::integer;
            break;
        case Op::check:
            if (at(in.a).tag == Tag::unset) fault(FaultKind::bounds, program_.texts[in.extra]);
            break;
        case Op::enter:
            effort_.spend(2 * Effort::of_phase(run.phase_count(), program_.texts[in.extra].size()));
            outer_phases_.push_back(run.enter_phase(program_.texts[in.extra].c_str()));
            break;
        case Op::leave:
            run.leave_phase(outer_phases_.back());
            outer_phases_.pop_back();
            break;
        case Op::show_candidates:
            note_candidates(detail::value(natural(at(in.a), "a number of candidates")));
            break;
        case Op::show_filters: {
            const auto place = [&](Slot filter) {
                const auto position =
                    static_cast<std::uint64_t>(filter.bits) - (filter.tag == Tag::element ? 1 : 0);
                return filter.tag <= Tag::element && position < run.size() ? position
                                                                           : detail::no_position;
            };
            detail::emit(EventKind::filters, {place(at(in.a)), place(at(in.b))});
            break;
        }
        default:
            return print(in);
    }
    return done(in);
}

std::string Interpreter::kind_of(Slot value) const {
    constexpr std::array built_in{"None",     "an integer",  "a truth value",
                                  "a float",  "a string",    "a function",
                                  "a class",  "the tape",    "the list that was given",
                                  "an array", "a structure", "a list",
                                  "a tuple",  "an iterator", "a dict",
                                  "a set"};
    static_assert(built_in.size() == built_in_class_names.size());
    if (value.tag == Tag::element) return "a key";
    if (object_in(value, Shape::error) != nullptr) return "an error";
    const auto type = static_cast<std::size_t>(class_of(value));
    return type < built_in.size() ? built_in.at(type)
                                  : "an instance of " + program_.classes[type].name;
}

void Interpreter::wrong_kind(std::string text, Slot value) const {
    fault(FaultKind::bounds, text.replace(text.rfind('@'), 1, kind_of(value)));
}

}  // namespace wordram::program
