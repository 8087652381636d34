// Makes the download button save its file. Following the link would show the file as text, and
// from a folder browsers ignore the `download` attribute; tools/site/downloads.py therefore writes
// each file as a script too.
(() => {
  // Only the reader's browser is sure to know the site's address, and so that of its wheel.
  function withWheel(text, wheel) {
    if (!wheel?.protocol.startsWith("http")) return text;
    const address = JSON.stringify(wheel.origin + wheel.pathname);
    const notebook = JSON.parse(text);
    const cell = notebook.cells.find(({ id }) => id === "install");
    if (!cell.source.includes(address)) {
      cell.source = cell.source.replace("addresses = [", (start) => `${start}\n        ${address},`);
    }
    return JSON.stringify(notebook, null, 1);
  }

  // `linked` has, by their numbers, the lines in which `blank` stands for the site's address.
  function withLinks(text, linked, blank, button) {
    if (!button.protocol.startsWith("http")) return text;
    const folder = button.pathname.slice(0, button.pathname.lastIndexOf("/_sources/"));
    const site = button.origin + folder.replaceAll("(", "%28").replaceAll(")", "%29");
    const lines = text.split("\n").map((line, n) => linked[n]?.replaceAll(blank, () => site) ?? line);
    return lines.join("\n");
  }

  function save(text, name) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    link.download = name;
    link.click();
  }

  document.addEventListener("click", (event) => {
    const button = event.target.closest?.(".btn-download-source-button");
    if (!button) return;
    event.preventDefault();
    const name = decodeURIComponent(button.pathname.split("/").pop());
    const wheel = document.querySelector(".btn-download-library-button");
    const script = document.createElement("script");
    script.src = `${button.href}.js`;
    script.receive = (text, linked = {}, blank) =>
      save(withWheel(withLinks(text, linked, blank, button), wheel), name);
    script.onload = () => script.remove();
    script.onerror = () => alert(NOT_LOADED);
    document.head.append(script);
  });
})();
