# MM and AD steps together, against each alone. Bounds are in mean hops; at most 30 rounds are run.
. "$(dirname "$0")/common.sh"

# compare NAME STEM: prints a row, and leaves the bound after each round in the file rounds.
compare() {
    printf '| %s |' "$1"
    : >rounds
    for steps in "both:MM with AD" "mm:MM alone" "ad:AD alone"; do
        timed "$BUILD/bench/paper" "$2.csv" "$2.degrees.csv" "${steps%:*}"
        awk -v name="${steps#*:}" '{ print name "|" $1 "|" $2 >>"rounds" }
            END { printf " %.4f (%d) |", $2, $1 }' log
    done
    echo
}

real_inputs "${MOST:-110}"
columns input "MM with AD" "MM alone" "AD alone"
while read -r _ stem; do
    compare "${stem##*/}" "$stem"
done <inputs
generate random 100 1 --beta 2 --density 0.1
compare "random: n = 100, β = 2, σ = 0.1" input
plot steps "Random flows: n = 100, β = 2, σ = 0.1" round "bound, mean hops" <rounds
