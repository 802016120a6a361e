@param dev.depthgauge.reports.words.Phrase phrase
@if(phrase.link().isEmpty())${phrase.text()}@else<a href="${phrase.link()}">${phrase.text()}</a>@endif@for(String line : phrase.note().lines().toList())<br><small>${line}</small>@endfor
