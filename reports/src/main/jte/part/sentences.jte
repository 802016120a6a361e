@param java.util.List<dev.depthgauge.reports.words.Phrase> sentences
<ul class="sentences">
@for(var sentence : sentences)
<li class="${sentence.tone().toString()}">@template.part.phrase(sentence)</li>
@endfor
</ul>
