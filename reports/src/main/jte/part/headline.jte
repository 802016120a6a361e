@param dev.depthgauge.reports.content.Phrase headline
@param String subject
<header class="verdict ${headline.tone().toString()}">
<p class="subject">${subject}</p>
<h1>${headline.text()}</h1>
<p>${headline.note()}</p>
</header>
