// The data that cgramc puts in the page (see tools/preview/page.h), and look-ups in it.
/* exported project, cellsOf, diagnosticsOf, problemsOfScene, worstSeverity */
"use strict";

/**
 * @typedef {{name: string, width: number, height: number, bytes: number}} CellSize
 * @typedef {{name: string, background: string, unlit: string, lit: string, bezel: string}} Palette
 * @typedef {{width: number, rows: number[]}} Bitmap Bit 0 of a row is its rightmost dot.
 */

/**
 * @typedef {object} Look In micrometres, each as x and y.
 * @property {number[]} dot
 * @property {number[]} dotPitch
 * @property {number[]} cellPitch 0 on glass with no gaps between cells
 */

/**
 * @typedef {object} Display
 * @property {string} module or ""
 * @property {string} rom
 * @property {number} cols
 * @property {number} rows
 * @property {CellSize} textCell
 * @property {CellSize} slotCell
 * @property {Look} look
 */

/**
 * @typedef {object} Cell What stands in one place on the glass, or in one slot.
 * @property {number[]} dots a bitmap for each frame
 * @property {number} [code]
 * @property {number} [slot]
 * @property {string} [text] the character, icon or placeholder as written
 * @property {string} [how] a name from Project.hows, or "placeholder"
 * @property {string} [standIn]
 * @property {boolean} [cut] the text runs out of its box here
 * @property {number} [opens] the drawing that a click edits
 * @property {number} [shows] the drawing that the dots are from
 * @property {number[]} [tiles] which of that drawing's tiles, for each frame
 */

/**
 * @typedef {object} Drawing An icon or a character, as the editor and the project file know it.
 * @property {string} name its key in "icons"
 * @property {"icon"|"glyph"|"rom"|"absent"} kind
 * @property {string} origin
 * @property {number} cols
 * @property {number} rows
 * @property {number[]} tiles bitmaps, frame by frame, each in reading order
 * @property {Record<string, string|number|boolean>} keys what its entry needs beside the art
 */

/**
 * @typedef {object} Placement
 * @property {number} item
 * @property {number} text
 * @property {number[]} [page] which, from 0, and of how many
 * @property {number} [count] that picks the plural form
 * @property {boolean} [fallback]
 */

/**
 * @typedef {object} Scene
 * @property {number} language
 * @property {number[]} cells in reading order; -n repeats the cell before n times
 * @property {number} bank
 * @property {Placement[]} placed
 */

/**
 * @typedef {object} Diagnostic
 * @property {"note"|"warning"|"error"} severity
 * @property {string} name
 * @property {string} text
 * @property {string[]} notes
 * @property {string} place
 * @property {string} language or ""
 * @property {string} message or ""
 */

/**
 * @typedef {{title: string, scenes: Scene[]}} Group
 * @typedef {{tag: string, translated: number, characters: number[], bytes: number}} Language
 * @typedef {{id: string, cols: number, rows: number, options: string[]}} Item
 */

/**
 * @typedef {object} Project
 * @property {string} slotMode
 * @property {string} caveat or ""
 * @property {Display} display
 * @property {Palette[]} palettes the project's own comes first
 * @property {string[]} hows
 * @property {number} messageCount
 * @property {Language[]} languages
 * @property {Item[]} items messages, then icons
 * @property {Diagnostic[]} diagnostics
 * @property {Group[]} groups
 * @property {Cell[]} cells
 * @property {(number|"reserved")[][][]} banks by controller, the cell in each slot; a free one
 *     has no text
 * @property {string[]} texts
 * @property {Drawing[]} drawings
 * @property {Bitmap[]} bitmaps
 */

/** @typedef {{cell: Cell, row: number, col: number, span: number}} Spot */

/** @type {Project} */
const project = JSON.parse(String(document.querySelectorAll("#project")[0].textContent));

/** @type {Map<string, Diagnostic[]>} By language and message. */
const diagnosticIndex = new Map();
for (const diagnostic of project.diagnostics.filter((each) => each.message)) {
    const key = `${diagnostic.language}\n${diagnostic.message}`;
    const list = diagnosticIndex.get(key) || [];
    list.push(diagnostic);
    diagnosticIndex.set(key, list);
}

/** @param {Scene} scene @returns {Spot[]} */
function cellsOf(scene) {
    const {cols, textCell} = project.display;
    const spots = [];
    let index = 0;
    let position = 0;
    for (const entry of scene.cells) {
        index = entry < 0 ? index : entry;
        const cell = project.cells[index];
        const span = project.bitmaps[cell.dots[0]].width / textCell.width;
        for (let left = entry < 0 ? -entry : 1; left > 0; left--) {
            spots.push({cell, row: Math.floor(position / cols), col: position % cols, span});
            position += span;
        }
    }
    return spots;
}

/**
 * What was said about the messages of a scene.
 * @param {Scene} scene @returns {Diagnostic[]}
 */
function diagnosticsOf(scene) {
    const tags = [project.languages[scene.language].tag, ""];
    const ids = new Set(scene.placed.map((placement) => project.items[placement.item].id));
    return [...ids].flatMap((id) =>
        tags.flatMap((tag) => diagnosticIndex.get(`${tag}\n${id}`) || []));
}

/** @param {{severity: string}[]} things @returns {"error"|"warning"|""} */
function worstSeverity(things) {
    if (things.some((thing) => thing.severity === "error")) {
        return "error";
    }
    return things.some((thing) => thing.severity === "warning") ? "warning" : "";
}

/**
 * A silenced warning still counts here, through its cells.
 * @param {Scene} scene
 */
function problemsOfScene(scene) {
    /** @type {{severity: string}[]} */
    const problems = diagnosticsOf(scene);
    for (const cell of scene.cells.filter((entry) => entry >= 0).map((i) => project.cells[i])) {
        if (cell.how === "missing" || cell.how === "substitute" || cell.cut) {
            problems.push({severity: cell.how === "missing" ? "error" : "warning"});
        }
    }
    if (scene.placed.some((placement) => placement.fallback)) {
        problems.push({severity: "warning"});
    }
    return problems;
}
