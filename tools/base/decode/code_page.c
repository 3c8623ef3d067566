/* Reads a page from charsets/encodings/code-pages.txt, whose head gives its format, or finds it out
 * from the Machine one code at a time. */
#include "base/decode/code_page.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/embedded.h"
#include "base/machine.h"
#include "base/utf8.h"

enum { ASCII_COUNT = 0x80, LONGEST_CODE = 3, ESCAPE_DIGITS = 4 };

bool code_page_names_match(const char *left, const char *right) {
    static const char punctuation[] = "-_ ";
    for (;; left++, right++) {
        left += strspn(left, punctuation);
        right += strspn(right, punctuation);
        if (!*left || tolower((unsigned char)*left) != tolower((unsigned char)*right)) {
            return !*left && !*right;
        }
    }
}

/* `heading` is a line such as "[GBK CP936]". */
static bool has_name(Arena *arena, const char *heading, const char *name) {
    for (const char *next = heading; *next != ']';) {
        size_t length = strcspn(++next, " ]");
        if (code_page_names_match(arena_strndup(arena, next, length), name)) {
            return true;
        }
        next += length;
    }
    return false;
}

static uint32_t read_character(const char **text) {
    if (**text != '\\') {
        return utf8_next(text);
    }
    ++*text;
    uint32_t character = 0;
    ascii_read_hex(text, ESCAPE_DIGITS, &character);
    return character;
}

/* `text` is at the line after the heading. */
static CodePage read_page(Arena *arena, const char *text) {
    CodePage page = {0};
    for (uint32_t code = 0; code < ASCII_COUNT; code++) {
        LIST_PUSH(arena, page, (PageCode){code, code, false});
    }
    for (; *text && *text != '['; text += strspn(text, "\r\n")) {
        uint32_t code = 0;
        ascii_read_hex(&text, (size_t)2 * LONGEST_CODE, &code);
        bool is_spare = *text++ == '~';
        for (; *text != '\n' && *text != '\r'; code++) {
            PageCode entry = {code, read_character(&text), is_spare};
            if (code < ASCII_COUNT) {
                page.items[code] = entry;
            } else {
                LIST_PUSH(arena, page, entry);
            }
        }
    }
    return page;
}

CodePage code_page_built_in(Arena *arena, const char *name) {
    const char *text = embedded_find("charsets/encodings/code-pages.txt")->text;
    while ((text = strchr(text + 1, '['))) {
        if (text[-1] == '\n' && has_name(arena, text, name)) {
            return read_page(arena, strchr(text, '\n') + 1);
        }
    }
    return (CodePage){0};
}

/* Adds the code if the Machine reads it as one character. Returns whether it did. */
static bool add_if_known(Arena *arena, const char *name, uint32_t code, CodePage *page) {
    const char both[] = {(char)(code >> 8), (char)code};
    size_t size = code > UINT8_MAX ? 2 : 1;
    const char *bytes = both + sizeof both - size;
    Buffer text = {.arena = arena};
    if (machine_convert("UTF-8", name, bytes, size, &text) != CONVERTED || !text.size) {
        return false;
    }
    const char *rest = buffer_text(&text);
    uint32_t character = utf8_next(&rest);
    if (*rest) {
        return false;
    }
    Buffer back = {.arena = arena};
    bool comes_back = machine_convert(name, "UTF-8", text.bytes, text.size, &back) == CONVERTED &&
                      back.size == size && memcmp(back.bytes, bytes, size) == 0;
    LIST_PUSH(arena, *page, (PageCode){code, character, !comes_back});
    return true;
}

static CodePage ask_machine(Arena *arena, const char *name) {
    CodePage page = {0};
    if (machine_convert("UTF-8", name, "", 0, &(Buffer){.arena = arena}) != CONVERTED) {
        return page;
    }
    bool is_whole_code[UINT8_MAX + 1] = {true};
    for (uint32_t code = 1; code <= UINT8_MAX; code++) {
        is_whole_code[code] = add_if_known(arena, name, code, &page);
    }
    for (uint32_t code = UINT8_MAX + 1; code <= UINT16_MAX; code++) {
        if (!is_whole_code[code >> 8]) {
            add_if_known(arena, name, code, &page);
        }
    }
    return page;
}

CodePage code_page_find(Arena *arena, const char *name) {
    CodePage page = code_page_built_in(arena, name);
    return page.count ? page : ask_machine(arena, name);
}

static int by_code(const void *left, const void *right) {
    uint32_t one = ((const PageCode *)left)->code;
    uint32_t other = ((const PageCode *)right)->code;
    return (one > other) - (one < other);
}

static const PageCode *find_code(const CodePage *page, uint32_t code) {
    /* ASCII, and most codes of a one-byte page, stand at their own number. */
    if (code < page->count && page->items[code].code == code) {
        return &page->items[code];
    }
    return bsearch(&(PageCode){.code = code}, page->items, page->count, sizeof(PageCode), by_code);
}

bool code_page_decode(const CodePage *page, const char *bytes, size_t size, Buffer *out) {
    uint32_t code = 0;
    size_t length = 0;
    for (size_t i = 0; i < size && length < LONGEST_CODE; i++) {
        code = code << 8 | (uint8_t)bytes[i];
        length++;
        const PageCode *found = find_code(page, code);
        if (found) {
            utf8_append(out, found->character);
            code = 0;
            length = 0;
        }
    }
    return length == 0;
}
