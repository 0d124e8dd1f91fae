# The time and memory of the paper's method as n grows, on random flows with beta = 2.
. "$(dirname "$0")/common.sh"

columns n subproblems seconds "ns / n³, per subproblem" "peak MiB"
for n in ${SIZES:-100 200 500 1000}; do
    generate random "$n" 1 --beta 2
    solve_paper input
    answer 'printf "| %d | %d | %.2f | %.1f |", v["terminals"], v["paper.iterations"], seconds,
        1e9 * seconds / v["terminals"] ^ 3 / v["paper.iterations"]'
    echo " $mebibytes |"
done
