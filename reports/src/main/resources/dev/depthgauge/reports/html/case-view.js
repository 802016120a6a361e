// Opens the case that the URL's fragment names.
(() => {
  const byId = new Map(CASES.map((item) => [item.id, item]));
  const dialog = document.body.appendChild(el("dialog", { ariaLabel: "Case" }));
  const BIAS_NOTE = "Errors in steps are taken from the middle of the legal polygon offsets. "
    + "The interval used and the picture leave out what is the driver's choice.";
  const part = (title, ...content) => el("div", {}, el("h3", {}, title), ...content);
  const list = (entries) => el("dl", {}, entries.flatMap(([name, value, key = ""]) =>
    [el("dt", { title: key }, name), el("dd", {}, String(value))]));

  function histogram(bins) {
    const most = Math.max(1, ...bins.map(([, , count]) => count));
    return el("table", { className: "histogram" }, bins.map(([from, to, count]) => el("tr", {},
      el("th", { scope: "row" }, `${brief(from)} to ${brief(to)}`),
      el("td", {}, el("div", { className: from < 0 ? "below" : "above", style: `width: ${100 * count / most}%` })),
      el("td", {}, WHOLE_NUMBERS.format(count)))));
  }

  function content(item) {
    const figures = figuresInWords(item);
    const settings = [...item.params, ...item.facts, ["seconds", brief(item.seconds)]];
    if (item.digest) settings.push(["depthDigest", item.digest]);
    return el("article", {},
      el("header", {}, statusBadge(item), el("h2", {}, item.id), el("button", { onclick: () => dialog.close() }, "Close")),
      item.rule && el("p", {}, item.rule, item.spec && el("small", {}, ` ${item.spec}`)),
      item.message && el("pre", {}, item.message),
      item.flaky && el("p", { className: "warn" }, "Not repeatable: a second run gave another result."),
      item.baseline && part("At the gate", el("p", {}, item.baseline)),
      item.output && part("The worker's last output", el("pre", {}, item.output)),
      item.pictures.length > 0 && pictureRow(item),
      item.files && el("p", { className: "lead" }, `Pictures that are not in this page: ${item.files.join(", ")}`),
      item.repro && part("Shrink it to a C program for a bug report", el("pre", { className: "command" }, item.repro)),
      item.rerun && part("Run it again", el("pre", { className: "command" }, item.rerun)),
      el("div", { className: "parts" },
        figures.length > 0 && part("Figures", list(figures), item.facts.has("depthBias") && el("small", {}, BIAS_NOTE)),
        item.histogram && part("Pixels by error, in steps", histogram(item.histogram)),
        part("Settings and facts", list(settings))));
  }

  function named() {
    try {
      return byId.get(decodeURIComponent(location.hash.slice(1)));
    } catch {
      return undefined; // A fragment that was cut short in the middle of an escape.
    }
  }

  function follow() {
    const item = named();
    if (item) {
      dialog.replaceChildren(content(item));
      if (!dialog.open) dialog.showModal();
    } else {
      dialog.close();
    }
  }

  dialog.addEventListener("click", ({ target }) => target === dialog && dialog.close());
  dialog.addEventListener("close", () => {
    if (dialog.open) return;
    if (named()) history.replaceState(null, "", location.href.split("#")[0]);
    dialog.replaceChildren();
  });
  addEventListener("hashchange", follow);
  follow();
})();
