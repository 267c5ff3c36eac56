// The interpreter: one loop for plain and tagged programs, and the instructions behind it.
//
// dispatch.cpp has the loop, with the cases that programs spend their time in. Every other case
// goes to `rare`, which hands it to the file for its kind. An instruction that needs a method of a
// class *traps*: it begins a call, and a Reply says what becomes of the result. So the host's stack
// never grows with the program's.
//
// A slot owns a reference to its object. An instruction borrows its operands, and lets go of the
// spent ones when it is done. A Slot that a function here returns is a new reference.
#pragma once

#include <optional>
#include <span>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/run.hpp>
#include <wordram/problems/questions.hpp>
#include <wordram/programs/interpreter/arithmetic.hpp>
#include <wordram/programs/interpreter/arrays.hpp>
#include <wordram/programs/interpreter/effort.hpp>

namespace wordram::program {

/// What is done beside running. `observed` profiles too, if the run has a profile.
enum class Watch { none, profiled, observed };

/// An error that a program can catch. If it does not, this becomes a fault.
struct Raised : Payload {
    Raised(std::string classes, std::string message, FaultKind kind = FaultKind::bounds)
        : classes(std::move(classes)), message(std::move(message)), kind(kind) {}

    std::string classes;  ///< Its own and its bases, with spaces between them.
    std::string message;
    FaultKind kind;
};

[[noreturn, gnu::cold]] void raise_index_error(const std::string& message);
[[noreturn, gnu::cold]] void raise_value_error(const std::string& message);
[[noreturn, gnu::cold]] void raise_division_by_zero();
/// Faults unless the run is that of an integer algorithm.
const KeyBits& require_key_values();

struct Search;

class Interpreter {
public:
    Interpreter(const Program& program, const Tape& tape, GivenArguments arguments,
                const Host& host);

    std::uint64_t solve();
    /// For a function of a problem's file.
    std::string evaluate(std::span<const std::string> arguments);

private:
    /// The instruction to go on with, in whichever call is then the current one.
    using Next = const Instruction*;

    /// A function made ready for this word size. Its jumps are relative, and it gives each slot in
    /// bytes from the frame's start.
    struct Linked {
        const Function* function = nullptr;
        std::vector<Instruction> code = {};
        std::vector<Slot> image = {};  ///< A new frame: its words, then its constants.
        std::size_t parameters = 0;
        std::size_t words = 0;
        std::uint64_t frame_bits = 0;
        bool is_library = false;
        std::uint32_t site = 0;  ///< Of its frames.
    };

    /// What the instruction that began a call does with the result.
    enum class Reply : std::uint8_t {
        values,  ///< It is a call itself, and takes b values.
        result,  ///< It writes the result to a.
        nothing,
        jump_if_true,
        jump_if_false,
        again,  ///< It writes the result to a, and starts again.
        item,   ///< It is a `next_item`, and the call is a generator.
    };

    /// The one after the current call stays laid out, with its constants, for the next call of the
    /// same function.
    struct Call {
        const Linked* linked = nullptr;
        Slot* slots = nullptr;
        std::size_t arrays = 0;           ///< How many there were before it.
        const Instruction* at = nullptr;  ///< Kept only outside the loop's own cases.
        std::uint32_t origin = 0;         ///< In the library: the site that asked for it.
        std::uint32_t line = 0;           ///< As last told to the observer.
        Reply reply = Reply::values;
        Object* generator = nullptr;
        std::vector<Slot> storage = {};
    };

