// Practice forms. tools/site/practice.py and choices.py supply every number and every word.
{
  const fill = (text, values) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]);

  // What was answered right on a page: {of: how many questions, right: {set of numbers: [name]}}.
  const key = (page) => `turbobook-practice-${page}`;
  const unsaved = {};
  const recall = (page) => {
    try {
      const stored = unsaved[page] ?? JSON.parse(localStorage.getItem(key(page)));
      if (stored.of > 0 && Object.values(stored.right).every(Array.isArray)) return stored;
    } catch {
      // Nothing is stored, or the browser forbids it.
    }
    return { of: 1, right: {} };
  };
  const remember = (page, of, set, name) => {
    const { right } = recall(page);
    right[set] = [...new Set([...(right[set] ?? []), name])];
    try {
      localStorage.setItem(key(page), JSON.stringify({ of, right }));
    } catch {
      unsaved[page] = { of, right };
    }
  };
  const solvedSets = ({ of, right }) => Object.keys(right).filter((set) => right[set].length >= of);

  const say = (output, status = "", html = "") => {
    output.dataset.status = status;
    output.innerHTML = html;
  };

  const QUANTITY = new RegExp(
    String.raw`^([-+])? ?([.,]?\d(?:[\d.,'_]| (?=\d{3}(?!\d)))*)` +
      String.raw`(?:(?:[eE]| ?[x×*·] ?10 ?\^ ?)([-+]?\d{1,3}))? ?(.*)$`,
  );

  // Each way to read the digits, as [digits with a decimal point, note].
  const numbers = (digits, hasExponent, { plain, either, grouped, notes }) => {
    const mark = !hasExponent && digits.match(either)?.[1];
    if (mark) return notes[mark].map((note, i) => [digits.replace(mark, i ? "" : "."), note]);
    if (digits.match(plain)) return [[digits.replace(",", "."), ""]];
    const [, whole, separator, decimals] = digits.match(grouped) ?? [];
    return whole ? [[`${whole.replaceAll(separator, "")}.${decimals || 0}`, ""]] : [];
  };

  // The status and the sentences for a typed text. A span is [low, high, slip], or right with none.
  const mark = (text, spans, units, { notation, words }) => {
    const tidy = text.trim().replace(/\s+/g, " ").replace(/[−–]/g, "-").replace(/[º˚]/g, "°");
    const [, sign = "", digits = "", exponent, symbol = ""] = tidy.match(QUANTITY) ?? [];
    const spelling = [symbol, symbol.toUpperCase()].find((each) => Object.hasOwn(units, each));
    const [factor, addend, unitNote] = units[spelling] || [1, 0, ""];
    const readings = (digits ? numbers(digits, exponent, notation) : []).map(([number, note]) => {
      const value = Number(`${sign}${number}e${exponent ?? 0}`) * factor + addend;
      const slips = spans.filter(([low, high]) => low <= value && value < high).map((s) => s[2]);
      return { value, note, slips: [...new Set(slips)] };
    });
    if (spelling === undefined || !Number.isFinite(readings[0]?.value)) {
      return ["unreadable", words.unreadable];
    }
    const wrong = (slips) => [
      "wrong",
      words.wrong,
      slips.length ? fill(words.slip, { slip: slips.join(words.or) }) : "",
    ];
    if (!units[spelling]) return [...wrong([words.dimension]), readings[0].note];
    const right = readings.find(({ slips }) => slips.includes(""));
    const verdict = right ? ["right", words.right] : wrong(readings[0].slips);
    return [...verdict, (right ?? readings[0]).note, unitNote];
  };

  globalThis.practise = (script, data) => {
    const { page, sets, signs, words } = data;
    const form = script.parentElement;
    // A field hides the form's property of the same name, and a question may have any name.
    const find = (selector) => Element.prototype.querySelector.call(form, selector);
    const all = (selector) => [...Element.prototype.querySelectorAll.call(form, selector)];
    const fields = all("input");
    const verdictOf = (field) => document.getElementById(`${field.id}-verdict`);
    let set = 0;

    const report = () => {
      const done = fields.every((field) => verdictOf(field).dataset.status === "right");
      const number = solvedSets(recall(page)).length;
      const parts = [done && `${signs.right} ${words.allRight}`, number && words.solved];
      find(".practice-result").textContent = fill(parts.filter(Boolean).join(" "), { number });
    };
    const clear = (field) => {
      say(verdictOf(field));
      field.removeAttribute("aria-invalid");
    };
    const check = (field) => {
      if (!field.value.trim() || verdictOf(field).dataset.status) return;
      const { name, value, dataset } = field;
      const [status, ...said] = mark(value, sets[set].spans[name], data.units[dataset.unit], data);
      say(verdictOf(field), status, [signs[status], ...said].filter(Boolean).join(" "));
      field.setAttribute("aria-invalid", status !== "right");
      if (status === "right") remember(page, fields.length, set, name);
    };
    const show = (index, typed = []) => {
      set = index;
      find(".practice-caption").textContent = sets[set].caption;
      find(".practice-givens").innerHTML = sets[set].givens;
      find(".practice-solution").innerHTML = sets[set].solution;
      fields.forEach((field, i) => {
        field.value = typed[i] ?? "";
        clear(field);
        check(field);
      });
      report();
    };
    // A reader who goes to the steam tables and comes back finds the work as it was left.
    const keep = () => {
      const practice = [set, fields.map((field) => field.value)];
      history.replaceState({ ...history.state, practice }, "");
    };

    form.addEventListener("input", ({ target }) => {
      clear(target);
      report();
    });
    form.addEventListener("change", keep);
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      fields.forEach(check);
      report();
      keep();
    });
    find(".practice-next button").addEventListener("click", () => {
      const solved = solvedSets(recall(page)).map(Number);
      const others = sets.map((_, i) => (set + 1 + i) % sets.length).slice(0, -1);
      show(others.find((index) => !solved.includes(index)) ?? others[0] ?? set);
      all("details").forEach((details) => (details.open = false));
      find(".practice-caption").focus({ preventScroll: true });
      find(".practice-caption").scrollIntoView();
      keep();
    });
    all("button").forEach((button) => (button.disabled = false));
    const kept = history.state?.practice;
    if (kept && sets[kept[0]]) show(...kept);
    else report();
  };

  globalThis.askChoices = (script, { page, signs, words, counts }) => {
    const forms = document.querySelectorAll("form.choices");
    forms.forEach((form, i) => {
      const output = form.querySelector("output");
      const { right } = form.dataset;
      const check = () => {
        const chosen = [...form.querySelectorAll(":checked")].map(({ value }) => value).join("");
        const status = !chosen ? "blank" : chosen === right ? "right" : "wrong";
        const count = chosen && chosen.length !== right.length ? ` ${counts[i]}` : "";
        say(output, status, `${signs[status]} ${words[status]}${count}`);
        if (status === "right") remember(page, forms.length, 0, i);
      };
      form.addEventListener("change", () => say(output));
      form.addEventListener("submit", (event) => {
        event.preventDefault();
        check();
      });
      form.querySelector("button").disabled = false;
    });
  };

  globalThis.showProgress = (script, { problems, words }) => {
    const show = () => {
      document.querySelectorAll(".practice-mark").forEach((old) => old.remove());
      for (const link of document.querySelectorAll("article a.internal")) {
        const { of, right } = recall(link.pathname.match(/([^/]*)\.html$/)?.[1]);
        const best = Math.max(0, ...Object.values(right).map((names) => names.length));
        if (!best) continue;
        const badge = document.createElement("span");
        badge.className = "practice-mark";
        badge.dataset.status = best >= of ? "right" : "blank";
        badge.textContent = fill(best >= of ? words.solved : words.part, { number: best, total: of });
        link.after(badge);
      }
      const number = problems.filter((page) => solvedSets(recall(page)).length).length;
      const total = problems.length;
      script.previousElementSibling.textContent = fill(words.total, { number, total });
    };
    document.addEventListener("DOMContentLoaded", show);
    addEventListener("pageshow", (event) => event.persisted && show());
    addEventListener("storage", show);
  };
}
