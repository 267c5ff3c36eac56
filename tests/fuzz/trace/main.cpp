// Any bytes must give a TraceError or a result. Checksums would stop nearly all, so bytes that do
// not begin as a trace are taken for a frame's content and wrapped in sound frames.
#include <cstdlib>

#include <wordram/problems/built_in.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/traces/export.hpp>
#include <wordram/traces/question.hpp>
#include <wordram/traces/replay.hpp>

namespace {

using namespace wordram;
using namespace wordram::trace;

constexpr std::array<std::int64_t, 5> five_keys{3, 1, 4, 1, 5};

std::string wrapped(unsigned choice, std::string_view content) {
    Fields setup{
        {{"n", "5"}, {"model", (choice & 4) != 0 ? "streaming" : "restore"}, {"key_bits", "3"}}};
    const Problem& problem = problems::built_in()[content.size() % problems::built_in().size()];
    record_question(problem, trials_of(problem, five_keys.size())[0], setup);
    std::array<std::string, 4> parts;
    setup.write(parts[0]);
    parts[0] += '\0';
    append_text(parts[1], State{}.snapshot());
    Fields{{{"index", "3"}, {"steps", "99"}, {"comparisons", "1"}}}.write(parts[3]);
    if ((choice & 16) != 0)
        parts[1] += content;
    else
        parts.at(choice & 3) = content;

    char* bytes = nullptr;
    std::size_t size = 0;
    {
        FrameWriter writer{File{open_memstream(&bytes, &size)}, "memory"};
        writer.write(FrameType::setup, 0, parts[0]);
        writer.write(FrameType::chunk, 0, parts[1]);
        const std::uint64_t index = writer.write(FrameType::index, 0, parts[2]);
        writer.write(FrameType::outcome, 0, parts[3]);
        writer.write(FrameType::footer, index, {});
    }
    std::string file{bytes, size};
    std::free(bytes);
    return file;
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size == 0) return 0;
    std::string file{data, data + size};
    if (data[0] != 0x89) file = wrapped(data[0], std::string_view{file}.substr(1));
    try {
        Reader reader{File{fmemopen(file.data(), file.size(), "rb")}};
        const Int64Keys keys{five_keys};
        const Keys* known = reader.setup().number("n") == keys.size() ? &keys : nullptr;
        state_json(reader.state_at(50));
        replay(reader, known, nullptr);
        for (const Problem& problem : problems::built_in()) {
            if (asks(reader.setup(), problem)) replay(reader, known, &problem);
        }
        if (data[0] >= 0xe0) viewer_page(reader, {known, [](std::uint64_t) { return "key"; }}, 3);
    } catch (const TraceError&) {
        return 0;
    }
    return 0;
}
