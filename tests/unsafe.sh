# Arithmetic that the proofs cannot rely on is refused: by the compiler, or else when it runs.
. "$(dirname "$0")/support/check.sh"

printf '#include "base/number.h"\nint main(void) { return !ocn_arithmetic_is_sound(); }\n' >main.c

# is_sound COMPILER FLAG...
is_sound() {
    "$@" -std=c99 -I"$ROOT/src" main.c "$ROOT/src/base/number.c" -lm -o probe 2>log && ./probe
}

safe_flags_pass() {
    for flags in -O0 -Os '-O3 -march=native -ffp-contract=fast -fno-math-errno -fno-trapping-math'; do
        # shellcheck disable=SC2086 # a list of words
        check is_sound gcc $flags && check is_sound clang $flags
    done
}

unsafe_flags_do_not() {
    for flags in -ffast-math -Ofast -funsafe-math-optimizations -freciprocal-math \
        -ffinite-math-only '-ffast-math -fno-finite-math-only' \
        '-fassociative-math -fno-signed-zeros -fno-trapping-math'; do
        # shellcheck disable=SC2086
        check not is_sound gcc -O2 $flags && check not is_sound clang -O2 $flags
    done
    check not is_sound gcc -O2 -fsingle-precision-constant
    check not is_sound clang -O2 -fno-honor-nans
}

# Linking with -ffast-math makes the processor flush subnormal numbers, however ocn was compiled.
the_command_says_that_it_proves_nothing() {
    built=$(dirname "$OCN")
    check gcc -ffast-math "$built"/src/cli/*.o "$built/libio.a" "$built/libocn.a" -lm -pthread -o flushing
    OCN=./flushing
    exits 3 solve "$ROOT/tests/samples/flows.csv" --max-degree 3
    contains err 'proves nothing'
    exits 3 verify "$ROOT/tests/samples/flows.csv" "$ROOT/tests/samples/v1-exact.cert"
    contains err 'proves nothing'
}

run_tests safe_flags_pass unsafe_flags_do_not the_command_says_that_it_proves_nothing
