# Rules on links, and mending, from the command. The flows are a ring of five.
. "$(dirname "$0")/support/check.sh"

printf 'from,to,flow\na,b,10\nb,c,10\nc,d,10\nd,e,10\ne,a,1\n' >ring.csv
printf 'from,to\na,b\na,c\na,d\na,e\n' >star.csv

# links ROW...: writes links.csv.
links() {
    printf '%s\n' from,to,rule "$@" >links.csv
}

# The path a - b - c - d - e costs 44, b - a - c - d - e 53, and any other way round the ring 71.
prices_and_rules_change_the_answer() {
    links b,c,8.5
    exits 0 solve ring.csv --max-degree 2 --links links.csv --json
    equal "$(json cost) $(json link_cost) $(json status)" "52.5 8.5 optimal"
    near "$(json mean_hops)" "44 / 41"
    exits 0 solve ring.csv --max-degree 2 --other-links 100 --json
    equal "$(json cost) $(json link_cost)" "444 400"
    links a,b,0 b,c,30 c,d,0 d,e,0 e,a,0
    exits 0 solve ring.csv --max-degree 2 --links links.csv --other-links never --json
    equal "$(json cost) $(json link_cost)" "71 0"
    exits 0 solve ring.csv --max-degree 4 --start star.csv --max-changes 0 --json
    equal "$(json cost) $(json start_cost) $(json lower_bound)" "71 71 71"
    links a,c,keep
    exits 0 solve ring.csv --max-degree 4 --links links.csv -o tree.csv
    check grep -q -e '^a,c,' -e '^c,a,' tree.csv
}

# With whole prices the bound is whole. This price is not, so the optimum is a little below 56.
a_price_that_only_rounds_to_whole_is_not_whole() {
    exits 0 solve ring.csv --max-degree 2 --other-links 3 --json
    equal "$(json lower_bound)" 56
    exits 0 solve ring.csv --max-degree 2 --other-links 2.99999999999999999999 --json
    holds "$(json lower_bound) < 56 && $(json lower_bound) > 55.999"
}

a_limit_has_exceptions() {
    printf 'terminal,ports\nc,4\n' >ports.csv
    exits 0 solve ring.csv --max-degree 1 --max-degree ports.csv --json --certificate star.cert
    equal "$(json cost)" 62
    exits 0 verify ring.csv star.cert --max-degree ports.csv --max-degree 1
    exits 1 verify ring.csv star.cert --max-degree ports.csv --max-degree 2
    refuses twice solve ring.csv --max-degree 2 --max-degree 3
    refuses 'allows no link' solve ring.csv --max-degree 0 --max-degree ports.csv
    printf 'terminal,ports\nC,4\n' >ports.csv
    refuses 'did you mean "c"?' solve ring.csv --max-degree 2 --max-degree ports.csv
}

plain_conflicts_are_named() {
    links a,b,keep b,c,keep c,a,keep
    refuses 'form a loop' solve ring.csv --max-degree 4 --links links.csv
    links a,b,keep a,c,keep a,d,keep
    refuses '"a" has 3 kept links' solve ring.csv --max-degree 2 --links links.csv
    refuses 'connect "a" with "e"' solve ring.csv --max-degree 4 --links links.csv --other-links never
    links a,c,never b,c,never d,c,never e,c,never
    refuses 'connect "a" with "c"' solve ring.csv --max-degree 4 --links links.csv
    refuses 'takes 2 new links' solve ring.csv --max-degree 2 --start star.csv --max-changes 1
    links a,b,0 a,c,0 a,d,0 a,e,0
    exits 1 solve ring.csv --max-degree 3 --links links.csv --other-links never -o none.csv
    contains err 'that is proven'
    check [ ! -s out ] && check [ ! -e none.csv ]
}

