@param dev.depthgauge.reports.words.Phrase headline
@param String subject
<header class="verdict ${headline.tone().toString()}">
<p class="subject">${subject}</p>
<h1>${headline.text()}</h1>
<p>${headline.note()}</p>
</header>
