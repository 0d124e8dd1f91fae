# Has Graphviz and an XML parser read results with hostile names. It needs dot, xmllint and jq, so
# it is no part of `make test`. After `make`: sh tests/outputs.sh
. "$(dirname "$0")/support/check.sh"
. "$ROOT/tests/support/hostile.sh"

hostile_flows >hostile.csv

# shows FILE TEXT: one text of the picture is exactly this.
shows() {
    case $2 in
    *\'*) literal="\"$2\"" ;;
    *) literal="'$2'" ;;
    esac
    equal "$(xmllint --nonet --xpath "count(//*[local-name()='text'][.=$literal])" "$1")" 1
}

shows_every_name() {
    check xmllint --nonet --noout "$1"
    for name in 'say "hi"' "it's" '<b>&amp;]]>' 'back\\slash\N\' '=1+1' 'a,b;(c):[d]' \
        '\x1b[31mred\x07' "$(printf '\346\235\261\344\272\254')" '\u202eevil\u009b'; do
        shows "$1" "$name"
    done
}

xmllint_reads_the_picture() {
    for shape in --max-degree --hub-degree; do
        exits 0 solve hostile.csv $shape 3 --effort 0.01 -o tree.svg
        shows_every_name tree.svg
    done
}

graphviz_reads_the_graph() {
    for shape in --max-degree --hub-degree; do
        exits 0 solve hostile.csv $shape 3 --effort 0.01 -o tree.dot --json
        check dot -Tsvg -o drawn.svg tree.dot
        shows_every_name drawn.svg
        equal "$(grep -c 'class="edge"' drawn.svg)" "$(grep -c '"load"' out)"
    done
}

graphviz_reads_the_longest_names() {
    for piece in '&' '""' '\001' '\346\235\261'; do
        awk -v piece="$piece" 'BEGIN { printf "from,to,flow\nb,c,1\nb,\""
            for (k = length(piece) == 3 ? 1365 : 4096; k > 0; k--) printf "%s", piece
            print "\",2" }' >long.csv
        exits 0 solve long.csv --max-degree 2 -o long.dot
        check dot -Tsvg -o drawn.svg long.dot
        [ "$piece" != '&' ] || equal "$(grep -o '&amp;' drawn.svg | grep -c .)" 4096
    done
}

the_readme_s_script_reads_the_answer() {
    ln -s "$ROOT/data" data
    sed -n '/^```sh$/,/^```$/p' "$ROOT/README.md" | sed '/^```/d' >script
    # shellcheck disable=SC1091 # it was just written
    (. ./script) >printed
    check [ $? -eq 0 ]
    equal "$(tr '\n' '|' <printed)" 'cost 11060, gap met: true|Data centre - Compute cluster|'
}

run_tests the_readme_s_script_reads_the_answer \
    xmllint_reads_the_picture graphviz_reads_the_graph graphviz_reads_the_longest_names
