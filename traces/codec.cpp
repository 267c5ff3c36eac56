#include <wordram/traces/codec.hpp>

namespace wordram::trace {
namespace {

constexpr std::uint64_t most_kinds = 1 << 16;

}  // namespace

char* Codec::encode_general(const Record& record, char* out) {
    std::size_t count = record.numbers.size();
    while (count > 0 && record.numbers.at(count - 1) == 0) --count;
    out = put_varint(start(general, record.step, out), static_cast<std::uint64_t>(record.kind));
    out = put_varint(put_varint(out, record.variable_bits), count);
    for (std::size_t i = 0; i < count; ++i) out = put_varint(out, record.numbers.at(i));
    const std::string_view name = record.name.substr(0, longest_name);
    note_general(record);
    return std::copy(name.begin(), name.end(), put_varint(out, name.size()));
}

void Codec::decode_general(Cursor& in, Record& record) {
    record.kind = static_cast<EventKind>(std::min(in.number(), most_kinds));
    record.variable_bits = in.number();
    for (std::uint64_t i = 0, count = in.number(); i < count; ++i) {
        const std::uint64_t number = in.number();
        if (i < record.numbers.size()) record.numbers.at(i) = number;
    }
    record.name = in.text();
    note_general(record);
}

void Codec::note_general(const Record& record) {
    if (record.kind != EventKind::write) return;
    allocation_ = record.numbers[0];
    width_ = record.numbers[2];
}

}  // namespace wordram::trace
