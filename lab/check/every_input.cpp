#include <algorithm>
#include <atomic>
#include <cmath>
#include <mutex>

#include <wordram/lab/check/branching_keys.hpp>
#include <wordram/lab/check/every_input.hpp>
#include <wordram/lab/check/work.hpp>
#include <wordram/lab/host/parallel.hpp>
#include <wordram/lab/input/fixed_point_input.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/problems/support/known_order.hpp>

namespace wordram {
namespace {

using Path = BranchingKeys::Path;

/// No algorithm that ends needs this many for a few keys.
constexpr std::uint64_t steps_before_cut_off = 30'000'000;
/// The tree is cut at this depth into subtrees, which are shared among the jobs.
constexpr std::size_t depth_of_a_share = 7;
constexpr std::uint64_t branches_in_an_estimate = 256;
constexpr std::uint64_t work_of_a_leaf = 2500;
constexpr double most_work_of_a_proof = 4e12;

/// One job's way through the leaves below a path.
class Walk {
public:
    Walk(const Plan& plan, const Path& start, bool has_own_step_limit)
        : plan_(plan), tree_(plan.n, start), has_own_step_limit_(has_own_step_limit) {
        found.n = plan.n;
        if (!plan.algorithm->reads_integers) return;
        keys_.assign(start.begin(), start.end());
        fixed_ = keys_.size();
        keys_.resize(plan.n);
    }

    /// Runs the current leaf. Returns whether all is well.
    bool visit();
    bool next(std::size_t depth = ~std::size_t{0});
    /// Returns one over the chance of the leaf that was visited.
    double visit_at_random(SplitMix& random);
    [[nodiscard]] Path path(std::size_t depth) const;

    Exhaustion found;

private:
    [[nodiscard]] bool has_tree() const { return !plan_.algorithm->reads_integers; }
    /// Leaves an input on which the answer is wrong in `keys_`, if the leaf has one.
    bool is_right_on_the_leaf(const Execution& done);
    void fail(const Execution& done);

