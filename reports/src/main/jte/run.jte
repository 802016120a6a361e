@import dev.depthgauge.reports.content.FightGrid
@import dev.depthgauge.reports.content.DeviceFacts
@import dev.depthgauge.reports.content.GapCurve
@import dev.depthgauge.reports.content.ModelView
@import dev.depthgauge.reports.content.RunTables
@import dev.depthgauge.reports.html.Heat
@import dev.depthgauge.reports.html.RunPage
@import dev.depthgauge.text.Numbers
@import dev.depthgauge.text.Plain
@import java.util.List
@param RunPage page
!{var run = page.run();}
!{var results = run.results();}
!{var digest = page.digest();}
!{var pairs = digest.pairs().table();}
!{var highlights = digest.highlights();}
!{var groups = digest.groups().regressions().size() + digest.findings().size();}
!{var grouped = groups > 0;}
!{var wide = groups > RunPage.MOST_GROUPS_IN_A_COLUMN;}
!{var listed = run.verdict() == null || run.verdict().listed().entries().isEmpty() ? null : run.verdict().listed();}
!{var view = ModelView.leading(results.cases()).orElse(null);}
@template.part.page(
title = Plain.line(results.device().label()),
scripts = List.of("heat-maps.js", "case-data.js", "case-pictures.js", "case-view.js", "case-table.js"),
links = @`
@if(run.verdict() != null)<a href="#section-changes">Changes</a> @endif
@if(listed != null)<a href="#section-lists">Listed</a> @endif
@if(!pairs.isEmpty())<a href="#section-pairs">Pairs</a> @endif
@if(!digest.grids().isEmpty())<a href="#section-fights">Z-fighting</a> @endif
@if(!digest.curves().isEmpty())<a href="#section-gaps">Gaps</a> @endif
<a href="#section-cases">Cases</a> <a href="#section-families">Families</a>
`,
body = @`
@template.part.headline(run.headline(), DeviceFacts.name(results.device()))
<%-- Groups, or else a model's picture, take the left half of the first screen; many groups take all of it. --%>
<div class="columns">
@if(grouped)
<section id="section-groups" class="${wide ? "wide" : null}">
@template.part.groups(digest.groups().regressions(), run.regressionNoun(), run.gateNotes())
@template.part.groups(digest.findings(), "finding", run.gateNotes())
</section>
@elseif(view != null)
@template.part.modelView(view, page.url(view))
@endif
<div class="${!wide && (grouped || view != null) ? "stack" : "spread"}">
@if(grouped && view != null)
@template.part.modelView(view, page.url(view))
@endif
@if(!highlights.isEmpty())
<section id="section-findings">
<h2>Highlights</h2>
@template.part.sentences(highlights)
</section>
@endif
@template.part.device(results)
</div>
</div>

@if(run.verdict() != null)
<section id="section-changes" class="long">
<h2>Changes against ${Plain.line(run.verdict().against())}</h2>
@for(String note : run.verdict().notes())
<p class="lead">${Plain.line(note)}</p>
@endfor
@if(run.verdict().changes().isEmpty())
<p>${run.verdict().hasBaseline() ? "Nothing changed by more than its threshold." : "No result is unexpected."}</p>
@else
@template.part.table(table = RunTables.changes(run, run.verdict()))
@endif
@if(run.accept().isPresent())
<h3>To accept these changes</h3>
<pre>${run.accept().get()}</pre>
@endif
</section>
@endif

@if(listed != null)
@template.part.lists(listed)
@endif

@if(!pairs.isEmpty())
<section id="section-pairs" class="long">
<h2>Fighting pairs</h2>
<p class="lead">Positions are in the model's own coordinates; gaps and distances are in world units.</p>
@template.part.table(table = pairs)
@template.part.sentences(digest.pairs().furtherRemedies())
</section>
@endif
<section id="section-views" hidden><h2>Views</h2></section>

<div class="columns">
@if(!digest.grids().isEmpty())
!{var leading = FightGrid.leading(digest.grids()).orElseThrow();}
<section id="section-fights">
<h2>Z-fighting across near and far</h2>
<p class="lead">${RunTables.GRID_KEY}</p>
<div id="heat-map" class="scroll">
@template.part.heatMap(leading)
</div>
<table class="scale" cellpadding="4" cellspacing="0" aria-label="Legend of fight rates"><tr>@for(Heat heat : Heat.values())<td bgcolor="${heat.colour()}">${heat.label()}</td>@endfor</tr></table>
<p><small>${FightGrid.IDEAL_KEY}</small></p>
@if(digest.grids().size() > 1)
<details class="unscripted"><summary>The other scenes, projections and formats</summary>
@for(var grid : digest.grids())
@if(grid != leading)
@template.part.heatMap(grid)
@endif
@endfor
</details>
@endif
</section>
@endif
@if(!digest.curves().isEmpty())
@template.part.gapSection(GapCurve.table(digest.curves()), page.gapData())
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
<p class="lead">The interval used is the share of the strict interval that a case's worst pixel took up; above 100% it is outside. It compares across cases, which steps do not. A step is one code of a fixed-point format, or the spacing of float32 at the exact depth.</p>
@template.part.table(table = RunTables.families(results.cases()))
</section>
<footer>${run.provenance()}</footer>
<script type="application/json" id="case-data">${page.caseData()}</script>
`)
