# The gap against processor time, with exact degrees. Each point is one of the EFFORTS, on all inputs.
. "$(dirname "$0")/common.sh"

real_inputs "${MOST:-150}"
: >points
for effort in ${EFFORTS:-0.1 0.2 0.5 1}; do
    : >runs
    while read -r _ stem; do
        timed "$OCN" solve "$stem.csv" --degrees "$stem.degrees.csv" --effort "$effort" \
            --threads 1 --json --quiet
        answer 'print seconds, 100 * v["gap"] >>"runs"'
    done <inputs
    awk '{ seconds += $1; gaps += $2; if ($2 > worst) worst = $2 }
        END { printf "mean|%f|%f\nworst|%f|%f\n", seconds / NR, gaps / NR, seconds / NR, worst }' \
        runs >>points
done
plot effort "Gap against time" "mean processor seconds" "gap, %" <points
echo "![Gap against time](plots/effort.svg)"
