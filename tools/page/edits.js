// Changes made in the dot editor, with their history. They last until the page is closed.
/* exported shapeOf, tilesOf, editedDrawings, isEdited, readFrame, withFrame, editSet, editBegin,
   editUndo, editRedo, historyOf, dotsOfCell, builtTiles */
"use strict";

/**
 * @typedef {boolean[][]} Grid One frame of a drawing, by row, with no gaps between its tiles.
 * @typedef {{tiles: Bitmap[], past: Bitmap[][], future: Bitmap[][]}} EditHistory
 */

/** @type {Map<Drawing, EditHistory>} */
const histories = new Map();

/** @param {Drawing} drawing */
function shapeOf(drawing) {
    const {width, rows} = project.bitmaps[drawing.tiles[0]];
    const perFrame = drawing.cols * drawing.rows;
    return {
        tileWidth: width,
        tileHeight: rows.length,
        width: width * drawing.cols,
        height: rows.length * drawing.rows,
        perFrame,
        frames: drawing.tiles.length / perFrame,
    };
}

/**
 * As built.
 * @param {Drawing} drawing
 */
function builtTiles(drawing) {
    return drawing.tiles.map((index) => project.bitmaps[index]);
}

/**
 * As edited.
 * @param {Drawing} drawing
 */
function tilesOf(drawing) {
    const history = histories.get(drawing);
    return history ? history.tiles : builtTiles(drawing);
}

/** @param {Drawing} drawing */
function historyOf(drawing) {
    const history = histories.get(drawing) || {tiles: builtTiles(drawing), past: [], future: []};
    histories.set(drawing, history);
    return history;
}

/** @param {Bitmap[]} left @param {Bitmap[]} right */
function sameTiles(left, right) {
    return left.every((tile, i) => tile.rows.every((row, y) => row === right[i].rows[y]));
}

/** @param {Drawing} drawing */
function isEdited(drawing) {
    return histories.has(drawing) && !sameTiles(tilesOf(drawing), builtTiles(drawing));
}

function editedDrawings() {
    return [...histories.keys()].filter(isEdited);
}

/**
 * The model's dots, unless their drawing was edited.
 * @param {Cell} cell @param {number} frame
 */
function dotsOfCell(cell, frame) {
    const built = project.bitmaps[cell.dots[frame % cell.dots.length]];
    if (cell.shows === undefined || !cell.tiles || !isEdited(project.drawings[cell.shows])) {
        return built;
    }
    const tile = tilesOf(project.drawings[cell.shows])[cell.tiles[frame % cell.tiles.length]];
    // A half-width tile stands in the middle of a full-width slot.
    const margin = Math.max(0, built.width - tile.width) / 2;
    return {width: built.width, rows: tile.rows.map((row) => row << margin)};
}

/** @param {Drawing} drawing @param {number} frame @returns {Grid} */
function readFrame(drawing, frame) {
    const {tileWidth, tileHeight, width, height, perFrame} = shapeOf(drawing);
    const tiles = tilesOf(drawing).slice(frame * perFrame);
    return Array.from({length: height}, (_, y) => Array.from({length: width}, (__, x) => {
        const tile = tiles[Math.floor(y / tileHeight) * drawing.cols + Math.floor(x / tileWidth)];
        return (tile.rows[y % tileHeight] >> (tileWidth - 1 - (x % tileWidth)) & 1) === 1;
    }));
}

/**
 * The drawing's tiles with one frame replaced.
 * @param {Drawing} drawing @param {number} frame @param {Grid} grid @returns {Bitmap[]}
 */
function withFrame(drawing, frame, grid) {
    const {tileWidth, tileHeight, perFrame} = shapeOf(drawing);
    return tilesOf(drawing).map((tile, index) => {
        if (Math.floor(index / perFrame) !== frame) {
            return tile;
        }
        const left = (index % drawing.cols) * tileWidth;
        const top = Math.floor((index % perFrame) / drawing.cols) * tileHeight;
        const rows = grid.slice(top, top + tileHeight).map((row) =>
            row.slice(left, left + tileWidth).reduce((bits, on) => bits * 2 + Number(on), 0));
        return {width: tileWidth, rows};
    });
}

/**
 * Goes on with the latest step, as a stroke does.
 * @param {Drawing} drawing @param {Bitmap[]} to
 */
function editSet(drawing, to) {
    historyOf(drawing).tiles = to;
}

/**
 * Makes a step that can be undone.
 * @param {Drawing} drawing @param {Bitmap[]} to
 */
function editBegin(drawing, to) {
    const history = historyOf(drawing);
    if (!sameTiles(history.tiles, to)) {
        history.past.push(history.tiles);
        history.future = [];
        history.tiles = to;
    }
}

/** @param {EditHistory} history @param {Bitmap[][]} from @param {Bitmap[][]} to */
function travel(history, from, to) {
    const tiles = from.pop();
    if (tiles) {
        to.push(history.tiles);
        history.tiles = tiles;
    }
}

/** @param {Drawing} drawing */
function editUndo(drawing) {
    const history = historyOf(drawing);
    travel(history, history.past, history.future);
}

/** @param {Drawing} drawing */
function editRedo(drawing) {
    const history = historyOf(drawing);
    travel(history, history.future, history.past);
}
