// The dot editor: a dialog that changes one drawing, by pointer or keyboard.
/* exported editorOpen, editorStart */
"use strict";

/** For the screens beside the dots, in CSS pixels. At least one is shown. */
const USES_HEIGHT = 220;

/** @type {Record<string, number[]>} */
const DIRECTIONS = {left: [-1, 0], right: [1, 0], up: [0, -1], down: [0, 1]};

/** @typedef {{x: number, y: number}} Point */

const editor = {
    drawing: project.drawings[0],
    frame: 0,
    /** @type {HTMLElement[][]} */
    dots: [],
    /** @type {Point} */
    focus: {x: 0, y: 0},
    /** @type {{ink: boolean, last: Point}|undefined} while a pointer is down */
    stroke: undefined,
    /** Called after each change. */
    changed: () => {},
};

function editorRefresh() {
    const {drawing, frame} = editor;
    readFrame(drawing, frame).forEach((row, y) => row.forEach((on, x) => {
        editor.dots[y][x].setAttribute("aria-selected", String(on));
    }));
    byId("frames", HTMLElement).querySelectorAll("button").forEach((button, index) => {
        button.setAttribute("aria-pressed", String(index === frame));
    });
    // Not `disabled`, which would drop the focus of a button that was just pressed.
    const {past, future} = historyOf(drawing);
    const usable = {undo: past.length > 0, redo: future.length > 0, revert: isEdited(drawing)};
    for (const [id, canUse] of Object.entries(usable)) {
        byId(id, HTMLElement).setAttribute("aria-disabled", String(!canUse));
    }
    byId("art", HTMLTextAreaElement).value = exportEntry(drawing);
    byId("bytes", HTMLTextAreaElement).value = exportBytes(drawing);
    const {file, url, command} = exportPng(drawing);
    Object.assign(byId("png", HTMLAnchorElement), {href: url, download: file});
    byId("png-command", HTMLElement).textContent = command;
    editor.changed();
}

/**
 * The tiles after each dot of the frame is set by a rule.
 * @param {(grid: Grid, x: number, y: number) => boolean} rule
 */
function mapDots(rule) {
    const grid = readFrame(editor.drawing, editor.frame);
    const next = grid.map((row, y) => row.map((_, x) => rule(grid, x, y)));
    return withFrame(editor.drawing, editor.frame, next);
}

/** @param {string} tool */
function useTool(tool) {
    const {drawing} = editor;
    const {width, height} = shapeOf(drawing);
    if (tool in DIRECTIONS) {
        // Dots wrap round, so that shifting back loses none.
        const [dx, dy] = DIRECTIONS[tool];
        editBegin(drawing, mapDots((grid, x, y) =>
            grid[(y - dy + height) % height][(x - dx + width) % width]));
    } else if (tool === "invert" || tool === "clear") {
        editBegin(drawing, mapDots((grid, x, y) => tool === "invert" && !grid[y][x]));
    } else if (tool === "revert") {
        editBegin(drawing, builtTiles(drawing));
    } else {
        (tool === "undo" ? editUndo : editRedo)(drawing);
    }
    editorRefresh();
}

/**
 * Flips one dot, and says whether it is now on.
 * @param {Point} point
 */
function flipDot(point) {
    editBegin(editor.drawing,
        mapDots((grid, x, y) => grid[y][x] !== (x === point.x && y === point.y)));
    editorRefresh();
    return readFrame(editor.drawing, editor.frame)[point.y][point.x];
}

/** @param {Point} point */
function focusDot({x, y}) {
    const dot = (editor.dots[y] || [])[x];
    if (dot) {
        editor.dots[editor.focus.y][editor.focus.x].tabIndex = -1;
        editor.focus = {x, y};
        dot.tabIndex = 0;
        dot.focus();
    }
}

/** @param {PointerEvent} event @returns {Point|undefined} */
function dotUnder(event) {
    const element = document.elementFromPoint(event.clientX, event.clientY);
    if (!(element instanceof HTMLElement) || element.dataset.x === undefined) {
        return undefined;
    }
    return {x: Number(element.dataset.x), y: Number(element.dataset.y)};
}

/** @param {PointerEvent} event */
function beginStroke(event) {
    const point = dotUnder(event);
    if (point && event.button === 0) {
        byId("dots", HTMLElement).setPointerCapture(event.pointerId);
        focusDot(point);
        editor.stroke = {ink: flipDot(point), last: point};
    }
}

/**
 * Fills the line from the last dot, as a quick pointer skips some.
 * @param {PointerEvent} event
 */
function continueStroke(event) {
    const {stroke, drawing, frame} = editor;
    const point = stroke && dotUnder(event);
    if (!stroke || !point || (point.x === stroke.last.x && point.y === stroke.last.y)) {
        return;
    }
    const [dx, dy] = [point.x - stroke.last.x, point.y - stroke.last.y];
    const steps = Math.max(Math.abs(dx), Math.abs(dy));
    const grid = readFrame(drawing, frame);
    for (let step = 1; step <= steps; step++) {
        const y = stroke.last.y + Math.round(dy * step / steps);
        grid[y][stroke.last.x + Math.round(dx * step / steps)] = stroke.ink;
    }
    stroke.last = point;
    editSet(drawing, withFrame(drawing, frame, grid));
    editorRefresh();
}

