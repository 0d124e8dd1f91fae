# What ocn solve shows of an answer: the gap asked for, figures for people, the root and the change.
. "$(dirname "$0")/support/check.sh"

awk 'BEGIN { print "origin,destination,flow"
    for (i = 0; i < 40; i++) for (j = 0; j < i; j++) print "t" i ",t" j "," 1 + (i * i + 7 * j) % 23 }' >forty.csv

a_gap_is_met_or_not() {
    exits 0 solve forty.csv --max-degree 3 --gap 0.9 --json --certificate t.cert
    equal "$(json status) $(json gap_met)" 'bounded true'
    holds "$(json gap) <= 0.9 && $(json lower_bound) % 1 == 0"
    exits 0 verify forty.csv t.cert
    exits 0 solve forty.csv --max-degree 3 --gap 0 --effort 0.001 --json
    equal "$(json status) $(json gap_met)" 'bounded false'
    exits 0 solve forty.csv --max-degree 3 --gap 0.0001 --effort 0.001
    contains out 'The gap asked for, 0.01%, was not reached'
    exits 0 solve forty.csv --max-degree 3 --gap 2
    contains out 'was reached'
    contains err '2 is 200%'
    exits 0 solve forty.csv --max-degree 3 --effort 0.001 --json
    lacks out gap_met
    refuses '--gap takes' solve forty.csv --max-degree 3 --gap 2%
    refuses '--gap takes' solve forty.csv --max-degree 3 --gap=-1
}

run_tests a_gap_is_met_or_not
