#include <algorithm>
#include <stdexcept>

#include <wordram/machine/block_compare.hpp>
#include <wordram/machine/digits.hpp>
#include <wordram/machine/run.hpp>
#include <wordram/machine/tape.hpp>

namespace wordram::detail {
namespace {

constexpr std::uint64_t comparisons_between_reports = 1 << 20;
constexpr std::uint64_t max_depth = 10'000;
constexpr std::size_t allocations_in_a_fault = 5;

std::uint64_t limit(const std::optional<std::uint64_t>& budget) {
    return std::min(budget.value_or(max_budget), max_budget);
}

}  // namespace

void no_run() { throw std::logic_error("a wordram machine type was used outside a run"); }

Run::Run(const Keys& keys, const Setup& setup, unsigned word_bits)
    : keys_(keys),
      setup_(setup),
      outer_meter_(meter),
      size_(keys.size()),
      space_bits_(limit(setup.budget.space_bits)),
      step_limit_(limit(setup.budget.steps)),
      head_(size_),
      candidates_(size_),
      random_(setup.seed),
      copy_(size_, setup.integers),
      phases_{{"main", 1, {}}} {
    meter = {.steps_left = static_cast<std::int64_t>(step_limit_),
             .word_bits = word_bits,
             .word_max = low_mask(word_bits),
             .observed = setup.observer != nullptr,
             .rounds_are_watched = setup.rounds != nullptr,
             .run = this};
}

Run::~Run() { meter = outer_meter_; }

void Run::execute(const std::function<void(const Tape&)>& program) {
    const bool is_plain = setup_.model == Model::random_access && !meter.observed;
    const bool has_landmarks = profile() != nullptr && !profile()->is_by_instruction();
    const Tape tape{
        {.size = size_,
         .plain_reads = is_plain ? size_ : 0,
         .plain_keys = meter.observed || has_landmarks ? nullptr : plain_keys_,
         .blocks = has_landmarks ? BlockComparer{} : block_comparer_for(keys_.as_plain())}};
    const HostWork before_and_after;
    if (sigsetjmp(way_out_, 0) != 0) {
        meter.in_algorithm = false;
        out_of_host_stack({});
    }
    meter.in_algorithm = true;
    program(tape);
    meter.in_algorithm = false;
    require_empty_workspace();
    if (const auto changed = copy_.first_change()) {
        raise(FaultKind::model,
              "the tape is not restored: cell " + grouped(*changed) + " has changed", {});
    }
}

void Run::abandon() noexcept { siglongjmp(way_out_, 1); }

void Run::out_of_host_stack(Where where) {
    raise(FaultKind::depth,
          "the host's stack is full: the recursion does not end, or keeps large host variables",
          where);
}

void Run::require_empty_workspace() {
    const std::uint64_t live = live_bits();
    if (live == 0) return;
    if (live > space_bits_) {
        raise(FaultKind::escape, "the run released workspace that it never took", {});
    }
    std::string names;
    for (const auto& part : workspace_.breakdown(live))
        names += (names.empty() ? "" : ", ") + part.name;
    raise(FaultKind::escape,
          "workspace outlives the run: " + counted(live, "bit") + " (" + names + ")", {});
}

Cost Run::cost() const {
    std::uint64_t peak_bits = 0;
    for (const PhaseCost& phase : phases_) peak_bits = std::max(peak_bits, phase.cost.peak_bits);
    return {.steps = steps(),
            .comparisons = comparisons(),
            .reads = meter.reads,
            .passes = passes_,
            .peak_bits = peak_bits};
}

std::vector<PhaseCost> Run::phases() {
    switch_phase(phase_);
    return phases_;
}

FaultReport Run::describe(FaultKind kind, std::string message, Where where) const {
    FaultReport report;
    report.kind = kind;
    report.message = std::move(message);
    if (where.line() != 0)
        report.location = where.file_name() + (":" + std::to_string(where.line()));
    report.phase = phases_[phase_].name;
    report.step = steps();
    return report;
}

void Run::raise(FaultReport report) {
    if (!first_fault_) first_fault_ = std::move(report);
    raise_recorded();
}

void Run::record(FaultKind kind, std::string message) {
    if (!first_fault_) first_fault_ = describe(kind, std::move(message), {});
}

void Run::raise_recorded() const {
    meter.observed = false;  // An observer last sees the fault, not the unwinding.
    meter.rounds_are_watched = false;
    throw_fault(first_fault_.value());
}

void Run::raise(FaultKind kind, std::string message, Where where) {
    raise(describe(kind, std::move(message), where));
}

void Run::out_of_steps() {
    meter.steps_left = 0;
    raise(FaultKind::steps, "the run needs more than its budget of " + counted(step_limit_, "step"),
          {});
}

void Run::report_progress() const {
    if (first_fault_) raise_recorded();
    if (setup_.on_progress) setup_.on_progress({cost(), phases_[phase_].name, candidates_});
}

void Run::comparison_checkpoint(Where where) {
    meter.comparisons_left = 0;
    const std::uint64_t allowed = limit(setup_.budget.comparisons);
    if (comparisons_granted_ == allowed) {
        raise(FaultKind::comparisons,
              "the run needs more than its budget of " + counted(allowed, "comparison"), where);
    }
    report_progress();
    const std::uint64_t grant =
        std::min(allowed - comparisons_granted_, comparisons_between_reports);
    comparisons_granted_ += grant;
    meter.comparisons_left = static_cast<std::int64_t>(grant) - 1;
}

void Run::require_room(std::uint64_t bits, const char* name, Where where) {
    const std::uint64_t live = live_bits();
    if (bits <= space_bits_ - live) return;
    const std::string what = name == nullptr ? "a variable" : '"' + std::string(name) + '"';
    FaultReport report =
        describe(FaultKind::space,
                 what + " needs " + counted(bits, "bit") + ", but " + grouped(space_bits_ - live) +
                     " of S = " + grouped(space_bits_) + " are free",
                 where);
    report.largest = workspace_.breakdown(live);
    report.largest.resize(std::min(report.largest.size(), allocations_in_a_fault));
    raise(std::move(report));
}

void Run::pass_peak(std::uint64_t bits, const char* name, Where where) {
    vacate(bits);
    require_room(bits, name, where);
    // Recursion that keeps a variable passes the peak on every level.
    if (host_stack_.is_nearly_full()) out_of_host_stack(where);
    phases_[phase_].cost.peak_bits = live_bits() + bits;
    meter.headroom = 0;
    if (name != nullptr) return;  // An array is reported when it is made.
    if (profile() != nullptr) profile()->reach_peak(live_bits());
    detail::emit(EventKind::peak);
}

void Run::enter_frame(Where where) {
    if (depth_ == max_depth) {
        const HostWork host_work;
        raise(FaultKind::depth, "the recursion is more than " + grouped(max_depth) + " frames deep",
              where);
    }
    ++depth_;
}

void Run::begin_pass(Where where) {
    if (passes_ == limit(setup_.budget.passes)) {
        raise(FaultKind::passes,
              "the run needs more than its budget of " + counted(passes_, "pass", "passes"), where);
    }
    ++passes_;
    head_ = 0;
    detail::emit(EventKind::rewind, {passes_});
}

void Run::switch_phase(std::size_t next) noexcept {
    const std::uint64_t live = live_bits();
    const Cost now = cost();
    Cost& spent = phases_[phase_].cost;
    spent.steps += now.steps - cost_at_switch_.steps;
    spent.comparisons += now.comparisons - cost_at_switch_.comparisons;
    spent.reads += now.reads - cost_at_switch_.reads;
    spent.passes += now.passes - cost_at_switch_.passes;
    cost_at_switch_ = now;
    phase_ = next;
    std::uint64_t& peak_bits = phases_[phase_].cost.peak_bits;
    peak_bits = std::max(peak_bits, live);
    meter.headroom = static_cast<std::int64_t>(peak_bits - live);
}

std::size_t Run::enter_phase(const char* name) {
    std::size_t next = 0;
    while (next < phases_.size() && phases_[next].name != name) ++next;
    if (next == phases_.size()) phases_.push_back({name, 0, {}});
    ++phases_[next].entries;
    const std::size_t outer = phase_;
    switch_phase(next);
    if (profile() != nullptr) profile()->enter_phase(name, steps());
    if (meter.rounds_are_watched) begin_round(name, candidates_);
    detail::emit(EventKind::enter, {}, name);
    return outer;
}

void Run::begin_round(const char* name, std::uint64_t size) const noexcept {
    rounds()->begin(name, size, {steps(), comparisons(), live_bits()});
}

void Run::end_round(std::uint64_t left) const noexcept {
    const bool was_in_algorithm = std::exchange(meter.in_algorithm, false);
    rounds()->end(left, {steps(), comparisons(), live_bits()});
    meter.in_algorithm = was_in_algorithm;
}

void Run::leave_phase(std::size_t outer) noexcept {
    if (meter.rounds_are_watched) end_round(candidates_);
    // A Phase that outlived its own run may name a phase that this run does not have.
    switch_phase(std::min(outer, phases_.size() - 1));
    if (profile() != nullptr) HostWork()->profile()->leave_phase(steps());
    detail::emit(EventKind::leave);
}

}  // namespace wordram::detail
