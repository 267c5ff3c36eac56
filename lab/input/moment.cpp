#include <algorithm>
#include <array>
#include <cctype>
#include <chrono>

#include <wordram/lab/input/moment.hpp>
#include <wordram/lab/input/written_number.hpp>

namespace wordram {
namespace {

constexpr std::int64_t hour = 3600;
constexpr std::int64_t day_in_seconds = 24 * hour;

/// Each function takes its part from the start of the text, and says whether it was there.
class MomentScanner {
public:
    explicit MomentScanner(std::string_view text) : rest_(text) {}

    std::optional<Moment> date(DateOrder order) {
        if (!(numeric_date(order) || named_date())) return std::nullopt;
        const std::chrono::year_month_day date{std::chrono::year{static_cast<int>(year_)},
                                               std::chrono::month{static_cast<unsigned>(month_)},
                                               std::chrono::day{static_cast<unsigned>(day_)}};
        if (!date.ok()) return std::nullopt;
        Moment moment;
        if (take("T") || take(", ") || take(" ")) {
            if (!clock(2) || !half_of_day() || time_.seconds > day_in_seconds) return std::nullopt;
            if (!rest_.empty()) moment.form = Moment::Form::date_in_a_zone;
            if (!rest_.empty() && !zone()) return std::nullopt;
        }
        time_.seconds += std::chrono::sys_days{date}.time_since_epoch().count() * day_in_seconds;
        moment.time = time_;
        return rest_.empty() ? std::optional{moment} : std::nullopt;
    }

    std::optional<Moment> duration() {
        const bool is_negative = take("-");
        if (!clock(6)) return std::nullopt;
        if (!rest_.empty()) {
            if (is_negative || !half_of_day() || !rest_.empty()) return std::nullopt;
            return Moment{Moment::Form::time_of_day, time_};
        }
        if (is_negative) time_ = {-time_.seconds, -time_.nanoseconds};
        return Moment{has_seconds_ ? Moment::Form::three_parts : Moment::Form::two_parts, time_};
    }

private:
    bool take(std::string_view text) {
        if (!same_letters(rest_.substr(0, text.size()), text)) return false;
        rest_.remove_prefix(text.size());
        return true;
    }

    bool digits(std::size_t least, std::size_t most, std::int64_t& number) {
        const std::size_t count = std::min(rest_.find_first_not_of("0123456789"), rest_.size());
        if (count < least || count > most) return false;
        number = 0;
        for (const char digit : rest_.substr(0, count)) number = 10 * number + (digit - '0');
        rest_.remove_prefix(count);
        return true;
    }

    bool numeric_date(DateOrder order) {
        const std::string_view whole = rest_;
        const std::size_t first_mark = rest_.find_first_of("-/.");
        const std::string_view mark = first_mark > 4 ? "-" : rest_.substr(first_mark, 1);
        if (digits(4, 4, year_) && take(mark) && digits(1, 2, month_)) {
            const bool is_a_month = rest_.empty() && mark == "-" && whole.size() == 7;
            return is_a_month || (take(mark) && digits(1, 2, day_));
        }
        rest_ = whole;
        if (digits(1, 2, day_) && take(mark) && digits(1, 2, month_) && take(mark) &&
            digits(4, 4, year_)) {
            // With points, the day is first everywhere.
            if (order == DateOrder::month_first && mark != ".") std::swap(day_, month_);
            return true;
        }
        rest_ = whole;
        day_ = 1;
        return false;
    }

    bool month_name() {
        constexpr std::array<std::string_view, 12> names{
            "january", "february", "march",     "april",   "may",      "june",
            "july",    "august",   "september", "october", "november", "december"};
        month_ = 0;
        return std::ranges::any_of(names, [&](std::string_view name) {
            ++month_;
            return take(name) || (month_ == 9 && take("sept")) || take(name.substr(0, 3));
        });
    }

    /// `1 Mar 2024`, `1-Mar-2024`, `March 1, 2024` or `Mar 2024`.
    bool named_date() {
        const auto gap = [&] { return take(", ") || take(". ") || take(" ") || take("-"); };
        if (digits(1, 2, day_)) return gap() && month_name() && gap() && digits(4, 4, year_);
        if (!month_name() || !gap()) return false;
        return (!digits(1, 2, day_) || gap()) && digits(4, 4, year_);
    }

    bool clock(std::size_t most_digits) {
        std::int64_t minutes = 0;
        std::int64_t seconds = 0;
        if (!digits(1, most_digits, hours_) || !take(":") || !digits(2, 2, minutes) || minutes > 59)
            return false;
        has_seconds_ = take(":");
        if (has_seconds_ && (!digits(2, 2, seconds) || seconds > 60)) return false;
        time_.seconds = hours_ * hour + minutes * 60 + seconds;
        if (!take(".") && !(has_seconds_ && take(","))) return true;
        const std::size_t before = rest_.size();
        if (!digits(1, 9, time_.nanoseconds)) return false;
        for (std::size_t count = before - rest_.size(); count < 9; ++count) time_.nanoseconds *= 10;
        return true;
    }

    /// It may be absent.
    bool half_of_day() {
        const bool is_late = take(" pm") || take("pm");
        if (!is_late && !take(" am") && !take("am")) return true;
        time_.seconds += ((is_late ? 12 : 0) - (hours_ == 12 ? 12 : 0)) * hour;
        return hours_ >= 1 && hours_ <= 12;
    }

    bool zone() {
        take(" ");
        if (take("Z") || take("UTC") || take("GMT")) return true;
        const bool is_west = take("-");
        std::int64_t hours = 0;
        std::int64_t minutes = 0;
        if (!is_west && !take("+")) return false;
        if (digits(4, 4, hours)) {
            minutes = hours % 100;
            hours /= 100;
        } else if (!digits(2, 2, hours) || (take(":") && !digits(2, 2, minutes))) {
            return false;
        }
        time_.seconds += (is_west ? 1 : -1) * (hours * hour + minutes * 60);
        return true;
    }

    std::string_view rest_;
    std::int64_t year_ = 0;
    std::int64_t month_ = 1;
    std::int64_t day_ = 1;
    std::int64_t hours_ = 0;
    bool has_seconds_ = false;
    Moment::Time time_;
};

}  // namespace

std::optional<Moment> written_moment(std::string_view cell, DateOrder order) {
    if (const auto date = MomentScanner{cell}.date(order)) return date;
    return MomentScanner{cell}.duration();
}

bool is_moment(std::string_view cell) {
    return written_moment(cell, DateOrder::day_first) ||
           written_moment(cell, DateOrder::month_first);
}

}  // namespace wordram
