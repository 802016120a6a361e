@import dev.depthgauge.reports.content.RunTables
@import dev.depthgauge.reports.expected.Reason
@import dev.depthgauge.reports.html.RunPage
@import dev.depthgauge.reports.words.Phrase
@import dev.depthgauge.reports.words.Words
@import dev.depthgauge.text.Plain
@param dev.depthgauge.reports.gate.Verdict.Listed listed
!{var unmatched = RunTables.unmatched(listed);}
<section id="section-lists" class="long">
<h2>Listed cases</h2>
<ul class="groups">
@for(Reason reason : Reason.of(listed.entries()))
!{var entries = reason.entries();}
<li class="muted">
<b>${reason.title()}: ${reason.outcome()}</b>
<p class="reason">@for(Phrase piece : reason.pieces())@if(piece.link().isEmpty())${piece.text()}@else<a href="${piece.link()}" rel="noreferrer">${piece.text()}</a>@endif@endfor</p>
<small>@for(var use : entries.subList(0, Math.min(entries.size(), RunPage.MOST_LINKS)))<a href="${Phrase.anchor(use.cases().get(0).id())}">${Plain.line(use.listing().text())}</a>: ${use.outcome()}<br>@endfor@if(entries.size() > RunPage.MOST_LINKS)and ${Words.count(entries.size() - RunPage.MOST_LINKS, "more line")}@endif</small>
</li>
@endfor
</ul>
@if(!unmatched.isEmpty())
<h3>${RunTables.UNMATCHED_TITLE}</h3>
@template.part.table(table = unmatched)
@endif
</section>
