# A certificate of each method and shape, from each build in $BUILDS, holds in all of them. The
# builds round differently: with and without fused multiply-adds, and in x87 extended precision.
. "$(dirname "$0")/support/check.sh"

ocn generate random 28 --density 0.5 -o large.csv
ocn generate degrees large.csv -o large.degrees.csv
ocn generate random 11 -o small.csv
ocn generate degrees small.csv -o small.degrees.csv
printf 'from,to,flow\na,b,0.1\nb,a,0.7\n' >pair.csv

use() {
    OCN=$1
    case $1 in
    */gcc-m32/ocn) EMULATOR=$EMULATOR_32 ;;
    *) EMULATOR= ;;
    esac
}

# travels METHOD FLOWS OPTION...
travels() {
    method=$1
    shift
    for writer in $BUILDS; do
        use "$writer"
        exits 0 solve "$@" --effort 0.005 --certificate written.cert --json
        equal "$(json bound_method)" "$method"
        bound=$(json lower_bound)
        for reader in $BUILDS; do
            use "$reader"
            exits 0 verify "$1" written.cert --json && equal "$(json lower_bound)" "$bound" ||
                echo "  written by $writer, and read by $reader"
        done
    done
}

trivial_bounds_travel() {
    travels trivial pair.csv --max-degree 1
}

paper_bounds_travel() {
    travels paper large.csv --degrees large.degrees.csv --method paper
}

combined_bounds_travel() {
    travels combined large.csv --degrees large.degrees.csv
    travels combined large.csv --max-degree 3
    travels combined large.csv --hub-degree 3
}

exact_bounds_travel() {
    travels exact small.csv --degrees small.degrees.csv
    travels exact small.csv --max-degree 3
    travels exact small.csv --hub-degree 3
}

cut_tree_bounds_travel() {
    travels cut_tree large.csv --max-degree 27
}

local_bounds_travel() {
    awk -v side=46 -f "$ROOT/tests/support/grid.awk" | awk 'NR > 1 { $0 = $0 "." NR % 7 } 1' >grid.csv
    travels local grid.csv --hub-degree 4
}

run_tests trivial_bounds_travel paper_bounds_travel combined_bounds_travel exact_bounds_travel \
    cut_tree_bounds_travel local_bounds_travel
