// Dicts and sets. Their entries stand in the order of their insertion, and an Index finds them.
#include <wordram/machine/split_mix.hpp>
#include <wordram/programs/interpreter/index.hpp>
#include <wordram/programs/interpreter/interpreter.hpp>

namespace wordram::program {
namespace {

constexpr std::size_t least_entries = 4;
constexpr int deepest_key = 100;

Index& index_of(const Object& table) { return static_cast<Index&>(*table.payload); }

std::uint64_t stirred(std::uint64_t hash, std::uint64_t more) {
    return SplitMix{hash * 3 + more}.next();
}

}  // namespace

std::size_t Interpreter::keys_in(const Object& table) { return index_of(table).keys; }

std::span<const Slot> Interpreter::entries_of(const Object& table) {
    return std::span{table.items, table.size}.subspan(index_of(table).first);
}

Object& Interpreter::make_table(std::int32_t type) {
    const std::uint32_t fields = program_.classes[type].fields;
    Object& table = heap_.make(Shape::table, type, fields);
    while (table.size < fields) heap_.push(table, unset_slot);
    table.payload = std::make_unique<Index>();
    index_of(table).first = fields;
    index_of(table).stride = is_a(type, static_cast<std::int32_t>(BuiltInClass::dict)) ? 2 : 1;
    effort_.spend(Effort::allocation / 4);
    return table;
}

/// Two steps for each number, key or other value in it.
std::uint64_t Interpreter::hash_of(Slot key, Search& way, int depth) {
    detail::step(2);
    if (is_number(key) && key.tag != Tag::infinity) {
        const bool is_opaque =
            key.tag == Tag::element && detail::current_run().integers() == nullptr;
        (is_opaque ? way.key_leaves : way.number_leaves) |= std::uint64_t{1}
                                                            << std::min(way.leaves++, 63U);
        return is_opaque ? 0 : hash_of_number(key);
    }
    if (const Object* tuple = object_in(key, Shape::tuple)) {
        if (depth == deepest_key)
            fault(FaultKind::depth, "the tuples in this key are nested too deep");
        std::uint64_t hash = tuple->size;
        for (const Slot& item : std::span{tuple->items, tuple->size})
            hash = stirred(hash, hash_of(item, way, depth + 1));
        return hash;
    }
    if (key.tag == Tag::list || key.tag == Tag::given || object_in(key, Shape::table) != nullptr)
        wrong_kind("@ cannot be in a set or be a dict's key; a tuple can", key);
    if (method_of(key, Special::equal) || method_of(key, Special::hash) ||
        object_in(key, Shape::method) != nullptr)
        wrong_kind(
            "a dict or set here cannot ask @ for __hash__ or __eq__; use a tuple of its fields",
            key);
    return stirred(static_cast<std::uint64_t>(key.tag),
                   is_counted(key.tag) ? key.object().serial : key.bits);
}

/// Any order will do in which only equal keys tie.
int Interpreter::order_in_table(Slot left, Slot right) {
    if (is_number(left) && is_number(right)) return order_of(left, right).value_or(0);
    const Object* first = object_in(left, Shape::tuple);
    const Object* second = object_in(right, Shape::tuple);
    if (first != nullptr && second != nullptr && first->size == second->size) {
        int order = 0;
        for (std::size_t i = 0; i < first->size && order == 0; ++i) {
            detail::step(steps_of_a_move);
            order = order_in_table(first->items[i], second->items[i]);
        }
        return order;
    }
    const auto rank = [](Slot value, const Object* tuple) -> std::pair<int, std::uint64_t> {
        if (is_number(value) || tuple != nullptr)
            return {tuple != nullptr ? -1 : -2, tuple != nullptr ? tuple->size : 0};
        return {static_cast<int>(value.tag),
                is_counted(value.tag) ? value.object().serial : value.bits};
    };
    return static_cast<int>(rank(left, first) > rank(right, second)) -
           static_cast<int>(rank(left, first) < rank(right, second));
}

/// Ends at the link to the key's node, or to where that would be. An empty table has no links.
void Interpreter::search(Object& table, Slot key, Search& way) {
    Index& index = index_of(table);
    // A hash is a word.
    way.hash =
        stirred(0, hash_of(key, way, 0)) & ~(~std::uint64_t{0} >> 1 >> (arithmetic_.bits() - 1));
    // Only its value could tell whether a key of the tape equals a number.
    if (((way.key_leaves & index.number_leaves) | (way.number_leaves & index.key_leaves)) != 0)
        require_key_values();
    if (index.buckets.empty()) return;
    for (way.follow(index.bucket_of(way.hash)); way.last() != Index::absent;) {
        detail::step(Index::steps_of_a_node);
        Index::Node& node = index.nodes[way.last()];
        int order = way.hash < node.hash ? -1 : 1;
        if (way.hash == node.hash) {
            const Slot other = table.items[index.first + way.last() * index.stride];
            const bool by_value =
                key.tag == Tag::element && way.key_leaves == 0 && is_number(other);
            order = by_value ? order_of_numbers(key, other) : order_in_table(key, other);
        }
        if (order == 0) return;
        way.follow(node.children.at(order > 0 ? 1 : 0));
    }
}

std::optional<std::size_t> Interpreter::find(Object& table, Slot key) {
    Search way;
    search(table, key, way);
    if (way.length == 0 || way.last() == Index::absent) return std::nullopt;
    return index_of(table).first + way.last() * index_of(table).stride;
}

void Interpreter::insert(Object& table, Slot key, Slot value) {
    Index& index = index_of(table);
    Search way;
    search(table, key, way);
    detail::step();
    if (way.length > 0 && way.last() != Index::absent) {
        if (index.stride == 2) heap_.put(table, index.first + 2 * way.last() + 1, value);
        return;
    }
    if (table.size == table.capacity) {
        grow(table);
        way.length = way.leaves = 0;
        search(table, key, way);
    }
    index.attach(way);
    index.key_leaves |= way.key_leaves;
    index.number_leaves |= way.number_leaves;
    heap_.push(table, key);
    if (index.stride == 2) heap_.push(table, value);
}

bool Interpreter::remove(Object& table, Slot key) {
    Index& index = index_of(table);
    Search way;
    search(table, key, way);
    if (way.length == 0 || way.last() == Index::absent) return false;
    const std::size_t cell = index.first + way.last() * index.stride;
    index.detach(way);
    for (std::size_t i = 0; i < index.stride; ++i) heap_.put(table, cell + i, unset_slot);
    for (; !index.nodes.empty() && table.items[table.size - index.stride].tag == Tag::unset;
         table.size -= index.stride)
        index.nodes.pop_back();
    return true;
}

/// Drops the deleted entries, and makes room for twice as many as are left.
void Interpreter::grow(Object& table) {
    Index& index = index_of(table);
    const std::size_t entries = std::max(least_entries, std::bit_ceil(2 * index.keys));
    (void)fitted(entries * index.stride);
    if (entries > std::size_t{1} << 30) throw std::bad_alloc();
    detail::step(steps_of_a_move * index.nodes.size() * index.stride);
    std::vector<std::int32_t> new_places(index.nodes.size());
    Slot* const first = table.items + index.first;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < new_places.size(); ++i) {
        if (first[i * index.stride].tag == Tag::unset) continue;
        for (std::size_t cell = 0; cell < index.stride; ++cell)
            first[kept * index.stride + cell] = first[i * index.stride + cell];
        new_places[i] = static_cast<std::int32_t>(kept++);
    }
    table.size = index.first + kept * index.stride;
    heap_.resize(table, index.first + entries * index.stride, entries * Index::words_of_an_entry);
    index.rebuild(entries, new_places);
}

