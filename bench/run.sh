# Runs the parts that are named. With PUBLISH=yes, the output of each part that succeeds also
# replaces its block in a page, and plots go to plots/.
here=$(dirname "$0")
output=${BUILD:-build}/bench/output.md
status=0

# publish BLOCK
publish() {
    page=$(grep -l -x -F "<!-- $1 -->" "$here"/*.md) || return
    awk -v mark="<!-- $1 -->" -v output="$output" '
        $0 == "<!-- end -->" { inside = 0 }
        !inside
        $0 == mark {
            while ((getline line <output) > 0)
                print line
            inside = 1
        }
    ' "$page" >"$output.page" && mv "$output.page" "$page"
}

[ -z "${PUBLISH:-}" ] || export PLOTS="$here/plots"
for part in "$@"; do
    printf '\n## %s\n\n' "$part"
    rm -f "$output.done"
    { sh "$here/$part.sh" && : >"$output.done"; } | tee "$output"
    if [ ! -f "$output.done" ]; then
        status=1
    elif [ -n "${PUBLISH:-}" ] && [ -s "$output" ] && ! grep -q '^Skipped' "$output"; then
        publish "$part" || status=1
    fi
done
exit $status
