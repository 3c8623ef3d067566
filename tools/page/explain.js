// Puts cells, drawings and diagnostics into words.
/* exported markOf, describeCell, reasonsOf, describeDrawing, titleOfDrawing, diagnosticItem */
"use strict";

/**
 * Isolated, so that right-to-left text does not reorder its sentence.
 * @param {string} text
 */
function quoted(text) {
    return `“\u2068${text}\u2069”`;
}

/** @param {string} text */
function codePoints(text) {
    return [...text].map((each) => `U+${hex(Number(each.codePointAt(0)), 4)}`).join(" ");
}

/**
 * The classes of a cell's mark; "" where nothing is wrong.
 * @param {Cell} cell
 */
function markOf(cell) {
    const wrong = cell.how === "substitute" || cell.how === "missing" ? cell.how : "";
    return `${wrong} ${cell.cut ? "overflow" : ""}`.trim();
}

/** @param {Cell} cell */
function whySubstituted(cell) {
    const lacksShape = cell.opens === undefined || project.drawings[cell.opens].kind === "absent";
    return lacksShape ? "neither the ROM nor a font has it" : "no slot is left for it";
}

/** @param {Cell} cell */
function describeShowing(cell) {
    const code = `0x${hex(cell.code || 0, 2)}`;
    const text = quoted(cell.text || "");
    switch (cell.how) {
    case "rom":
        return `${text} is in the ROM, at ${code}`;
    case "same-shape":
        return `${text} has the same shape as the ROM's ${code}`;
    case "cgram":
        return cell.slot === undefined ? `${text} has the dots of the ROM's ${code}`
            : `${text} is in slot ${cell.slot}`;
    case "graphics":
        return `${text} is drawn into graphics RAM`;
    case "substitute":
        return `${text} is shown as ${cell.standIn ? quoted(cell.standIn) : "a stand-in"}: ` +
            whySubstituted(cell);
    case "missing":
        return `${text} cannot be shown: ${whySubstituted(cell)}, and it has no stand-in`;
    case "placeholder":
        return `${text} is filled in at run time; this is a sample value`;
    default:
        return "No text here";
    }
}

const CUT_REASON = "The text is longer than its box and is cut off here";

/** @param {Cell} cell */
function describeCell(cell) {
    return describeShowing(cell) + (cell.cut ? `. ${CUT_REASON}` : "");
}

/**
 * One list item for each thing marked on a screen.
 * @param {Spot[]} spots
 */
function reasonsOf(spots) {
    /** @type {Map<string, string>} */
    const reasons = new Map();
    for (const {cell} of spots) {
        if (cell.how === "substitute" || cell.how === "missing") {
            reasons.set(describeShowing(cell), cell.how);
        }
        if (cell.cut) {
            reasons.set(CUT_REASON, "overflow");
        }
    }
    return [...reasons].map(([text, mark]) => h("li", {class: `key ${mark}`}, text));
}

/** @param {Drawing} drawing */
function titleOfDrawing(drawing) {
    return drawing.kind === "icon" ? `{${drawing.name}}` : String(drawing.keys.char);
}

/** @param {Drawing} drawing */
function describeDrawing(drawing) {
    const {tileWidth, tileHeight, perFrame, frames} = shapeOf(drawing);
    const sources = {
        icon: drawing.origin,
        glyph: drawing.origin,
        rom: "in the ROM; new dots for it need a free slot, which the next build looks for",
        absent: "not in the ROM or any font; dots for it need a free slot",
    };
    return [
        drawing.keys.char ? codePoints(String(drawing.keys.char)) : "",
        (perFrame > 1 ? `${drawing.cols}×${drawing.rows} cells of ` : "") +
            `${tileWidth}×${tileHeight} dots`,
        frames > 1 ? plural(frames, "frame") : "",
        sources[drawing.kind],
    ].filter(Boolean).join(" · ");
}

/** @param {Diagnostic} diagnostic */
function diagnosticItem({severity, name, text, notes, place}) {
    const summary = h("summary", {}, h("b", {}, `${severity}: `), text);
    const origin = h("p", {class: "quiet"}, `${place} [${name}]`.trim());
    const lines = notes.map((note) => h("p", {}, note));
    return h("li", {class: severity}, h("details", {}, summary, ...lines, origin));
}