void Interpreter::raise_key_error(Slot key) const {
    throw Raised{"KeyError LookupError",
                 "this looks up " +
                     (key.is_small() || key.tag == Tag::text ? text_of_value(key, as_repr, 0)
                                                             : kind_of(key)) +
                     ", which is not in the dict or set"};
}

auto Interpreter::use_table(const Instruction& in) -> Next {
    if (in.op == Op::make_table) return finish(in, slot_of(make_table(in.b)));
    const Slot whole = at(in.op == Op::empty || in.op == Op::set_cell ? in.a : in.b);
    if (in.op == Op::empty && whole.tag == Tag::list) {
        detail::step();
        heap_.empty(whole.object());
        return done(in);
    }
    if (object_in(whole, Shape::table) == nullptr)
        wrong_kind("this needs a dict or set, not @", whole);
    Object& table = whole.object();
    Index& index = index_of(table);
    const std::span<const Slot> entries = entries_of(table);
    if (in.op == Op::cells) return finish(in, 1, fitted(entries.size()));
    if (in.op == Op::changes)
        return finish(in, 1, {static_cast<long long>(index.changes) & arithmetic_.most()});
    if (in.op == Op::cell)
        return finish(in, 1,
                      Heap::retained(entries[place_in(at(in.c), entries.size(), "a table")]));
    if (in.op == Op::find) {
        const std::optional<std::size_t> cell = find(table, at(in.c));
        return finish(in, 1, cell ? fitted(*cell - index.first) : Slot{-1});
    }
    detail::step();
    if (in.op == Op::set_cell) {
        heap_.put(table, index.first + place_in(at(in.b), entries.size(), "a table"), at(in.c));
        return done(in);
    }
    while (table.size > index.first) heap_.release(table.items[--table.size]);
    heap_.resize(table, index.first);
    index.nodes.clear();
    index.buckets.clear();
    index.keys = index.key_leaves = index.number_leaves = 0;
    ++index.changes;
    return done(in);
}

}  // namespace wordram::program