options_that_cannot_apply_are_refused() {
    refuses 'among hubs' solve ring.csv --hub-degree 3 --other-links 0
    refuses 'paper' solve ring.csv --start star.csv --max-changes 1 --method paper
    refuses '--start' solve ring.csv --max-degree 3 --max-changes 1
    for rule in keep -1 1,5 inf; do
        refuses '--other-links takes' solve ring.csv --max-degree 3 --other-links "$rule"
    done
    refuses 'third column' solve ring.csv --max-degree 3 --links star.csv
    links a,b,1
    refuses 'is an input' solve ring.csv --max-degree 3 --links links.csv -o links.csv
}

a_certificate_states_its_rules() {
    links a,b,keep b,c,2.5 a,e,never
    set -- --max-degree 3 --links links.csv --other-links 1 --start star.csv
    exits 0 solve ring.csv "$@" --max-changes 2 --certificate ruled.cert --json
    equal "$(json start_cost) $(json start_gap)" "null null"
    equal "$(head -n 1 ruled.cert)" 'ocn certificate 2'
    exits 0 verify ring.csv ruled.cert
    contains out '1 link priced, 1 kept, 1 barred, any other at 1, at most 2 changes'
    contains out 'b - c: 2.5'
    exits 0 verify ring.csv ruled.cert "$@" --max-changes 2 --json
    contains out '{"from": "a", "to": "b", "rule": "keep"}'
    exits 1 verify ring.csv ruled.cert "$@" --max-changes 3
    exits 1 verify ring.csv ruled.cert "$@"
    exits 1 verify ring.csv ruled.cert --max-degree 3
    contains out "its rule between 'a' and 'b' is keep, not 0"
    exits 1 verify ring.csv ruled.cert --links links.csv
    contains out 'it is about --other-links 1'
    sed 's/a,d/b,d/' star.csv >other.csv
    exits 1 verify ring.csv ruled.cert --max-degree 3 --links links.csv --other-links 1 \
        --start other.csv --max-changes 2
    contains out 'from another tree'

    sed 's/^0 1 keep/0 1 never/' ruled.cert >broken.cert
    exits 1 verify ring.csv broken.cert
    sed 's/^0 4 never/1 0 keep/' ruled.cert >twice.cert
    exits 1 verify ring.csv twice.cert

    exits 0 solve ring.csv --max-degree 3 --other-links 0 --certificate plain.cert
    equal "$(head -n 1 plain.cert)" 'ocn certificate 1'
    exits 1 verify ring.csv plain.cert --links links.csv
}

a_start_is_mended() {
    exits 0 solve ring.csv --max-degree 3 --start star.csv --max-changes 1 --json
    equal "$(json cost) $(json links_changed) $(json start_cost)" "62 1 null"
    contains err 'too many links'
    printf 'from,to\na,b\nc,d\n' >parts.csv
    for shape in '--max-degree 2' '--hub-degree 3'; do
        # shellcheck disable=SC2086 # an option and its value
        exits 0 solve ring.csv $shape --start parts.csv
        contains err '1 terminal missing'
        contains err '2 parts'
    done
    refuses 'shape' solve ring.csv --start parts.csv
}

our_own_trees_read_back() {
    printf 'from,to,flow\n"it'\''s (a), b",\303\251 \\,3\n\303\251 \\,c:1,2\n"d""",c:1,1\n' >odd.csv
    for shape in '--max-degree 2' '--hub-degree 3'; do
        # shellcheck disable=SC2086 # an option and its value
        exits 0 solve odd.csv $shape -o tree.json -o tree.nwk -o tree.csv
        for tree in tree.json tree.nwk tree.csv; do
            # shellcheck disable=SC2086
            exits 0 solve odd.csv $shape --start $tree --json
            equal "$(json start_cost) $(json links_changed)" "$(json cost) 0"
        done
    done
}

run_tests prices_and_rules_change_the_answer a_price_that_only_rounds_to_whole_is_not_whole \
    a_limit_has_exceptions plain_conflicts_are_named options_that_cannot_apply_are_refused \
    a_certificate_states_its_rules a_start_is_mended our_own_trees_read_back