/** @param {KeyboardEvent} event */
function onDotKey(event) {
    const direction = event.key.replace("Arrow", "").toLowerCase();
    if (direction in DIRECTIONS && event.shiftKey) {
        useTool(direction);
    } else if (direction in DIRECTIONS) {
        const [dx, dy] = DIRECTIONS[direction];
        focusDot({x: editor.focus.x + dx, y: editor.focus.y + dy});
    } else if (event.key === " " || event.key === "Enter") {
        flipDot(editor.focus);
    } else {
        return;
    }
    event.preventDefault();
}

/** @param {KeyboardEvent} event */
function onDialogKey(event) {
    const key = event.key.toLowerCase();
    const command = event.ctrlKey || event.metaKey;
    if (command && (key === "z" || key === "y")) {
        useTool(key === "y" || event.shiftKey ? "redo" : "undo");
    } else if (!command && !event.altKey && key === "i") {
        useTool("invert");
    } else {
        return;
    }
    event.preventDefault();
}

function buildDots() {
    const {width, height, tileWidth, tileHeight} = shapeOf(editor.drawing);
    const hasGaps = project.display.look.cellPitch[0] > 0;
    editor.focus = {x: 0, y: 0};
    editor.dots = Array.from({length: height}, (_, y) => Array.from({length: width}, (__, x) =>
        h("div", {
            role: "gridcell",
            class: hasGaps && x > 0 && x % tileWidth === 0 ? "seam" : "",
            tabindex: "-1",
            "aria-label": `row ${y + 1}, column ${x + 1}`,
            "data-x": String(x),
            "data-y": String(y),
        })));
    const grid = byId("dots", HTMLElement);
    grid.replaceChildren(...editor.dots.map((dots, y) => h("div",
        {role: "row", class: hasGaps && y > 0 && y % tileHeight === 0 ? "seam" : ""}, ...dots)));
    grid.style.maxWidth = `${Math.min(40, Math.floor(340 / height)) * width + 20}px`;
}

function buildFrames() {
    const {frames} = shapeOf(editor.drawing);
    const buttons = Array.from({length: frames > 1 ? frames : 0}, (_, frame) => {
        const button = h("button", {type: "button", "aria-label": `Frame ${frame}`}, String(frame));
        button.addEventListener("click", () => {
            editor.frame = frame;
            editorRefresh();
        });
        return button;
    });
    byId("frames", HTMLElement).replaceChildren(frames > 1 ? "Frame" : "", ...buttons);
}

/**
 * A few of the screens that the drawing is on.
 * @param {Scene} [first]
 */
function buildUses(first) {
    const uses = scenesShowing(editor.drawing);
    const list = byId("uses", HTMLElement);
    const metrics = screenMetrics(3, list.clientWidth);
    const most = Math.floor(USES_HEIGHT / (metrics.y.size / devicePixelRatio + 4 * BEZEL_WIDTH));
    const shown = [...uses.filter(({scene}) => scene === first),
        ...uses.filter(({scene}) => scene !== first)].slice(0, Math.max(1, Math.min(most, 2)));
    byId("uses-title", HTMLElement).textContent =
        uses.length ? `On ${plural(uses.length, "screen")}` : "No screen shows these dots";
    list.replaceChildren(...shown.map(({title, scene}) => h("figure", {},
        bezel(h("div", {class: "glass"}, sceneCanvas(metrics, cellsOf(scene)))),
        h("figcaption", {class: "quiet"}, `${title} · ${project.languages[scene.language].tag}`))));
}

/** @param {Drawing} drawing @param {Scene} [scene] @param {Cell} [cell] where it was clicked */
function editorOpen(drawing, scene, cell) {
    const isShown = cell && cell.shows === cell.opens;
    const tile = isShown && cell.tiles ? cell.tiles[0] : 0;
    editor.drawing = drawing;
    editor.frame = Math.floor(tile / shapeOf(drawing).perFrame);
    byId("editor-title", HTMLElement).textContent = titleOfDrawing(drawing);
    byId("editor-about", HTMLElement).textContent = describeDrawing(drawing);
    buildDots();
    buildFrames();
    byId("editor", HTMLDialogElement).showModal();
    hideTip();
    buildUses(scene);
    editorRefresh();
    focusDot(editor.focus);
}

/** @param {() => void} changed */
function editorStart(changed) {
    const dialog = byId("editor", HTMLDialogElement);
    const grid = byId("dots", HTMLElement);
    editor.changed = changed;
    grid.addEventListener("pointerdown", beginStroke);
    grid.addEventListener("pointermove", continueStroke);
    grid.addEventListener("lostpointercapture", () => (editor.stroke = undefined));
    grid.addEventListener("keydown", onDotKey);
    dialog.addEventListener("keydown", onDialogKey);
    for (const button of dialog.querySelectorAll("[data-tool]")) {
        button.addEventListener("click", () => useTool(String(button.getAttribute("data-tool"))));
    }
    byId("editor-close", HTMLElement).addEventListener("click", () => dialog.close());
    copyOnClick("copy-art", () => exportEntry(editor.drawing));
    copyOnClick("copy-bytes", () => exportBytes(editor.drawing));
}
