@param dev.depthgauge.reports.words.Table table
@param gg.jte.Content data
<section id="section-gaps">
<h2>Resolvable gap against distance</h2>
<p class="lead">The smallest gap between two surfaces that always resolves. Lower is better.</p>
<div id="gap-chart"></div>
<script type="application/json" id="gap-data">${data}</script>
<details><summary>The figures, in world units</summary>
@template.part.table(table = table)
</details>
</section>
