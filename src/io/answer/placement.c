#include "io/answer/placement.h"

#define LEGIBLE_WIDTH 1200.0
#define CAPTION_WIDTH 600.0
#define CAPTION_HEIGHT 170.0 /* with the margins */

enum { FEW_NODES = 110 };

static bool wings_suit(const outline *tree, const drawing *wings)
{
    return (tree->count <= FEW_NODES || page_width(wings->width, wings->height) <= LEGIBLE_WIDTH) &&
           wings->width <= 5.0 * (wings->height + CAPTION_HEIGHT) &&
           wings->height <= 2.0 * fmax(wings->width, CAPTION_WIDTH);
}

bool place_tree(const outline *tree, place *at, drawing *all)
{
    drawing snake;

    if (outline_is_path(tree))
        return place_snake(tree, at, all);
    if (!place_wings(tree, at, all))
        return false;
    if (wings_suit(tree, all))
        return true;
    if (!place_snake(tree, at, &snake) || !place_blocks(tree, at, all))
        return false;
    if (page_width(all->width, all->height) <= page_width(snake.width, snake.height))
        return true;
    return place_snake(tree, at, all);
}
