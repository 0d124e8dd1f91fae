#include "ocn.h"

const char *ocn_version(void)
{
    return OCN_VERSION;
}

const char *ocn_error_message(ocn_error error)
{
    switch (error) {
    case OCN_OK:
        return "no error";
    case OCN_ERROR_ARGUMENT:
        return "an argument is missing or out of range";
    case OCN_ERROR_FLOW:
        return "a flow is negative or not finite, or names no terminal";
    case OCN_ERROR_TOTAL:
        return "the flows must add up to between 1e-100 and 1e100";
    case OCN_ERROR_SHAPE:
        return "no tree has these degrees";
    case OCN_ERROR_TREE:
        return "the edges are not a tree of the shape";
    case OCN_ERROR_METHOD:
        return "the paper's method needs exact degrees";
    case OCN_ERROR_MEMORY:
        return "there is too little memory";
    case OCN_ERROR_RULE:
        return "a rule is wrong, or cannot apply";
    case OCN_ERROR_NO_TREE:
        return "no tree keeps the rules";
    case OCN_ERROR_NOT_FOUND:
        return "no tree was found";
    case OCN_ERROR_ARITHMETIC:
        return "the arithmetic is not IEEE's, and proves nothing";
    }
    return "unknown error";
}
