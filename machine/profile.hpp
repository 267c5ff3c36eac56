// A run's costs by the place in the algorithm that incurs them. Profiling changes no count.
//
// A program's interpreter charges each instruction to a site of its own. C++ has no instructions
// that the machine could see, so its steps go to the *stretch* between two landmarks: a comparison
// at some line, or the start or end of a phase. Either way the sites' steps add up to the total.
#pragma once

#include <cstdint>
#include <string_view>
#include <unordered_map>
#include <vector>

#include <wordram/machine/cost.hpp>
#include <wordram/machine/meter.hpp>

namespace wordram {

/// Its texts belong to the algorithm, and live as long as that does.
struct Site {
    enum class Kind : std::uint8_t {
        instruction,
        loop,     ///< An instruction that can cost without bound: a jump back, or an allocation.
        frames,   ///< All the calls of one function of a program.
        stretch,  ///< From the landmark at `from_line` to the one at `line`. 0 is a phase's border.
        comparison,
        array,  ///< All of one name.
        variables,
    };

    Kind kind{};
    std::uint64_t key = 0;       ///< The same in every run of the algorithm, and never 0.
    std::string_view name = {};  ///< Of the function, the phase or the array.
    std::string_view file = {};
    std::uint32_t line = 0;
    std::uint32_t from_line = 0;

    std::uint64_t runs = 0;
    Cost cost = {};  ///< Its `peak_bits` are the most that it held at one time.
    std::uint64_t live_bits = 0;

    void hold(std::uint64_t bits) {
        live_bits += bits;
        if (live_bits > cost.peak_bits) cost.peak_bits = live_bits;
    }
};

class Profile {
public:
    /// With `by_instruction`, an interpreter makes the sites and says which is current.
    explicit Profile(bool by_instruction);

    [[nodiscard]] bool is_by_instruction() const { return by_instruction_; }

    /// During a comparison: a number for where it is made, the same at every N. In a program it
    /// tells the callers of a function apart, and in C++ the phases.
    [[nodiscard]] std::uint16_t asking_site() const;

    // What the machine reports. `steps` is the total so far.
    void compare(detail::Where where, std::uint64_t steps);
    void enter_phase(const char* name, std::uint64_t steps);
    void leave_phase(std::uint64_t steps);
    /// Returns the site, for `release`.
    std::uint32_t allocate(const char* name, std::uint64_t bits);
    void release(std::uint32_t site, std::uint64_t bits);
    void reach_peak(std::uint64_t live_bits);
    void finish(std::uint64_t steps);

    std::vector<Site> sites;
    // What an interpreter keeps up to date.
    std::uint32_t current = 0;
    std::uint32_t caller = 0;

private:
    /// A way that the run has taken from one landmark to the next.
    struct Way {
        std::uintptr_t place;
        const char* phase;
        std::uint32_t landmark;
        std::uint32_t stretch;
    };
    struct Landmark {
        std::uint64_t key;
        std::uint32_t line;
        std::uint32_t comparison;  ///< Its site, if it has a line.
        std::vector<Way> ways;
    };

    void reach(detail::Where where, std::uint64_t steps);
    Way add_way(detail::Where where);
    std::uint32_t site_like(const Site& site);

    bool by_instruction_;
    std::vector<Landmark> landmarks_;
    std::uint32_t last_ = 0;
    std::uint64_t steps_at_last_ = 0;
    std::vector<const char*> phases_{"main"};
    const char* phase_at_last_ = "main";
    std::unordered_map<std::uint64_t, std::uint32_t> site_of_key_;
    std::uint64_t array_bits_ = 0;
};

}  // namespace wordram
