/* Edit distance that ignores case and counts two swapped letters as one slip. */
#include "base/suggest.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_WORD = 48 };

static size_t least(size_t left, size_t right) {
    return left < right ? left : right;
}

static int differ(char left, char right) {
    return tolower((unsigned char)left) != tolower((unsigned char)right);
}

static size_t distance(const char *left, size_t rows, const char *right, size_t cols) {
    size_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= cols; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                               cost[i - 1][j - 1] + (size_t)differ(left[i - 1], right[j - 1]));
            if (i > 1 && j > 1 && !differ(left[i - 1], right[j - 2]) &&
                !differ(left[i - 2], right[j - 1])) {
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[rows][cols];
}

const char *suggest_nearest(const char *word, const char *const *candidates, size_t count) {
    size_t length = strlen(word);
    size_t to_beat = (length + 2) / 3 + 1;
    const char *nearest = NULL;
    for (size_t i = 0; i < count && length <= LONGEST_WORD; i++) {
        size_t other = strlen(candidates[i]);
        size_t slips =
            other > LONGEST_WORD ? to_beat : distance(word, length, candidates[i], other);
        if (slips < to_beat) {
            to_beat = slips;
            nearest = candidates[i];
        }
    }
    return nearest;
}
