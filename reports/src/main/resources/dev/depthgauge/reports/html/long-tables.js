// Folds each long table to its first rows, and gives it a filter.
for (const table of document.querySelectorAll("section.long table")) {
  const FOLDED = 12;
  const rows = [...table.tBodies[0].rows];
  if (rows.length <= FOLDED + 3) continue;
  const texts = rows.map((row) => [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase());
  let limit = FOLDED;

  const show = () => {
    const words = search.value.toLowerCase().split(/\s+/);
    const matching = rows.filter((_, i) => words.every((word) => texts[i].includes(word)));
    table.tBodies[0].replaceChildren(...matching.slice(0, limit));
    count.textContent = `${brief(Math.min(limit, matching.length))} of ${brief(matching.length)} rows`;
    more.hidden = matching.length <= limit;
  };
  const search = el("input", { type: "search", placeholder: "Filter", ariaLabel: "Filter", oninput: show });
  const count = el("span", { role: "status" });
  const more = el("button", { onclick: () => { limit += 500; show(); } }, "Show more");
  table.parentElement.before(el("div", { className: "controls" }, search));
  table.parentElement.after(el("div", { className: "pager" }, count, more));
  show();
}
