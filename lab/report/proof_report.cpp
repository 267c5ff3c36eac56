#include <wordram/lab/report/proof_report.hpp>
#include <wordram/lab/report/table.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/problems/questions.hpp>

namespace wordram {

std::string status_of(const Exhaustion& found) {
    if (found.status == Exhaustion::Status::proved) return "ok";
    return found.status == Exhaustion::Status::refuted ? "refuted" : "inconclusive";
}

std::string reason_of(const Exhaustion& found) {
    if (found.status != Exhaustion::Status::small_values) return found.reason;
    return "it reads the bits of keys, so it was run only on every tape of the numbers 0 to " +
           std::to_string(small_values - 1) + ", and is right on those";
}

std::string proof_text(const Exhaustion& found, const Request& request,
                       const CommandFor& command_for) {
    const std::string name = printable(request.algorithm->name);
    if (!found.counterexample.keys.empty()) {
        return name + ": " + status_of(found) + " on " + counted(found.n, "key") + "\n" +
               wrapped(printable(found.reason), "  ", "  ") + "    " +
               printable(command_for(request_on(request, found.counterexample))) + "\n";
    }
    std::string text =
        found.status == Exhaustion::Status::proved
            ? "right on every input of " + counted(found.n, "key") +
                  (found.has_drawn ? " under seed " + std::to_string(request.seed) : "")
            : "inconclusive: " + reason_of(found);
    text = wrapped(name + ": " + text + " (" + counted(found.leaves, "run") + ")", "", "  ");
    std::vector<Row> rows{{"", "at worst", "on the keys", ""}};
    for (const Resource resource :
         {Resource::steps, Resource::comparisons, Resource::space, Resource::passes}) {
        if (resource == Resource::passes && found.worst.passes == 0) continue;
        const SmallInput& input = found.worst_inputs.at(static_cast<std::size_t>(resource));
        std::string keys;
        for (const std::int64_t key : input.keys)
            keys += (keys.empty() ? "" : " ") + std::to_string(key);
        rows.push_back({resource == Resource::space ? "peak bits" : name_of(resource),
                        grouped(spent(found.worst, resource)), keys,
                        text_of(problem_of(request), input.arguments)});
    }
    return text + table(rows, "lrll", "  ");
}

}  // namespace wordram
