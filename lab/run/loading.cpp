#include <algorithm>

#include <wordram/lab/host/small_file.hpp>
#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/lab/input/generators.hpp>
#include <wordram/lab/run/loading.hpp>
#include <wordram/lab/run/played.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/built_in.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/programs/library.hpp>
#include <wordram/programs/problem_file.hpp>

namespace wordram {
namespace {

const Problem::Generator* own_generator(const Problem& problem, const std::string& kind) {
    for (const Problem::Generator& generator : problem.generators) {
        if (generator.name == kind) return &generator;
    }
    return nullptr;
}

[[noreturn]] void no_such_generator(const Problem& problem, const std::string& kind) {
    for (const Problem& other : problems::built_in()) {
        if (own_generator(other, kind) == nullptr) continue;
        throw std::invalid_argument("the generator " + kind + " belongs to the problem " +
                                    other.name + ", and this is " + problem.name);
    }
    if (kind == own_generator_name && !problem.file.empty())
        throw std::invalid_argument(problem.file +
                                    " has no `def generate(n)`; name a generator, such as random");
    std::vector<std::string> names = generator_names(problem);
    for (const std::string& name : adversary_names()) names.push_back(name);
    throw std::invalid_argument(unknown_name("generator", kind, names));
}

}  // namespace

std::vector<std::string> generator_names(const Problem& problem) {
    std::vector<std::string> names = generator_names();
    for (const Problem::Generator& generator : problem.generators) {
        if (std::find(names.begin(), names.end(), generator.name) == names.end())
            names.push_back(generator.name);
    }
    return names;
}

std::vector<std::int64_t> generate(const Problem& problem, const Arguments& arguments,
                                   const std::string& kind, std::uint64_t n, std::uint64_t seed) {
    const Problem::Generator* own = own_generator(problem, kind);
    if (own == nullptr) {
        const std::vector<std::string> common = generator_names();
        if (std::find(common.begin(), common.end(), kind) == common.end())
            no_such_generator(problem, kind);
        return generate(kind, n, seed);
    }
    require_room_for_keys(n);
    std::vector<std::int64_t> keys = own->make(n, arguments, seed);
    if (keys.size() != n) {
        throw std::invalid_argument("the generator " + in_quotes(kind) + " made " +
                                    counted(keys.size(), "key") + " for N = " + grouped(n));
    }
    return keys;
}

std::shared_ptr<const Input> load_input(const Request& request, const ReadProgress& progress) {
    const InputRequest& input = request.input;
    if (input.generator.empty()) {
        return input.keys.empty() ? read_keys(input.path, input.format, progress)
                                  : input_of_texts(input.keys);
    }
    if (is_played(input.generator))
        return std::make_shared<FixedPointInput>(generate("sorted", input.n));
    const Problem& problem = problem_of(request);
    const Arguments arguments =
        settle_arguments(problem, arguments_asked(request, input.n), input.n);
    return std::make_shared<FixedPointInput>(
        generate(problem, arguments, input.generator, input.n, request.seed));
}

const Problem& load_problem(const std::string& name, const Catalogue& catalogue) {
    constexpr std::uint64_t longest_problem = 1 << 20;
    if (!name.ends_with(".py")) return find_problem(name, catalogue);
    return problem_of_source(name, start_of_file(name, longest_problem + 1));
}

Algorithm load_program(const std::string& path, const program::Limits& limits,
                       const std::vector<const Problem*>& problems) {
    return algorithm_of_source(path, start_of_file(path, limits.source_bytes + 1), limits,
                               problems);
}

}  // namespace wordram
