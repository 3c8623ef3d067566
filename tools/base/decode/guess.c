/* Ranks code pages for an error message, by how much a file reads like a language in each. The
 * result is only ever shown to the user, who can tell the right one at a glance. */
#include <string.h>
#include <utf8proc.h>

#include "base/decode/decode.h"
#include "base/utf8.h"

enum { SAMPLE_BYTES = 4096, WORD_BEFORE = 16, LONGEST_WORD = 40, FULL_SCORE = 100 };

/* The commonest letters outside ASCII, in lower case; languages are parted by spaces. */
static const char western[] = "äöüß éèêàçôùîûœ áéíóúñ¿¡ ãõçáéêíóú åäö æøå àèéìòù";
static const char central[] = "áčďéěíňóřšťúůýž áäčďéíľňóôšťúýž ąćęłńóśźż áéíóöőúüű čćđšž ăâîşţ";
static const char cyrillic[] = "оеаинтсрвлкмдпуяыьзбйчі";
static const char kana[] = "のにはをたがでてとしれさあいうかきくすせまらりるんなっ"
                           "ンスルトイラリクッーテタシプドフレロメアカコ設定温度";
static const char simplified[] =
    "的一是不了在有中为上个出以要时用到于就对成会可发动定设开关度温选择"
    "请无错误文件数据置显示确认取消返回菜单电重量模式语言启停止你好";
static const char traditional[] =
    "的一是不了在有中為上個出以要時用到於就對成會可發動定設開關度溫選擇"
    "請無錯誤檔案數資料置顯示確認取消返回單電重量模式語言啟停止你好";
static const char hangul[] = "이다는을에의가지하고를로기서한사스시자정수니합습설온도취소확인";
static const char signs[] = "°µ€£…–—’‘“”„«»±²³×§©、。，：！？\u00A0";

/* Commoner code pages come first, and win a tie. */
static const struct {
    const char *encoding;
    const char *letters;
    bool is_latin;
} code_pages[] = {
    {"windows-1252", western, true},
    {"windows-1250", central, true},
    {"windows-1251", cyrillic, false},
    {"windows-1253", "αοειτνσηυρπκμλςάέίόή", false},
    {"windows-1254", "çğıİöşü", true},
    {"windows-1257", "ąčęėįšųūž āčēģīķļņšūž äõöü", true},
    {"windows-1255", "יוהלארתבמשנעדםקח", false},
    {"windows-1256", "اليمونرتبةعدسف", false},
    {"shift_jis", kana, false},
    {"gbk", simplified, false},
    {"big5", traditional, false},
    {"euc-kr", hangul, false},
    {"euc-jp", kana, false},
    {"iso-8859-2", central, true},
    {"koi8-r", cyrillic, false},
    {"cp850", western, true},
    {"cp852", central, true},
    {"cp866", cyrillic, false},
    {"macintosh", western, true},
};

static bool holds(const char *letters, uint32_t character) {
    while (*letters && *letters != ' ') {
        if (utf8_next(&letters) == character) {
            return true;
        }
    }
    return false;
}

static bool is_ascii_lower(uint32_t character) {
    return character >= 'a' && character <= 'z';
}

/* Accented Latin letters stand among ASCII ones; other scripts make whole words. */
static bool is_out_of_place(uint32_t before, uint32_t character, uint32_t after, bool is_latin) {
    if (utf8proc_category((utf8proc_int32_t)before) == UTF8PROC_CATEGORY_LL &&
        utf8proc_category((utf8proc_int32_t)character) == UTF8PROC_CATEGORY_LU) {
        return true;
    }
    if (is_latin) {
        return before >= 0x80 && after >= 0x80;
    }
    return is_ascii_lower(before) || is_ascii_lower(after);
}

