#include "base/number.h"

#include <math.h>

/* The compiler cannot know what it reads from a volatile, so it treats these expressions as it does
 * those of the proofs. Storing in one strips any extended precision. */
bool ocn_arithmetic_is_sound(void)
{
    volatile double given[] = {1e300, 5.0, DBL_MIN, NAN};
    const double huge = given[0], five = given[1], unknown = given[3];
    volatile double sum = five + huge - huge, third = five / 3.0, subnormal = given[2] / 4.0;

    return sum == 0.0 &&                   /* sums keep their order, and are not rounded up */
           third == 0x1.aaaaaaaaaaaabp0 && /* no reciprocal, no rounding down, all 53 bits */
           subnormal * 4.0 == given[2] &&  /* nothing is flushed to zero */
           isnan(unknown) != 0;
}
