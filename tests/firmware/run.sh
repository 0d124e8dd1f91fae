#!/bin/sh
# Builds the core for a Cortex-M4, measures what a link pulls in, and runs main.c in an emulator.
# From the project's root: make firmware
set -u
out=${BUILD:-build}/firmware
tool=arm-none-eabi
flags='-Os -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16 -fno-math-errno'
flags="$flags -fno-move-loop-invariants -ffunction-sections -fdata-sections -DOCN_LEAN"
link="$tool-gcc $flags -nostartfiles --specs=nano.specs"
failed=0

# shellcheck disable=SC2086 # the command is a list of words
MAKEFLAGS='' ${MAKE:-make} -s BUILD="$out" CC=$tool-gcc AR=$tool-ar CFLAGS="$flags" \
    "$out/libocn.a" "$out/tests/firmware/main.o" &&
    $link -Wl,--gc-sections -T tests/firmware/board.ld tests/firmware/board.S \
        "$out/tests/firmware/main.o" "$out/libocn.a" -lm -o "$out/example.elf" || exit 1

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

# shellcheck disable=SC2046 # every public function
whole=$(flash $(sed -n 's/^[a-z].*[ *]\(ocn_[a-z_]*\)(.*/\1/p' src/ocn.h | grep -v _fn))
echo "flash: $whole bytes for the whole library, $(flash ocn_verify) for ocn_verify alone," \
    "$(flash ocn_huffman_tree) for ocn_huffman_tree alone"
report 'the library fits in 64 KiB of flash' [ "$whole" -le 65536 ]
report 'the Huffman tree links alone' pulls_only ocn_huffman_tree \
    'api/(huffman_tree|tree_bytes)|base/arena|tree/(heap|huffman|shape|tree)'
report 'the verifier links without any optimiser or search' pulls_only ocn_verify \
    'api/verify|(base|bound|tree)/.*|paper/theorem|linalg/(cholesky|matrix|multiply|tile|vector)'

timeout 600 qemu-system-arm -machine mps2-an386 -display none -serial none -monitor none \
    -semihosting -kernel "$out/example.elf" </dev/null 2>&1 && [ $failed -eq 0 ]
