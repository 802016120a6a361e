// The resolvable gap against distance on log axes: measured as a solid line, ideal as a dashed one.
(() => {
  const host = document.getElementById("gap-chart");
  if (!host) return;
  const curves = embedded("gap-data");
  // Okabe and Ito's set, less the black and yellow that vanish on one of the two backgrounds.
  const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8a8f98"];
  const colour = (i) => COLOURS[i] ?? `hsl(${(i * 137.5) % 360} 55% 52%)`;
  const valuesOf = (facet) => distinct(curves.map((curve) => curve[facet]));
  const facets = ["run", "projection", "format", "setting"].filter((facet) => valuesOf(facet).length > 1);
  const chosen = new Map(facets.map((facet) => [facet, new Set(valuesOf(facet))]));
  const visible = () => curves.filter((curve) => facets.every((facet) => chosen.get(facet).has(curve[facet])));
  const nameOf = (curve) => [curve.run, curve.projection, curve.format, curve.setting].filter(Boolean).join(" ");

  // Start with few enough lines to tell apart: what most applications use, and the usual cure.
  for (const [facet, usual] of [
    ["projection", ["standard", "reversed"]],
    ["setting", valuesOf("setting").slice(0, 3)],
    ["format", ["d24", "d32f"]],
    ["format", ["d32f"]],
    ["projection", ["standard"]],
  ]) {
    const kept = usual.filter((value) => chosen.get(facet)?.has(value));
    if (visible().length > COLOURS.length && kept.length > 0) chosen.set(facet, new Set(kept));
  }

  const canvas = el("div");
  const legend = el("ul", { className: "legend" });
  const tooltip = el("div", { className: "tooltip", hidden: true });
  const swatch = (i) => el("i", { style: `background: ${colour(i)}` });
  const size = () => ({ width: host.clientWidth, height: 300 });
  let plot;

  function toggles(facet) {
    return el("fieldset", {}, el("legend", {}, facet), valuesOf(facet).map((value) => {
      const onchange = ({ target }) => {
        chosen.get(facet)[target.checked ? "add" : "delete"](value);
        draw();
      };
      const box = el("input", { type: "checkbox", value, checked: chosen.get(facet).has(value), onchange });
      return el("label", {}, box, value || "default");
    }));
  }

  function axis(label, room) {
    const style = getComputedStyle(host);
    const lines = { stroke: style.getPropertyValue("--line"), width: 1 };
    return {
      label, size: room, labelSize: 20, grid: lines, ticks: lines,
      stroke: style.getPropertyValue("--muted"),
      font: `12px ${style.fontFamily}`, labelFont: `12px ${style.fontFamily}`,
      splits: (_, __, min, max) => decades(min, max),
      filter: (_, splits) => splits,
      values: (_, splits) => splits.map(brief),
    };
  }

  /** At most eight powers of ten. */
  function decades(min, max) {
    const low = Math.ceil(Math.log10(min) - 1e-9);
    const span = Math.floor(Math.log10(max) + 1e-9) - low;
    const stride = Math.ceil((span + 1) / 8);
    return Array.from({ length: Math.floor(span / stride) + 1 }, (_, i) => 10 ** (low + i * stride));
  }

  /** Whole decades around the values, so that a single point has an axis too. */
  function logScale(values) {
    const logs = values.filter(Boolean).map(Math.log10);
    const low = Math.floor(logs.reduce((a, b) => Math.min(a, b)) - 0.01);
    const high = Math.ceil(logs.reduce((a, b) => Math.max(a, b)) + 0.01);
    return { time: false, distr: 3, range: () => [10 ** low, 10 ** high] };
  }

  /** The distance nearest to the cursor on the screen; uPlot's own choice is nearest in value. */
  function nearest(chart) {
    const away = chart.data[0].map((distance) => Math.abs(chart.valToPos(distance, "x") - chart.cursor.left));
    return away.indexOf(Math.min(...away));
  }

  function explain(shown, chart) {
    const { idx, left } = chart.cursor;
    tooltip.hidden = idx == null;
    if (tooltip.hidden) return;
    const distance = chart.data[0][nearest(chart)];
    const rows = shown.flatMap((curve, i) => curve.points.filter(([at]) => at === distance)
      .map(([, measured, ideal]) => el("div", {}, swatch(i), `${nameOf(curve)}: `,
        el("b", {}, measured == null ? "none resolves" : brief(measured)), ` (ideal ${brief(ideal)})`)));
    tooltip.replaceChildren(el("b", {}, `Gap at distance ${brief(distance)}, in world units`), ...rows);
    tooltip.classList.toggle("left", left > chart.over.clientWidth / 2);
  }

  function draw() {
    plot?.destroy();
    plot = null;
    // A log axis has no place for zero, nor for the negative distances of an orthographic camera.
    const drawable = ([distance, , ideal]) => distance > 0 && ideal > 0;
    const shown = visible().filter((curve) => curve.points.some(drawable));
    legend.replaceChildren(...shown.map((curve, i) => el("li", {}, swatch(i), nameOf(curve))),
      el("li", {}, shown.length ? `solid: measured, ${shown.some(({ points }) => points.length > 1) ? "dashed" : "hollow"}: ideal` : "No line is chosen."));
    if (shown.length === 0) return;
    const distances = distinct(shown.flatMap((curve) => curve.points.filter(drawable).map(([at]) => at)))
      .sort((a, b) => a - b);
    const column = (curve, part) => {
      const gaps = new Map(curve.points.map((point) => [point[0], point[part] > 0 ? point[part] : null]));
      return distances.map((distance) => gaps.get(distance));
    };
    const gaps = shown.flatMap((curve) => [column(curve, 1), column(curve, 2)]);
    // Lines often coincide. Each has smaller points than the one below it, so that none is hidden.
    const pointSize = (i) => 5 + (shown.length - 1 - i) * Math.min(2.5, 14 / shown.length);
    plot = new uPlot({
      ...size(),
      scales: { x: logScale(distances), y: logScale(gaps.flat()) },
      axes: [axis("distance (world units)", 30), axis("gap (world units)", 64)],
      legend: { show: false },
      cursor: { y: false, dataIdx: nearest, drag: { x: false, y: false } },
      hooks: { setCursor: [(chart) => explain(shown, chart)] },
      series: [{}, ...shown.flatMap((_, i) => [
        { stroke: colour(i), width: 2, points: { show: true, size: pointSize(i), fill: colour(i) } },
        { stroke: colour(i), width: 1, dash: [5, 5], points: { show: distances.length === 1, size: 7 } },
      ])],
    }, [distances, ...gaps], canvas);
    plot.root.append(tooltip);
  }

  host.append(el("div", { className: "toggles" }, facets.map(toggles)), canvas, legend);
  draw();
  addEventListener("resize", () => plot?.setSize(size()));
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", draw);
})();
