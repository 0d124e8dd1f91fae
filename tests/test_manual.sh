# --help and the man page list the same options, the manual those of solve, and the examples do as
# their page says.
. "$(dirname "$0")/support/check.sh"

commands=$(ocn --help | sed -n 's/^  \([a-z][a-z]*\)  .*/\1/p')

# Each prints lines "PART OPTION", where the part is a command, Reading or General.
options_in_help() {
    for name in $commands; do
        ocn "$name" --help | awk -v name="$name" '
            /^[A-Z].*:$/ { part = /^Reading/ ? "Reading" : /^General/ ? "General" : name }
            /^  -/ { print part, $1 }'
    done
}

options_in_man_page() {
    awk 'BEGIN { part = "General" }
        /^\.Ss/ { part = $2 == "ocn" ? $3 : $2 }
        /^\.It Fl/ { print part, "-" $3 }' "$ROOT/src/cli/ocn.1"
}

options_in_manual() {
    awk '/^## / { part = $3 }
        /^\| `-/ { gsub("`", ""); print part, $2 }' "$ROOT/src/cli/README.md"
}

all_list_the_same_options() {
    options_in_help | sort -u >help
    contains help 'solve --max-degree'
    options_in_man_page | sort >man
    options_in_manual | sort >manual
    check diff help man
    grep '^solve' help >solve
    check diff solve manual
    for name in $commands; do
        contains "$ROOT/src/cli/ocn.1" ".Ss ocn $name"
        contains "$ROOT/src/cli/README.md" "ocn $name "
    done
}

help_fits_a_terminal() {
    for name in '' $commands; do
        exits 0 $name --help
        check awk 'length > 80 { print; exit 1 }' out
    done
    exits 0 --version
    contains "$ROOT/src/ocn.h" "\"$(sed 's/^ocn //' out)\""
}

# The page shows each example's line "this tree", which is an optimum and so the same in any build.
the_examples_cost_what_their_page_says() {
    ln -s "$ROOT/data" data
    sed -n 's/^    \$ ocn //p' data/README.md >examples
    while read -r words; do
        # shellcheck disable=SC2086 # a command line
        exits 0 $words
        contains data/README.md "$(grep '^this tree' out || echo none)"
    done <examples
}

run_tests all_list_the_same_options help_fits_a_terminal the_examples_cost_what_their_page_says
