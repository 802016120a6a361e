// Shows one of the page's heat maps at a time, chosen by scene, projection and format.
(() => {
  const maps = [...document.querySelectorAll("table.heat")];
  if (maps.length < 2) return;
  const stage = document.getElementById("heat-map");
  const valueOf = (map, facet) => map.dataset[facet] ?? "";
  const facets = ["scene", "projection", "format", "setting"]
    .filter((facet) => distinct(maps.map((map) => valueOf(map, facet))).length > 1);
  const choosers = new Map(facets.map((facet) => [facet,
    chooser(facet, distinct(maps.map((map) => valueOf(map, facet))), () => choose(facet))]));

  /** Not every combination was measured: keep the new choice, and as many of the others as can be. */
  function choose(changed) {
    const agrees = (map, facet) => valueOf(map, facet) === choosers.get(facet).select.value;
    const score = (map) => facets.reduce((sum, facet) => 2 * sum + agrees(map, facet), 0);
    show(maps.filter((map) => agrees(map, changed)).reduce((a, b) => (score(b) > score(a) ? b : a)));
  }

  function show(map) {
    stage.replaceChildren(map);
    const settings = choosers.get("setting");
    if (settings) {
      const siblings = maps.filter((other) =>
        facets.every((facet) => facet === "setting" || valueOf(other, facet) === valueOf(map, facet)));
      settings.select.replaceChildren(...siblings.map((other) => valueOf(other, "setting"))
        .map((value) => el("option", { value }, value)));
      settings.label.hidden = siblings.length < 2;
    }
    choosers.forEach(({ select }, facet) => { select.value = valueOf(map, facet); });
  }

  stage.before(el("div", { className: "controls" }, [...choosers.values()].map(({ label }) => label)));
  show(maps[0]);
})();
