# awk -F, -v by=pair|origin -f milp.awk DEGREES FLOWS: the problem as a mixed-integer program, in
# the LP format, with its cost in mean hops. Names hold no commas.
#
# x_i_j is 1 for a link. A commodity is the flow of one pair, or all that starts at one terminal.
# f_k_i_j is the share of commodity k that goes from i to j, and needs the link. A last commodity,
# which costs nothing, reaches every terminal, so that the links form a tree.
FNR == 1 { next }
NR == FNR { number[$1] = ++n; degree[n] = $2; next }
$1 != $2 && $3 > 0 {
    i = number[$1] < number[$2] ? number[$1] : number[$2]
    j = number[$1] + number[$2] - i
    name = by == "pair" ? i " " j : i
    if (!(name in commodity))
        source[commodity[name] = ++count] = i
    demand[commodity[name], j] += $3
    amount[commodity[name]] += $3
    total += $3
}

function link(i, j) {
    return i < j ? "x_" i "_" j : "x_" j "_" i
}

END {
    print "Minimize"
    for (k = 1; k <= count; k++)
        for (i = 1; i <= n; i++)
            for (j = 1; j <= n; j++)
                if (i != j)
                    printf "+ %.12g f_%d_%d_%d\n", amount[k] / total, k, i, j
    source[++count] = 1
    amount[count] = n - 1
    print "Subject To"
    for (i = 1; i <= n; i++) {
        demand[count, i] = 1
        for (j = 1; j <= n; j++)
            if (i != j)
                print "+", link(i, j)
        print "=", degree[i]
    }
    for (k = 1; k <= count; k++) {
        for (i = 1; i <= n; i++) {
            for (j = 1; j < i; j++)
                printf "f_%d_%d_%d + f_%d_%d_%d - %s <= 0\n", k, i, j, k, j, i, link(i, j)
            if (i == source[k])
                continue
            for (j = 1; j <= n; j++)
                if (i != j)
                    printf "+ f_%d_%d_%d - f_%d_%d_%d\n", k, j, i, k, i, j
            printf "= %.12g\n", demand[k, i] / amount[k]
        }
    }
    print "Binary"
    for (i = 1; i <= n; i++)
        for (j = 1; j < i; j++)
            print link(i, j)
    print "End"
}
