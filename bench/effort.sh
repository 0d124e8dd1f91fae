# The gap against processor time, with exact degrees. Each point is a run with one of the EFFORTS.
. "$(dirname "$0")/common.sh"

real_inputs "${MOST:-150}"
: >points
while read -r _ stem; do
    for effort in ${EFFORTS:-0.1 0.2 0.5 1}; do
        timed "$OCN" solve "$stem.csv" --degrees "$stem.degrees.csv" --effort "$effort" \
            --threads 1 --json --quiet
        answer 'print "'"${stem##*/}"'|" seconds "|" 100 * v["gap"] >>"points"'
    done
done <inputs
plot effort "Gap against time" "processor seconds" "gap, %" <points
echo "![Gap against time](plots/effort.svg)"
