#include <wordram/lab/input/file_format.hpp>
#include <wordram/lab/input/generators.hpp>

#include "support/runs.hpp"
#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

/// The file's numbers in sorted order, parted by spaces.
std::string sorted(const std::string& content) {
    Folder folder;
    const auto input = read_keys(folder.write("numbers.txt", content));
    std::string text;
    for (std::uint64_t k = 1; k <= input->size(); ++k) {
        const Result result = run_algorithm(*input, k, find_algorithm("bfprt"));
        text += (k == 1 ? "" : " ") + input->text_at(result.index.value_or(0));
    }
    return text;
}

std::string reading_error(const std::string& content) {
    return error_of([&] { sorted(content); });
}

TEST_CASE("numbers are exact at any size") {
    CHECK(sorted("3\n-1.5\n+2\n.25\n1e2\n") == "-1.5 0.25 2 3 100");
    CHECK(sorted("010\n009\n-0\n") == "0 9 10");
    CHECK(sorted("9007199254740994\n9007199254740992\n9007199254740993") ==
          "9007199254740992 9007199254740993 9007199254740994");
    CHECK(sorted("0.10000000000000000002\n0.1\n0.10000000000000000001") ==
          "0.1 0.10000000000000000001 0.10000000000000000002");
    CHECK(sorted("9223372036854775807\n-9223372036854775808\n0.5\n9223372036854775808") ==
          "-9223372036854775808 0.5 9223372036854775807 9223372036854775808");
    CHECK(sorted("1e999999999\n-1e999999999\n1e-999999999\n0") ==
          "-1e999999999 0 1e-999999999 1e999999999");
}

TEST_CASE("numbers that fit 64 bits take the fast path") {
    Folder folder;
    CHECK(read_keys(folder.write("small", "1.25\n-7\n"))->as_int64() != nullptr);
    CHECK(read_keys(folder.write("large", "1.25\n1e30\n"))->as_int64() == nullptr);
}

TEST_CASE("line ends and padding and a byte-order mark make no difference") {
    CHECK(sorted("\xef\xbb\xbf"
                 "2\r\n\r\n 1\t\r3") == "1 2 3");
}

TEST_CASE("a bad file names the cause and the line") {
    CHECK_CONTAINS(reading_error(""), "numbers.txt holds no values");
    CHECK_CONTAINS(reading_error("\n \n"), "holds no values");
    CHECK_CONTAINS(reading_error("pear\napple\nfig\n"), "To order words, give --type text");
    CHECK_CONTAINS(reading_error("1\r\n\r\n2x\r\n"), "line 3: \"2x\" is not a number");
    CHECK_CONTAINS(reading_error("1\n\033[2J\n"), "line 2: \"\\x1b[2J\"");
    CHECK_CONTAINS(reading_error("1e9999999999999999"), "more than 15 digits");
    CHECK_CONTAINS(reading_error(std::string((1 << 23) + 1, '1')), "line 1: the line is longer");
    CHECK_CONTAINS(error_of([] { read_keys("/"); }), "cannot read /: Is a directory");
}

TEST_CASE("the generators make what their names say") {
    CHECK(generate("sorted", 4) == Integers{1, 2, 3, 4});
    CHECK(generate("reversed", 4) == Integers{4, 3, 2, 1});
    CHECK(generate("organ-pipe", 5) == Integers{1, 2, 3, 2, 1});
    CHECK(generate("all-equal", 3) == Integers{1, 1, 1});
    CHECK(generate("sawtooth", 9) == Integers{1, 2, 3, 4, 1, 2, 3, 4, 1});
    const Integers few = generate("few-values", 100);
    CHECK(std::ranges::min(few) == 1);
    CHECK(std::ranges::max(few) == 3);
    const Integers skewed = generate("skewed", 1000);
    CHECK(skewed[sorted_positions(skewed)[500]] < std::ranges::max(skewed) >> 20);
    CHECK(generate("random", 50, 7) == generate("random", 50, 7));
    CHECK(generate("random", 50, 7) != generate("random", 50, 8));
}

}  // namespace
}  // namespace wordram::test
