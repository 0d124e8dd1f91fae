#!/bin/sh
# Builds the core for a Cortex-M4, measures what a link pulls in, and runs the examples in an emulator.
# From the project's root: make firmware
set -u
tool=arm-none-eabi
flags='-Os -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16 -fno-math-errno'
flags="$flags -fno-move-loop-invariants -ffunction-sections -fdata-sections"
link="$tool-gcc $flags -nostartfiles --specs=nano.specs"
failed=0

# build EXAMPLE MACRO: makes $out/libocn.a and $out/example.elf.
build() {
    out=${BUILD:-build}/firmware/$1
    MAKEFLAGS='' ${MAKE:-make} -s BUILD="$out" CC=$tool-gcc AR=$tool-ar CFLAGS="$flags -D$2" \
        "$out/libocn.a" "$out/tests/firmware/$1.o" &&
        $link -Wl,--gc-sections -T tests/firmware/board.ld tests/firmware/board.S \
            "$out/tests/firmware/$1.o" "$out/libocn.a" -lm -o "$out/example.elf" || exit 1
}

emulate() {
    timeout 600 qemu-system-arm -machine mps2-an386 -display none -serial none -monitor none \
        -semihosting -kernel "$out/example.elf" </dev/null 2>&1 || failed=1
}

# report CLAIM COMMAND...
report() {
    claim=$1
    shift
    if "$@"; then echo "ok $claim"; else echo "FAIL $claim" && failed=1; fi
}

# flash FUNCTION...: the bytes of these functions and of all that they call, in libc and libm too.
flash() {
    # shellcheck disable=SC2046,SC2086
    $link -Wl,--gc-sections -e "$1" $(printf ' -u %s' "$@") "$out/libocn.a" -lm -o "$out/part.elf" &&
        $tool-size "$out/part.elf" | awk 'NR == 2 { print $1 + $2 }'
}

# pulls_only FUNCTION PATTERN: a link that discards nothing takes only source files of this pattern.
pulls_only() {
    $link -e "$1" -u "$1" "$out/libocn.a" -lm -o "$out/part.elf" || return
    $tool-nm -g "$out/part.elf" | grep -o ' ocn_.*' >"$out/pulled" || return
    ! (cd "$out/src" && $tool-nm -A -g --defined-only ./*/*.o) | grep -w -F -f "$out/pulled" |
        sed 's|^\./||; s/\.o:.*//' | sort -u | grep -E -v -x "$2"
}

build main OCN_LEAN
# shellcheck disable=SC2046 # every public function
whole=$(flash $(sed -n 's/^[a-z].*[ *]\(ocn_[a-z_]*\)(.*/\1/p' src/ocn.h | grep -v _fn))
echo "flash: $whole bytes for the whole library, $(flash ocn_verify) for ocn_verify alone," \
    "$(flash ocn_huffman_tree) for ocn_huffman_tree alone"
report 'the library fits in 64 KiB of flash' [ "$whole" -le 65536 ]
report 'the Huffman tree links alone' pulls_only ocn_huffman_tree \
    'api/(huffman_tree|tree_bytes)|base/arena|tree/(heap|huffman|shape|tree)'
report 'the verifier links without any optimiser or search' pulls_only ocn_verify \
    'api/verify|(base|bound|tree)/.*|paper/theorem|linalg/(cholesky|matrix|multiply|tile|vector)'
emulate

# The example prints its flows, so that the command can solve them at the default effort.
build trees OCN_TREES_ONLY
solver=$(flash ocn_default_options ocn_solve_bytes ocn_solve)
echo "flash: $solver bytes to solve for trees alone"
report 'that fits in 32 KiB of flash' [ "$solver" -le 32768 ]
emulate >"$out/log"
grep ' ' "$out/log"
grep -v ' ' "$out/log" >"$out/flows.csv"
cost=$(sed -n 's/^cost: //p' "$out/log")
best=$("${BUILD:-build}/ocn" solve "$out/flows.csv" --max-degree 4 --json --quiet |
    sed -n 's/^  "cost": \([0-9]*\).*/\1/p')
report "the tree is within 2% of the default effort's, $best" [ $((50 * cost)) -le $((51 * best)) ]
[ $failed -eq 0 ]