    const Plan& plan_;
    BranchingKeys tree_;
    bool has_own_step_limit_;
    std::vector<std::int64_t> keys_;
    std::size_t fixed_ = 0;
};

bool Walk::is_right_on_the_leaf(const Execution& done) {
    const Problem& problem = plan_.problem();
    const auto is_right = [&] {
        return done.objection(problem, {Int64Keys{keys_}, plan_.arguments}).empty();
    };
    if (!is_right()) return false;
    if (!has_tree()) return true;
    const Proof proof = done.proof(problem, {Int64Keys{keys_}, plan_.arguments}, tree_.facts());
    if (proof.status == Proof::Status::proved) return true;
    if (proof.status == Proof::Status::refuted) {
        keys_ = problems::KnownOrder{plan_.n, tree_.facts(), proof.supposed}.example();
        if (!is_right()) return false;
    }
    for (std::uint64_t later = 1; later < plan_.n; ++later) {
        for (std::uint64_t earlier = 0; earlier < later; ++earlier)
            (void)tree_.compare(earlier, later);
    }
    tree_.write_example(keys_);
    return is_right();
}

void Walk::fail(const Execution& done) {
    const bool is_cut_off =
        done.fault && done.fault->kind == FaultKind::steps && !has_own_step_limit_;
    found.status = is_cut_off ? Exhaustion::Status::cut_off : Exhaustion::Status::refuted;
    found.counterexample = {keys_, plan_.arguments};
    const FixedPointInput shown{keys_};
    if (is_cut_off)
        found.reason = "a run was cut off after " + counted(done.cost.steps, "step");
    else if (done.fault)
        found.reason = std::string(name_of(done.fault->kind)) + " fault: " + done.fault->message;
    else
        found.reason = "wrong answer: " + done.objection(plan_.problem(), {shown, plan_.arguments,
                                                                           key_text_of(shown)});
}

bool Walk::visit() {
    const Execution done = has_tree() ? execute(plan_, tree_) : execute(plan_, Int64Keys{keys_});
    if (has_tree()) tree_.write_example(keys_);
    ++found.leaves;
    found.has_drawn = found.has_drawn || done.has_drawn;
    found.work += done.cost.steps * work_of_a_step(*plan_.algorithm) + work_of_a_leaf;
    if (!plan_.problem().source.empty()) found.work += 2 * work_of_judging(20 * plan_.n * plan_.n);
    if (done.fault || !is_right_on_the_leaf(done)) {
        fail(done);
        return false;
    }
    for (const Resource resource : all_resources) {
        SmallInput& input = found.worst_inputs.at(static_cast<std::size_t>(resource));
        if (input.keys.empty() || spent(done.cost, resource) > spent(found.worst, resource))
            input = {keys_, plan_.arguments};
    }
    raise_to(found.worst, done.cost);
    return true;
}

bool Walk::next(std::size_t depth) {
    if (has_tree()) return tree_.next(depth);
    for (std::size_t cell = std::min(depth, keys_.size()); cell > fixed_; --cell) {
        if (++keys_[cell - 1] < small_values) return true;
        keys_[cell - 1] = 0;
    }
    return false;
}

double Walk::visit_at_random(SplitMix& random) {
    tree_.next_at_random(random);
    for (std::int64_t& key : keys_) key = static_cast<std::int64_t>(random.next() % small_values);
    visit();
    return has_tree() ? tree_.odds() : std::pow(small_values, plan_.n);
}

Path Walk::path(std::size_t depth) const {
    if (has_tree()) return tree_.path(depth);
    return {keys_.begin(),
            keys_.begin() + static_cast<std::ptrdiff_t>(std::min(depth, keys_.size()))};
}

void add_to(Exhaustion& whole, const Exhaustion& part) {
    whole.leaves += part.leaves;
    whole.work += part.work;
    whole.has_drawn = whole.has_drawn || part.has_drawn;
    for (const Resource resource : all_resources) {
        const auto place = static_cast<std::size_t>(resource);
        if (whole.worst_inputs.at(place).keys.empty() ||
            spent(part.worst, resource) > spent(whole.worst, resource))
            whole.worst_inputs.at(place) = part.worst_inputs.at(place);
    }
    raise_to(whole.worst, part.worst);
    whole.status = part.status;
    whole.counterexample = part.counterexample;
    whole.reason = part.reason;
}

/// The problem's first choice comes first.
std::vector<Arguments> arguments_to_try(const Request& request, std::uint64_t n) {
    const Problem& problem = problem_of(request);
    const Arguments asked = arguments_asked(request, n);
    std::vector<Arguments> all;
    const auto add = [&](Arguments arguments) {
        for (const auto& [name, values] : asked) arguments[name] = values;
        arguments = settle_arguments(problem, arguments, n);
        if (std::find(all.begin(), all.end(), arguments) == all.end()) all.push_back(arguments);
    };
    const Problem::Argument* rank = rank_argument(problem);
    for (Arguments arguments : trials_of(problem, n)) {
        add(arguments);
        for (std::uint64_t k = 1; k <= n && rank != nullptr; ++k) {
            arguments[rank->name] = {k};
            add(arguments);
        }
    }
    return all;
}

Request with_arguments(Request request, const Arguments& arguments) {
    request.ranks = request.quantiles = {};
    request.arguments = request_for(*request.algorithm, arguments).arguments;
    return request;
}

}  // namespace

EveryInput::EveryInput(const Request& request, std::uint64_t n)
    : has_own_step_limit_(request.budgets.steps.has_value()) {
    if (n > BranchingKeys::most_keys) {
        throw std::invalid_argument("there are too many inputs of " + counted(n, "key") +
                                    " to try them all; begin with -n 8");
    }
    const std::vector<std::int64_t> stand_ins(n, small_values - 1);
    for (const Arguments& arguments : arguments_to_try(request, n)) {
        Plan& plan =
            plans_.emplace_back(plan_for(with_arguments(request, arguments), Int64Keys{stand_ins}));
        if (!has_own_step_limit_) plan.budget.steps = steps_before_cut_off;
    }
}

EveryInput::Estimate EveryInput::estimate() const {
    const std::uint64_t branches =
        std::max<std::uint64_t>(branches_in_an_estimate / plans_.size(), 8);
    SplitMix random{1};
    Estimate estimate;
    for (const Plan& plan : plans_) {
        Walk walk{plan, {}, has_own_step_limit_};
        for (std::uint64_t branch = 0; branch < branches; ++branch) {
            walk.found.work = 0;
            const double leaves = walk.visit_at_random(random) / static_cast<double>(branches);
            estimate.leaves += leaves;
            estimate.work += leaves * static_cast<double>(walk.found.work);
            if (walk.found.status == Exhaustion::Status::proved) continue;
            estimate.failure = walk.found;
            return estimate;
        }
    }
    return estimate;
}

Exhaustion EveryInput::exhaust(unsigned jobs,
                               const std::function<void(std::uint64_t)>& on_progress) const {
    const std::size_t depth = plans_[0].algorithm->reads_integers ? 3 : depth_of_a_share;
    std::vector<std::pair<const Plan*, Path>> shares;
    for (bool is_well = true; const Plan& plan : plans_) {
        Walk walk{plan, {}, has_own_step_limit_};
        for (bool has_more = is_well; has_more; has_more = is_well && walk.next(depth)) {
            const Path before = walk.path(depth);
            is_well = walk.visit();
            shares.emplace_back(&plan, plan.algorithm->reads_integers ? before : walk.path(depth));
        }
    }

    // A share gives up only for a failure in an earlier one, so the first failure is always found.
    std::vector<Exhaustion> parts(shares.size());
    std::atomic<std::size_t> first_failed = shares.size();
    std::mutex telling;
    std::uint64_t leaves = 0;
    in_parallel(shares.size(), jobs, [&](std::size_t share) {
        constexpr std::uint64_t leaves_between_reports = 1 << 12;
        Walk walk{*shares[share].first, shares[share].second, has_own_step_limit_};
        while (share < first_failed && walk.visit() && walk.next()) {
            if (!on_progress || walk.found.leaves % leaves_between_reports != 0) continue;
            const std::scoped_lock lock{telling};
            on_progress(leaves += leaves_between_reports);
        }
        const std::scoped_lock lock{telling};
        leaves += walk.found.leaves % leaves_between_reports;
        if (on_progress) on_progress(leaves);
        if (walk.found.status != Exhaustion::Status::proved)
            first_failed = std::min<std::size_t>(first_failed, share);
        parts[share] = std::move(walk.found);
    });

    Exhaustion whole{.n = plans_[0].n};
    for (const Exhaustion& part : parts) {
        if (whole.status == Exhaustion::Status::proved) add_to(whole, part);
    }
    if (whole.status == Exhaustion::Status::proved && plans_[0].algorithm->reads_integers)
        whole.status = Exhaustion::Status::small_values;
    return whole;
}

Exhaustion prove(const Request& request, std::uint64_t n, unsigned jobs,
                 const std::function<void(double, std::uint64_t)>& on_progress) {
    const EveryInput inputs{request, n};
    const EveryInput::Estimate estimate = inputs.estimate();
    if (estimate.failure) return *estimate.failure;
    if (estimate.work > most_work_of_a_proof) {
        throw std::invalid_argument(
            "every input of " + counted(n, "key") + " would take about 10^" +
            std::to_string(std::lround(std::log10(estimate.leaves))) +
            " runs, which is over an hour's work; try a smaller -n" +
            (inputs.choices_of_arguments() > 1 ? ", or one rank with -k" : ""));
    }
    if (!on_progress) return inputs.exhaust(jobs);
    return inputs.exhaust(jobs, [&](std::uint64_t leaves) {
        on_progress(std::min(static_cast<double>(leaves) / estimate.leaves, 0.99), leaves);
    });
}

Request request_on(Request request, const SmallInput& input) {
    request.input = {};
    for (const std::int64_t key : input.keys) request.input.keys.push_back(std::to_string(key));
    return with_arguments(std::move(request), input.arguments);
}

}  // namespace wordram
