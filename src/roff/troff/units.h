/* Measurements in the device's basic units, with arithmetic that saturates. */
#ifndef TROFF_UNITS_H
#define TROFF_UNITS_H

#include <stdint.h>

typedef int32_t units;
/* A sum of measurements. No document within the memory limit can overflow one. */
typedef int64_t distance;

enum { UNITS_MAX = INT32_MAX, POINTS_PER_INCH = 72 };

static inline units units_clamp(distance value)
{
    return value > UNITS_MAX ? UNITS_MAX : value < -UNITS_MAX ? -UNITS_MAX : (units)value;
}

static inline units units_add(distance a, distance b)
{
    return units_clamp(a + b);
}

/* value * numerator / denominator, truncated. */
static inline units units_scale(units value, units numerator, distance denominator)
{
    return units_clamp((distance)value * numerator / denominator);
}

/* The nearest multiple of a motion quantum; halves go towards zero. */
static inline units units_round(distance value, units quantum)
{
    if (quantum == 1)
        return units_clamp(value);
    distance magnitude = units_clamp(value < 0 ? -value : value);
    magnitude = (magnitude + quantum / 2 - 1) / quantum * quantum;
    if (magnitude > UNITS_MAX)
        magnitude -= quantum;
    return (units)(value < 0 ? -magnitude : magnitude);
}

/* value / divisor, truncated to whole quanta. */
static inline units units_divide(distance value, distance divisor, units quantum)
{
    return units_clamp(value / (divisor * quantum) * quantum);
}

static inline distance distance_min(distance a, distance b)
{
    return a < b ? a : b;
}

static inline distance distance_max(distance a, distance b)
{
    return a > b ? a : b;
}

#endif
