// Plays back the settings that Python computed when the book was built. No physics lives here.
document.addEventListener("DOMContentLoaded", () => {
  const play = (explorer, { stops, pool, frames }) => {
    const inputs = [...explorer.querySelectorAll("input")];
    const slots = [...explorer.querySelectorAll(".explorer-slot")];
    const reset = explorer.querySelector("button");

    const show = () => {
      let index = 0;
      inputs.forEach((input, i) => {
        index = index * stops[i].length + input.valueAsNumber;
        input.nextElementSibling.textContent = stops[i][input.value];
        input.setAttribute("aria-valuetext", stops[i][input.value]);
      });
      slots.forEach((slot, i) => {
        slot.innerHTML = frames[index][i].map((piece) => pool[piece]).join("");
      });
    };
    const setAll = (values) => {
      inputs.forEach((input, i) => (input.value = values[i]));
      show();
    };
    const restore = () => setAll(inputs.map((input) => input.defaultValue));

    explorer.addEventListener("input", show);
    reset.addEventListener("click", restore);

    // Paper gets the course's own case, which is the one that the text describes.
    let beforePrint = null;
    addEventListener("beforeprint", () => {
      beforePrint ??= inputs.map((input) => input.value);
      restore();
    });
    addEventListener("afterprint", () => {
      if (beforePrint) setAll(beforePrint);
      beforePrint = null;
    });

    for (const control of [...inputs, reset]) control.disabled = false;
  };

  // The settings are fetched once the explorer is near; after a failure, again at the next touch.
  const load = (explorer) => {
    const script = document.createElement("script");
    script.src = explorer.querySelector("script").dataset.src;
    script.onload = () => play(explorer, script.settings);
    script.onerror = () => addEventListener("pointerdown", () => load(explorer), { once: true });
    document.head.append(script);
  };
  const waiting = new Set(document.querySelectorAll(".explorer"));
  const start = (explorer) => waiting.delete(explorer) && load(explorer);
  const near = new IntersectionObserver(
    (entries) => entries.forEach((entry) => entry.isIntersecting && start(entry.target)),
    { rootMargin: "1200px" },
  );
  waiting.forEach((explorer) => near.observe(explorer));
  // The Tab key would skip sliders that are still disabled.
  addEventListener("keydown", (event) => event.key === "Tab" && waiting.forEach(start));
});
