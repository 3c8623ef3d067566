/* Ranks code pages for an error message, by how much a file reads like a language in each. The
 * result is only ever shown to the user, who can tell the right one at a glance. */
#include <ctype.h>
#include <string.h>
#include <utf8proc.h>

#include "base/decode.h"
#include "base/utf8.h"

enum { SAMPLE_BYTES = 4096, WORD_BEFORE = 16, WORD_AFTER = 24, FULL_SCORE = 100 };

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

/* Accented Latin letters stand among ASCII ones; other scripts make whole words. */
static bool is_out_of_place(uint32_t before, uint32_t character, uint32_t after, bool is_latin) {
    if (utf8proc_category((utf8proc_int32_t)before) == UTF8PROC_CATEGORY_LL &&
        utf8proc_category((utf8proc_int32_t)character) == UTF8PROC_CATEGORY_LU) {
        return true;
    }
    if (is_latin) {
        return before >= 0x80 && after >= 0x80;
    }
    return (before < 0x80 && islower((int)before)) || (after < 0x80 && islower((int)after));
}

static int score_language(const char *text, const char *letters, bool is_latin) {
    int total = 0;
    int count = 0;
    for (uint32_t before = ' '; *text;) {
        uint32_t character = utf8_next(&text);
        const char *peek = text;
        uint32_t after = *peek ? utf8_next(&peek) : ' ';
        uint32_t lower = (uint32_t)utf8proc_tolower((utf8proc_int32_t)character);
        bool is_letter = utf8proc_category_string((utf8proc_int32_t)character)[0] == 'L';
        count += character >= 0x80;
        if (character < 0x80) {
            /* ASCII reads the same in all. */
        } else if (holds(signs, character)) {
            total += FULL_SCORE * 3 / 4;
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

static size_t insert_guess(Guess *guesses, size_t count, Guess guess) {
    size_t place = count;
    for (; place > 0 && guesses[place - 1].score < guess.score; place--) {
        if (place < MOST_GUESSES) {
            guesses[place] = guesses[place - 1];
        }
    }
    if (place < MOST_GUESSES) {
        guesses[place] = guess;
    }
    return count + (count < MOST_GUESSES);
}

size_t decode_guess(Arena *arena, const char *bytes, size_t size, size_t offset,
                    Guess guesses[MOST_GUESSES]) {
    Buffer sample = {.arena = arena};
    take_sample(word_start(bytes, offset), bytes + size, &sample);
    size_t word_length = strcspn(buffer_text(&sample), " ");
    word_length = word_length < WORD_BEFORE + WORD_AFTER ? word_length : WORD_BEFORE + WORD_AFTER;
    const char *readings[COUNT_OF(code_pages)] = {0};
    size_t count = 0;
    for (size_t i = 0; sample.size && i < COUNT_OF(code_pages); i++) {
        const char *encoding = code_pages[i].encoding;
        Buffer text = {.arena = arena};
        Buffer word = {.arena = arena};
        bool is_new = decode_convert(encoding, sample.bytes, sample.size, &text) == CONVERTED;
        readings[i] = buffer_text(&text);
        for (size_t earlier = 0; is_new && earlier < i; earlier++) {
            is_new = strcmp(readings[earlier], readings[i]) != 0;
        }
        if (is_new) {
            decode_convert(encoding, sample.bytes, word_length, &word);
            int score = score_text(readings[i], code_pages[i].letters, code_pages[i].is_latin);
            count = insert_guess(guesses, count, (Guess){encoding, buffer_text(&word), score});
        }
    }
    return count;
}
