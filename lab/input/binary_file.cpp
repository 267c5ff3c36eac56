// NumPy's .npy files, and bare arrays of numbers.
#include <charconv>

#include <wordram/lab/input/file_format.hpp>
#include <wordram/lab/input/typed_input.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

constexpr std::size_t longest_header = 1 << 20;

/// Removes the digits at the start, and returns their number.
std::optional<std::uint64_t> take_count(std::string_view& text) {
    std::uint64_t count = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
    text.remove_prefix(end - text.data());
    return error == std::errc{} ? std::optional{count} : std::nullopt;
}

void skip_any(std::string_view& text, std::string_view letters) {
    text.remove_prefix(std::min(text.find_first_not_of(letters), text.size()));
}

/// The header is a Python dictionary with three keys.
class NpyHeader {
public:
    NpyHeader(std::string_view file, std::string name) : name_(std::move(name)) {
        constexpr std::size_t version_at = 6;
        if (file.size() < 12) fail("is cut short within its header");
        const unsigned version = static_cast<unsigned char>(file[version_at]);
        if (version < 1 || version > 3)
            fail("is a .npy file of version " + grouped(version) +
                 "; versions 1 to 3 are supported");
        const std::size_t start = version == 1 ? 10 : 12;
        std::size_t length = 0;
        for (std::size_t at = start; at-- > version_at + 2;)
            length = length << 8 | static_cast<unsigned char>(file[at]);
        if (length > longest_header || length > file.size() - start)
            fail("is cut short within its header");
        text_ = file.substr(start, length);
        data_offset_ = start + length;
    }

    [[noreturn]] void fail(const std::string& complaint) const {
        throw FileError(name_ + " " + complaint);
    }
    [[nodiscard]] std::uint64_t data_offset() const { return data_offset_; }

    [[nodiscard]] NumberType type() const {
        const std::string_view value = value_of("descr");
        if (value.starts_with('['))
            fail("holds records, which are not supported; save one field as an array of its own");
        if (!value.starts_with('\'') && !value.starts_with('"')) malformed("descr");
        const std::string_view code = value.substr(1, value.find(value[0], 1) - 1);
        std::string_view rest = code.substr(std::min<std::size_t>(2, code.size()));
        const NumberType type{code.size() > 1 ? code[1] : '?', take_count(rest).value_or(0),
                              code.starts_with('>')};
        if (!rest.empty() || !type.is_supported() || code.find_first_of("<>|=") != 0) {
            fail("has the unsupported type " + in_quotes(code) +
                 "; integers, and floats of 16 to 64 bits are supported");
        }
        return type;
    }

    [[nodiscard]] bool fortran_order() const {
        const std::string_view value = value_of("fortran_order");
        if (!value.starts_with("True") && !value.starts_with("False")) malformed("fortran_order");
        return value.starts_with("True");
    }

    [[nodiscard]] std::vector<std::uint64_t> shape() const {
        std::string_view rest = value_of("shape");
        if (!rest.starts_with('(')) malformed("shape");
        rest.remove_prefix(1);
        std::vector<std::uint64_t> lengths;
        for (skip_any(rest, " "); !rest.starts_with(')'); skip_any(rest, "L, ")) {
            const auto length = take_count(rest);
            if (!length) malformed("shape");
            lengths.push_back(length.value_or(0));
        }
        return lengths;
    }

private:
    [[noreturn]] void malformed(const std::string& key) const {
        fail("has a header without a valid " + key);
    }
    [[nodiscard]] std::string_view value_of(const std::string& key) const {
        const std::size_t colon = text_.find(':', text_.find(key));
        if (colon == std::string::npos) malformed(key);
        std::string_view value = text_.substr(colon + 1);
        skip_any(value, " ");
        return value;
    }

    std::string name_;
    std::string_view text_;
    std::uint64_t data_offset_ = 0;
};

std::unique_ptr<Input> described(const std::string& kind, std::shared_ptr<const Mapping> file,
                                 const Numbers& numbers, const FileFormat& format) {
    auto input = typed_input(std::move(file), numbers, format.missing);
    if (!input->array_index_of)
        input->array_index_of = [](std::uint64_t position) { return position; };
    const NumberType& type = numbers.type;
    input->reading = {{"kind", kind},
                      {"column", format.column.value_or("every cell")},
                      {"keys", type.kind + std::to_string(8 * type.bytes) +
                                   (type.big_endian ? ", big-endian" : "")}};
    return input;
}

}  // namespace

std::unique_ptr<Input> read_npy(Source& source, const FileFormat& format) {
    auto file = source.map();
    const NpyHeader header{{file->bytes().data(), file->bytes().size()}, source.name()};
    const std::vector<std::uint64_t> shape = header.shape();
    Numbers numbers{header.type(), header.data_offset(), 1, header.type().bytes};
    const bool by_columns = header.fortran_order();
    std::uint64_t bytes = 0;
    bool absurd = false;
    for (const std::uint64_t length : shape)
        absurd = __builtin_mul_overflow(numbers.count, length, &numbers.count) || absurd;
    if (absurd || __builtin_mul_overflow(numbers.count, numbers.stride, &bytes))
        header.fail("has a header with an impossible shape");
    const std::uint64_t present = file->bytes().size() - numbers.offset;
    if (present != bytes) {
        header.fail(std::string(present < bytes ? "is cut short" : "is too long") +
                    ": its header promises " + counted(bytes, "byte") + " of data, and it has " +
                    grouped(present));
    }
    if (format.column) {
        if (shape.size() != 2)
            header.fail("has " + counted(shape.size(), "dimension") + ", and --column needs two");
        std::string_view text = *format.column;
        const std::uint64_t column = take_count(text).value_or(0);
        if (!text.empty() || column < 1 || column > shape[1])
            header.fail("has the columns 1 to " + grouped(shape[1]) + ", and no column " +
                        in_quotes(*format.column));
        numbers.count = shape[0];
        if (numbers.count > 0)
            numbers.offset += (column - 1) * numbers.stride * (by_columns ? shape[0] : 1);
        if (!by_columns) numbers.stride *= shape[1];
    }
    return described("a .npy array", std::move(file), numbers, format);
}

std::unique_ptr<Input> read_raw(Source& source, const FileFormat& format) {
    std::string_view rest = std::string_view{format.raw}.substr(1);
    const std::uint64_t bits = take_count(rest).value_or(0);
    const NumberType type{format.raw[0], bits / 8, rest == "be"};
    if (bits % 8 != 0 || !type.is_supported() || !(rest.empty() || type.big_endian)) {
        throw std::invalid_argument("--raw: there is no type " + in_quotes(format.raw) +
                                    "; the types are i8 to i64, u8 to u64, and f16 to f64, with be "
                                    "after them for big-endian");
    }
    auto file = source.map();
    const std::uint64_t size = file->bytes().size();
    if (size % type.bytes != 0) {
        throw FileError(source.name() + " is cut short, or not of this type: its " +
                        counted(size, "byte") + " are no multiple of " + grouped(type.bytes));
    }
    return described("bare numbers", std::move(file), {type, 0, size / type.bytes, type.bytes},
                     format);
}

}  // namespace wordram
