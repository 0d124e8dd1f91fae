# The README's library example prints what the README says. The Makefile builds it beside ocn.
. "$(dirname "$0")/support/check.sh"
. "$ROOT/tests/support/example.sh"

the_example_prints_what_the_readme_says() {
    prints_as_the_readme_says "$BUILT/example"
}

the_first_release_s_example_prints_what_it_did() {
    equal "$(${EMULATOR:-} "$BUILT/v1-example")" 'cost 27, at least 27'
}

run_tests the_first_release_s_example_prints_what_it_did \
    the_example_prints_what_the_readme_says