static int score_language(const char *text, const char *letters, bool is_latin) {
    int total = 0;
    int count = 0;
    for (uint32_t before = ' '; *text;) {
        uint32_t character = utf8_next(&text);
        const char *peek = text;
        uint32_t after = *peek ? utf8_next(&peek) : ' ';
        uint32_t lower = (uint32_t)utf8proc_tolower((utf8proc_int32_t)character);
        bool is_letter = utf8_is_letter(character);
        count += character >= 0x80;
        if (character < 0x80) {
            /* ASCII reads the same in all. */
        } else if (holds(signs, character)) {
            total += is_ascii_lower(before) && is_ascii_lower(after) ? FULL_SCORE / 4
                                                                     : FULL_SCORE * 3 / 4;
        } else if (!is_letter || is_out_of_place(before, character, after, is_latin)) {
            total -= FULL_SCORE;
        } else if (holds(letters, character) || holds(letters, lower)) {
            total += lower == character ? FULL_SCORE : FULL_SCORE * 3 / 4;
        }
        before = character;
    }
    return count ? total / count : 0;
}

static int score_text(const char *text, const char *letters, bool is_latin) {
    int best = -FULL_SCORE;
    for (; letters; letters = strchr(letters, ' ')) {
        letters += *letters == ' ';
        int score = score_language(text, letters, is_latin);
        best = score > best ? score : best;
    }
    return best;
}

/* No second byte of a double-byte character is below 0x40. */
static bool ends_word(char byte) {
    return (unsigned char)byte < 0x40;
}

static const char *word_start(const char *bytes, size_t offset) {
    size_t start = offset;
    while (start > 0 && offset - start < WORD_BEFORE && !ends_word(bytes[start - 1])) {
        start--;
    }
    return bytes + start;
}

/* The words that are not plain ASCII, from `start` on. */
static void take_sample(const char *start, const char *end, Buffer *sample) {
    while (start < end && sample->size < SAMPLE_BYTES) {
        size_t length = 0;
        bool is_ascii = true;
        for (; start + length < end && !ends_word(start[length]); length++) {
            is_ascii &= (unsigned char)start[length] < 0x80;
        }
        if (!is_ascii) {
            buffer_append(sample, start, length < SAMPLE_BYTES ? length : SAMPLE_BYTES);
            buffer_putc(sample, ' ');
        }
        start += length + (start + length < end);
    }
}

typedef struct Reading {
    const char *text; /* NULL where the sample is not valid, or has been listed */
    int score;
} Reading;

/* Takes the best reading off the list, with those that are the same text. */
static const char *take_best(Reading *readings) {
    size_t best = COUNT_OF(code_pages);
    for (size_t i = 0; i < COUNT_OF(code_pages); i++) {
        if (readings[i].text &&
            (best == COUNT_OF(code_pages) || readings[i].score > readings[best].score)) {
            best = i;
        }
    }
    if (best == COUNT_OF(code_pages)) {
        return NULL;
    }
    const char *text = readings[best].text;
    for (size_t i = 0; i < COUNT_OF(code_pages); i++) {
        if (readings[i].text && strcmp(readings[i].text, text) == 0) {
            readings[i].text = NULL;
        }
    }
    return code_pages[best].encoding;
}

size_t decode_guess(Arena *arena, const char *bytes, size_t size, size_t offset,
                    Guess guesses[MOST_GUESSES]) {
    Buffer sample = {.arena = arena};
    take_sample(word_start(bytes, offset), bytes + size, &sample);
    Reading readings[COUNT_OF(code_pages)] = {0};
    for (size_t i = 0; sample.size && i < COUNT_OF(code_pages); i++) {
        Buffer text = {.arena = arena};
        if (decode_convert(decode_resolve_name(code_pages[i].encoding), sample.bytes, sample.size,
                           &text) == CONVERTED) {
            readings[i].text = buffer_text(&text);
            readings[i].score =
                score_text(text.bytes, code_pages[i].letters, code_pages[i].is_latin);
        }
    }
    size_t length = strcspn(buffer_text(&sample), " ");
    length = length < LONGEST_WORD ? length : LONGEST_WORD;
    size_t count = 0;
    for (const char *encoding = NULL; count < MOST_GUESSES && (encoding = take_best(readings));) {
        Buffer word = {.arena = arena};
        decode_convert(decode_resolve_name(encoding), sample.bytes, length, &word);
        guesses[count++] = (Guess){encoding, buffer_text(&word)};
    }
    return count;
}
