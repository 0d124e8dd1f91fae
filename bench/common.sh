# What every part starts with. It moves the part into a scratch folder of its own.
#
#     BUILD   the folder with ocn and bench/measure      build
#     DATA    the folder with flows/ and sdplib/         none
#     PLOTS   where plots are written                    $BUILD/bench
#     LIMIT   processor seconds for one run              900
set -eu

absolute() {
    (cd "$1" && pwd)
}

BENCH=$(absolute "$(dirname "$0")")
BUILD=$(absolute "${BUILD:-$BENCH/../build}")
OCN=$BUILD/ocn
DATA=${DATA:+$(absolute "${DATA:-}")}
mkdir -p "${PLOTS:=$BUILD/bench}"
PLOTS=$(absolute "$PLOTS")
: "${LIMIT:=900}"
export LC_ALL=C OPENBLAS_NUM_THREADS=1 OMP_NUM_THREADS=1

SCRATCH=${TMPDIR:-/tmp}/ocn-bench-$$
mkdir "$SCRATCH"
cd "$SCRATCH"
trap 'cd / && rm -rf "$SCRATCH"' EXIT
trap 'exit 1' HUP INT TERM

# attempt SECONDS COMMAND...: sets seconds, mebibytes, ending and elapsed. The output is in log.
attempt() {
    allowed=$1
    shift
    "$BUILD/bench/measure" "$allowed" log "$@" >usage
    read -r seconds mebibytes ending elapsed <usage
}

# timed COMMAND...: the same, for a command that must succeed.
timed() {
    attempt "$LIMIT" "$@"
    [ "$ending" = 0 ] && return
    echo "bench: $* ended with: $ending" >&2
    tail -n 5 log >&2
    exit 1
}

# answer STATEMENTS: runs awk on the JSON in the log, with v["cost"], v["paper.bfs"] and so on, and
# with the seconds of the last run.
answer() {
    awk -F'"' -v seconds="$seconds" '
        /^ +"/ {
            value = $3 ~ /^: *$/ ? $4 : substr($3, 3) + 0
            if (/^  "/)
                v[outer = $2] = value
            else
                v[outer "." $2] = value
        }
        END { '"$1"' }' log
}

# columns TITLE...: the head of a Markdown table. All columns but the first are set right.
columns() {
    printf '| %s ' "$@"
    printf '|\n|---'
    shift
    for _ in "$@"; do printf '|--:'; done
    printf '|\n'
}

# solve_paper STEM: the paper's method on STEM.csv and STEM.degrees.csv.
solve_paper() {
    timed "$OCN" solve "$1.csv" --degrees "$1.degrees.csv" --method paper --json --quiet
}

# generate KIND SIZE SEED [OPTION...]: writes input.csv and input.degrees.csv.
generate() {
    kind=$1 size=$2 seed=$3
    shift 3
    "$OCN" generate "$kind" "$size" --seed "$seed" "$@" -o input.csv
    "$OCN" generate degrees "$size" --seed "$seed" -o input.degrees.csv
}

# real_inputs MOST: writes the file inputs, with a line "terminals stem" for each file of flows that
# has degrees and at most so many terminals, smallest first. ONLY is a pattern for their names.
real_inputs() {
    folder=${DATA:+$DATA/flows}
    if [ ! -d "$folder" ]; then
        printf 'DATA has no flows/, so only the example in data/ is run.\n\n'
        folder=$BENCH/../data
    fi
    for degrees in "$folder"/${ONLY:-*}.degrees.csv; do
        stem=${degrees%.degrees.csv}
        [ ! -f "$stem.csv" ] || echo "$(($(wc -l <"$degrees") - 1)) $stem"
    done | sort -n >all-inputs
    awk -v most="$1" '$1 <= most + 0' all-inputs >inputs
    cmp -s inputs all-inputs || printf 'Inputs of more than %s terminals are left out.\n\n' "$1"
}

# plot NAME TITLE X_LABEL Y_LABEL: draws the lines "series|x|y" of its input as NAME.svg.
plot() {
    awk -F'|' -v title="$2" -v across="$3" -v up="$4" -f "$BENCH/plot.awk" >"$PLOTS/$1.svg"
}
