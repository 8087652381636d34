// Measurements of an open page, for reading.py. Each check returns a list of sentences.
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const box = (element) => element.getBoundingClientRect();
const opening = (element) =>
  (element.closest("[data-tex]")?.dataset.tex ?? element.innerText)
    .replace(/\s+/g, " ")
    .trim()
    .slice(0, 70);

// Two frames after the fonts, the page's observers have seen its final layout.
async function settle() {
  for (let i = 0; i < 2; i++) {
    await document.fonts.ready;
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  }
}

// How far the text has moved since the page began to load, as Chromium scores it.
function layoutShift() {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: "layout-shift", buffered: true });
  return observer.takeRecords().reduce((sum, shift) => sum + shift.value, 0);
}

// The heights of the page and of its summary, in screens.
function screens() {
  const summary = document.querySelector("section.summary");
  return [document.documentElement.scrollHeight, summary?.offsetHeight ?? 0].map(
    (height) => height / innerHeight,
  );
}

function unfold() {
  all("article details").forEach((details) => (details.open = true));
  all("img").forEach((image) => (image.loading = "eager"));
  return document.querySelector("article")?.offsetHeight;
}

function scrollers() {
  return all("article :is(div, table, pre, .math.long, details, p)").filter(
    (e) => e.scrollWidth > e.clientWidth + 1 && getComputedStyle(e).overflowX !== "visible",
  );
}

function spills() {
  return all("html, .bd-article-container").some((e) => e.scrollWidth > e.clientWidth + 1);
}

// Whatever scrolls must open at its left edge, show that there is more, and take the keyboard.
function scrollersWithNoSign() {
  const hasArrow = (e) => getComputedStyle(e, "::before").content.includes("→");
  const starts = (e) => e.scrollLeft === 0 && [...e.children].every(
    (child) => !box(child).width || box(child).left >= box(e).left - 1,
  );
  return scrollers().filter((e) => !(starts(e) && hasArrow(e) && e.tabIndex === 0)).map(opening);
}

function pairsThatAreStacked() {
  return all(".cell_output").flatMap((output) => {
    const figures = all(".turbobook-figure", output);
    const stacked = figures.length === 2 && box(figures[1]).top >= box(figures[0]).bottom - 1;
    return stacked ? [`a pair is too wide to stand side by side: ${all("img", output)[0].alt}`] : [];
  });
}

function sideways() {
  const kind = (e) =>
    e.closest(".math") ? "equation" : e.closest("table") || e.querySelector("table") ? "table" : "block";
  const found = scrollers().map(
    (e) => `${kind(e)} is ${e.scrollWidth} px wide in ${e.clientWidth}: ${opening(e)}`,
  );
  if (spills()) found.push("the page scrolls sideways");
  return found;
}

// On a laptop all of an explorer must fit under the header; on a phone, each picture
// together with the sliders.
function explorersThatDoNotFit() {
  const room = innerHeight - box(document.querySelector(".bd-header-article")).height;
  return all(".explorer").flatMap((explorer, i) => {
    const [controls, results] = all(".explorer-controls, .explorer-results", explorer).map(box);
    const faults = all(".explorer-panel", explorer).map((panel) => {
      const { top, width, height } = box(panel);
      const scale = width / panel.style.getPropertyValue("--width");
      const tall = Math.round(innerWidth > 600 ? results.bottom - top : height + controls.height);
      if (tall > room) return `explorer ${i + 1} is ${tall} px tall in ${room}`;
      if (innerWidth > 600 && scale < 0.6)
        return `explorer ${i + 1} fits only at ${Math.round(100 * scale)} % of its size`;
    });
    return faults.filter(Boolean).slice(0, 1);
  });
}
