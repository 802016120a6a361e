// Unpacks what CaseData.java wrote.
const CASES = (() => {
  const { cases, shared, pictures } = embedded("case-data");
  const named = (row) => new Map(row ? shared[row[0]].map((name, i) => [name, row[i + 1]]) : []);
  return cases.map((entry) => {
    const [family, rule, spec] = shared[entry.rule];
    return {
      message: "", baseline: "", ...entry, family, rule, spec,
      params: named(entry.params),
      metrics: named(entry.metrics),
      facts: named(entry.facts),
      pictures: Object.entries(entry.pictures ?? {}).map(([kind, place]) => ({ kind, url: pictures[place] })),
    };
  });
})();

function linkTo(item) {
  return `#${encodeURIComponent(item.id).replaceAll("%2F", "/")}`;
}

function statusBadge({ status }) {
  const tone = { pass: "good", skip: "muted", warn: "warn" }[status] ?? "bad";
  return el("span", { className: `badge ${tone}` }, status);
}

function figure(metric, value) {
  if (value === undefined) return "-";
  return /(Rate|Share)$/.test(metric) ? percent(value) : brief(value);
}
