# Time and memory on square grids as they grow, and two threads against one.
. "$(dirname "$0")/common.sh"

# solve_grid SIDE OPTION...
solve_grid() {
    awk -v side="$1" -f "$BENCH/../tests/support/grid.awk" >grid.csv
    shift
    timed "$OCN" solve grid.csv --hub-degree 5 --json --quiet "$@"
}

# row: of the last solve.
row() {
    answer 'printf "| %d | %.3f | %.3f | %.0f |", v["terminals"], v["mean_hops"],
        v["lower_bound"] / v["total_flow"], seconds'
    echo " $elapsed | $mebibytes |"
}

# speedup SIDE EFFORT
speedup() {
    solve_grid "$1" --effort "$2" --threads 1
    alone=$elapsed
    mv log alone.json
    solve_grid "$1" --effort "$2" --threads 2
    cmp log alone.json
    awk "BEGIN { printf \"| %d | %s | %s | %s | %.2f |\n\", $1 * $1, $2, $alone, $elapsed, $alone / $elapsed }"
}

columns terminals "mean hops" bound "processor seconds" seconds "peak MiB"
for side in ${SIZES:-100 316 1000}; do
    solve_grid "$side" --time 300
    row
done

echo
columns terminals effort "seconds, one thread" two ratio
speedup 17 1
speedup 224 0.25
