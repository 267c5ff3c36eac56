// The instructions for the tapes, arrays and structures.
#include <wordram/programs/interpreter/interpreter.hpp>

namespace wordram::program {

Key Interpreter::key_of(Slot value, bool is_held) {
    if (is_held || value.tag == Tag::element)
        return detail::Raw::make<Key>(static_cast<std::uint64_t>(value.bits) - 1);
    return tape_.read({detail::value(natural(value, "a position")), {}});
}

Slot Interpreter::read(std::uint64_t position) {
    return {fitted(detail::Raw::bits(tape_.read({detail::value(position), {}})) + 1).bits,
            Tag::element};
}

Slot Interpreter::given_item(Slot list, std::uint64_t index) {
    const std::vector<std::uint64_t>& numbers = arguments_[static_cast<std::size_t>(list.bits)];
    return fitted(detail::Raw::bits(
        detail::ListMaker::make(numbers.data(), numbers.size())[{detail::value(index), {}}]));
}

void Interpreter::begin_pass() {
    tape_.rewind({});
    ++passes_;
    if (profile_ != nullptr) ++profile_->sites[profile_->current].cost.passes;
}

auto Interpreter::use_tape(const Instruction& in) -> Next {
    const auto operand = [&](std::int32_t slot, const char* what) {
        return detail::Operand{detail::value(natural(at(slot), what)), {}};
    };
    const auto less = [&](Slot left, Slot right, std::int32_t held) {
        const Key first = key_of(left, (held & left_is_held) != 0);
        const bool is_less = tape_.less(first, key_of(right, (held & right_is_held) != 0), {});
        count_comparison();
        return is_less;
    };
    switch (in.op) {
        case Op::rewind:
            begin_pass();
            return &in + 1;
        case Op::output:
            hand_over(at(in.a));
            return done(in);
        case Op::if_less:
        case Op::unless_less:
            return branch(in, less(at(in.a), at(in.b), 0) == (in.op == Op::if_less));
        case Op::less:
            return finish(in, truth_slot(less(at(in.b), at(in.c), in.extra)));
        case Op::compare: {
            const Key left = key_of(at(in.b), (in.extra & left_is_held) != 0);
            return finish(in,
                          {order_of_keys(left, key_of(at(in.c), (in.extra & right_is_held) != 0))});
        }
        case Op::read:
            if (at(in.b).tag == Tag::element) wrong_kind("read needs a position, not @", at(in.b));
            return finish(in, read(natural(at(in.b), "a position")));
        case Op::position:
            if (program_.is_tagged && at(in.b).tag != Tag::element)
                wrong_kind("position needs an element, not @", at(in.b));
            return finish(in, fitted(detail::Raw::bits(position_of(key_of(at(in.b), true), {}))));
        case Op::key_bits:
            return finish(
                in,
                fitted(detail::Raw::bits(detail::computed(detail::Raw::bits(tape_.key_bits({}))))));
        case Op::items:
            return finish(in, 1, fitted(arguments_[at(in.b).bits].size()));
        case Op::item:
            return finish(in, given_item(at(in.b), natural(at(in.c), "an index")));
        default:
            if (integer_of(at(in.d), "a width") > 63)
                fault(FaultKind::bounds, "read_bits reads at most 63 bits at a time");
            const std::array operands{operand(in.b, "a position"), operand(in.c, "a bit's place"),
                                      operand(in.d, "a width")};
            return finish(
                in,
                fitted(detail::Raw::bits(tape_.read_bits(operands[0], operands[1], operands[2]))));
    }
}

Tool& Interpreter::tool_of(Slot value, bool of_cells) {
    if (!uses_tags_) return arrays_.tool_of(value.bits);
    if (value.tag != Tag::machine || (Arrays::tool_of(value.object()).cells != nullptr) != of_cells)
        wrong_kind(of_cells ? "this needs an array, not @" : "this needs a structure, not @",
                   value);
    return Arrays::tool_of(value.object());
}

std::uint64_t Interpreter::size_of(const Tool& tool) {
    return tool.cells ? tool.cells->storage.count() : detail::Raw::bits(tool.structure->size());
}

Slot Interpreter::load_cell(const Cells& cells, std::uint64_t index) {
    const detail::Field cell = cells.storage.cell(index, {});
    if (cells.kind != element_cells) return load_wide(cell, cells.kind == word_cells);
    return {static_cast<long long>(cell.part(0).read()), Tag::element};
}

void Interpreter::store_cell(const Cells& cells, std::uint64_t index, Slot value) {
    const bool holds_elements = cells.kind == element_cells;
    if (holds_elements ? value.tag != Tag::element
                       : value.tag > Tag::element && value.tag != Tag::wide)
        wrong_kind(holds_elements ? "an array of elements cannot hold @"
                                  : "an array holds integers, not @; a list holds anything",
                   value);
    store_wide(cells.storage.cell(index, {}), cells.kind != unsigned_cells,
               holds_elements ? Slot{value.bits} : value);
}

auto Interpreter::finish_tool(const Instruction& in, std::unique_ptr<Tool> tool) -> Next {
    Object& object = heap_.make(Shape::boxed);
    object.payload = std::move(tool);
    // A generator's frame is an object, so what it makes is stored from the start.
    if (call_->generator != nullptr) return finish(in, slot_of(object, Tag::machine));
    const long long handle = arrays_.add(object, call_->arrays);
    if (uses_tags_) return finish(in, slot_of(object, Tag::machine));
    object.references = 0;
    return finish(in, {handle});
}

auto Interpreter::make_array(const Instruction& in) -> Next {
    const auto kind = static_cast<CellKind>(in.d);
    const std::uint64_t width = kind == unsigned_cells ? natural(at(in.c), "a width") : word_bits_;
    const char* name = program_.texts[in.extra].c_str();
    if (width == 0 || width > word_bits_) detail::bad_width(name, width, {});
    auto tool = std::make_unique<Tool>();
    tool->cells = std::make_unique<Cells>(name, kind);
    tool->cells->storage.reset(natural(at(in.b), "a count"), width, {},
                               static_cast<detail::CellType>(kind));
    effort_.spend(Effort::allocation + tool->cells->storage.count() * width / 64);
    return finish_tool(in, std::move(tool));
}

auto Interpreter::use_tool(const Instruction& in) -> Next {
    if (in.op == Op::array) return make_array(in);
    if (is_wide_)
        fault(FaultKind::model, "BitVector and WaveletStack need words of at most 64 bits");
    const auto method = static_cast<Method>(in.extra);
    if (in.op != Op::method || method == Method::push) effort_.spend(4 * Effort::allocation);
    if (in.op != Op::method) {
        auto tool = std::make_unique<Tool>();
        if (in.op == Op::wavelet_stack) {
            tool->structure = host_.wavelet_stack(Word{natural(at(in.b), "a count"), {}});
        } else {
            BitArray bits{"bit vector", 0};
            tool_of(at(in.b), true).cells->copy_to(bits);
            tool->structure = host_.bit_vector(bits);
        }
        return finish_tool(in, std::move(tool));
    }
    if (method == Method::push) {
        BitArray bits{"wavelet stack", 0};
        tool_of(at(in.c), true).cells->copy_to(bits);
        tool_of(at(in.b), false).structure->push(bits);
        return finish(in, none_slot);
    }
    const Word argument{natural(at(in.c), "a position or a rank"), {}};
    const Slot result =
        fitted(detail::Raw::bits(tool_of(at(in.b), false).structure->call(method, argument)));
    return finish(in, {result.bits, method == Method::active ? Tag::truth : Tag::integer});
}

}  // namespace wordram::program
