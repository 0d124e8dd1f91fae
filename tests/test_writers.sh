# The files that ocn solve writes. tests/outputs.sh has other programs read them.
. "$(dirname "$0")/support/check.sh"
. "$ROOT/tests/support/hostile.sh"

printf 'origin,destination,flow\nx,a,5\nx,b c,3\nx,d,1\nd,e,0.5\n' >small.csv
hostile_flows >hostile.csv

each_format_holds_the_tree() {
    exits 0 solve small.csv --max-degree 3 -o t.csv -o t.json -o t.dot -o t.nwk -o t.SVG --json
    equal "$(tr '\n' ' ' <t.csv)" 'from,to,load x,a,5 x,b c,3 x,d,1 d,e,0.5 '
    check cmp t.json out
    contains t.json '{"from": "d", "to": "e", "load": 0.5}'
    equal "$(cat t.nwk)" "(a,'b c',(e)d)x;"
    contains t.dot 'n2 [label="b c"];'
    contains t.dot 'n0 -- n2 [load="3"'
    contains t.SVG '>b c</text>'
    contains t.SVG 'stroke-width="14.00"><title>load 5<'
    contains t.SVG 'stroke-width="8.40"><title>load 3<'
    contains t.SVG 'Cost 9.5, the optimum'
}

names_stay_text() {
    exits 0 solve hostile.csv --max-degree 2 -o h.csv -o h.json -o h.dot -o h.nwk -o h.svg \
        --certificate h.cert
    for file in out h.json h.dot h.nwk h.svg h.cert; do
        lacks $file "$(printf '\033')"
        lacks $file "$(printf '\302\233')"
        contains $file "$(printf '\346\235\261\344\272\254')"
    done
    lacks out "$(printf '\342\200\256')"
    contains h.json '"say \"hi\""'
    contains h.json '"\u202eevil\u009b"'
    contains h.dot 'label="back\\\\slash\\N\\"'
    contains h.dot 'label="<b>&amp;amp;]]>"'
    contains h.svg '>&lt;b&gt;&amp;amp;]]&gt;</text>'
    contains h.nwk "'it''s'"
    contains h.nwk "'under_score'"
    check not grep -E -q '(^|,)"?[=@-]' h.csv
    exits 0 verify hostile.csv h.cert
}

a_tree_reads_back() {
    for shape in --max-degree --hub-degree; do
        exits 0 solve hostile.csv $shape 3 --effort 0.001 -o back.csv --json
        cost=$(json cost)
        exits 0 solve hostile.csv $shape 3 --effort 0.001 --start back.csv --json
        equal "$(json start_cost) $(json links_changed)" "$cost 0"
    done
}

a_long_path_is_written() {
    awk 'BEGIN { print "from,to,flow"; for (i = 1; i < 1000; i++) print "t" i ",t" i + 1 ",1" }' >p.csv
    exits 0 solve p.csv --start p.csv --time 0.001 -o p.nwk -o p.svg -o p.dot -o p.md
    contains out '1  1000. t1000'
    contains out '... 940 more'
    contains p.md '- [depth 500] '
    holds "$(wc -c <p.md) < 130 * 1000"
    equal "$(tr -d -c '(' <p.nwk | wc -c | tr -d ' ')" 998
}

no_input_or_other_output_is_overwritten() {
    cp small.csv kept.csv
    ln -s small.csv link.csv
    for path in small.csv ./small.csv link.csv; do
        refuses 'is an input' solve small.csv --max-degree 3 -o $path
    done
    refuses 'is an input' solve - --max-degree 3 --certificate small.csv <small.csv
    refuses 'is an input' solve kept.csv --start small.csv -o small.csv
    refuses 'is an input' solve kept.csv --degrees small.csv -o small.csv
    refuses 'two outputs' solve small.csv --max-degree 3 -o new.csv --certificate ./new.csv
    refuses 'use .csv, .json' solve small.csv --max-degree 3 -o tree.png
    refuses 'name a file' solve small.csv --max-degree 3 --certificate -
    check cmp small.csv kept.csv
    check [ ! -e new.csv ]
}

paths_are_checked_before_the_flows_are_read() {
    mkdir folder.csv
    exits 3 solve absent.csv --max-degree 3 -o nowhere/t.csv
    contains err 'nowhere/t.csv: cannot be written'
    exits 3 solve absent.csv --max-degree 3 -o folder.csv
    contains err 'it is a folder'
}

a_failed_write_leaves_the_old_file() {
    mkdir full && echo old >full/t.svg
    (ulimit -f 1 && ocn solve small.csv --max-degree 3 -o full/t.svg -o full/t.nwk >out 2>err)
    equal $? 3
    contains err 'full/t.svg: cannot be written'
    contains out 'this tree'
    equal "$(cat full/t.svg) $(echo full/*)" 'old full/t.nwk full/t.svg'
    ocn solve small.csv --max-degree 3 >&- 2>err
    equal $? 3
    contains err 'standard output'
}

a_link_is_written_through() {
    echo old >real.nwk && ln -s real.nwk alias.nwk
    exits 0 solve small.csv --max-degree 3 -o alias.nwk
    check [ -h alias.nwk ]
    contains real.nwk ')x;'
}

run_tests each_format_holds_the_tree names_stay_text a_tree_reads_back a_long_path_is_written \
    no_input_or_other_output_is_overwritten paths_are_checked_before_the_flows_are_read \
    a_failed_write_leaves_the_old_file a_link_is_written_through
