# awk -v side=N -f grid.awk: unit flows between neighbours on a square grid, with scattered names.
function cell(x, y) {
    return "c" (x * side + y) * 7919 % (side * side)
}

BEGIN {
    print "origin,destination,flow"
    for (x = 0; x < side; x++)
        for (y = 0; y < side; y++) {
            if (x > 0)
                print cell(x - 1, y) "," cell(x, y) ",1"
            if (y > 0)
                print cell(x, y - 1) "," cell(x, y) ",1"
        }
}
