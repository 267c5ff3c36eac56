#include <algorithm>
#include <bit>

#include <wordram/machine/profile.hpp>
#include <wordram/machine/split_mix.hpp>

namespace wordram {
namespace {

std::uint64_t mixed(std::uint64_t key, std::uint64_t number) {
    return SplitMix{key * 3 + number}.next() | 1;
}

std::uint64_t mixed(std::uint64_t key, std::string_view text) {
    for (const char letter : text) key = mixed(key, static_cast<unsigned char>(letter));
    return key;
}

/// The folders differ from one build to the next.
std::string_view without_folders(std::string_view path) { return path.substr(path.rfind('/') + 1); }

}  // namespace

Profile::Profile(bool by_instruction) : by_instruction_(by_instruction), landmarks_(1) {
    if (!by_instruction) site_like({Site::Kind::variables, 1});
}

std::uint16_t Profile::asking_site() const {
    const std::uint64_t key =
        by_instruction_ ? mixed(mixed(0, current), caller) : landmarks_[last_].key;
    return static_cast<std::uint16_t>(key >> 48);
}

std::uint32_t Profile::site_like(const Site& site) {
    const auto [entry, is_new] = site_of_key_.try_emplace(site.key, sites.size());
    if (is_new) sites.push_back(site);
    return entry->second;
}

/// Compilers disagree on columns, so the comparisons of one line share a landmark.
Profile::Way Profile::add_way(detail::Where where) {
    const std::string_view file = where.line() == 0 ? "" : without_folders(where.file_name());
    const std::uint64_t key = mixed(mixed(mixed(0, phases_.back()), file), where.line());
    const auto has_key = [&](const Landmark& each) { return each.key == key; };
    const auto next = static_cast<std::uint32_t>(
        std::find_if(landmarks_.begin(), landmarks_.end(), has_key) - landmarks_.begin());
    if (next == landmarks_.size()) {
        const Site comparison{Site::Kind::comparison, key, phases_.back(), file, where.line()};
        landmarks_.push_back(
            {key, where.line(), where.line() == 0 ? 0 : site_like(comparison), {}});
    }
    Landmark& last = landmarks_[last_];
    const Site stretch{
        Site::Kind::stretch, mixed(last.key, key), phase_at_last_, file, where.line(), last.line};
    return last.ways.emplace_back(
        Way{std::bit_cast<std::uintptr_t>(where), phases_.back(), next, site_like(stretch)});
}

void Profile::reach(detail::Where where, std::uint64_t steps) {
    const std::vector<Way>& ways = landmarks_[last_].ways;
    const auto known = std::find_if(ways.begin(), ways.end(), [&](const Way& way) {
        return way.place == std::bit_cast<std::uintptr_t>(where) && way.phase == phases_.back();
    });
    const Way way = known != ways.end() ? *known : add_way(where);
    ++sites[way.stretch].runs;
    sites[way.stretch].cost.steps += steps - steps_at_last_;
    steps_at_last_ = steps;
    last_ = way.landmark;
}

void Profile::compare(detail::Where where, std::uint64_t steps) {
    if (by_instruction_) return;
    reach(where, steps);
    Site& site = sites[landmarks_[last_].comparison];
    ++site.runs;
    ++site.cost.comparisons;
}

void Profile::enter_phase(const char* name, std::uint64_t steps) {
    if (by_instruction_) return;
    phases_.push_back(name);
    finish(steps);
}

void Profile::leave_phase(std::uint64_t steps) {
    if (phases_.size() == 1) return;
    phases_.pop_back();
    finish(steps);
}

void Profile::finish(std::uint64_t steps) {
    if (by_instruction_) return;
    reach({}, steps);
    phase_at_last_ = phases_.back();
}

std::uint32_t Profile::allocate(const char* name, std::uint64_t bits) {
    const std::uint32_t site =
        by_instruction_ ? current : site_like({Site::Kind::array, mixed(1, name), name});
    sites[site].hold(bits);
    array_bits_ += bits;
    return site;
}

void Profile::release(std::uint32_t site, std::uint64_t bits) {
    sites[site].live_bits -= bits;
    array_bits_ -= bits;
}

void Profile::reach_peak(std::uint64_t live_bits) {
    if (by_instruction_) return;
    sites[0].cost.peak_bits = std::max(sites[0].cost.peak_bits, live_bits - array_bits_);
}

}  // namespace wordram
