# The core's promises, read from its object files, and the direction of all dependencies.
. "$(dirname "$0")/support/check.sh"

library=$(dirname "$OCN")/libocn.a
nm -P "$library" | awk 'NF > 1' >symbols

# none: prints its input, and fails if there is any.
none() {
    ! sed 's/^/  /' | grep .
}

# The compiler's helpers are whatever its own library defines.
it_calls_only_libm_and_mem() {
    nm -P -D --defined-only "$(cc -print-file-name=libm.so.6)" | sed 's/[@ ].*//' >allowed
    nm -P -g --defined-only "$(cc -print-libgcc-file-name)" "$library" 2>/dev/null |
        cut -d ' ' -f 1 >>allowed
    printf '%s\n' memcpy memmove memset memcmp __stack_chk_fail _GLOBAL_OFFSET_TABLE_ >>allowed
    awk '$2 == "U" { print $1 }' symbols | sort -u >called
    contains called ocn_arena_take
    grep -v -x -F -f allowed called >found
    check none <found
}

it_exports_only_ocn_names() {
    contains symbols 'ocn_solve T'
    awk '$2 ~ /^[A-TV-Z]$/ && $1 !~ /^ocn_/' symbols >found
    check none <found
}

# The columns of size are text, data and bss. Data that is written only by the loader counts too.
it_has_no_writable_data() {
    size "$library" >sizes
    contains sizes solve.o
    awk 'NR > 1 && $2 + $3 > 0' sizes >found
    awk '$2 == "C"' symbols >>found
    check none <found
}

# Each line is a folder of src and the others that it may include. Any file may include ocn.h,
# which includes nothing of the project.
includes_point_one_way() {
    cat >layers <<'END'
base
linalg base
conic  base linalg
tree   base linalg
bound  base linalg tree
search base linalg tree
paper  base linalg tree conic
ascent base linalg tree bound
api    base linalg tree bound search paper ascent
io/text
io/flows  io/text
io/shapes io/text io/flows
io/answer io/text io/flows io/shapes
io/proofs io/text base linalg conic
cli    base linalg tree conic paper io/text io/flows io/shapes io/answer io/proofs
END
    (cd "$ROOT/src" && grep '^#include "' ./*.[ch] ./*/*.[ch] ./io/*/*.[ch]) >includes
    contains includes './api/solve.c:#include "api/plan.h"'
    awk 'function folder(path) { return sub("/[^/]*$", "", path) ? path : "." }
        NR == FNR { for (k = 1; k <= NF; k++) may[$1, $k] = 1; next }
        { split($0, part, /[:"]/); file = substr(part[1], 3) }
        file == "ocn.h" || (part[3] != "ocn.h" && !may[folder(file), folder(part[3])])' \
        layers includes >found
    check none <found
}

# NAME.c and NAME.h count as one file. It depends on another if it includes it, or uses a symbol
# that the other defines. tsort names any loop.
no_files_depend_on_each_other() {
    (cd "$ROOT/src" && find . -name '*.[ch]' -exec grep '^#include "' /dev/null {} +) |
        sed 's|^\./\(.*\)\.[ch]:#include "\(.*\)\.h".*|\1 \2|' >uses
    (cd "$ROOT/src" && find . -name '*.c') | sed 's|^\./||; s/c$/o/' |
        (cd "$(dirname "$OCN")/src" && xargs nm -A -P -g) | sed 's/\.o://' >objects
    awk 'NR == FNR { if ($3 != "U") home[$2] = $1; next }
        $3 == "U" && $2 in home { print $1, home[$2] }' objects objects >calls
    contains uses 'api/solve api/plan'
    contains calls 'cli/solve io/text/figure'
    sort -u uses calls | tsort 2>found >/dev/null
    check none <found
}

run_tests it_calls_only_libm_and_mem it_exports_only_ocn_names it_has_no_writable_data \
    includes_point_one_way no_files_depend_on_each_other
