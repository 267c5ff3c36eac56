// Dates, times of day and durations, as people and programs write them.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string_view>

namespace wordram {

/// Of a date such as 01/03/2024.
enum class DateOrder { day_first, month_first };

struct Moment {
    /// Only moments of one form can be compared. 9:05 beside 1:02:03 may be hours or minutes, and a
    /// time without a zone may be in any.
    enum class Form { date, date_in_a_zone, time_of_day, two_parts, three_parts };
    struct Time {
        std::int64_t seconds = 0;
        std::int64_t nanoseconds = 0;
        friend auto operator<=>(const Time&, const Time&) = default;
    };

    Form form{};
    Time time;
};

/// The moment that is the whole of a cell: `2024-03-01T09:05:00Z`, `1.3.2024`, `Mar 1, 2024`,
/// `2024-03`, `9:05 pm` or `1:02:03.5`.
std::optional<Moment> written_moment(std::string_view cell, DateOrder order);

/// In either order.
bool is_moment(std::string_view cell);

}  // namespace wordram
