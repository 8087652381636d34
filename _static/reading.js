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
