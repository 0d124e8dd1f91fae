# ocn solve: answers that are known in closed form, and each way to misuse it.
. "$(dirname "$0")/support/check.sh"

# A ring of six with flows of 10, and one of 1 to close it. The path that drops the weak pair costs
# 5 * 10 + 5 * 1 = 55, which is the least of any tree.
cat >ring.csv <<END
origin,destination,flow
a,b,10
b,c,10
c,d,10
d,e,10
e,f,10
f,a,1
END
printf 'terminal,degree\na,5\nb,1\nc,1\nd,1\ne,1\nf,1\n' >star.csv
printf 'from,to\na,b\na,c\na,d\na,e\na,f\n' >star-tree.csv
awk 'BEGIN { print "origin,destination,flow"
    for (i = 0; i < 40; i++) for (j = 0; j < i; j++) print "t" i ",t" j "," 1 + (i * i + 7 * j) % 23 }' >forty.csv

each_shape_has_its_optimum() {
    exits 0 solve ring.csv --degrees star.csv --json # a's flows take one hop, the others two
    equal "$(json cost) $(json status) $(json terminals) $(json total_flow)" "91 optimal 6 51"
    near "$(json mean_hops)" "91 / 51"
    exits 0 solve ring.csv --max-degree 2 --json
    equal "$(json cost) $(json shape)" "55 max_degree"
    holds "$(json lower_bound) <= 55 && $(json gap) <= 1e-9"
    exits 0 solve ring.csv --max-degree star.csv --json
    equal "$(json cost)" 91
    exits 0 solve ring.csv --max-degree 99999999999999999999999 --json
    equal "$(json cost)" 55
    exits 0 solve ring.csv --hub-degree 6 --json
    equal "$(json cost)" 102
    exits 0 solve ring.csv --hub-degree 4 --json # two hubs, which 10 + 1 cross
    equal "$(json cost) $(grep -c '^    "hub [12]"' out)" "113 2"
}

the_summary_shows_the_tree_and_the_figures() {
    exits 0 solve - --hub-degree 4 <ring.csv
    contains out 'load  hub 1'
    contains out '11  `- hub 2'
    contains out '6 terminals joined by hubs of at most 4 links; 2 hubs; total flow 51'
    check grep -q '^this tree  *113  *2.2157$' out
    contains out 'Optimal: no tree of this shape costs less'
    check [ ! -s err ]
}

the_paper_s_method_reports_its_parts() {
    exits 0 solve ring.csv --degrees star.csv --method paper --tolerance 1e-3 --json \
        --export-sdpa first.dat-s
    equal "$(json heuristic1) $(json heuristic2) $(json bfs) $(json random_mean)" "91 91 91 91"
    contains out '"alpha": {'
    contains out '"mu": {"a": '
    exits 0 conic first.dat-s
    exits 0 solve ring.csv --start star-tree.csv --method paper
    contains out Heuristics2
}

a_start_is_priced_and_improved() {
    exits 0 solve ring.csv --start star-tree.csv --max-degree 5 --json
    equal "$(json start_cost) $(json cost) $(json links_changed)" "91 55 4"
    near "$(json start_gap)" "36 / 55"
    exits 0 solve ring.csv --start star-tree.csv --max-degree 5
    contains out 'Your tree is 65.5% above the optimum.'
    contains out 'This tree saves 36 (39.6%), and 4 of its 5 links are new.'
    equal "$(grep -c '(new link)' out)" 4
    exits 0 solve ring.csv --start star-tree.csv
    contains out 'This is your tree, unchanged.'
}

hubs_keep_their_names() {
    printf 'from,to\nwest,a\nwest,b\nwest,d\nwest,east\neast,c\neast,e\neast,f\n' >hubs.csv
    exits 0 solve ring.csv --start hubs.csv --hub-degree 4 -o better.csv --json
    equal "$(json start_cost) $(json cost) $(json links_changed)" "133 113 2"
    contains better.csv west,c,
    contains better.csv east,d,
    printf 'origin,destination,flow\nhub 1,hub 2,1\nhub 2,x,1\n' >taken.csv
    exits 0 solve taken.csv --hub-degree 3 --json
    contains out '"from": "hub 3"'
}

