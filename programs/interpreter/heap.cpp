#include <algorithm>
#include <cstdlib>

#include <wordram/machine/run.hpp>
#include <wordram/programs/interpreter/heap.hpp>

namespace wordram::program {
namespace {

constexpr std::uint64_t bits_of_a_float = 64;
constexpr std::size_t names_in_a_fault = 5;

std::uint64_t words_before_cells(Shape shape) {
    if (shape == Shape::list) return list_header_words;
    if (shape == Shape::table) return table_header_words;
    if (shape == Shape::real) return 1;
    return shape == Shape::boxed || shape == Shape::error ? 0 : header_words;
}

/// A cell as a trace has it: a code of four bits for its kind, and a number.
std::pair<std::uint64_t, std::uint64_t> as_traced(const Slot& item) {
    constexpr std::array kinds{Tag::unset, Tag::integer,  Tag::truth, Tag::element,
                               Tag::none,  Tag::infinity, Tag::list};
    const auto code =
        static_cast<std::uint64_t>(std::ranges::find(kinds, item.tag) - kinds.begin());
    if (item.tag == Tag::unset) return {code, 0};
    return {code, is_counted(item.tag) ? item.object().serial : item.bits};
}

}  // namespace

void fault(FaultKind kind, const std::string& message) {
    detail::HostWork()->raise(kind, message, {});
}

Heap::~Heap() {
    for (Object& object : pool_) {
        if (object.serial == 0) continue;
        release_cells(object);
        detail::vacate(object.header_bits);
    }
}

Object& Heap::make(Shape shape, std::int32_t type) {
    const std::uint64_t words = words_before_cells(shape);
    const std::uint64_t bits =
        words * detail::meter.word_bits + (shape == Shape::real ? bits_of_a_float : 0);
    detail::step(words);
    unfinished_ = accounts[site].name;
    detail::occupy(bits, nullptr, {});
    unfinished_ = nullptr;
    accounts[site].live_bits += bits;
    if (Profile* profile = detail::meter.run->profile()) profile->sites[site].hold(bits);

    if (unused_.empty()) unused_.push_back(&pool_.emplace_back());
    Object& object = *unused_.back();
    unused_.pop_back();
    object.references = 1;
    object.shape = shape;
    object.type = type;
    object.site = site;
    object.header_bits = bits;
    object.serial = ++made_;
    return object;
}

void Heap::resize(Object& object, std::size_t capacity, std::size_t hidden, std::size_t spare) {
    if (capacity + hidden + spare == 0) return release_cells(object);
    detail::Run& run = *detail::meter.run;
    const std::string& name = *accounts[object.site].name;
    // A size past every budget only has to fault, so it may be cut short.
    const auto bits = static_cast<std::uint64_t>(std::min(
        (detail::DoubleWord{capacity} + hidden) * cell_width_, detail::DoubleWord{max_budget} + 1));
    if (bits > static_cast<std::uint64_t>(detail::meter.headroom))
        run.require_room(bits, name.c_str(), {});
    detail::step(capacity + hidden);
    detail::occupy(bits, name.c_str(), {});
    auto* items = static_cast<Slot*>(std::malloc((capacity + spare + 1) * sizeof(Slot)));
    if (items == nullptr) throw std::bad_alloc();
    std::uninitialized_copy_n(object.items, object.size, items);
    accounts[object.site].live_bits += bits;
    if (run.profile() != nullptr) run.profile()->sites[object.site].hold(bits);
    const std::uint64_t number = run.workspace().next_number();
    detail::emit(EventKind::allocate, {number, capacity + hidden, cell_width_}, name);

    release_cells(object);
    object.items = items;
    object.capacity = capacity;
    object.cell_bits = bits;
    object.allocation = number;
    if (detail::meter.observed) show(object, 0, object.size);
}

void Heap::release_cells(Object& object) {
    if (object.items == nullptr) return;
    std::free(std::exchange(object.items, nullptr));
    object.capacity = 0;
    accounts[object.site].live_bits -= object.cell_bits;
    if (Profile* profile = detail::meter.run->profile())
        profile->sites[object.site].live_bits -= object.cell_bits;
    detail::vacate(object.cell_bits);
    detail::emit(EventKind::release, {object.allocation});
}

void Heap::empty(Object& object) {
    while (object.size > 0) release(object.items[--object.size]);
    release_cells(object);
}

void Heap::show(const Object& object, std::size_t begin, std::size_t end) const {
    const std::uint64_t word_bits = cell_width_ - tag_bits;
    for (std::size_t i = begin; i < end && detail::meter.observed; ++i) {
        const auto [tag, number] = as_traced(object.items[i]);
        const std::uint64_t bits = number & detail::low_mask(word_bits);
        const std::uint64_t offset = i * cell_width_;
        if (cell_width_ <= 64) {
            detail::emit(EventKind::write,
                         {object.allocation, offset, cell_width_, tag << word_bits | bits});
            continue;
        }
        // An event holds 64 bits at the most.
        detail::emit(EventKind::write, {object.allocation, offset + word_bits, tag_bits, tag});
        detail::emit(EventKind::write,
                     {object.allocation, offset, std::min<std::uint64_t>(word_bits, 64), bits});
    }
}

/// Without recursion, since a linked list may be as long as the tape.
void Heap::destroy(Object& first) {
    for (Object* object = &first;;) {
        if (!object->belongs_to_frame) dispose(*object);
        if (doomed_.empty()) return;
        object = doomed_.back();
        doomed_.pop_back();
    }
}

void Heap::dispose(Object& object) {
    for (const Slot& item : std::span{object.items, object.size}) {
        if (is_counted(item.tag) && --item.object().references == 0)
            doomed_.push_back(&item.object());
    }
    object.size = 0;
    release_cells(object);
    accounts[object.site].live_bits -= object.header_bits;
    if (Profile* profile = detail::meter.run->profile())
        profile->sites[object.site].live_bits -= object.header_bits;
    detail::vacate(object.header_bits);
    object.payload.reset();
    object.serial = 0;
    unused_.push_back(&object);
}

void Heap::explain(FaultReport& report) const {
    std::vector<LiveAllocation>& parts = report.largest;
    const auto part_called = [&](const std::string& name) {
        return std::ranges::find(parts, name, &LiveAllocation::name);
    };
    if (part_called("variables") == parts.end()) return;
    for (const Account& account : accounts) {
        if (account.live_bits == 0) continue;
        if (part_called(*account.name) == parts.end()) parts.push_back({*account.name, 0});
        part_called(*account.name)->bits += account.live_bits;
        part_called("variables")->bits -= account.live_bits;
    }
    std::erase_if(parts, [](const LiveAllocation& part) { return part.bits == 0; });
    std::ranges::stable_sort(parts, std::greater{}, &LiveAllocation::bits);
    parts.resize(std::min(parts.size(), names_in_a_fault));
}

}  // namespace wordram::program
