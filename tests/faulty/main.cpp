// The wordram command with algorithms that go wrong on purpose.
#include <wordram/cli/command_line.hpp>
#include <wordram/machine/algorithm.hpp>

namespace {

using wordram::Tape;
using wordram::Value;
using wordram::Word;

Value first_cell(const Tape& /*tape*/, Word /*k*/) { return 0; }
Value past_the_end(const Tape& tape, Word /*k*/) { return tape.size(); }
Value underflow(const Tape& /*tape*/, Word k) { return 0 - k; }

}  // namespace

int main(int argc, char** argv) {
    return wordram::command_line(
        argc, argv,
        {{"first-cell", first_cell}, {"past-the-end", past_the_end}, {"underflow", underflow}});
}
