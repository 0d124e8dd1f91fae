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

printf 'origin,destination,flow\na,b,10\nb,c,10\nc,d,10\nd,e,10\ne,f,10\nf,a,1\n' >ring.csv

# links FILE: its first two columns, as sorted pairs on one line.
links() {
    awk -F, 'NR > 1 { print $1 < $2 ? $1 "-" $2 : $2 "-" $1 }' "$1" | sort | tr '\n' ' '
}

# listed KEY: the links under this key of the JSON in the file out, likewise.
listed() {
    sed -n "/\"$1\"/,/]/p" out | cut -d'"' -f4,8 | tr '"' , | sed '$d' >listed.csv
    links listed.csv
}

no_printed_bound_is_above_the_optimum() {
    printf 'origin,destination,flow\na,b,200000.6\n' >pair.csv
    exits 0 solve pair.csv --max-degree 1 -o p.dot -o p.svg --certificate p.cert
    cat out p.dot p.svg >shown
    exits 0 verify pair.csv p.cert
    cat out >>shown
    lacks shown 'lower bound'
    equal "$(grep -c -e 'optimum  *200,001' -e '200,001, the optimum' shown)" 4

    # The trivial bound is 200,000.6, and every path costs at least 50,000 more: 24.9999%.
    printf 'origin,destination,flow\na,b,75000.3\nb,c,75000.3\na,c,50000\n' >three.csv
    exits 0 solve three.csv --max-degree 2 --certificate t.cert
    sed 's/^lower_bound .*/lower_bound 200000.59/' t.cert >weak.cert
    exits 0 verify three.csv weak.cert
    contains out 'lower bound  200,000 '
    printf 'from,to\na,b\nb,c\n' >start.csv
    exits 0 solve three.csv --start start.csv --gap 0.9 -o t.dot -o t.svg
    check grep -q '^lower bound  *200,000  *0.9999$' out
    contains t.dot 'lower bound 200,000, gap 25%'
    contains t.svg 'lower bound 200,000, gap 25%'
}

a_wide_gap_is_explained() {
    exits 0 solve forty.csv --max-degree 3 --effort 1e-9
    contains out 'The bound is weak'
    exits 0 solve ring.csv --max-degree 3
    lacks out weak
}

a_root_changes_no_link() {
    for shape in --max-degree --hub-degree; do
        exits 0 solve forty.csv $shape 4 --effort 0.001 -o centre.csv
        exits 0 solve forty.csv $shape 4 --effort 0.001 --root t7 -o t.csv -o t.nwk -o t.md
        equal "$(links t.csv)" "$(links centre.csv)"
        contains out 'load  t7'
        contains t.nwk ')t7;'
        equal "$(sed -n 1p t.md) $(sed -n '2s/,.*//p' t.csv)" '- t7 t7'
    done
    refuses "did you mean 't7'" solve forty.csv --max-degree 3 --root T7
    refuses 'not a terminal' solve forty.csv --hub-degree 3 --root 'hub 1'
}

a_path_is_an_order() {
    exits 0 solve ring.csv --max-degree 2
    equal "$(sed 6q out | tr -s ' \n' ' ')" 'load 1. a 11 2. b 11 3. c 11 4. d 11 5. e 11 6. f '
    exits 0 solve ring.csv --max-degree 2 --root f
    contains out 'load  1. f'
}

an_outline_is_a_nested_list_of_plain_names() {
    printf 'from,to,flow\nx,1. a,5\nx,*b*,3\nx,- d,1\n- d,[e](f),0.5\n' >marks.csv
    exits 0 solve marks.csv --max-degree 3 -o t.md
    equal "$(tr '\n' '|' <t.md)" '- x|  - 1\. a|  - \*b\*|  - \- d|    - \[e\](f)|'
}

the_change_is_shown() {
    printf 'from,to\na,b\nb,c\nc,d\nc,e\nb,f\n' >today.csv
    exits 0 solve ring.csv --max-degree 3 --start today.csv --json -o t.svg -o t.dot
    equal "$(listed links_removed)/ $(listed links_added)" 'b-f c-e / d-e e-f '
    equal "$(grep -c 'new link, load' t.svg) $(grep -c orangered t.dot)" '2 2'
    contains t.svg 'This tree saves 27 (32.9%), and 2 of its 5 links are new'
    exits 0 solve ring.csv --max-degree 3 --start today.csv
    contains out 'remove  b -- f'
    contains out 'add     e -- f'
}

a_mended_start_has_no_cost() {
    printf 'from,to\na,b\nb,c\nd,e\n' >parts.csv
    exits 0 solve ring.csv --max-degree 3 --start parts.csv --json
    equal "$(json start_cost) $(json start_gap) $(listed links_added)" 'null null c-d e-f '
    exits 0 solve ring.csv --max-degree 3 --start parts.csv
    contains out 'This tree mends yours, and 2 of its 5 links are new.'
    printf 'from,to\nwest,a\nwest,b\nwest,c\neast,d\neast,e\n' >hubs.csv
    exits 0 solve ring.csv --hub-degree 4 --start hubs.csv --json
    equal "$(listed links_added)" 'east-f east-west '
}

prices_are_no_hops() {
    exits 0 solve ring.csv --max-degree 2 --other-links 100 --json
    equal "$(json cost) $(json link_cost)" '555 500'
    near "$(json mean_hops)" '55 / 51'
    exits 0 solve ring.csv --max-degree 2 --other-links 100
    check grep -q '^this tree  *555  *1.0784$' out
    check grep -q '^  of which links  *500$' out
}

# counted FILE: the terminals that it names, and those that it counts as folded.
counted() {
    awk '{ sub(/ [(]t.*/, ""); gsub(",", "") } / t[0-9]/ { n++ } match($0, /[+][0-9]+/) { n += substr($0, RSTART) }
        END { print n }' "$1"
}

a_large_tree_is_folded_and_counted() {
    awk 'BEGIN { print "from,to,flow"; for (i = 1; i < 3000; i++) print "t" int(i / 3) ",t" i ",1" }' >large.csv
    for shape in --max-degree --hub-degree; do
        exits 0 solve large.csv $shape 4 --time 0.001 -o l.svg -o l.md
        sed -n 's/.*<text x=[^>]*>\([th].*\)<.text><.g>/ \1/p' l.svg >labels
        equal "$(counted out) $(counted labels) $(counted l.md)" '3000 3000 3000'
        holds "$(wc -l <out) < 80 && $(wc -l <labels) == 300"
    done
}

run_tests a_gap_is_met_or_not no_printed_bound_is_above_the_optimum a_wide_gap_is_explained \
    a_root_changes_no_link a_path_is_an_order an_outline_is_a_nested_list_of_plain_names \
    the_change_is_shown a_mended_start_has_no_cost prices_are_no_hops \
    a_large_tree_is_folded_and_counted