    WORDRAM_INLINE static Slot& slot_in(Slot* slots, std::int32_t offset) {
        return *reinterpret_cast<Slot*>(reinterpret_cast<char*>(slots) + offset);
    }
    [[nodiscard]] Slot& at(std::int32_t offset) const { return slot_in(call_->slots, offset); }
    /// Of those among `operands`, which has a bit for each of a to d.
    template <unsigned operands = 15>
    WORDRAM_INLINE void let_go(const Instruction& in, Slot* slots) {
        const unsigned spent = in.spent & operands;
        if (spent == 0) return;
        if ((spent & 1) != 0) heap_.clear(slot_in(slots, in.a));
        if ((spent & 2) != 0) heap_.clear(slot_in(slots, in.b));
        if ((spent & 4) != 0) heap_.clear(slot_in(slots, in.c));
        if ((spent & 8) != 0) heap_.clear(slot_in(slots, in.d));
    }
    // The ways in which an instruction ends.
    Next done(const Instruction& in) {
        let_go(in, call_->slots);
        return &in + 1;
    }
    Next branch(const Instruction& in, bool jumps) { return done(in) + (jumps ? in.extra : 0); }
    Next finish(const Instruction& in, Slot result) {
        let_go(in, call_->slots);
        if (uses_tags_)
            heap_.give(at(in.a), result);
        else
            at(in.a).bits = result.bits;
        return &in + 1;
    }
    Next finish(const Instruction& in, std::uint64_t steps, Slot result) {
        detail::step(steps);
        return finish(in, result);
    }

    // linking.cpp
    void link(Linked& linked);
    std::optional<Slot> constant(const Constant& given);
    void make_sites();

    // entry.cpp
    void call_from_host(std::size_t function, std::int32_t results);
    /// Runs the top level and then `work`, and makes a fault of whatever goes wrong.
    void within_run(const std::function<void()>& work);
    std::uint64_t answer();
    void hand_over(Slot item);
    std::uint64_t answered(Slot position, const std::string& role);
    void locate_fault();

    // dispatch.cpp
    void run_from(Next first);
    /// Returns where to go on, or null once the call from the host has ended.
    template <bool tags, Watch watch>
    [[gnu::noinline]] Next run(Next next);
    template <bool tags, Watch watch>
    Call* push_call(Call* caller, const Instruction& in);
    template <bool tags, Watch watch>
    Call* pop_call(Call* ending, const Instruction& back);
    template <Watch watch>
    [[nodiscard, gnu::always_inline]] bool is_profiled() const {
        return watch == Watch::profiled || (watch == Watch::observed && profile_ != nullptr);
    }
    /// Charges the steps since it was last called to the current site.
    WORDRAM_INLINE void close_site() {
        profile_->sites[profile_->current].cost.steps += steps_left_ - detail::meter.steps_left;
        steps_left_ = detail::meter.steps_left;
    }

    // rare.cpp
    Next rare(const Instruction& in);
    Next free_instruction(const Instruction& in);
    [[nodiscard]] std::string kind_of(Slot value) const;
    /// For what would be a TypeError. "@" in the text stands for the kind of the value.
    [[noreturn, gnu::cold]] void wrong_kind(std::string text, Slot value) const;

    // calls.cpp
    Call* lay_out(const Linked& callee);
    Call* next_call();
    void open_frame(const Linked& callee, Reply reply);
    void announce_call();
    void close_frame();
    void announce_return(const Call& ended);
    Next trap(const Instruction& in, std::int32_t function, Reply reply,
              std::initializer_list<Slot> operands);
    Next trap(const Instruction& in, Helper helper, Reply reply,
              std::initializer_list<Slot> operands) {
        return trap(in, program_.helpers.at(static_cast<std::size_t>(helper)), reply, operands);
    }
    Next call_dynamically(const Instruction& in);
    Next call(Slot callee, std::span<const std::int32_t> keywords);
    Next enter(std::int32_t function, Reply reply, std::span<const std::int32_t> keywords = {},
               const Object* closure = nullptr);
    void bind_by_position(const Function& function, std::size_t count);
    void bind_by_name(const Function& function, std::int32_t name, Slot value);
    Slot default_of(const Linked& callee, std::size_t index, const Object* closure);
    Next leave(const Instruction& back);
    Next reply_with(Slot result, Reply reply);
    [[noreturn, gnu::cold]] void wrong_count(std::int32_t returned, std::int32_t wanted) const;

    // loops.cpp
    Next count(const Instruction& in);
    bool advances(const Instruction& in);
    Next iterate(const Instruction& in);
    Next next_item(const Instruction& in);
    Next generate();
    Next resume(const Instruction& in, Object& generator);
    Next yield(const Instruction& in);
    void suspend();

