@import dev.depthgauge.reports.FightGrid
@import dev.depthgauge.reports.content.DeviceFacts
@import dev.depthgauge.reports.content.GapCurve
@import dev.depthgauge.reports.content.RunTables
@import dev.depthgauge.reports.html.Heat
@import dev.depthgauge.reports.html.RunPage
@import dev.depthgauge.text.Numbers
@import dev.depthgauge.text.Plain
@import java.util.List
@param RunPage page
!{var run = page.run();}
!{var results = run.results();}
!{var profile = results.profile();}
!{var pairs = RunTables.pairs(results.cases());}
@template.part.page(
title = Plain.line(results.device().label()),
scripts = List.of("heat-maps.js", "case-data.js", "case-pictures.js", "case-view.js", "case-table.js"),
links = @`
@if(run.verdict() != null)<a href="#section-changes">Changes</a> @endif
@if(!pairs.isEmpty())<a href="#section-pairs">Pairs</a> @endif
@if(!page.grids().isEmpty())<a href="#section-fights">Z-fighting</a> @endif
@if(!page.curves().isEmpty())<a href="#section-gaps">Gaps</a> @endif
<a href="#section-cases">Cases</a> <a href="#section-families">Families</a>
`,
body = @`
@template.part.headline(run.headline(), DeviceFacts.name(results.device()))
<div class="columns">
@if(!page.highlights().isEmpty())
<section id="section-findings">
<h2>Findings</h2>
@template.part.sentences(page.highlights())
</section>
@endif
<section id="section-device">
<h2>Device profile</h2>
<dl>
@for(var fact : DeviceFacts.of(results.device(), profile).entrySet())
<dt>${fact.getKey()}</dt><dd>${fact.getValue()}</dd>
@endfor
</dl>
@if(!profile.formats().isEmpty())
@template.part.table(table = DeviceFacts.formats(profile))
@endif
</section>
</div>

@if(run.verdict() != null)
<section id="section-changes" class="long">
<h2>Changes against ${Plain.line(run.verdict().baseline())}</h2>
@for(String note : run.verdict().notes())
<p class="lead">${Plain.line(note)}</p>
@endfor
@if(run.verdict().changes().isEmpty())
<p>Nothing changed by more than its threshold.</p>
@else
@template.part.table(table = RunTables.changes(run))
@endif
@if(run.accept().isPresent())
<h3>To accept these changes</h3>
<pre>${run.accept().get()}</pre>
@endif
</section>
@endif

@if(!pairs.isEmpty())
<section id="section-pairs" class="long">
<h2>Fighting pairs</h2>
<p class="lead">Gaps and distances are in world units.</p>
@template.part.table(table = pairs)
</section>
@endif
<section id="section-views" hidden><h2>Views</h2></section>

<div class="columns">
@if(!page.grids().isEmpty())
!{var leading = FightGrid.leading(page.grids()).orElseThrow();}
<section id="section-fights">
<h2>Z-fighting across near and far</h2>
<p class="lead">The share of overlapping pixels that tie or swap, on this device and ideally.</p>
<div id="heat-map" class="scroll">
@template.part.heatMap(leading)
</div>
<table class="scale" cellpadding="4" cellspacing="0" aria-label="Legend of fight rates"><tr>@for(Heat heat : Heat.values())<td bgcolor="${heat.colour()}">${heat.label()}</td>@endfor</tr></table>
@if(page.grids().size() > 1)
<details class="unscripted"><summary>The other scenes, projections and formats</summary>
@for(var grid : page.grids())
@if(grid != leading)
@template.part.heatMap(grid)
@endif
@endfor
</details>
@endif
</section>
@endif
@if(!page.curves().isEmpty())
@template.part.gaps(GapCurve.table(page.curves()), page.gapData())
@endif
</div>

<section id="section-cases">
<h2>Cases</h2>
<div class="unscripted">
@if(results.cases().size() > RunPage.MOST_PLAIN_ROWS)
<p>These are the first ${Numbers.count(RunPage.MOST_PLAIN_ROWS)}, the worst first; results.csv has all.</p>
@endif
<p>Charts, filters and pictures need scripts, which are off here. Save the page and open the file to see them.</p>
@template.part.table(table = page.cases(), anchorColumn = 1)
</div>
</section>

<section id="section-families" class="long">
<h2>Families</h2>
<p class="lead">A step is one code of a fixed-point format, or the spacing of float32 at the exact depth.</p>
@template.part.table(table = RunTables.families(results.cases()))
</section>
<footer>${run.provenance()}</footer>
<script type="application/json" id="case-data">$unsafe{page.caseData()}</script>
`)
