// A drawing in the forms that leave the page: a project's entry, C bytes and a PNG.
/* exported exportEntry, exportBytes, exportPng */
"use strict";

/** @param {Drawing} drawing */
function framesOf(drawing) {
    return Array.from({length: shapeOf(drawing).frames}, (_, frame) => readFrame(drawing, frame));
}

/**
 * A member of "icons". Frames stand side by side.
 * @param {Drawing} drawing
 */
function exportEntry(drawing) {
    const frames = framesOf(drawing);
    const art = frames[0].map((_, y) =>
        frames.map((grid) => grid[y].map((on) => (on ? "#" : ".")).join("")).join(" "));
    const keys = Object.entries(drawing.keys)
        .map(([key, value]) => `"${key}": ${JSON.stringify(value)}, `).join("");
    const rows = art.map((row) => `  "${row}"`).join(",\n");
    return `${JSON.stringify(drawing.name)}: {${keys}"art": [\n${rows}\n]}`;
}

/** @param {Drawing} drawing @returns {CellSize} */
function cellSizeOf(drawing) {
    const {textCell, slotCell} = project.display;
    return shapeOf(drawing).tileWidth === slotCell.width ? slotCell : textCell;
}

/** @param {Drawing} drawing */
function plainName(drawing) {
    return drawing.name.replace(/\W/g, "_");
}

/**
 * The bytes that CGRAM takes, tile by tile.
 * @param {Drawing} drawing
 */
function exportBytes(drawing) {
    const size = cellSizeOf(drawing).bytes;
    const tiles = tilesOf(drawing).map(({width, rows}) => {
        const bytes = rows.flatMap((row) => (width > 8 ? [row >> 8, row & 0xFF] : [row]));
        return Array.from({length: size}, (_, i) => `0x${hex(bytes[i] || 0, 2)}`).join(", ");
    });
    const name = `const uint8_t glyph_${plainName(drawing)}`;
    if (tiles.length === 1) {
        return `${name}[${size}] = {\n  ${tiles[0]}\n};`;
    }
    const lines = tiles.map((tile) => `  {${tile}},\n`).join("");
    return `${name}[${tiles.length}][${size}] = {\n${lines}};`;
}

/**
 * A pixel a dot, black on clear, with frames side by side; and the command that reads it.
 * @param {Drawing} drawing
 */
function exportPng(drawing) {
    const {width, height, frames, perFrame} = shapeOf(drawing);
    const canvas = h("canvas", {width: String(width * frames), height: String(height)});
    const context = contextOf(canvas);
    framesOf(drawing).forEach((grid, frame) => grid.forEach((row, y) => row.forEach((on, x) => {
        if (on) {
            context.fillRect(frame * width + x, y, 1, 1);
        }
    })));
    const file = `${plainName(drawing)}.png`;
    const cell = cellSizeOf(drawing).name;
    const command = [
        `cgramc glyphs ${file}`,
        cell === "5x8" ? "" : `--cell ${cell}`,
        // Several cells of even blocks could also be one cell, zoomed.
        perFrame > 1 ? `--scale 1 --cells ${drawing.cols}x${drawing.rows}` : "",
        frames > 1 ? `--frames ${frames}` : "",
    ].filter(Boolean).join(" ");
    return {file, command, url: canvas.toDataURL("image/png")};
}
