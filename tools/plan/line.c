/* The same stages as a project's screen, for one row with no box. */
#include "plan/line.h"

#include "base/utf8.h"
#include "plan/slots.h"

LineEncoder *line_encoder_new(Run *run, const Display *display, FontChain *fonts,
                              const char *language) {
    LineEncoder *encoder = NEW(&run->arena, LineEncoder);
    Resolver *resolver = resolver_new(run, display, library_open(run), fonts, NULL, false);
    *encoder =
        (LineEncoder){.resolver = resolver,
                      .tokenizer = {.resolver = resolver,
                                    .symbols = resolver_language_symbols(resolver, language)},
                      .explainer = {.resolver = resolver}};
    return encoder;
}

/* Unicode's own line separators have no row to start here, so they take no cell. */
static WrappedRow joined_rows(Arena *scratch, const Layout *layout, size_t most) {
    WrappedRow line = {.parts = NEW_ARRAY(scratch, RowPart, most)};
    for (size_t i = 0; i < layout->rows.count; i++) {
        for (size_t j = 0; j < layout->rows.items[i].count; j++) {
            line.parts[line.count++] = layout->rows.items[i].parts[j];
        }
    }
    return line;
}

EncodedLine line_encode(LineEncoder *encoder, Arena *scratch, Phrase phrase) {
    static const Subject subject = {.title = "the text"};
    Resolver *resolver = encoder->resolver;
    phrase.text = utf8_nfc(&resolver->run->arena, phrase.text);
    encoder->tokenizer.arena = scratch;
    EncodedLine line = {.text = tokens_read(&encoder->tokenizer, phrase)};
    explain_shapes(&encoder->explainer, &line.text, &subject);

    Layout layout = layout_text(scratch, &line.text, &layout_any_width, 1);
    WrappedRow wrapped = joined_rows(scratch, &layout, line.text.count);
    Pool pool = {0};
    for (size_t i = 0; i < line.text.count; i++) {
        pool_want(scratch, &pool, line.text.tokens[i].symbol);
    }
    pool_plan(scratch, &pool, resolver);
    const Symbol *given_up = explain_worst_given_up(&pool);
    if (given_up) {
        Passage whole = {line.text.tokens, line.text.tokens + line.text.count};
        explain_shortage(
            &encoder->explainer,
            &(Shortage){&pool, {&whole, 1, 1}, subject, phrase_locate(phrase, given_up->text), ""});
    }

    line.slotted = pool.slotted;
    line.row = row_build(scratch, resolver->display, wrapped, &pool.slotted, &layout_any_width);
    SlotRequest request = {.set = pool.slotted, .slots = line.slots};
    slots_assign(scratch, resolver->display, &resolver->glyphs, (SlotRequestList){&request, 1, 1});
    slots_apply(resolver->display, line.slots, &line.row);
    return line;
}
