# ocn verify: true certificates hold, false ones do not, and saved ones still open.
. "$(dirname "$0")/support/check.sh"

samples=$ROOT/tests/samples
cp "$samples/flows.csv" flows.csv
printf 'terminal,degree\na,3\nb,1\nc,1\nd,2\ne,1\nf,1\ng,2\njunction,3\n' >degrees.csv
ocn solve flows.csv --degrees degrees.csv --method paper --certificate paper.cert --quiet >out
ocn solve flows.csv --max-degree 3 --certificate exact.cert >out

# The combined bound is reported only where the exact table is too dear, so it has larger flows.
flows_of() {
    case ${1##*/} in
    *-combined.* | *-depth.* | *-local) echo "$samples/larger.csv" ;;
    *) echo "$samples/flows.csv" ;;
    esac
}

every_saved_certificate_holds() {
    for sample in "$samples"/*.cert; do
        exits 0 verify "$(flows_of "${sample%.cert}")" "$sample" --json
        equal "$(json lower_bound)" "$(sed -n 's/^lower_bound //p' "$sample")"
        near "$(json cost)" "$(sed -n 's/^cost //p' "$sample")"
    done
}

# The loads of a tree add up to its cost. Without a shape, hubs are read as junctions.
every_saved_tree_opens() {
    for sample in "$samples"/*.tree.*; do
        stem=${sample%.tree.*}
        exits 0 solve "$(flows_of "$stem")" --start "$sample" --effort 0.001 --json
        near "$(json start_cost)" "$(awk -F, '{ sum += $NF } END { print sum }' "$stem.tree.csv")"
    done
}

a_shape_that_is_given_must_be_the_certificates() {
    exits 0 verify flows.csv paper.cert --degrees degrees.csv
    exits 0 verify flows.csv exact.cert --max-degree 3
    exits 1 verify flows.csv exact.cert --max-degree 4
    contains out "it allows 'a' 3 links, not 4"
    exits 1 verify flows.csv exact.cert --hub-degree 3
    exits 1 verify flows.csv paper.cert --max-degree degrees.csv
    sed 's/^a,3/a,2/; s/^d,2/d,3/' degrees.csv >swapped.csv
    exits 1 verify flows.csv paper.cert --degrees swapped.csv
    sed 's/^junction/relay/' degrees.csv >renamed.csv
    exits 1 verify flows.csv paper.cert --degrees renamed.csv
    contains out "'relay' is not among its terminals"

    { cat flows.csv && echo a,idle,0; } >more.csv
    exits 0 verify more.csv exact.cert
    contains err "without 'idle'"
    exits 1 verify more.csv exact.cert --max-degree 3
}

# A plain sum of these rows is 300.0000000000056, further off than the bound allows for.
repeated_rows_do_not_lift_the_bound() {
    awk 'BEGIN { print "from,to,flow\nb,c,1"; for (k = 0; k < 1000; k++) print "a,b,0.3" }' >log.csv
    exits 0 solve log.csv --max-degree 2 --certificate log.cert --json
    holds "$(json lower_bound) <= 301"
    printf 'from,to,flow\na,b,300\nb,c,1\n' >merged.csv
    exits 0 verify merged.csv log.cert
}

it_agrees_with_solve() {
    for shape in '--degrees degrees.csv' '--degrees degrees.csv --method paper' '--max-degree 2' \
        '--max-degree 6' '--hub-degree 3'; do
        # shellcheck disable=SC2086 # the shape is several words
        exits 0 solve flows.csv $shape --certificate c.cert --json
        claimed="true $(json cost) $(json lower_bound) $(json gap) $(json shape)"
        exits 0 verify flows.csv c.cert --json
        equal "$(json valid) $(json cost) $(json lower_bound) $(json gap) $(json shape)" "$claimed"
    done
}

it_names_the_shape() {
    exits 0 verify flows.csv - <exact.cert
    contains out 'The certificate holds.'
    contains out '7 terminals with at most 3 links each'
    exits 0 verify flows.csv paper.cert
    contains out '8 terminals with exact degrees of 1 to 3 links; 1 of the terminals has no flow'
}

the_order_and_format_of_the_flows_do_not_matter() {
    { echo 'to;from;flow' && sed 1d flows.csv | sort -r | tr , ';'; } >reversed.csv
    exits 0 verify reversed.csv paper.cert
    awk -F, 'NR > 1 { f[$2, $1] = $3 } END {
        n = split("g c a e b f d", t, " ")
        for (j = 1; j <= n; j++) printf "\t%s", t[j]
        for (i = n; i > 0; i--) {
            printf "\n%s", t[i]
            for (j = 1; j <= n; j++) printf "\t%d", f[t[i], t[j]]
        }
        print "" }' flows.csv >matrix.tsv
    exits 0 verify matrix.tsv paper.cert
}

# fails REASON CERTIFICATE SCRIPT: once sed has changed it, the certificate does not hold.
fails() {
    sed "$3" "$2" >changed.cert
    exits 1 verify flows.csv changed.cert && contains out "$1"
}

false_claims_do_not_hold() {
    for certificate in paper.cert exact.cert; do
        raised=$(awk '/^lower_bound/ { printf "%.17g", $2 * 1.000001 }' $certificate)
        fails 'gives a bound of' $certificate "s/^lower_bound .*/lower_bound $raised/"
        fails 'its tree costs' $certificate 's/^cost .*/&.001/'
        fails 'not a tree of its shape' $certificate '/^edges/{n;s/.*/0 0/;}'
        fails 'not a tree of its shape' $certificate '/^edges/{n;s/.*/0 4000000/;}'
        fails "'c' has flow" $certificate 's/^"c"/"z"/'
    done
    fails 'not a tree of its shape' exact.cert 's/" 3$/" 2/'
    fails 'gives a bound of' exact.cert 's/^bound_method .*/bound_method trivial/'
    fails 'no tree has these degrees' paper.cert 's/^"a" 3/"a" 4/'
    fails 'its proof is not' paper.cert '/^block mu/{n;s/^[^ ]*/-1/;}'
    fails 'its proof is not' paper.cert '/^block alpha/{n;s/^[^ ]*/-1e6/;}'
    fails 'its proof is not' paper.cert 's/^block mu/block nu/'
}

