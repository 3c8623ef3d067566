/* Prints the ranking as a table or as JSON. */
#include "cli/roms_rank.h"

#include <stdio.h>
#include <string.h>

#include "plan/ranking.h"

static void print_json(RomTrialList trials) {
    for (size_t i = 0; i < trials.count; i++) {
        const RomTrial *trial = &trials.items[i];
        printf("%s{\"name\": \"%s\", \"errors\": %zu, \"characters\": {", i ? ",\n " : "[",
               trial->rom->name, trial->errors);
        for (size_t how = 0; how < HOW_COUNT; how++) {
            printf("%s\"%s\": %zu", how ? ", " : "", how_names[how], trial->characters[how]);
        }
        fputs("}}", stdout);
    }
    puts(trials.count ? "]" : "[]");
}

static void print_table(RomTrialList trials, const Charset *own) {
    printf("  %-17s %7s %11s %7s %6s  %s\n", "ROM", "MISSING", "SUBSTITUTED", "CUSTOM", "ERRORS",
           "SOLD AS");
    for (size_t i = 0; i < trials.count; i++) {
        const RomTrial *trial = &trials.items[i];
        const StringList *parts = &trial->rom->parts[EVIDENCE_CONFIRMED];
        printf("%c %-17s %7zu %11zu %7zu %6zu",
               strcmp(trial->rom->name, own->name) == 0 ? '*' : ' ', trial->rom->name,
               trial->characters[HOW_MISSING], trial->characters[HOW_SUBSTITUTE],
               trial->characters[HOW_CGRAM] + trial->characters[HOW_GRAPHICS], trial->errors);
        for (size_t j = 0; j < parts->count && j < 2; j++) {
            printf("%s%s", j ? ", " : "  ", parts->items[j]);
        }
        puts(parts->count > 2 ? ", ..." : "");
    }
    puts("\nBest first; * is the project's. The figures count characters over all languages; "
         "CUSTOM\n"
         "ones have their true shape, from a glyph. cgramc roms NAME lists all of a ROM's parts.");
}

Status roms_rank(Run *run, const char *path, bool as_json) {
    const Project *project = project_load(run, path);
    if (!project) {
        return STATUS_BAD_INPUT;
    }
    RomTrialList trials = ranking_try_roms(run, project);
    if (as_json) {
        print_json(trials);
    } else {
        print_table(trials, project->display.rom);
    }
    return STATUS_DONE;
}
