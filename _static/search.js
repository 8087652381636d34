// Additions to Sphinx's search, which starts when the page's content has loaded.
document.addEventListener("readystatechange", () => {
  if (document.readyState !== "interactive" || typeof COURSE_NUMBERS === "undefined") return;

  // An excerpt is fetched from the result's page, which browsers forbid on file: addresses.
  DOCUMENTATION_OPTIONS.SHOW_SEARCH_SUMMARY = location.protocol !== "file:";

  const toText = Search.htmlToText;
  Search.htmlToText = (html, anchor) => {
    const page = new DOMParser().parseFromString(html, "text/html");
    const unread = ".bd-header-article, .onlyprint, .python, .explorer, .practice details, #show-python + label";
    page.querySelectorAll(unread).forEach((element) => element.remove());
    return toText(page.body.innerHTML, anchor);
  };

  // The places that treat a number such as "esercizio 35.15", best first.
  const placesOf = (query) => {
    const number = query.match(/\d+([.,]\d+)+/)?.[0].replaceAll(",", ".");
    const { kinds, places } = COURSE_NUMBERS;
    const said = query.toLowerCase().match(/\p{L}+/gu) ?? [];
    const kind = Object.keys(kinds).find((k) => said.some((w) => w.match(`^(${kinds[k]})$`)));
    const found = [
      ...places.filter(([n]) => n === number),
      ...places.filter(([n]) => n.startsWith(`${number}.`)),
    ];
    return [...found.filter(([, k]) => k === kind), ...found.filter(([, k]) => k !== kind)];
  };

  const search = Search._performSearch;
  Search._performSearch = (query, ...terms) => {
    const first = new Map();
    for (const [, , page, title, anchor] of placesOf(query)) {
      if (!first.has(page)) first.set(page, [page, title, anchor, null, 100, page]);
    }
    const rest = search(query, ...terms).filter(([page]) => !first.has(page));
    return [...rest, ...[...first.values()].reverse()]; // Sphinx shows the last result first
  };
});