other_flows_do_not_hold() {
    { cat flows.csv && echo g,a,1; } >more.csv
    exits 1 verify more.csv exact.cert --json
    equal "$(json valid) $(json lower_bound)" 'false null'
    contains out '"reason": "under these flows'
}

# path_claim N METHOD BOUND: a certificate for ends.csv, whose tree is a path and costs N - 1.
printf 'from,to,flow\nfirst,last,1\n' >ends.csv
path_claim() {
    printf 'ocn certificate 1\ncost %d\nlower_bound %s\nbound_method %s\n' $(($1 - 1)) "$3" "$2"
    awk -v n="$1" 'BEGIN {
        print "shape max_degree\nterminals", n
        for (i = 1; i <= n; i++) printf "\"%s\" %d\n", i == 1 ? "first" : i == n ? "last" : i, n
        print "edges", n - 1
        for (i = 1; i < n; i++) print i - 1, i }'
}

# Each of these proofs would take hours, or more memory than there is.
plain_faults_are_found_first() {
    { path_claim 26 exact 26 && echo blocks 0 end; } >high.cert
    exits 1 verify ends.csv high.cert
    contains out 'its own tree costs 25'
    { path_claim 99999 cut_tree 1 | sed '/^edges/,$d' && printf 'edges 0 blocks 0 end\n'; } >bare.cert
    exits 1 verify ends.csv bare.cert
    contains out 'not a tree of its shape'
}

a_dear_proof_is_refused_unless_the_limit_is_lifted() {
    path_claim 20 combined 1 >dear.cert
    awk 'BEGIN {
        print "blocks 3\nblock unit 1 1\n1\nblock horizon 1 1\n1\nblock clusters 400 16"
        for (k = 0; k < 400 * 16; k++) print 0
        print "end" }' >>dear.cert
    exits 3 verify ends.csv dear.cert --json
    contains err 'the limit for 20 terminals is 10;'
    check [ ! -s out ]
    exits 1 verify ends.csv dear.cert --no-limit
    contains out 'its proof is not'
}

# Until the check begins, the shell has a job in the background ignore the signal.
an_interrupt_stops_a_long_check() {
    { path_claim 24 exact 1 | sed 's/" 24$/" 3/' && echo blocks 0 end; } >long.cert
    : >err
    ${EMULATOR:-} "$OCN" verify ends.csv long.cert >out 2>err &
    tries=0
    while [ ! -s err ] && [ $((tries += 1)) -le 20 ]; do
        sleep 0.2 2>/dev/null || sleep 1
        kill -INT $! 2>/dev/null
    done
    wait $!
    equal $? 3
    contains err 'has decided nothing'
}

a_broken_file_is_refused() {
    head -n 9 paper.cert >cut.cert
    refuses 'cut.cert:9: the file is cut off' verify flows.csv cut.cert
    refuses "does not start with 'ocn certificate'" verify paper.cert flows.csv
    refuses absent.cert verify flows.csv absent.cert
}

run_tests a_shape_that_is_given_must_be_the_certificates repeated_rows_do_not_lift_the_bound \
    every_saved_certificate_holds every_saved_tree_opens it_agrees_with_solve \
    it_names_the_shape the_order_and_format_of_the_flows_do_not_matter false_claims_do_not_hold \
    other_flows_do_not_hold a_broken_file_is_refused plain_faults_are_found_first \
    a_dear_proof_is_refused_unless_the_limit_is_lifted an_interrupt_stops_a_long_check
