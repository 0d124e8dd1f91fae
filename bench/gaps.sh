# The gap between tree and bound on real flows, in all three shapes, with each certificate verified.
. "$(dirname "$0")/common.sh"

# solve_and_verify STEM OPTION VALUE: prints two cells, and keeps the gap for the median.
solve_and_verify() {
    timed "$OCN" solve "$1.csv" "$2" "$3" --certificate certificate --threads 1 --json --quiet
    answer 'printf " %.1f%% | %.0f |", 100 * v["gap"], seconds; print v["gap"] >>"gaps'"$2"'"'
    timed "$OCN" verify "$1.csv" certificate --quiet
}

# median FILE: of its numbers, as a percentage.
median() {
    awk '{ printf "%.9f\n", $1 }' "$1" | sort -n | awk '{ gap[NR] = $1 }
        END { printf "%.1f%%", 50 * (gap[int((NR + 1) / 2)] + gap[int(NR / 2) + 1]) }'
}

real_inputs "${MOST:-150}"
columns flows n "\`--degrees\`" s "\`--max-degree 5\`" s "\`--hub-degree 6\`" s paper
while read -r n stem; do
    printf '| %s | %d |' "${stem##*/}" "$n"
    solve_and_verify "$stem" --degrees "$stem.degrees.csv"
    solve_and_verify "$stem" --max-degree 5
    solve_and_verify "$stem" --hub-degree 6
    solve_paper "$stem"
    answer 'printf " %.0f%% |\n", 100 * v["gap"]; print v["gap"] >>"gaps-paper"'
done <inputs
echo "| median | | $(median gaps--degrees) | | $(median gaps--max-degree) | |" \
    "$(median gaps--hub-degree) | | $(median gaps-paper) |"
