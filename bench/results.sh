# The paper's table of results, on real flows. Costs are in mean hops.
. "$(dirname "$0")/common.sh"

# cells STEM
cells() {
    solve_paper "$1"
    answer 'printf " %.3f | %.0f%% | %.0f%% | %.0f%% | %+.0f%% |", v["cost"] / v["total_flow"],
        100 * (v["cost"] / v["paper.lower_bound"] - 1), 100 * (v["paper.bfs"] / v["cost"] - 1),
        100 * (v["paper.random_mean"] / v["cost"] - 1),
        100 * (v["paper.heuristic2"] / v["paper.heuristic1"] - 1)'
}

titles="Δ_LB Δ_BFS Δ_avg Δ_H2"
real_inputs "${MOST:-400}"
columns flows seconds "C, by flow" $titles "C, shuffled" $titles
while read -r _ stem; do
    cells "$stem" >first
    printf '| %s | %.1f |' "${stem##*/}" "$seconds"
    cat first
    cp "$stem.csv" input.csv
    "$OCN" generate degrees input.csv --shuffle --quiet -o input.degrees.csv
    cells input
    echo
done <inputs
