#include "io/text/words.h"

#include "io/text/names.h"

#include <string.h>

enum { WORD_SIZE = 32 };

/* In the form of name_key(): lower case, and no accents. */
static const char *const vocabulary[] = {
    [WORD_FROM] = "from origin origins orig ori o source sources src start sender exporter home "
                  "residence entry departure pickup pu tail von quelle herkunft origen origine "
                  "origem depart van herkomst",
    [WORD_TO] = "to destination destinations dest des dst d target targets tgt end receiver "
                "recipient importer work workplace exit arrival dropoff do head sink nach ziel "
                "destino destinazione arrivee naar bestemming",
    [WORD_FLOW] = "flow flows count counts trips weight volume demand amount passengers traffic "
                  "journeys commuters ridership freq frequency quantity value bytes anzahl menge "
                  "flux flujo viajes",
    [WORD_COUNTED] = "per n total pax people persons migrants movers moves visitors riders workers "
                     "jobs flights seats rides vehicles cars ton tons tonnes teu shipments loads "
                     "orders exports imports calls messages emails packets mbit mbps gbps "
                     "fahrten pendler personen",
    [WORD_CODE] = "id code fips zip geocode geoid nlc",
    [WORD_TIME] = "date time timestamp datetime ts epoch unixtime starttime stoptime endtime datum "
                  "zeit fecha",
    [WORD_PERIOD] = "year yr month week day hour period jahr monat annee",
    [WORD_MEASURE] = "lat latitude lon lng longitude distance dist length duration rank",
    [WORD_TRAIT] = "is has flag type class category status mode gender sex age born birth quarter "
                   "km kilometres kilometers miles metres meters seconds secs minutes mins hours "
                   "tripduration traveltime delay latency speed price cost fare rating score sign "
                   "percent pct share ratio temperature error moe",
    [WORD_INDEX] = "index idx row rownames rowid unnamed0 no nr",
    [WORD_TERMINAL] = "terminal terminals node nodes vertex name label station zone knoten",
    [WORD_DEGREE] = "degree degrees deg limit limits max maximum ports links grad grado degre",
    [WORD_TOTAL] = "total totals subtotal grandtotal gesamt gesamtergebnis ergebnis insgesamt "
                   "summe totale totaal eindtotaal totalt",
    [WORD_SUM] = "all sum sums tot somme suma soma rowsum rowsums colsum colsums margin world"};

static bool is_upper(char c)
{
    return c >= 'A' && c <= 'Z';
}

static bool is_lower(char c)
{
    return (c >= 'a' && c <= 'z') || (unsigned char)c >= 0x80;
}

bool is_among(const char *text, const char *list)
{
    char word[WORD_SIZE];
    size_t length = 0;

    for (; text[length]; length++) {
        if (length + 1 == WORD_SIZE || text[length] == ' ')
            return false;
        word[length] = (char)(is_upper(text[length]) ? text[length] - 'A' + 'a' : text[length]);
    }
    word[length] = '\0';
    for (const char *at = list; length && (at = strstr(at, word)) != NULL; at++)
        if ((at == list || at[-1] == ' ') && (at[length] == ' ' || !at[length]))
            return true;
    return false;
}

bool is_word(const char *text, word_kind kind)
{
    char key[WORD_SIZE];

    return is_among(name_key(key, sizeof key, text), vocabulary[kind]);
}

/* Takes the next word: "PULocationID" has PU, Location and ID. Returns false at the end. */
static bool next_word(const char **text, char word[WORD_SIZE])
{
    const char *start = *text;

    while (*start && !is_upper(*start) && !is_lower(*start))
        start++;
    const char *end = start;
    while (is_upper(*end) && (end == start || !is_lower(end[1])))
        end++;
    while (is_lower(*end))
        end++;
    const size_t length = end - start < WORD_SIZE ? (size_t)(end - start) : WORD_SIZE - 1;
    memcpy(word, start, length);
    word[length] = '\0';
    *text = end;
    return length > 0;
}

bool has_word(const char *text, word_kind kind)
{
    char word[WORD_SIZE];

    while (next_word(&text, word))
        if (is_word(word, kind))
            return true;
    return false;
}

/* The key of a header without the first of its words that is of the kind. NULL if it has none. */
static const char *rest_of(const char *text, word_kind kind, char rest[KEY_SIZE])
{
    char word[WORD_SIZE];

    for (const char *at = text; at - text < KEY_SIZE && next_word(&at, word);)
        if (is_word(word, kind)) {
            char before[KEY_SIZE + WORD_SIZE] = {0};
            const size_t length = (size_t)(at - text) - strlen(word);
            memcpy(before, text, length < KEY_SIZE ? length : KEY_SIZE);
            const size_t used = strlen(name_key(rest, KEY_SIZE / 2, before));
            name_key(rest + used, KEY_SIZE - used, at);
            return rest;
        }
    return NULL;
}

bool are_paired(const char *from, const char *to)
{
    char from_rest[KEY_SIZE], to_rest[KEY_SIZE];

    return rest_of(from, WORD_FROM, from_rest) && rest_of(to, WORD_TO, to_rest) &&
           strcmp(from_rest, to_rest) == 0;
}

bool is_bare_total(const char *text)
{
    return is_word(text, WORD_TOTAL) || is_word(text, WORD_SUM);
}

bool is_total_label(const char *text)
{
    return has_word(text, WORD_TOTAL) || has_word(text, WORD_SUM) || is_bare_total(text);
}
