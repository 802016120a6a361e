@import dev.depthgauge.reports.words.Phrase
@import dev.depthgauge.text.Plain
@param dev.depthgauge.reports.content.ModelView view
@param String url
<section id="section-model">
<h2><a href="${Phrase.anchor(view.result().id())}">${Plain.line(view.result().id())}</a></h2>
@if(!url.isEmpty())
<figure><img src="${url}" alt="${view.caption()}">
<figcaption>${view.caption()}
@if(!view.result().evidence().pairs().isEmpty())
<ul class="legend"><li><i style="background: #ff7a00"></i>fights for lack of precision</li><li><i style="background: #e020ff"></i>surfaces that coincide</li>@if(view.result().evidence().pairs().get(0).place() != null)<li>A ring has the number of its pair.</li>@endif</ul>
@endif
</figcaption></figure>
@endif
@template.part.sentences(view.remarks())
</section>
