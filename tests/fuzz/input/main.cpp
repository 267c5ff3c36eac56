// Any bytes must give a FileError, or keys that read back from their own text. The first byte
// chooses the flags.
#include <cstdlib>
#include <sys/mman.h>
#include <unistd.h>

#include <wordram/lab/input/file_format.hpp>

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace wordram;
    if (size == 0) return 0;
    const Descriptor file{memfd_create("fuzz", 0)};
    if (write(file.number(), data + 1, size - 1) < 0) std::abort();
    FileFormat format;
    if ((data[0] & 1) != 0) format.mark = (data[0] & 128) != 0 ? Mark::point : Mark::comma;
    if ((data[0] & 2) != 0) format.column = (data[0] & 4) != 0 ? "2" : "a";
    if ((data[0] & 8) != 0) format.type = static_cast<KeyType>(data[0] >> 4 & 3);
    format.every_cell = (data[0] & 6) == 4;
    if ((data[0] & 56) == 16) format.has_header = true;
    if ((data[0] & 56) == 32) format.odd_rows = OddRows::skip;
    if ((data[0] & 64) != 0) format.delimiter = ',';
    try {
        const auto input = read_keys("/proc/self/fd/" + std::to_string(file.number()), format);
        const std::uint64_t last = input->size() - 1;
        if (input->line_of) input->line_of(last);
        const auto again =
            input_of_texts({input->text_at(0), input->text_at(last)}, input->spelling());
        if (again->compare(0, 1) != input->compare(0, last)) std::abort();
    } catch (const FileError&) {
        return 0;
    }
    return 0;
}
