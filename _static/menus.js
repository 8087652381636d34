// On a narrow screen the theme shows each menu as a dialog, which stays open after a choice.
document.addEventListener("click", ({ target }) => {
  if (target.closest("a, .menu-close, .search-button__button")) {
    target.closest("dialog[id$=sidebar-modal]")?.close();
  }
});

document.addEventListener("DOMContentLoaded", () => {
  // The arrow that unfolds a page's sub-pages has no name.
  for (const arrow of document.querySelectorAll(".bd-sidenav summary")) {
    arrow.setAttribute("aria-label", arrow.closest("li").querySelector("a").textContent);
  }

  // The theme takes the focus off these buttons, which loses a keyboard user's place.
  const buttons = ".sidebar-toggle, .theme-switch-button, .search-button";
  document.querySelectorAll(buttons).forEach((button) => (button.blur = () => {}));
});
