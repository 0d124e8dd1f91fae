# SDPLIB beside the peers. DATA/sdplib has NAME.dat-s, and optimal.tsv with name, m, n and optimum.
. "$(dirname "$0")/common.sh"
. "$BENCH/solvers.sh"

if [ ! -f "$DATA/sdplib/optimal.tsv" ]; then
    echo "Skipped: DATA has no sdplib/."
    exit
fi
find_peers
sed 1d "$DATA/sdplib/optimal.tsv" | sort | while read -r name m n optimum; do
    printf '%s %s %s %s' "$name" "$m" "$n" "$(echo "$optimum" | tr ' ' _)"
    for solver in ocn $peers; do
        solve_sdpa "$solver" "$DATA/sdplib/$name.dat-s" </dev/null
        printf ' %s %s' "$seconds" "$outcome"
    done
    echo
done >results

columns problem m n ocn $peers
awk -v solvers="ocn $peers" '
    # Within one unit of the last published digit, or a relative 1e-6.
    function right(found, published,    part, digits, error) {
        if (published ~ /infeasible/ || found !~ /^[-+0-9]/)
            return found == published
        split(published, part, /[eE]/)
        digits = index(part[1], ".") ? length(part[1]) - index(part[1], ".") : 0
        error = (found - published) ^ 2
        return error <= (10 ^ (part[2] - digits)) ^ 2 || error <= (1e-6 * published) ^ 2
    }
    BEGIN { count = split(solvers, solver, " ") }
    {
        row = sprintf("| %s | %d | %d |", $1, $2, $3)
        slow = count > 1 && $7 > 0.1
        compared += slow
        for (k = 1; k <= count; k++) {
            good = right($(4 + 2 * k), $4)
            solved[k] += good
            logs[k] += slow ? log($(3 + 2 * k)) : 0
            row = row sprintf(" %.3f%s |", $(3 + 2 * k), good ? "" : " ✗")
        }
        if (slow || count == 1 || row ~ /✗/)
            print row
    }
    END {
        printf "| right, of %d | | |", NR
        for (k = 1; k <= count; k++)
            printf " %d |", solved[k]
        if (compared) {
            printf "\n| geometric mean of the %d that take %s over 0.1 s | | |", compared, solver[2]
            for (k = 1; k <= count; k++)
                printf " %.3f |", exp(logs[k] / compared)
        }
        print ""
        exit solved[1] != NR
    }' results