the_same_seed_gives_the_same_bytes() {
    for run in 1 2; do
        exits 0 solve forty.csv --max-degree 3 --effort 0.002 --seed 7 -o $run.svg \
            --certificate $run.cert
        cat out $run.svg $run.cert >$run.all
    done
    check cmp 1.all 2.all
}

time_stops_it_with_an_answer() {
    exits 0 solve forty.csv --max-degree 3 --effort 1000 --time 0.1 --certificate t.cert --json
    equal "$(json status)" stopped
    exits 0 verify forty.csv t.cert
}

# Until the solve begins, the shell has a job in the background ignore the signal.
an_interrupt_stops_it_with_an_answer() {
    ${EMULATOR:-} "$OCN" solve forty.csv --max-degree 3 --effort 1000 --time 60 -o i.csv >out &
    tries=0
    while [ ! -f i.csv ] && [ $((tries += 1)) -le 20 ]; do
        sleep 0.2 2>/dev/null || sleep 1
        kill -INT $! 2>/dev/null
    done
    check wait $!
    holds "$tries <= 20"
    contains out 'Stopped early'
}

too_little_memory_says_how_much() {
    exits 3 solve forty.csv --max-degree 3 --effort 0.002 --memory 1K
    contains err 'raise --memory'
    least=$(sed -n 's/.*needs \([0-9]*\) bytes.*/\1/p' err)
    exits 3 solve forty.csv --max-degree 3 --effort 0.002 --memory $((least - 1))
    exits 0 solve forty.csv --max-degree 3 --effort 0.002 --memory "$least"
}

a_wrong_shape_gets_its_mend() {
    refuses 'needs a shape' solve ring.csv
    equal "$(grep -c '^  --' err)" 3
    refuses 'two shapes; keep one' solve ring.csv --max-degree 3 --hub-degree 3
    refuses 'raise it to 2' solve ring.csv --max-degree 1
    refuses 'raise it to 3' solve ring.csv --hub-degree 2
    refuses 'whole number' solve ring.csv --max-degree 2.5
    refuses 'whole number' solve ring.csv --hub-degree star.csv
    refuses 'use --max-degree 4' solve ring.csv --degrees 4
    refuses 'give --degrees FILE' solve ring.csv --max-degree 3 --method paper
    refuses 'add --method paper' solve ring.csv --degrees star.csv --export-sdpa x.dat-s
    sed 's/a,5/a,4/' star.csv >few.csv
    refuses few.csv solve ring.csv --degrees few.csv
    refuses few.csv solve ring.csv --max-degree few.csv
    refuses 'standard input' solve - --degrees - </dev/null
}

wrong_words_get_their_mend() {
    refuses 'Usage: ocn COMMAND'
    refuses 'not a command' slove
    refuses 'no option --degree;' solve ring.csv --degree star.csv
    refuses 'too few arguments' solve
    refuses 'one argument too many' solve ring.csv star.csv
    refuses '--seed needs a value' solve ring.csv --seed --json
    refuses '--json takes no value' solve ring.csv --json=1
    refuses 'given twice' solve ring.csv --max-degree 2 --max-degree=3
    refuses 'best or paper' solve ring.csv --max-degree 2 --method fast
    for option in --effort=0 --effort=nan --time=-1 --time=5m --tolerance=inf --seed=-1 \
        --memory=lots; do
        refuses "${option%=*} takes" solve ring.csv --max-degree 2 "$option"
    done
    refuses absent.csv solve absent.csv --max-degree 2
    printf 'origin,destination,flow\na,b,1e200\n' >vast.csv
    refuses vast.csv solve vast.csv --max-degree 2
}

quiet_silences_notes_alone() {
    { cat ring.csv && echo a,a,5; } >noted.csv
    exits 0 solve noted.csv --max-degree 2
    contains err 'ocn: note: '
    mv out loud
    exits 0 solve noted.csv --max-degree 2 --quiet
    check [ ! -s err ]
    check cmp out loud
}

run_tests each_shape_has_its_optimum the_summary_shows_the_tree_and_the_figures \
    the_paper_s_method_reports_its_parts a_start_is_priced_and_improved hubs_keep_their_names \
    the_same_seed_gives_the_same_bytes time_stops_it_with_an_answer \
    an_interrupt_stops_it_with_an_answer too_little_memory_says_how_much \
    a_wrong_shape_gets_its_mend wrong_words_get_their_mend quiet_silences_notes_alone
