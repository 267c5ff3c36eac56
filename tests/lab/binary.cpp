// .npy files and raw numbers.
#include <cmath>
#include <cstring>
#include <filesystem>

#include <wordram/lab/input/file_format.hpp>
#include <wordram/lab/input/generators.hpp>

#include "support/runs.hpp"
#include "support/shell.hpp"
#include "support/trial.hpp"

namespace wordram::test {
namespace {

template <class Number>
std::string bytes_of(const std::vector<Number>& numbers, bool big_endian = false) {
    std::string bytes;
    for (const Number number : numbers) {
        std::string one(sizeof number, '\0');
        std::memcpy(one.data(), &number, sizeof number);
        bytes += big_endian ? std::string(one.rbegin(), one.rend()) : one;
    }
    return bytes;
}

std::string npy(const std::string& type, const std::string& order, const std::string& shape,
                const std::string& data, char version = 1) {
    const std::string header =
        "{'descr': " + type + ", 'fortran_order': " + order + ", 'shape': " + shape + ", }\n";
    return "\x93NUMPY" + std::string{version, '\0', static_cast<char>(header.size())} +
           std::string(version == 1 ? 1 : 3, '\0') + header + data;
}

std::string printed_for(const std::string& content, const std::string& flags = "") {
    Folder folder;
    folder.write("f", content);
    const Output output = folder.shell("wordram select f --quiet " + flags);
    CHECK(folder.shell("cat f | wordram select --quiet " + flags).out == output.out);
    return output.out + output.err;
}

/// Every type must cost and answer exactly what the same order does as 64-bit integers.
template <class Number>
void check_type(const std::string& name) {
    CAPTURE(name);
    std::vector<Number> numbers;
    for (const std::int64_t key : generate("skewed", 9000))
        numbers.push_back(static_cast<Number>(key % 2 == 0 ? key : -key));
    std::vector<Number> sorted = numbers;
    std::sort(sorted.begin(), sorted.end());
    Integers ranks;
    for (const Number number : numbers)
        ranks.push_back(std::lower_bound(sorted.begin(), sorted.end(), number) - sorted.begin());
    const Result expected = select(std::span{ranks}, 4000, find_algorithm("sample-filter"));
    Folder folder;
    for (const bool big_endian : {false, true}) {
        const auto input = read_keys(folder.write("f", bytes_of(numbers, big_endian)),
                                     {.raw = name + (big_endian ? "be" : "")});
        const Result result = run_algorithm(*input, 4000, find_algorithm("sample-filter"));
        CHECK(result.status == Status::ok);
        CHECK(result.cost == expected.cost);
        if (std::is_integral_v<Number>)
            CHECK(run_algorithm(*input, 4000, find_algorithm("radix")).index == expected.index);
    }
}

TEST_CASE("every raw type is read in either byte order") {
    check_type<std::int8_t>("i8"), check_type<std::int16_t>("i16"), check_type<std::int32_t>("i32"),
        check_type<std::int64_t>("i64");
    check_type<std::uint8_t>("u8"), check_type<std::uint16_t>("u16"),
        check_type<std::uint32_t>("u32"), check_type<std::uint64_t>("u64");
    check_type<float>("f32"), check_type<double>("f64");
}

TEST_CASE("NaNs are left out wherever they stand and the two zeros are equal") {
    CHECK(printed_for(bytes_of<double>({1.0, -0.0, -1.0}), "--raw f64") == "-0.0\n");
    CHECK(printed_for(bytes_of<double>({0.0, -0.0}), "--raw f64 -k 1") == "0.0\n");
    CHECK(printed_for(bytes_of<float>({INFINITY, 0.1F, -INFINITY}), "--raw f32") == "0.1\n");
    CHECK(printed_for(bytes_of<double>({NAN, 5, 1, NAN, 3}), "--raw f64") == "3.0\n");
    for (const std::size_t place : {0, 63, 64, 500, 999}) {
        std::vector<double> numbers(1000, 1.0);
        numbers[place] = NAN;
        CHECK_CONTAINS(printed_for(bytes_of(numbers), "--raw f64 --json"), "\"skipped\": 1,");
    }
    // A long array is searched in parts, on several threads.
    std::vector<float> many((1 << 22) + 9, 1.0F);
    CHECK_CONTAINS(printed_for(bytes_of(many), "--raw f32 -k N-3 --json"), "\"index\": 4194309,");
    many.back() = NAN;
    CHECK_CONTAINS(printed_for(bytes_of(many), "--raw f32 --json"), "\"skipped\": 1,");
    CHECK_CONTAINS(printed_for(bytes_of<float>({NAN}), "--raw f32"), "no values");
}

TEST_CASE("a .npy file is read in every version and order") {
    const std::string data = bytes_of<std::int16_t>({1, 2, 3, 4, 5, 6}, true);
    for (const int version : {1, 2, 3})
        CHECK(printed_for(npy("'>i2'", "False", "(3, 2)", data, static_cast<char>(version))) ==
              "3\n");
    CHECK(printed_for(npy("'>i2'", "False", "(3, 2)", data), "--column 2") == "4\n");
    CHECK(printed_for(npy("'>i2'", "True", "(3, 2)", data), "--column 2") == "5\n");
    CHECK(printed_for(npy("'|u1'", "False", "()", "\x07")) == "7\n");
}

TEST_CASE("a short file and a lying header and an unsupported type are named") {
    CHECK_CONTAINS(printed_for(npy("'<i4'", "False", "(3,)", "12345678")),
                   "cut short: its header promises 12 bytes");
    CHECK_CONTAINS(printed_for(npy("'<i4'", "False", "(1,)", "12345678")), "too long");
    CHECK_CONTAINS(printed_for(npy("'<i4'", "False", "(4294967296, 4294967296)", "")),
                   "impossible shape");
    CHECK_CONTAINS(printed_for(npy("'<i4'", "False", "(-1,)", "")), "valid shape");
    CHECK_CONTAINS(printed_for(npy("'<c8'", "False", "(1,)", "12345678")),
                   "unsupported type \"<c8\"");
    CHECK_CONTAINS(printed_for(npy("[('a', '<i4')]", "False", "(1,)", "1234")), "records");
    CHECK_CONTAINS(printed_for(npy("'<i4'", "False", "(1,)", "1234", 4)), "version 4");
    CHECK_CONTAINS(printed_for(npy("'<i4'", "False", "(1,)", "1234").substr(0, 30)),
                   "within its header");
    CHECK_CONTAINS(printed_for(npy("'<i4'", "False", "(1, 1)", "1234"), "--column 2"),
                   "columns 1 to 1");
    CHECK_CONTAINS(printed_for("12345", "--raw i32"), "no multiple of 4");
    CHECK_CONTAINS(printed_for("1234", "--raw f8"), "no type");
}

TEST_CASE("a file that shrinks during the run is an error") {
    Folder folder;
    const auto input =
        read_keys(folder.write("f", bytes_of(generate("random", 50'000))), {.raw = "i64"});
    std::filesystem::resize_file(folder.path("f"), 100);
    run_algorithm(*input, 9, find_algorithm("sample-filter"));
    CHECK_CONTAINS(error_of([&] { input->require_unchanged(); }), "shrank");
}

TEST_CASE("the command reports a file that shrinks under it") {
    // The run waits on its full pipe until the file is cut, and makes too few comparisons to look
    // meanwhile.
    Folder folder;
    folder.write("f", bytes_of(generate("random", 12'000)));
    const Output output = folder.shell(
        "wordram sort f --raw i64 | { read -r first; truncate -s 0 f; cat > /dev/null; }");
    CHECK_CONTAINS(output.err, "f shrank during the run");
}

TEST_CASE("positions beyond 2^32 work" * doctest::test_suite("slow")) {
    const auto json =
        shell(
            R"(truncate -s 4300000000 f && printf '\7' >> f && ulimit -d 262144 && wordram select f --raw u8 -k N --json)")
            .json();
    CHECK(json.at("/answer/index") == "4300000000");
}

TEST_CASE("floats of 16 bits and missing numbers are read, with the array's own index") {
    using namespace std::string_literals;
    Folder folder;
    // NaN, -999, 2.5, the least float above 0, and minus infinity.
    folder.write("f", "\0\x7e\xce\xe3\0\x41\x01\0\0\xfc"s);
    CHECK(folder.shell("wordram sort f --raw f16 --quiet").out ==
          "-inf\n-999.0\n5.9604645e-08\n2.5\n");
    const auto json = folder.shell("wordram select f --raw f16 --missing -999 -k N --json").json();
    CHECK(json.at("/answer/index") == "0");
    CHECK(json.at("/answer/array_index") == "2");
    CHECK(json.at("/skipped") == "2");
    CHECK(folder.shell("wordram select f --raw u8 --missing 0 --missing 300 -k 1").out == "1\n");
    CHECK_CONTAINS(folder.shell("wordram select f --raw u8 --missing NA").err, "is not a number");
}

}  // namespace
}  // namespace wordram::test
