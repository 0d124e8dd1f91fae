# Rules on links, with at most 5 links each, from the tree of the paper's method.
. "$(dirname "$0")/common.sh"

# row TITLE OPTION...
row() {
    printf '| %s |' "$1"
    shift
    timed "$OCN" solve "$stem.csv" --max-degree 5 --start start.csv "$@" --certificate certificate \
        --json --quiet
    answer 'printf " %.0f | %.0f | %.1f%% | %.1f |\n", v["cost"], v["lower_bound"], 100 * v["gap"],
        seconds'
    timed "$OCN" verify "$stem.csv" certificate --quiet
}

# The links of the start, and those to each terminal's eight heaviest partners.
list_possible_links() {
    awk -F, 'NR > 1 { print $1 "," $2 ",0" }' start.csv
    "$OCN" flows "$stem.csv" --csv --quiet |
        awk -F, 'NR > 1 { sum[$1 "," $2] += $3; sum[$2 "," $1] += $3 }
            END { for (pair in sum) printf "%s,%f\n", pair, sum[pair] }' |
        sort -t, -k3,3nr -k1,2 | awk -F, '++partners[$1] <= 8 { print $1 "," $2 ",0" }'
}

[ -z "$DATA" ] || : "${ONLY:=alabama_migration}"
real_inputs "${MOST:-150}"
while read -r _ stem; do
    "$OCN" solve "$stem.csv" --degrees "$stem.degrees.csv" --method paper -o start.csv --quiet >log
    columns "${stem##*/}" cost bound gap seconds
    for changes in 0 1 2 5 10 20; do
        row "\`--max-changes $changes\`" --max-changes $changes
    done
    awk -F, 'NR % 2 == 0 { print $1 "," $2 ",keep" }' start.csv >links.csv
    row 'every other link kept' --links links.csv
    list_possible_links >links.csv
    row "only its links and each terminal's eight heaviest" --links links.csv --other-links never
    echo
done <inputs
