#include <cstdlib>

#include <wordram/lab/host_memory.hpp>
#include <wordram/lab/input/exact_input.hpp>
#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/input/number_file.hpp>
#include <wordram/lab/new_file.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>

namespace wordram {
namespace {

// Host memory for a key: 8 bytes, and twice that while its vector grows; or a Boost integer.
constexpr std::uint64_t fixed_point_bytes = 16;
constexpr std::uint64_t exact_bytes = 64;

std::string_view trimmed(std::string_view text) {
    const auto blank = [](char letter) { return letter == ' ' || letter == '\t'; };
    while (!text.empty() && blank(text.front())) text.remove_prefix(1);
    while (!text.empty() && blank(text.back())) text.remove_suffix(1);
    return text;
}

Numeral numeral_on(std::string_view line, const LineReader& reader) {
    const auto numeral = scan_numeral(line);
    if (!numeral || numeral->length != line.size()) {
        reader.fail(in_quotes(line) +
                    " is not a number; each line holds one, such as 42, -0.5 or 1e-3");
    }
    if (std::abs(numeral->exponent) == max_exponent) {
        reader.fail("the exponent of " + in_quotes(line) + " has more than 15 digits");
    }
    return *numeral;
}

}  // namespace

std::unique_ptr<Input> read_numbers(const std::string& path, const ReadProgress& progress) {
    LineReader reader{path, progress};
    auto fixed_point = std::make_unique<FixedPointInput>();
    std::unique_ptr<ExactInput> exact;
    const std::uint64_t memory = host_memory_bytes();
    std::uint64_t count = 0;
    while (const auto raw_line = reader.next()) {
        const std::string_view line = trimmed(raw_line.value_or(""));
        if (line.empty()) continue;
        const Numeral numeral = numeral_on(line, reader);
        if (!exact && !fixed_point->try_add(numeral)) {
            exact = make_exact_input(*fixed_point);
            fixed_point.reset();
        }
        if (exact) exact->add(numeral);
        if (++count * (exact ? exact_bytes : fixed_point_bytes) > memory) {
            reader.fail("this host's " + byte_size(memory) + " cannot hold more than " +
                        counted(count - 1, "key"));
        }
    }
    if (count == 0) throw FileError(reader.name() + " holds no values");
    if (exact) return exact;
    return fixed_point;
}

std::unique_ptr<Input> input_of_texts(const std::vector<std::string>& texts, bool /*is_text*/) {
    auto exact = make_exact_input(FixedPointInput{});
    for (const std::string& text : texts) {
        const auto numeral = scan_numeral(text);
        if (!numeral) throw FileError("the stored key " + in_quotes(text) + " is not a number");
        exact->add(*numeral);
    }
    return exact;
}

void write_numbers(const std::string& path, const Input& input) {
    NewFile file{path};
    for (std::uint64_t position = 0; position < input.size(); ++position) {
        file.write(input.text_at(position) + '\n');
    }
    file.commit();
}

}  // namespace wordram
