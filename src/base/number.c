#include "base/number.h"

#include <math.h>

/* The compiler cannot know what it reads from a volatile, so it treats these expressions as it does
 * those of the proofs. Storing in one strips any extended precision. */
bool ocn_arithmetic_is_sound(void)
{
    volatile double given[] = {1e300, 5.0, 3.0, DBL_MIN, 0x1p-50, NAN};
    const double huge = given[0], five = given[1], three = given[2], unknown = given[5];
    volatile double got[] = {five + huge - huge, five / 3.0,      five / three,
                             given[3] / 4.0,     five + given[4], five - given[3]};

    return got[0] == 0.0 &&                       /* sums keep their order */
           got[1] == got[2] &&                    /* a quotient is not made a product */
           got[3] * 4.0 == given[3] &&            /* subnormal numbers are kept */
           got[4] - five == given[4] &&           /* all 53 bits are */
           got[5] == five && isnan(unknown) != 0; /* rounding is to nearest, and NaN is seen */
}
