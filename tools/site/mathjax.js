// Runs after MathJax's components, in the JavaScript engine that equations.py embeds.
const { a11y, adaptors, handlers, input, mathjax, output } = MathJax._;
const adaptor = adaptors.liteAdaptor.liteAdaptor();
a11y["assistive-mml"].AssistiveMmlHandler(handlers.html_ts.RegisterHTMLHandler(adaptor));

// Without these two packages, a mistake is an error, and not red text on the page.
const lenient = ["noerrors", "noundefined"];
const tex = new input.tex_ts.TeX({
  packages: input.tex.AllPackages.AllPackages.filter((name) => !lenient.includes(name)),
  formatError(_, error) {
    throw new Error(error.message);
  },
});
const font = new output.chtml.fonts.tex_ts.TeXFont({ fontURL: "fonts" });
const chtml = new output.chtml_ts.CHTML({ font, adaptiveCSS: false });
const page = mathjax.mathjax.document("", { InputJax: tex, OutputJax: chtml });

function typeset(source, display) {
  tex.reset();
  return adaptor.outerHTML(page.convert(source, { display }));
}

function styles() {
  return adaptor.textContent(chtml.styleSheet(page));
}
