@import dev.depthgauge.reports.content.GroupedRun
@import dev.depthgauge.reports.words.Phrase
@import dev.depthgauge.reports.content.RunTables
@import dev.depthgauge.reports.words.Tone
@import dev.depthgauge.reports.words.Words
@import dev.depthgauge.reports.html.RunPage
@import dev.depthgauge.result.Status
@import dev.depthgauge.text.Plain
@param java.util.List<dev.depthgauge.reports.findings.FindingGroup> groups
@param String noun
@param java.util.Map<String, String> gateNotes
@if(!groups.isEmpty())
<h2>${GroupedRun.title(groups, noun)}</h2>
<ol class="groups">
@for(var group : groups)
!{var example = group.example();}
!{var trouble = GroupedRun.trouble(group, gateNotes);}
!{var cases = group.cases();}
<li class="${(example.status() == Status.WARN ? Tone.WARN : Tone.BAD).toString()}">
<b>${Plain.line(group.summary())}</b><br>
<small><a href="${Phrase.anchor(example.id())}">${Plain.line(example.id())}</a>${trouble.isEmpty() ? "" : ": " + Plain.line(trouble)}</small>
@if(!group.command().isEmpty())<pre class="command">${Plain.line(group.command())}</pre>@endif
@if(cases.size() > 1)
<details><summary>The ${Words.count(cases.size(), "case")}</summary>
@for(var family : RunTables.byFamily(cases).values())
<p>${Plain.line(family.get(0).family())}: ${Words.statuses(family)}@for(var one : family.subList(0, Math.min(family.size(), RunPage.MOST_LINKS)))<br><a href="${Phrase.anchor(one.id())}">${Plain.line(one.id())}</a>@endfor@if(family.size() > RunPage.MOST_LINKS)<br>and ${Words.count(family.size() - RunPage.MOST_LINKS, "more case")}@endif</p>
@endfor
</details>
@endif
</li>
@endfor
</ol>
@endif
