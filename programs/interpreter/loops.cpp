// What `for` runs over, and generators. A generator's frame lives in its object, and runs there.
#include <wordram/programs/interpreter/interpreter.hpp>

namespace wordram::program {

/// The loop itself has the case of integers that the host's own hold.
auto Interpreter::count(const Instruction& in) -> Next {
    const bool is_first = in.op == Op::for_first;
    for (const std::int32_t operand : {in.b, in.c, in.d}) {
        const Slot bound = at(operand);
        if (bound.tag == Tag::wide || (bound.is_small() && operand != in.b)) continue;
        if (bound.tag == Tag::real || !is_number(bound) || bound.tag == Tag::infinity)
            wrong_kind("range needs integers, not @; divide with // to get one", bound);
        if (uses_tags_) compute({.op = Op::to_integer, .a = operand, .b = operand, .d = -1});
    }
    detail::step(2);
    const int direction = order_of_numbers(at(in.d), Slot{});
    if (direction == 0) raise_value_error("the stride of a range must not be zero");
    if (!is_first && !advances(in)) return &in + 1;
    const bool goes_on = order_of_numbers(at(in.b), at(in.c)) == -direction;
    if (goes_on) {
        heap_.give(at(in.a), Heap::retained(at(in.b)));
        tell_variable(in.a);
    }
    return &in + 1 + (goes_on != is_first ? in.extra : 0);
}

bool Interpreter::advances(const Instruction& in) {
    try {
        compute({.op = Op::add, .a = in.b, .b = in.b, .c = in.d, .d = -1});
        return true;
    } catch (const NoResult&) {
        return false;  // What no word holds is past the end.
    }
}

auto Interpreter::iterate(const Instruction& in) -> Next {
    const Slot source = at(in.b);
    heap_.give((&at(in.a))[1], Slot{});
    if (source.tag == Tag::tape) {
        begin_pass();
        return finish(in, {passes_, Tag::tape});
    }
    const bool has_cells =
        source.tag == Tag::machine && Arrays::tool_of(source.object()).cells != nullptr;
    if (has_cells || source.tag == Tag::given || sequence_in(source) != nullptr ||
        object_in(source, Shape::generator) != nullptr)
        return finish(in, 1, Heap::retained(source));
    if (!method_of(source, Special::iterate) && !method_of(source, Special::get_item))
        wrong_kind("a loop cannot run over @", source);
    return trap(in, Helper::source, Reply::result, {source});
}

auto Interpreter::next_item(const Instruction& in) -> Next {
    const Slot source = at(in.b);
    if (Object* generator = object_in(source, Shape::generator)) return resume(in, *generator);
    long long& index = (&at(in.b))[1].bits;
    const auto place = static_cast<std::uint64_t>(index);
    detail::step(2);
    std::optional<Slot> item;
    if (const Object* sequence = sequence_in(source)) {
        detail::step();
        if (place < sequence->size) item = Heap::retained(sequence->items[place]);
    } else if (source.tag == Tag::given) {
        if (place < arguments_[source.bits].size()) item = given_item(source, place);
    } else if (source.tag == Tag::machine) {
        const Cells& cells = *tool_of(source, true).cells;
        if (place < cells.storage.count()) item = load_cell(cells, place);
    } else if (place < detail::Raw::bits(tape_.size())) {
        if (source.bits != passes_ && detail::current_run().model() == Model::streaming)
            fault(FaultKind::model,
                  "this loop over the tape cannot go on, since another pass has begun meanwhile");
        item = read(place);
    }
    if (!item) return &in + 1;
    ++index;
    heap_.give(at(in.a), *item);
    tell_variable(in.a);
    return &in + 1 + in.extra;
}

auto Interpreter::generate() -> Next {
    const Linked& linked = *call_->linked;
    Object& generator =
        heap_.make(Shape::generator, static_cast<std::int32_t>(&linked - linked_.data()));
    heap_.resize(generator, linked.words, 1, linked.image.size() - linked.words);
    std::uninitialized_copy_n(call_->slots, linked.image.size(), generator.items);
    while (generator.size < linked.words) heap_.push(generator, call_->slots[generator.size]);
    generator.resume = call_->at + 1;
    generator.is_running = false;
    effort_.spend(linked.image.size() / 2);
    const Reply reply = call_->reply;
    close_frame();
    return reply_with(slot_of(generator), reply);
}

auto Interpreter::resume(const Instruction& in, Object& generator) -> Next {
    detail::step(3);
    if (generator.resume == nullptr) return &in + 1;
    if (generator.is_running) raise_value_error("a generator cannot ask itself for an item");
    call_ = next_call();
    generator.is_running = true;
    call_->linked = &linked_[generator.type];
    call_->slots = generator.items;
    call_->arrays = arrays_.count();
    call_->at = generator.resume;
    call_->origin = heap_.site;
    call_->reply = Reply::item;
    call_->generator = &generator;
    if (profile_ != nullptr || detail::meter.observed) announce_call();
    return generator.resume;
}

void Interpreter::suspend() {
    Call& ending = *call_--;
    arrays_.free_from(ending.arrays);
    if (profile_ != nullptr || detail::meter.observed) announce_return(ending);
    ending.generator->is_running = false;
    ending.generator = nullptr;
    ending.linked = nullptr;
}

auto Interpreter::yield(const Instruction& in) -> Next {
    detail::step();
    const Slot item = Heap::retained(at(in.a));
    call_->generator->resume = done(in);
    suspend();
    const Instruction& waiting = *call_->at;
    heap_.give(at(waiting.a), item);
    tell_variable(waiting.a);
    return &waiting + 1 + waiting.extra;
}

}  // namespace wordram::program
