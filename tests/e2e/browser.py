"""Drives headless Chromium over its DevTools pipe, on file:// pages, with real input events."""
import json
import os
import select
import shutil
import subprocess
import tempfile
import time

from support import need_program

PATIENCE_SECONDS = 120
FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update",
         "--force-color-profile=srgb", "--hide-scrollbars", "--remote-debugging-pipe"]
KEY_CODES = {"Tab": 9, "Enter": 13, "Escape": 27, " ": 32, "End": 35, "Home": 36,
             "Backspace": 8, "ArrowLeft": 37, "ArrowUp": 38, "ArrowRight": 39, "ArrowDown": 40}
MODIFIERS = {"Ctrl": 2, "Shift": 8}


class Browser:
    """One tab. `faults` gathers the page's exceptions and logged errors, `requests` its URLs,
    and `dialogs` the kinds of the browser's own questions, each of which is answered yes."""

    def __init__(self):
        program = need_program("chromium")
        self.profile = tempfile.mkdtemp(prefix="cgramc-chromium-")
        flags = [*FLAGS, f"--user-data-dir={self.profile}"]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")
        # Chromium wants the pipes as descriptors 3 and 4, which subprocess cannot arrange.
        self.process = subprocess.Popen(
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null', "sh", program, *flags],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self.unread, self.last_id, self.session = b"", 0, None
        self.faults, self.requests, self.dialogs = [], [], []
        self.tab = None
        self.new_tab()

    def new_tab(self, keep_old=False):
        """Goes on in a new tab. The old one is closed at once, with no question asked."""
        old, self.session = self.tab, None
        self.tab = self.call("Target.createTarget", url="about:blank")["targetId"]
        if old and not keep_old:
            self.call("Target.closeTarget", targetId=old)
        self.session = self.call("Target.attachToTarget", targetId=self.tab,
                                 flatten=True)["sessionId"]
        for domain in ("Page", "Runtime", "Log", "Network"):
            self.call(f"{domain}.enable")
        self.call("Emulation.setFocusEmulationEnabled", enabled=True)

    def close(self):
        """Chromium ends when its pipe closes."""
        self.process.stdin.close()
        try:
            self.process.wait(PATIENCE_SECONDS)
        finally:
            self.process.kill()
            self.process.stdout.close()
            shutil.rmtree(self.profile, ignore_errors=True)

    def receive(self):
        while b"\0" not in self.unread:
            ready = select.select([self.process.stdout], [], [], PATIENCE_SECONDS)[0]
            more = os.read(self.process.stdout.fileno(), 1 << 20) if ready else b""
            if not more:
                raise RuntimeError("Chromium stopped answering")
            self.unread += more
        text, self.unread = self.unread.split(b"\0", 1)
        message = json.loads(text)
        method, details = message.get("method"), message.get("params")
        if method == "Runtime.exceptionThrown" or (
                method == "Log.entryAdded" and details["entry"]["level"] == "error"):
            self.faults.append(details)
        elif method == "Network.requestWillBeSent":
            self.requests.append(details["request"]["url"])
        elif method == "Page.javascriptDialogOpening":
            self.dialogs.append(details["type"])
            self.send("Page.handleJavaScriptDialog", accept=True)
        return message

    def send(self, method, **parameters):
        self.last_id += 1
        command = {"id": self.last_id, "method": method, "params": parameters}
        if self.session:
            command["sessionId"] = self.session
        self.process.stdin.write(json.dumps(command).encode() + b"\0")
        self.process.stdin.flush()
        return self.last_id

    def call(self, method, **parameters):
        sent = self.send(method, **parameters)
        while (answer := self.receive()).get("id") != sent:
            pass
        if "error" in answer:
            raise RuntimeError(f"{method}: {answer['error']}")
        return answer["result"]

    def evaluate(self, expression):
        answer = self.call("Runtime.evaluate", expression=expression, returnByValue=True,
                           awaitPromise=True)
        if "exceptionDetails" in answer:
            raise RuntimeError(f"{expression}: {answer['result'].get('description')}")
        return answer["result"].get("value")

    def each(self, selector, expression):
        """The expression's value for each element `e` that matches."""
        return self.evaluate(
            f"[...document.querySelectorAll({json.dumps(selector)})].map((e) => {expression})")

    def texts(self, selector):
        """What matches and is displayed, without the marks that isolate right-to-left text."""
        texts = self.each(selector, "!e.checkVisibility() ? null"
                          " : e.matches('input, textarea') ? e.value : e.textContent")
        return [text.translate({0x2068: None, 0x2069: None}) for text in texts if text is not None]

    def settle(self):
        """Waits for what is drawn only once it comes into view."""
        self.evaluate("(async () => { for (let i = 0; i < 3; i++) {"
                      " await new Promise(requestAnimationFrame); await new Promise(setTimeout);"
                      " } })()")

    def wait_for(self, condition):
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not condition():
            if time.monotonic() > deadline:
                raise TimeoutError("the page never got there")
            time.sleep(0.02)

    def open(self, path, width=1400, height=1000, density=1, phone=False, motion=False,
             scheme="light"):
        self.call("Emulation.setDeviceMetricsOverride", width=width, height=height,
                  deviceScaleFactor=density, mobile=phone)
        self.call("Emulation.setTouchEmulationEnabled", enabled=phone)
        self.call("Emulation.setEmulatedMedia", features=[
            {"name": "prefers-reduced-motion", "value": "no-preference" if motion else "reduce"},
            {"name": "prefers-color-scheme", "value": scheme}])
        self.requests.clear()
        self.call("Page.navigate", url=path.as_uri())
        self.wait_for(lambda: self.evaluate("document.readyState") == "complete")
        self.settle()

    def point(self, selector, across=0.5, down=0.5):
        """Scrolls to the first match, and gives a point in it."""
        self.evaluate(f"document.querySelector({json.dumps(selector)})"
                      ".scrollIntoView({block: 'nearest'})")
        self.settle()
        return self.point_now(selector, across, down)

    def point_now(self, selector, across=0.5, down=0.5):
        box = self.evaluate(f"document.querySelector({json.dumps(selector)})"
                            ".getBoundingClientRect().toJSON()")
        return {"x": box["x"] + across * box["width"], "y": box["y"] + down * box["height"]}

    def hover(self, point):
        self.call("Input.dispatchMouseEvent", type="mouseMoved", **point)

    def drag(self, first, *others):
        """Presses the mouse at the first point, and lets go at the last."""
        self.hover(first)
        steps = [("mousePressed", first), *(("mouseMoved", point) for point in others),
                 ("mouseReleased", (first, *others)[-1])]
        for kind, point in steps:
            self.call("Input.dispatchMouseEvent", type=kind, button="left", clickCount=1,
                      buttons=int(kind != "mouseReleased"), **point)
        self.settle()

    def click(self, selector, across=0.5, down=0.5):
        self.drag(self.point(selector, across, down))

    def touch(self, first, *others):
        self.call("Input.dispatchTouchEvent", type="touchStart", touchPoints=[first])
        for point in others:
            self.call("Input.dispatchTouchEvent", type="touchMove", touchPoints=[point])
        self.call("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])
        self.settle()

    def press(self, *chords):
        """Each is a key with any modifiers, as "Shift+ArrowUp"."""
        for chord in chords:
            *held, key = chord.split("+")
            event = {"key": key, "modifiers": sum(MODIFIERS[name] for name in held),
                     "windowsVirtualKeyCode": KEY_CODES.get(key) or ord(key.upper())}
            text = "\r" if key == "Enter" else key if len(key) == 1 and not held else ""
            self.call("Input.dispatchKeyEvent", type="keyDown", text=text, **event)
            self.call("Input.dispatchKeyEvent", type="keyUp", **event)
        self.settle()

    def type(self, text):
        self.call("Input.insertText", text=text)
        self.settle()

    def download(self, selector, folder):
        """Clicks a link, and gives the path of the file that it saves."""
        self.call("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(folder))
        path = folder / self.each(selector, "e.download")[0]
        path.unlink(missing_ok=True)
        self.click(selector)
        self.wait_for(lambda: path.exists() and path.stat().st_size > 0)
        return path

    def choose_files(self, selector, *paths):
        """Gives files or a folder to an <input>, as its dialog would."""
        element = self.call("Runtime.evaluate",
                            expression=f"document.querySelector({json.dumps(selector)})")
        self.call("DOM.setFileInputFiles", objectId=element["result"]["objectId"],
                  files=[str(path) for path in paths])

    def drop_files(self, *paths):
        data = {"items": [], "files": [str(path) for path in paths], "dragOperationsMask": 1}
        for kind in ("dragEnter", "dragOver", "drop"):
            self.call("Input.dispatchDragEvent", type=kind, x=200, y=200, data=data)
