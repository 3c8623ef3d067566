// Starts the app. docs/architecture.md says how its folders work together.
"use strict";

startHanzi();
startText();
startIcons();
startTranslate();
startTabs();
startOpening();
startSaving();
onClick("about", () => openDialog("about-dialog"));
for (const dialog of document.querySelectorAll("dialog")) {
    dialog.querySelectorAll("[data-close]")[0].addEventListener("click", () => dialog.close());
}
addEventListener("scroll", hideTip, {passive: true});
animateGlass(!matchMedia("(prefers-reduced-motion: reduce)").matches);
attempt(openFirstWorkspace);
