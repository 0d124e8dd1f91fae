# Runs ocn and its peers on SDPA files. PEER_LIMIT is the processor seconds for one run of a peer.
: "${PEER_LIMIT:=120}"

# solve_sdpa SOLVER FILE: sets seconds, and outcome to the optimum in SDPA's sign, to
# primal_infeasible or dual_infeasible in SDPA's sense, or to "limit" or "failed".
solve_sdpa() {
    case $1 in
    ocn)
        attempt "$LIMIT" "$OCN" conic "$2" --json --quiet
        outcome=$(answer 'if (v["status"] ~ /infeasible/) print v["status"]
            else if (v["status"] ~ /optimal|inaccurate/) printf "%.10g\n", v["objective"]')
        ;;
    csdp)
        attempt "$PEER_LIMIT" csdp "$2"
        case $ending in
        0 | 3) outcome=$(awk '/^Dual objective value/ { print $4 }' log) ;;
        1) outcome=dual_infeasible ;;
        2) outcome=primal_infeasible ;;
        *) outcome= ;;
        esac
        ;;
    sdpa)
        attempt "$PEER_LIMIT" sdpa -ds "$2" -o sdpa.out -numThreads 1
        outcome=$(awk '/^phase.value/ { phase = $3 } /^objValPrimal/ { value = $3 }
            END { print phase ~ /^(dUNBD|pINF_dFEAS)/ ? "primal_infeasible" : \
                        phase ~ /^(pUNBD|pFEAS_dINF)/ ? "dual_infeasible" : value }' log)
        ;;
    dsdp5)
        attempt "$PEER_LIMIT" dsdp5 "$2"
        outcome=$(awk '/^DSDP Solution/ { value = sprintf("%.10g", -$3) }
            /Dual Infeasible/ { verdict = "primal_infeasible" }
            /Dual Unbounded/ { verdict = "dual_infeasible" }
            END { print verdict ? verdict : value }' log)
        ;;
    esac
    [ "$ending" != limit ] || outcome=limit
    : "${outcome:=failed}"
}

# Sets peers to those that are installed, and says which kernels each of them runs.
find_peers() {
    peers=
    printf '1\n1\n1\n1\n0 1 1 1 1\n1 1 1 1 1\n' >probe.dat-s
    for peer in ${PEERS-csdp sdpa dsdp5}; do
        if ! command -v "$peer" >/dev/null; then
            echo "- $peer is not installed, and is skipped."
            continue
        fi
        peers="$peers $peer"
        kernels=$(export OPENBLAS_VERBOSE=2 && solve_sdpa "$peer" probe.dat-s &&
            sed -n "s/^Core: \(.*\)/OpenBLAS's \1 kernels/p" log)
        echo "${kernels:-a BLAS that does not name itself as OpenBLAS}|$peer" >>blas
    done
    [ -z "$peers" ] || awk -F'|' '{ users[$1] = users[$1] ", " $2 }
        END { for (blas in users) print "On " blas ":" substr(users[blas], 2) "." }' blas
    echo
}
