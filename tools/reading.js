// Measurements of an open page, for reading.py. Each check returns a list of sentences.
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const box = (element) => element.getBoundingClientRect();
const opening = (element) =>
  (element.closest("[data-tex]")?.dataset.tex ?? element.innerText)
    .replace(/\s+/g, " ")
    .trim()
    .slice(0, 70);

function unfold() {
  all("article details").forEach((details) => (details.open = true));
  all("img").forEach((image) => (image.loading = "eager"));
}

function scrollers() {
  return all("article :is(div, table, pre, details, p)").filter(
    (e) => e.scrollWidth > e.clientWidth + 1 && getComputedStyle(e).overflowX !== "visible",
  );
}

function sideways() {
  const kind = (e) =>
    e.closest(".math") ? "equation" : e.closest("table") || e.querySelector("table") ? "table" : "block";
  const found = scrollers().map(
    (e) => `${kind(e)} is ${e.scrollWidth} px wide in ${e.clientWidth}: ${opening(e)}`,
  );
  if (document.documentElement.scrollWidth > innerWidth) found.push("the page scrolls sideways");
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
