// Sets a checkbox as the reader last left it, on whichever page.
function rememberSwitch(id) {
  const box = document.getElementById(id);
  const key = `turbobook-${id}`;
  const recall = () => (box.checked = localStorage.getItem(key) === "true");
  recall();
  addEventListener("pageshow", (event) => event.persisted && recall());
  box.addEventListener("change", () => {
    try {
      localStorage.setItem(key, box.checked);
    } catch {
      // Storage is full: the switch still works on this page.
    }
  });
}

// Marks whatever scrolls sideways with the side on which there is more, and lets keys scroll it.
document.addEventListener("DOMContentLoaded", () => {
  const mark = (element) => {
    const hidden = element.scrollWidth - element.clientWidth;
    const scrolls = hidden > 1 && /auto|scroll/.test(getComputedStyle(element).overflowX);
    element.classList.toggle("more-left", scrolls && element.scrollLeft > 1);
    element.classList.toggle("more-right", scrolls && element.scrollLeft < hidden - 1);
    if (scrolls) element.tabIndex = 0;
  };
  const sizes = new ResizeObserver((entries) => entries.forEach(({ target }) => mark(target)));
  const blocks = document.querySelectorAll("article :is(div, table, pre, .math.long)");
  for (const block of blocks) {
    sizes.observe(block);
    block.addEventListener("scroll", () => mark(block), { passive: true });
  }
  document.fonts.addEventListener("loadingdone", () => blocks.forEach(mark));
});

// Paper gets the light theme, every picture, and the folded parts open.
{
  let restore = null;
  addEventListener("beforeprint", () => {
    const { dataset } = document.documentElement;
    const { theme } = dataset;
    const folded = document.querySelectorAll("article details:not([open])");
    restore ??= () => {
      dataset.theme = theme;
      folded.forEach((details) => (details.open = false));
    };
    dataset.theme = "light";
    folded.forEach((details) => (details.open = true));
    for (const image of document.images) image.loading = "eager";
  });
  addEventListener("afterprint", () => {
    restore?.();
    restore = null;
  });
}

// A link to a folded section, or to anything in one, opens it.
{
  const open = () => {
    const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    const layer = target?.closest("section.folded")?.querySelector("details");
    if (!layer || layer.open) return;
    layer.open = true;
    target.scrollIntoView();
  };
  addEventListener("hashchange", open);
  document.addEventListener("DOMContentLoaded", open);
}