    // errors.cpp
    [[noreturn]] void raise(const Instruction& in);
    Next catch_error(const Raised& error);
    void leave_phases(const Call& call, std::optional<std::size_t> target);

    // numbers.cpp
    Next compute(const Instruction& in);
    Next compute_real(const Instruction& in);
    /// Of two numbers, or keys by their values: -1, 0 or 1.
    int order_of_numbers(Slot left, Slot right);
    /// Null if it is a float with a fraction. One that is too wide becomes the nearest that is not.
    std::optional<long long> whole_value(Slot number);
    std::uint64_t hash_of_number(Slot number);
    [[nodiscard]] static std::string digits_of(Slot number);
    std::optional<Slot> wide_constant(const std::string& digits);
    Slot load_wide(const detail::Field& cell, bool is_signed);
    void store_wide(const detail::Field& cell, bool is_signed, Slot value);
    Slot value_of(Slot element);
    Slot real_slot(double real);

    // comparisons.cpp
    Next test(const Instruction& in);
    Next compare(const Instruction& in);
    Next choose(const Instruction& in);
    Next operate(const Instruction& in);
    /// Null unless both are numbers, keys or strings that have an order.
    std::optional<int> order_of(Slot left, Slot right);
    int order_of_keys(Key left, Key right);
    bool truth_of(Slot value);
    bool are_same(Slot left, Slot right);

    // sequences.cpp
    Next load(const Instruction& in);
    Next store(const Instruction& in);
    Next erase(const Instruction& in);
    Next length(const Instruction& in);
    Next slice(const Instruction& in);
    Next append(const Instruction& in);
    Next pop(const Instruction& in);
    Next unpack(const Instruction& in);
    Next use_list(const Instruction& in);
    Object& make_sequence(Shape shape, std::uint64_t capacity);
    Slot joined(const Object& left, const Object& right);
    Slot repeated(const Object& sequence, long long times);
    Slot sequence_of(Shape shape, std::span<const Slot> items, std::uint64_t steps_for_each);
    void splice(Object& list, std::size_t begin, std::size_t end, std::span<const Slot> items);
    void make_room(Object& list, std::size_t size);
    std::size_t place_in(Slot index, std::size_t size, const char* what);
    long long integer_of(Slot value, const char* what);
    std::uint64_t natural(Slot value, const char* what) {
        const long long number = value.is_small() ? value.bits : integer_of(value, what);
        if (number < 0 || value.tag == Tag::wide) [[unlikely]]
            cannot_be(value.tag == Tag::wide ? value : Slot{number}, what);
        return static_cast<std::uint64_t>(number);
    }
    [[noreturn, gnu::cold]] static void cannot_be(Slot number, const char* what);
    [[nodiscard]] Slot fitted(std::uint64_t number) const;

    // tables.cpp
    Object& make_table(std::int32_t type);
    Next use_table(const Instruction& in);
    void search(Object& table, Slot key, Search& way);
    std::uint64_t hash_of(Slot key, Search& way, int depth);
    int order_in_table(Slot left, Slot right);
    std::optional<std::size_t> find(Object& table, Slot key);
    void insert(Object& table, Slot key, Slot value);
    bool remove(Object& table, Slot key);
    void grow(Object& table);
    [[nodiscard]] static std::size_t keys_in(const Object& table);
    [[nodiscard]] static std::span<const Slot> entries_of(const Object& table);
    [[noreturn]] void raise_key_error(Slot key) const;

    // classes.cpp
    [[nodiscard]] static std::int32_t class_of(Slot value);
    [[nodiscard]] bool is_a(std::int32_t type, std::int32_t base) const;
    [[nodiscard]] const Member& member_of(Slot value, std::int32_t attribute) const;
    /// The function, if the value's class has one.
    [[nodiscard]] std::optional<std::int32_t> method_of(Slot value, Special name) const;
    /// Whether this value of a class's variable is a method when it is taken through `owner`.
    [[nodiscard]] bool binds(Slot owner, Slot value) const;
    Object& make_instance(std::int32_t type);
    Next load_field(const Instruction& in);
    Next store_field(const Instruction& in);
    Next use_variable(const Instruction& in);
    [[noreturn, gnu::cold]] void no_attribute(Slot value, std::int32_t attribute) const;

