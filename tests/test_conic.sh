#!/bin/sh
# ocn conic, the SDPA reader, and --export-sdpa.
. "$(dirname "$0")/support/check.sh"

# Minimise x + y, where x y >= 1 and x >= 2: the optimum is 2.5.
HEAD='2\n2\n2 -1\n1 1\n'
ENTRIES='0 1 1 2 -1\n1 1 1 1 1\n2 1 2 2 1\n0 2 1 1 2\n1 2 1 1 1\n'

write() {
    printf '%b' "$1" >p.dat-s
}

solves_to() {
    exits 0 conic p.dat-s --json && equal "$(json status)" optimal && near "$(json objective)" "$1" 1e-6
}

malformed() {
    write "$1"
    refuses "p.dat-s:$2: $3" conic p.dat-s
}

plain_file_is_solved() {
    write "$HEAD$ENTRIES"
    solves_to 2.5
    near "$(json dual_objective)" 2.5 1e-6
    holds "$(json iterations) > 0 && $(json error) <= 1e-8"
    exits 0 conic - --tolerance 1e-3 <p.dat-s && contains out 'status          optimal'
}

labels_comments_and_any_order_are_read() {
    write '"a title\r\n* more\r\n2 = mDIM\r\n2=nBLOCK\r\n(2, -1) = bLOCKsTRUCT\r\n{+1.0,\r\n1e0}\r\n\r\n1 2 1 1 1\r\n2,1,2,2,1\r\n* note\r\n0 1 2 1 -1\r\n0 2 1 1 2\r\n1 1 1 1 1'
    solves_to 2.5
    write "2 - number of variables\\n2: 1 cone, 1 bound\\n2 -1 - sizes\\n1 1 ... costs\\n$ENTRIES"
    solves_to 2.5
}

infeasible_and_unbounded_are_named() {
    write '1\n1\n-2\n1\n0 1 1 1 1\n1 1 1 1 1\n1 1 2 2 -1\n'
    exits 0 conic p.dat-s --json && equal "$(json status)" primal_infeasible
    equal "$(json objective)" null
    write '1\n1\n2\n-1\n1 1 1 1 1\n1 1 2 2 1\n'
    exits 0 conic p.dat-s --json && equal "$(json status)" dual_infeasible
}

# The optimum is 1e320, which no double holds.
overflow_ends_stopped() {
    write '1\n1\n-1\n1e100\n0 1 1 1 1e100\n1 1 1 1 1e-120\n'
    exits 1 conic p.dat-s --json && equal "$(json status)" stopped
}

malformed_files_name_their_line() {
    malformed 'two\n' 1 "the number of variables is 'two'"
    malformed '2\n' 1 'the number of blocks is missing'
    malformed '2\n2\n2 0\n' 3 'the size of block 2 is 0'
    malformed '2\n2\n2 -1 4\n' 3 'the line has a number too many'
    malformed '2\n2\n2 -1\n1\n0 1 1 2 -1\n' 5 'the line has a number too many'
    malformed "$HEAD" 4 'no entries follow'
    malformed "${HEAD}3 1 1 1 1\n" 5 "the matrix's number is 3"
    malformed "${HEAD}1 3 1 1 1\n" 5 "the block's number is 3"
    malformed "${HEAD}1 1 0 1 1\n" 5 'the row is 0'
    malformed "${HEAD}1 1 1 1.5 1\n" 5 'the column is 1.5'
    malformed "${HEAD}1 1 1 1\n" 5 'the value is missing'
    malformed "${HEAD}1 1 1 1 1,5\n" 5 'the line has a number too many'
    for word in nan inf 1e999 0x10 1.0D+00; do
        malformed "${HEAD}1 1 1 1 $word\n" 5 "the value is '$word'"
    done
    malformed '1\n1\n-2\n1\n1 1 1 2 1\n' 5 'block 1 is diagonal'
    malformed "$HEAD${ENTRIES}0 1 2 1 -1\n" 10 'line 5 has this entry already'
    write ''
    refuses p.dat-s conic p.dat-s
    refuses absent.dat-s conic absent.dat-s
}

absurd_sizes_are_refused() {
    malformed '2000000000\n1\n1\n' 1 'the number of variables is 2000000000'
    malformed '1\n1\n2000000000\n' 3 'the blocks hold 4e+18 numbers'
    malformed '1\n200000000\n1 1\n' 3 "a block's size is missing"
}

exported_subproblem_is_read_back() {
    printf 'origin,destination,flow\na,b,1\nb,c,1\na,c,1\n' >flows.csv
    printf 'terminal,degree\na,1\nb,2\nc,1\n' >degrees.csv
    exits 0 solve flows.csv --degrees degrees.csv --method paper --export-sdpa p.dat-s
    exits 0 conic p.dat-s --json && equal "$(json status)" optimal
}

run_tests plain_file_is_solved labels_comments_and_any_order_are_read \
    infeasible_and_unbounded_are_named overflow_ends_stopped malformed_files_name_their_line \
    absurd_sizes_are_refused exported_subproblem_is_read_back
