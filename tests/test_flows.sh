#!/bin/sh
# ocn flows, and the limits on input.
. "$(dirname "$0")/support/check.sh"

printf ',Mill,Quay,Spa,Total\nMill,1,1200,0,1201\nQuay,30.5,0,0,30.5\nSpa,0,0,0,0\n' >pivot.csv

summary() {
    exits 0 flows pivot.csv
    contains out 'a matrix with commas: 3 rows and 3 columns'
    contains out 'terminals   3, of which 2 have flow'
    contains out 'total flow  1,230.5'
    equal "$(tail -n 2 out | tr -s ' \n' ' ')" ' 1,200 Mill -> Quay 30.5 Quay -> Mill '
}

choices_are_one_note() {
    exits 0 flows pivot.csv
    contains err 'pivot.csv: the column of totals "Total" is dropped; a flow of 1 from'
    holds "$(wc -l <err) == 1"
    exits 0 flows pivot.csv --quiet
    check [ ! -s err ]
}

as_json() {
    exits 0 flows pivot.csv --json
    equal "$(json terminals) $(json terminals_with_flow) $(json total_flow)" '3 2 1230.5'
    equal "$(json input_format)" matrix
    refuses 'choose one' flows pivot.csv --json --csv
}

ten_largest_flows() {
    awk 'BEGIN { for (k = 1; k <= 30; k++) print "a" k, "b", k * 7 % 31 }' >many.txt
    exits 0 flows many.txt
    equal "$(awk '/->/ { printf "%s ", $1 }' out)" '30 29 28 27 26 25 24 23 22 21 '
}

csv_reads_back() {
    printf '%s\n' 'to;from;n' '=1+1;"#a";0,1' '"x;""y""";@b;1e-7' "'-c;007;3" 'idle;007;0' >odd.csv
    exits 0 flows odd.csv --csv
    mv out clean.csv
    contains clean.csv "\"#a\",'=1+1,0.1"
    contains clean.csv "'@b,\"x;\"\"y\"\"\",1e-07"
    exits 0 flows - --csv <clean.csv
    check cmp -s out clean.csv
    exits 0 flows clean.csv --json
    equal "$(json terminals)" 7
}

names_cannot_steer_a_terminal() {
    printf 'a\033[2J,b,1\n' >escape.csv
    exits 0 flows escape.csv
    contains out 'a\x1b[2J -> b'
}

options_reach_the_reader() {
    printf 'x;y;am;pm\na;b;1.200;4\nb;a;0;0\n' >peaks.csv
    refuses 'peaks.csv:1: 2 columns could be the flow (am, pm); choose with --flow' flows peaks.csv
    refuses '--decimal' flows peaks.csv --flow am
    exits 0 flows peaks.csv --from y --to x --flow am --flow 4 --decimal comma --format list --csv
    contains out 'b,a,1204'
    printf 'from,to,flow\n1,2.0,5\n2,1.0,3\n' >floats.csv
    exits 0 flows floats.csv --json && equal "$(json terminals)" 2
    exits 0 flows floats.csv --json --keep-names && equal "$(json terminals)" 4
}

files_that_cannot_be_read() {
    refuses 'absent.csv: cannot open it' flows absent.csv
    refuses '.: cannot' flows .
    refuses 'standard input: the file is empty' flows - </dev/null
}

limits() {
    printf '%%%%MatrixMarket matrix array real general\n2000000000 2000000000\n1\n' >vast.mtx
    refuses 'vast.mtx:2: the header claims 2000000000 terminals' flows vast.mtx
    { echo a,b,1 && dd if=/dev/zero bs=1048576 count=17 2>/dev/null; } >line.csv
    refuses 'line.csv:2: the line is longer than the limit of 16 MiB' flows line.csv
    dd if=/dev/zero of=sparse.csv bs=1048576 seek=1024 count=1 2>/dev/null
    refuses 'larger than the limit of 1024 MiB' flows sparse.csv
}

run_tests summary choices_are_one_note as_json ten_largest_flows csv_reads_back \
    names_cannot_steer_a_terminal options_reach_the_reader files_that_cannot_be_read limits
