// Making a program ready for one run: its word size, and the sites of its profile.
#include <charconv>

#include <wordram/machine/floats.hpp>
#include <wordram/programs/interpreter/interpreter.hpp>

namespace wordram::program {

Interpreter::Interpreter(const Program& program, const Tape& tape, GivenArguments arguments,
                         const Host& host)
    : program_(program),
      tape_(tape),
      arguments_(arguments),
      host_(host),
      calls_(2),
      call_(calls_.data()) {
    host_call_.code = {{Op::call}};
    call_->linked = &host_call_;
    call_->storage.resize(program.problem.arguments.size() + 2);
    call_->slots = call_->storage.data();
    heap_.accounts.push_back({&program.file});
    linked_.reserve(program.functions.size());
    for (const Function& function : program.functions) {
        const std::uint64_t bits_of_a_slot = word_bits_ + (program.is_tagged ? tag_bits : 0);
        linked_.push_back({.function = &function,
                           .parameters = function.parameters.size(),
                           .words = function.words,
                           .frame_bits = function.words * bits_of_a_slot + word_bits_,
                           .is_library = function.is_library});
        // Most of the library is never called, and a check makes thousands of runs.
        if (!function.is_library) link(linked_.back());
    }
    make_sites();
}

/// Null if it does not fit a word. An object among the constants is the program's text, and free.
std::optional<Slot> Interpreter::constant(const Constant& given) {
    const char* const end = given.digits.data() + given.digits.size();
    if (given.tag == Tag::real) {
        Object& real = heap_.make(Shape::boxed);
        read_double(given.digits, real.real);
        return slot_of(real, Tag::real);
    }
    Slot slot{0, uses_tags_ ? given.tag : Tag::integer};
    const bool is_narrow = std::from_chars(given.digits.data(), end, slot.bits).ec == std::errc{};
    if (given.tag != Tag::integer || (is_narrow && arithmetic_.fits(slot.bits))) return slot;
    return is_wide_ ? wide_constant(given.digits) : std::nullopt;
}

void Interpreter::link(Linked& linked) {
    const Function& function = *linked.function;
    linked.code = function.code;
    linked.image.assign(function.words, uses_tags_ ? unset_slot : Slot{});
    for (const Constant& each : function.constants)
        linked.image.push_back(constant(each).value_or(Slot{1, Tag::unset}));
    for (Instruction& in : linked.code) {
        const std::string_view operands = text_of(in.op).operands;
        if (operands[4] == 'j') in.extra -= static_cast<std::int32_t>(&in - linked.code.data()) + 1;
        for (std::size_t i = 0; i < 4; ++i) {
            if (operands[i] != 's' && operands[i] != 'w' && operands[i] != 'x') continue;
            const std::int32_t slot = std::exchange(
                in.*operand_fields.at(i), in.*operand_fields.at(i) * std::int32_t{sizeof(Slot)});
            const std::int32_t index = slot - static_cast<std::int32_t>(function.words);
            if (operands[i] != 's' || index < 0 || (in.op == Op::back && in.b == 0)) continue;
            // A constant that is too wide faults only if it is reached.
            if (function.constants[index].tag == Tag::integer &&
                linked.image[slot].tag == Tag::unset) {
                in = {.op = Op::too_wide, .extra = index, .line = in.line};
                break;
            }
        }
    }
}

/// The library has none: what it does counts for the instruction that asked.
void Interpreter::make_sites() {
    heap_.accounts.clear();
    for (Linked& linked : linked_) {
        if (linked.is_library) continue;
        const Function& function = *linked.function;
        const auto add = [&](Site::Kind kind, std::uint32_t line, const std::string& name) {
            heap_.accounts.push_back({&name});
            if (profile_ != nullptr)
                profile_->sites.push_back(
                    {kind, heap_.accounts.size(), function.name, program_.file, line});
            return static_cast<std::uint32_t>(heap_.accounts.size() - 1);
        };
        linked.site = add(Site::Kind::frames, function.line, function.name);
        for (std::size_t i = 0; i < linked.code.size(); ++i) {
            Instruction& in = linked.code[i];
            const bool jumps_back = text_of(in.op).operands[4] == 'j' && in.extra < 0;
            const bool is_loop = jumps_back || (in.op >= Op::call && in.op <= Op::call_spread) ||
                                 in.op == Op::array || in.op == Op::slice;
            in.site = add(is_loop ? Site::Kind::loop : Site::Kind::instruction, in.line,
                          program_.is_tagged ? program_.texts[function.labels[i]] : function.name);
        }
    }
    heap_.site = linked_[program_.entry].site;
    if (profile_ != nullptr) profile_->current = heap_.site;
}

}  // namespace wordram::program
