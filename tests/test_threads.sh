# The command gives the same bytes on any number of threads, on a matrix and on lists.
. "$(dirname "$0")/support/check.sh"

# same_on_any_threads SIDE OPTION...
same_on_any_threads() {
    awk -v side="$1" -f "$ROOT/tests/support/grid.awk" >grid.csv
    shift
    for threads in 1 3; do
        exits 0 solve grid.csv "$@" --threads $threads --certificate $threads.cert --json
    done
    check cmp 1.cert 3.cert
    exits 0 verify grid.csv 3.cert --json
}

a_matrix_gives_the_same_bytes() {
    same_on_any_threads 11 --hub-degree 4 --effort 0.003
    equal "$(json bound_method)" combined
}

the_depth_term_gives_the_same_bytes() {
    same_on_any_threads 6 --hub-degree 6 --effort 0.02
    contains 3.cert 'block regions 1 36'
}

# A hub has room for only two of a cell's four neighbours, if it is to lead on to the others.
lists_give_the_same_bytes() {
    same_on_any_threads 46 --hub-degree 4 --effort 0.01
    equal "$(json bound_method)" local
    holds "$(json lower_bound) > 2.4 * 2 * 46 * 45"
}

a_stop_reaches_every_thread() {
    exits 0 solve grid.csv --hub-degree 5 --effort 100 --threads 3 --time 0.3 --certificate 3.cert
    exits 0 verify grid.csv 3.cert
}

no_threads_are_refused() {
    refuses '--threads takes 1 or more' solve grid.csv --hub-degree 5 --threads 0
}

run_tests a_matrix_gives_the_same_bytes the_depth_term_gives_the_same_bytes \
    lists_give_the_same_bytes a_stop_reaches_every_thread \
    no_threads_are_refused
