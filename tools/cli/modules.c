/* cgramc modules: the modules known by name, and what an order code means. */
#include <stdio.h>
#include <string.h>

#include "base/diag.h"
#include "charset/module.h"
#include "charset/size.h"
#include "cli/cli.h"

static const char *rom_certainty(const Module *module) {
    return !module->rom ? "unknown" : module->rom_is_likely ? "likely" : "confirmed";
}

static bool find_geometry(Run *run, const Module *module, Geometry *geometry) {
    if (size_find(run, module->size, geometry)) {
        return true;
    }
    diag_error(run, NOWHERE, "unknown-size", "%s would be %s, which is no known size", module->name,
               module->size);
    diag_note(run, "check the digits of the order code");
    return false;
}

static void append_member(Buffer *out, const char *before, const char *key, const char *text) {
    buffer_printf(out, "%s\"%s\": ", before, key);
    json_append_string_or_null(out, text);
}

static void append_json(Buffer *out, const Module *module, const Geometry *geometry) {
    append_member(out, "{", "name", module->name);
    append_member(out, ", ", "maker", module->maker);
    append_member(out, ", ", "chip", module->chip);
    append_member(out, ", ", "size", module->size);
    buffer_printf(out, ", \"cols\": %d, \"rows\": %d, \"chips\": %d", geometry->cols,
                  geometry->rows, geometry->chips);
    append_member(out, ", ", "rom", module->rom);
    append_member(out, ", ", "rom_certainty", rom_certainty(module));
    append_member(out, ", ", "candidate", module->candidate);
    append_member(out, ", ", "colors", module->colors);
    append_member(out, ", ", "note", module->note);
    buffer_puts(out, ", \"fields\": [");
    for (size_t i = 0; i < module->fields.count; i++) {
        append_member(out, i ? ", {" : "{", "name", module->fields.items[i].name);
        append_member(out, ", ", "letters", module->fields.items[i].letters);
        append_member(out, ", ", "meaning", module->fields.items[i].meaning);
        buffer_putc(out, '}');
    }
    buffer_puts(out, "]}");
}

static void append_fact(Buffer *out, const char *label, const char *text) {
    if (text) {
        buffer_printf(out, "  %-16s%s\n", label, text);
    }
}

static const char *describe_rom(Arena *arena, const Module *module) {
    if (module->rom) {
        return arena_printf(arena, "%s%s", module->rom,
                            module->rom_is_likely ? " (likely: check with cgramc identify)" : "");
    }
    return arena_printf(arena, "unknown%s%s: cgramc identify tells it from the glass",
                        module->candidate ? ", perhaps " : "",
                        module->candidate ? module->candidate : "");
}

static void append_details(Buffer *out, const Module *module) {
    buffer_printf(out, "%s\n", module->name);
    append_fact(out, "maker", module->maker);
    append_fact(out, "chip", module->chip);
    append_fact(out, "size", module->size);
    append_fact(out, "ROM", describe_rom(out->arena, module));
    append_fact(out, "colors", module->colors);
    for (size_t i = 0; i < module->fields.count; i++) {
        ModuleField field = module->fields.items[i];
        if (*field.meaning) {
            append_fact(out, field.name,
                        arena_printf(out->arena, "%s%s%s", field.letters,
                                     *field.letters ? ": " : "", field.meaning));
        }
    }
    append_fact(out, "note", module->note);
}

static void append_list(Run *run, Buffer *out, ModuleList modules) {
    buffer_printf(out, "%-20s%-11s%-8s%-19s%s\n", "MODULE", "MAKER", "SIZE", "ROM", "COLORS");
    for (size_t i = 0; i < modules.count; i++) {
        const Module *module = &modules.items[i];
        const char *rom =
            arena_printf(&run->arena, "%s%s", module->rom ? module->rom : "by order code",
                         module->rom_is_likely ? " (likely)" : "");
        buffer_printf(out, "%-20s%-11s%-8s%-19s%s\n", module->name,
                      module->maker ? module->maker : "", module->size, rom, module->colors);
    }
    buffer_puts(out, "\nOrder codes are understood too, such as:\n");
    ModuleList examples = module_examples(run);
    for (size_t i = 0; i < examples.count; i++) {
        append_fact(out, examples.items[i].maker, examples.items[i].name);
    }
}

static void append_json_list(Run *run, Buffer *out, ModuleList modules) {
    for (size_t i = 0; i < modules.count; i++) {
        Geometry geometry;
        buffer_puts(out, i ? ",\n " : "[");
        if (find_geometry(run, &modules.items[i], &geometry)) {
            append_json(out, &modules.items[i], &geometry);
        }
    }
    buffer_puts(out, "]\n");
}

static Status run_modules(Run *run, const Arguments *arguments) {
    const char *format = cli_value(arguments, "format");
    bool as_json = format && strcmp(format, "json") == 0;
    Buffer out = {.arena = &run->arena};
    Module module;
    Geometry geometry;
    if (!arguments->operands.count) {
        (as_json ? append_json_list : append_list)(run, &out, module_list(run));
    } else if (!module_find(run, arguments->operands.items[0], NOWHERE, &module) ||
               !find_geometry(run, &module, &geometry)) {
        return STATUS_BAD_INPUT;
    } else if (as_json) {
        append_json(&out, &module, &geometry);
        buffer_putc(&out, '\n');
    } else {
        append_details(&out, &module);
    }
    fputs(buffer_text(&out), stdout);
    return STATUS_DONE;
}

static const Option options[] = {
    {"format", 0, "text|json", "how to print (default text)"},
    {0},
};

const Command command_modules = {
    .name = "modules",
    .operands = "[CODE]",
    .most_operands = 1,
    .summary = "List the known modules, or explain a name or order code",
    .details = "A project takes the same names and codes: \"display\": {\"module\": \"CODE\"}.\n\n"
               "  cgramc modules WH1602B-YYH-CTK\n"
               "  cgramc modules MC21605A6WK-BNMLW-V2 --format json\n",
    .options = options,
    .run = run_modules,
};
