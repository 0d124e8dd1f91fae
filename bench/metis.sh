# Trees among hubs of 6 links, beside those of METIS's recursive partition. GRAPHS is a folder of
# files in its format, by default the examples of Debian's libmetis-doc.
. "$(dirname "$0")/common.sh"

: "${GRAPHS:=/usr/share/doc/libmetis-dev/examples/graphs}"
if [ ! -x "$BUILD/bench/metis" ] || [ ! -d "$GRAPHS" ]; then
    echo "Skipped: this needs libmetis, and a folder of graphs."
    exit
fi

# solve_cells EFFORT: the mean hops, as a share of METIS's too, and the seconds.
solve_cells() {
    timed "$OCN" solve "$graph" --hub-degree 6 --effort "$1" --json --quiet
    answer 'printf " %.4f | %.3f | %.1f |", v["mean_hops"], v["mean_hops"] / '"$hops"', seconds'
}

columns graph terminals METIS seconds "effort 0.05" share seconds "effort 1" share seconds
for graph in "$GRAPHS"/${ONLY:-*}.graph; do
    timed "$BUILD/bench/metis" "$graph" 6
    read -r terminals hops <log
    [ "$terminals" -le "${MOST:-100000}" ] || continue
    printf '| %s | %d | %.4f | %.1f |' "$(basename "$graph" .graph)" "$terminals" "$hops" "$seconds"
    solve_cells 0.05
    solve_cells 1
    echo
done
