#include "search/anneal.h"

#include "base/lean.h"

/* The temperature is set afresh, and the watch polled, at least this often and this many times. */
enum { LONGEST_STAGE = 1000000, FEWEST_STAGES = 64, MOST_TRIES = 16 };

/* The rule of Metropolis, with (1 - x / 8)^8 in the place of exp(-x). A change far below the
 * temperature is refused too: it would cost as much to make as any other, and soon be undone. */
static bool is_accepted(int64_t change, int32_t temperature, ocn_random *random)
{
    const int64_t reach = 8 * (int64_t)temperature, slight = temperature / 8;

    if (change <= slight || change >= reach)
        return change < -slight;

    float chance = 1.0F - (float)(int32_t)(change / 8) / (float)temperature;
    for (int k = 0; k < 3; k++)
        chance *= chance;
    return (float)(uint32_t)ocn_random_bits(random) * 0x1p-32F < chance;
}

/* Tries a few moves on one route, more on a longer one, and makes the first that is accepted. */
static void try_route(ocn_wiring *wiring, ocn_proposer *proposer, int32_t temperature)
{
    ocn_move *move = &proposer->move;

    ocn_propose_route(proposer, wiring);
    for (size_t tries = ocn_least(proposer->length, MOST_TRIES); tries > 0; tries--) {
        ocn_wiring_spend(wiring, 50);
        ocn_propose_move(proposer, wiring);
        if (ocn_move_price(move, wiring, &proposer->random) &&
            is_accepted(move->change, temperature, &proposer->random)) {
            ocn_move_make(move, wiring);
            return;
        }
    }
}

/* The same, for the moves that the referee draws and prices. */
static void try_ruled_route(ocn_wiring *wiring, ocn_proposer *proposer, ocn_referee *referee,
                            int32_t temperature)
{
    int64_t change;

    ocn_referee_route(referee, wiring, proposer, temperature);
    for (size_t tries = ocn_least(proposer->length, MOST_TRIES); tries > 0; tries--) {
        ocn_wiring_spend(wiring, 90);
        if (ocn_referee_price(referee, wiring, proposer, &change) &&
            is_accepted(change, temperature, &proposer->random)) {
            ocn_referee_make(referee, wiring, &proposer->move);
            return;
        }
    }
}

void ocn_anneal(ocn_wiring *wiring, ocn_proposer *proposer, double heat, double work,
                ocn_watch *watch)
{
    ocn_anneal_ruled(wiring, proposer, NULL, heat, work, watch);
}

void ocn_anneal_ruled(ocn_wiring *wiring, ocn_proposer *proposer, ocn_referee *referee, double heat,
                      double work, ocn_watch *watch)
{
    const float hottest = (float)heat * (float)OCN_WIRING_UNITS / (float)wiring->instance->shape.n;
    const float all = (float)work, share = all / FEWEST_STAGES;
    const uint32_t stage = share < LONGEST_STAGE ? (uint32_t)share : LONGEST_STAGE;

    for (double left = work; left > 0.0 && !ocn_should_stop(watch);) {
        const float rest = (float)left / all, temperature = hottest * rest * rest / (3 - 2 * rest);
        const uint64_t start = wiring->work;

        do {
            if (!OCN_LEAN && referee)
                try_ruled_route(wiring, proposer, referee, (int32_t)temperature);
            else
                try_route(wiring, proposer, (int32_t)temperature);
        } while (wiring->work < start + stage);
        left -= (uint32_t)(wiring->work - start);
    }
}
