# ocn generate: the files follow the paper's recipes, and the other commands read them.
. "$(dirname "$0")/support/check.sh"

# over FILE PROGRAM: runs awk on the rows under the header.
over() {
    sed 1d "$1" | awk -F, "$2"
}

rank_one_flows_are_products_of_falling_weights() {
    for beta in 0.5 3 10; do
        exits 0 generate rank-one 12 --beta $beta
        equal "$(head -n 1 out)" origin,destination,flow
        equal "$(over out 'END { print NR }')" 66
        equal "$(over out '{ a[substr($1, 2), substr($2, 2)] = $3 + 0 }
            END {
                for (i = 3; i <= 12; i++)
                    for (j = i + 1; j <= 12; j++) {
                        wrong += (a[1, 2] * a[i, j] / (a[1, i] * a[2, j]) - 1) ^ 2 > 1e-29
                        wrong += a[1, j] > a[1, i] || a[1, j] <= 0 || a[1, j] > 1
                    }
                print wrong
            }')" 0
    done
}

beta_zero_gives_equal_flows() {
    for kind in rank-one random; do
        exits 0 generate $kind 3 --beta 0
        equal "$(sed 1d out | tr '\n' ' ')" 't1,t2,1 t1,t3,1 t2,t3,1 '
    done
}

# The mean of rnd^beta is 1 / (beta + 1), and there are 19,900 pairs.
random_flows_have_the_mean_and_density_asked_for() {
    exits 0 generate random 200 --beta 2 -o dense.csv
    equal "$(over dense.csv 'END { print NR }')" 19900
    near "$(over dense.csv '{ sum += $3 } END { print sum / NR }')" '1 / 3' 0.02
    exits 0 generate random 200 --beta 2 --density 0.25
    near "$(over out 'END { print NR }')" 4975 0.04
    equal "$(sort out dense.csv | uniq | wc -l)" "$(wc -l <dense.csv)"
    exits 0 generate rank-one 200 --beta 3
    near "$(over out '{ sum += $3 } END { print sqrt(sum / NR) }')" '1 / 4' 0.25
}

degrees_are_those_of_a_tree() {
    for size in 2 3 4 7 50; do
        exits 0 generate degrees $size --seed $size
        equal "$(over out '{ sum += $2; wrong += $1 != "t" NR || $2 < 1 || (NR > 1 && $2 > last)
            last = $2 } END { print NR, sum, wrong }')" "$size $((2 * size - 2)) 0"
    done
}

# An internal vertex has 2.5 children on average, so a tenth of all terminals have each degree.
internal_degrees_are_uniform() {
    exits 0 generate degrees 20000 -o plain.csv
    for degree in 2 3 4 5; do
        near "$(grep -c ",$degree\$" plain.csv)" 2000 0.08
    done
    exits 0 generate degrees 20000 --shuffle
    equal "$(cut -d, -f2 out | sort | cksum)" "$(cut -d, -f2 plain.csv | sort | cksum)"
    near "$(over out 'NR <= 10000 { sum += $2 } END { print sum }')" 20000 0.03
}

the_busiest_terminals_get_the_highest_degrees() {
    printf 'origin,destination,flow\na,"x, y",5\n=b,"x, y",7\nidle,a,0\n' >flows.csv
    exits 0 generate degrees flows.csv -o degrees.csv
    equal "$(sed 1d degrees.csv | tr -d "\"'" | tr '\n' ' ')" 'x, y,2 =b,1 a,1 '
    exits 0 solve flows.csv --degrees degrees.csv --json
    equal "$(json cost)" 12
}

the_seed_decides_the_bytes() {
    for kind in rank-one random degrees; do
        exits 0 generate $kind 40 --seed 5 -o first.csv
        check [ ! -s out ]
        exits 0 generate $kind 40 --seed 5 --quiet
        check cmp -s out first.csv
        exits 0 generate $kind 40 --seed 6
        check not cmp -s out first.csv
    done
}

json_holds_the_same_input() {
    exits 0 generate random 2 --json -o flows.csv
    equal "$(json kind) $(json terminals)" 'random 2'
    contains out "\"flow\": $(over flows.csv '{ print $3 }')}"
    exits 0 generate degrees 3 --json
    equal "$(json t1) $(json t2) $(json t3)" '2 1 1'
}

bad_requests_are_refused() {
    refuses 'choose rank-one, random or degrees' generate trees 5
    refuses 'number of terminals' generate random 1
    refuses 'number of terminals' generate random ten
    refuses 'number of terminals' generate degrees 99999999999999999999999
    refuses --beta generate random 5 --beta -1
    refuses --density generate random 5 --density 1.5
    refuses 'raise --density' generate random 5 --density 0
    refuses 'only for random flows' generate rank-one 5 --density 0.5
    refuses 'only for flows' generate degrees 5 --beta 2
    refuses 'only for degrees' generate random 5 --shuffle
    refuses 'file of flows' generate degrees 5 --format list
    refuses missing.csv generate degrees missing.csv
    exits 3 generate random 5 -o no/such/folder.csv
}

# Before the file is open, the shell has a job in the background ignore the signal.
an_interrupt_leaves_no_file() {
    mkdir cut && echo old >cut/flows.csv
    ${EMULATOR:-} "$OCN" generate random 10000000 --density 1e-6 -o cut/flows.csv &
    tries=0
    while [ ! -f cut/ocn-1.tmp ] && [ $((tries += 1)) -le 100 ]; do
        sleep 0.1 2>/dev/null || sleep 1
    done
    kill -INT $!
    [ "$tries" -le 100 ] || kill $!
    wait $!
    equal "$? $(echo cut/*) $(cat cut/flows.csv)" '130 cut/flows.csv old'
}

run_tests an_interrupt_leaves_no_file \
    rank_one_flows_are_products_of_falling_weights beta_zero_gives_equal_flows \
    random_flows_have_the_mean_and_density_asked_for degrees_are_those_of_a_tree \
    internal_degrees_are_uniform the_busiest_terminals_get_the_highest_degrees \
    the_seed_decides_the_bytes json_holds_the_same_input bad_requests_are_refused
