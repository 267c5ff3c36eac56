// The wordram command with algorithms that go wrong on purpose. Nobody audits them.
#include <cstdlib>
#include <optional>
#include <vector>

#include <wordram/cli/command_line.hpp>
#include <wordram/machine/algorithm.hpp>

namespace {

using namespace wordram;

/// Keeps the optimiser from removing an allocation or a call.
void* volatile kept = nullptr;

Value first_cell(const Tape& /*tape*/, Word /*k*/) { return 0; }
Value past_the_end(const Tape& tape, Word /*k*/) { return tape.size(); }
Value underflow(const Tape& /*tape*/, Word k) { return 0 - k; }

Value with_vector(const Tape& /*tape*/, Word /*k*/) {
    std::vector<int> hidden(1000);
    kept = hidden.data();
    return 0;
}

Value with_malloc(const Tape& /*tape*/, Word /*k*/) {
    kept = std::malloc(4000);
    std::free(kept);
    return 0;
}

Value catches_the_fault(const Tape& tape, Word k) {
    try {
        return with_vector(tape, k);
    } catch (...) {
        return 0;
    }
}

Value keeps_an_array(const Tape& /*tape*/, Word /*k*/) {
    static std::optional<BitArray> forever;
    forever.emplace("forever", 100);
    return 0;
}

Value throws_its_own(const Tape& /*tape*/, Word /*k*/) { throw 7; }

// NOLINTNEXTLINE(bugprone-exception-escape): that is its mistake.
Value cannot_unwind(const Tape& /*tape*/, Word k) noexcept { return 0 - k; }

Value endless_with_frames(const Tape& tape, Word k) {
    const Frame frame;
    return k == 0 ? Value{0} : endless_with_frames(tape, k) + 1;
}

Value endless_with_words(const Tape& tape, Word k) {
    return k == 0 ? Value{0} : endless_with_words(tape, k) + 1;
}

Value descend(const Word& k) { return k == 0 ? Value{0} : descend(k) + 1; }
Value endless_with_nothing(const Tape& /*tape*/, Word k) { return descend(k); }

}  // namespace

int main(int argc, char** argv) {
    // NOLINTNEXTLINE(concurrency-mt-unsafe): there is one thread.
    if (const char* steps = std::getenv("DECLARED_STEPS")) {
        return command_line(argc, argv,
                            {{.name = "mine",
                              .select = first_cell,
                              .adapts = true,
                              .claims = {{Resource::steps, steps}}}});
    }
    return command_line(argc, argv,
                        {{"first-cell", first_cell},
                         {"past-the-end", past_the_end},
                         {"underflow", underflow},
                         {"with-vector", with_vector},
                         {"with-malloc", with_malloc},
                         {"catches-the-fault", catches_the_fault},
                         {"keeps-an-array", keeps_an_array},
                         {"throws-its-own", throws_its_own},
                         {"cannot-unwind", cannot_unwind},
                         {"endless-with-frames", endless_with_frames},
                         {"endless-with-words", endless_with_words},
                         {"endless-with-nothing", endless_with_nothing}});
}
