#include "base/string_list.h"

#include <stdlib.h>
#include <string.h>

#include "base/buffer.h"

bool string_list_has(StringList list, const char *string) {
    for (size_t i = 0; i < list.count; i++) {
        if (strcmp(list.items[i], string) == 0) {
            return true;
        }
    }
    return false;
}

static int by_bytes(const void *left, const void *right) {
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

void string_list_sort(StringList *list) {
    if (list->count) {
        qsort((void *)list->items, list->count, sizeof *list->items, by_bytes);
    }
}

const char *string_list_join(Arena *arena, StringList list) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < list.count; i++) {
        buffer_printf(&text, "%s%s", i ? ", " : "", list.items[i]);
    }
    return buffer_text(&text);
}

int string_index(const char *const *strings, const char *string) {
    for (int i = 0; strings[i]; i++) {
        if (strcmp(strings[i], string) == 0) {
            return i;
        }
    }
    return -1;
}
