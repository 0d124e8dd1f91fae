#include "cli/verify_rules.h"

#include "io/text/figure.h"
#include "io/text/vocabulary.h"

#include <stdlib.h>
#include <string.h>

enum { RULES_SHOWN = 20 };

static int by_edge_ends(const void *first, const void *second)
{
    const ocn_edge *a = first, *b = second;

    if (a->from != b->from)
        return a->from < b->from ? -1 : 1;
    return (a->to > b->to) - (a->to < b->to);
}

static void sort_edges(ocn_edge *edges, size_t count)
{
    for (size_t k = 0; k < count; k++)
        if (edges[k].from > edges[k].to)
            edges[k] = (ocn_edge){edges[k].to, edges[k].from};
    qsort(edges, count, sizeof *edges, by_edge_ends);
}

static void compare_changes(rule_set *wanted, certificate_file *file, char *reason, size_t size)
{
    const ocn_rules *own = &file->rules, *asked = &wanted->rules;

    if (!own->old_links && asked->old_links)
        snprintf(reason, size, "it has no limit on changes");
    if (own->old_links && (!asked->old_links || own->max_changes != asked->max_changes))
        snprintf(reason, size, "it is about --max-changes %zu", own->max_changes);
    if (*reason || !own->old_links || !asked->old_links)
        return;
    sort_edges(file->old_links, own->old_count);
    sort_edges(wanted->old_links, asked->old_count);
    if (own->old_count != asked->old_count ||
        memcmp(own->old_links, asked->old_links, own->old_count * sizeof(ocn_edge)) != 0)
        snprintf(reason, size, "it counts changes from another tree");
}

void compare_rules(rule_set *wanted, certificate_file *file, char *reason, size_t size)
{
    const ocn_rules *own = &file->rules, *asked = &wanted->rules;
    char *const *name = file->names.name;

    links_sort(file->links, own->link_count);
    for (size_t k = 0; k < own->link_count + asked->link_count; k++) {
        const ocn_link pair =
            k < own->link_count ? own->links[k] : asked->links[k - own->link_count];
        const ocn_link a = rule_between(own, pair.from, pair.to);
        const ocn_link b = rule_between(asked, pair.from, pair.to);

        if (!are_same_rule(a, b)) {
            snprintf(reason, size, "its rule between '%s' and '%s' is %s, not %s",
                     SHOWN(name[a.from]), SHOWN(name[a.to]), RULE_WORD(a.rule, a.price),
                     RULE_WORD(b.rule, b.price));
            return;
        }
    }
    if (own->other_rule != asked->other_rule || own->other_price != asked->other_price)
        snprintf(reason, size, "it is about --other-links %s",
                 RULE_WORD(own->other_rule, own->other_price));
    else
        compare_changes(wanted, file, reason, size);
}

void print_rules(const certificate_file *file)
{
    const ocn_rules *rules = &file->rules;

    if (file->problem.rules)
        printf("  rules        %s\n", RULES_TEXT(&file->problem));
    for (size_t k = 0; k < rules->link_count && k < RULES_SHOWN; k++) {
        const ocn_link link = rules->links[k];

        printf("%15s%s - %s: %s\n", "", SHOWN(file->names.name[link.from]),
               SHOWN(file->names.name[link.to]), RULE_WORD(link.rule, link.price));
    }
    if (rules->link_count > RULES_SHOWN)
        printf("%15sand %zu more, which --json lists\n", "", rules->link_count - RULES_SHOWN);
}

static void write_rule(json_writer *json, const char *key, ocn_link_rule rule, double price)
{
    if (rule == OCN_LINK_PRICED)
        json_number(json, key, price);
    else
        json_string(json, key, RULE_WORD(rule, price));
}

static void open_link(json_writer *json, const certificate_file *file, size_t from, size_t to)
{
    json_open(json, NULL, '{');
    json_string(json, "from", file->names.name[from]);
    json_string(json, "to", file->names.name[to]);
}

void print_rules_json(json_writer *json, const certificate_file *file)
{
    const ocn_rules *rules = file->problem.rules;

    if (!rules)
        return;
    json_open(json, "links", '[');
    for (size_t k = 0; k < rules->link_count; k++) {
        open_link(json, file, rules->links[k].from, rules->links[k].to);
        write_rule(json, "rule", rules->links[k].rule, rules->links[k].price);
        json_close(json, '}');
    }
    json_close(json, ']');
    write_rule(json, "other_links", rules->other_rule, rules->other_price);
    if (!rules->old_links)
        return;
    json_count(json, "max_changes", rules->max_changes);
    json_open(json, "old_links", '[');
    for (size_t k = 0; k < rules->old_count; k++) {
        open_link(json, file, rules->old_links[k].from, rules->old_links[k].to);
        json_close(json, '}');
    }
    json_close(json, ']');
}
