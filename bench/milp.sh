# The multi-commodity flow formulation in CBC, with exact degrees. It is asked to stop after
# PEER_LIMIT seconds, and is ended after twice that.
. "$(dirname "$0")/common.sh"

: "${PEER_LIMIT:=60}"
if ! command -v cbc >/dev/null || [ ! -d "$DATA/flows" ]; then
    echo "Skipped: this needs cbc, and flows/ in DATA."
    exit
fi

# cbc_cell STEM COMMODITY: the tree, the bound and the seconds.
cbc_cell() {
    awk -F, -v by="$2" -f "$BENCH/milp.awk" "$1.degrees.csv" "$1.csv" >model.lp
    attempt $((2 * PEER_LIMIT)) cbc model.lp seconds "$PEER_LIMIT" solve
    awk -v seconds="$seconds" -v ending="$ending" '
        /^Objective value:/ { tree = $3 }
        /^Lower bound:/ { bound = $3 }
        /^Result - Optimal/ { optimal = 1 }
        END {
            if (optimal)
                bound = tree
            if (tree && bound > 0)
                printf " %.4f, gap %.1f%%", tree, 100 * (tree / bound - 1)
            else
                printf " %s", tree ? tree ", no bound" : ending ~ /^(0|limit)$/ ? "no tree" : "failed"
            printf ", %.0f s |", seconds
        }' log
}

columns flows "by pair" "by origin"
for name in ${ONLY:-qap_els19 sioux_falls london_dlr}; do
    stem=$DATA/flows/$name
    printf '| %s |' "$name"
    cbc_cell "$stem" pair
    cbc_cell "$stem" origin
    echo
done