    // machine.cpp
    Next use_tape(const Instruction& in);
    Next use_tool(const Instruction& in);
    Next make_array(const Instruction& in);
    Next finish_tool(const Instruction& in, std::unique_ptr<Tool> tool);
    Tool& tool_of(Slot value, bool of_cells);
    static std::uint64_t size_of(const Tool& tool);
    Slot load_cell(const Cells& cells, std::uint64_t index);
    void store_cell(const Cells& cells, std::uint64_t index, Slot value);
    Key key_of(Slot value, bool is_held);
    Slot read(std::uint64_t position);
    Slot given_item(Slot list, std::uint64_t index);
    void begin_pass();
    void count_comparison() {
        if (profile_ != nullptr) ++profile_->sites[profile_->current].cost.comparisons;
    }

    // written.cpp
    void write_answer(std::string& text, Slot value, int depth = 0);
    Slot read_written(std::string_view& text, int depth = 0);
    Slot read_collection(std::string_view& text, int depth);
    Slot key_for_host(std::uint64_t position);

    // printing.cpp
    Next print(const Instruction& in);
    [[nodiscard]] std::string text_of_value(Slot value, Shown shown, std::int32_t format) const;
    void write(std::string& text, Slot value, bool quotes, int depth = 0) const;
    void write_object(std::string& text, Slot value, int depth) const;
    /// `done` is null if it assigned nothing although its kind does.
    void tell_step(const Instruction* done, const Instruction& next);
    void tell_variable(std::int32_t offset);
    void tell_results(const Instruction& back);
    [[nodiscard]] std::string traced_text(Slot value, Shown shown) const;

    const Program& program_;
    const Tape& tape_;
    GivenArguments arguments_;
    const Host& host_;
    const unsigned word_bits_ = static_cast<unsigned>(detail::meter.word_bits);
    const bool is_wide_ = word_bits_ > detail::max_word_bits;
    /// A plain program on wide words or under an observer takes the tagged loop too, at its own
    /// price.
    const bool uses_tags_ = program_.is_tagged || is_wide_ || detail::meter.observed;
    const Arithmetic<long long> arithmetic_{std::min(word_bits_, detail::max_word_bits)};
    Profile* const profile_ = detail::current_run().profile();
    std::int64_t steps_left_ = detail::meter.steps_left;  ///< When the current site began.
    Effort effort_{is_wide_ && !program_.is_tagged};
    Heap heap_;
    Arrays arrays_{heap_};
    std::vector<Linked> linked_;
    Linked host_call_;  ///< One `call`, with the arguments in its slots.
    /// The host's own call is the first, so that every function has a caller.
    std::vector<Call> calls_;
    Call* call_ = nullptr;
    std::vector<Slot> pending_;  ///< The arguments of the call that is about to begin.
    Object* globals_ = nullptr;
    std::vector<std::size_t> outer_phases_;
    long long passes_ = 0;
    std::size_t printed_ = 0;
    std::string message_;  ///< For the next `raise`.
    std::string outputs_;  ///< Of an answer that is written.
    std::uint64_t written_ = 0;
    std::uint64_t most_written_ = longest_answer(detail::current_run().size());
};

/// The items of a list or tuple, or null.
inline Object* sequence_in(Slot value) {
    const bool is_one = value.tag == Tag::list ||
                        (value.tag == Tag::object && value.object().shape == Shape::tuple);
    return is_one ? &value.object() : nullptr;
}

inline Object* object_in(Slot value, Shape shape) {
    return value.tag == Tag::object && value.object().shape == shape ? &value.object() : nullptr;
}

/// A key is one too, by its value.
inline bool is_number(Slot value) {
    return value.tag <= Tag::element || value.tag == Tag::infinity || value.tag == Tag::wide ||
           value.tag == Tag::real;
}

/// Steps for moving an item in a loop: a load, a store, and the loop's own two.
inline constexpr std::uint64_t steps_of_a_move = 4;

}  // namespace wordram::program
