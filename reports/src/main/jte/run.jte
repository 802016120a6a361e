@import dev.depthgauge.text.Numbers
@param dev.depthgauge.reports.html.RunPage page
<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><title>depthgauge: ${page.results().device().label()}</title>
<style>body{font-family:sans-serif}td{padding:.4em;text-align:center;background:rgba(230,159,0,var(--rate,0))}img{width:96px;display:block}</style></head>
<body>
<h1>${page.results().device().label()}</h1>
<p>${page.results().tally()}</p>
@for(var grid : page.grids())
<h2>${grid.title()}</h2>
<table>
<tr><th>near \ far</th>@for(double far : grid.fars())<th>${Numbers.exact(far)}</th>@endfor</tr>
@for(double near : grid.nears())
<tr><th>${Numbers.exact(near)}</th>
@for(double far : grid.fars())
!{var cell = grid.at(near, far).filter(result -> result.metric("fightRate").isPresent()).orElse(null);}
@if(cell == null)<td>-</td>@else
<td style="--rate:${cell.metric("fightRate").getAsDouble()}">${Numbers.percent(cell.metric("fightRate").getAsDouble())}@if(!page.fights(cell).isEmpty())<img alt="fighting pixels" src="${page.fights(cell)}">@endif</td>
@endif
@endfor
</tr>
@endfor
</table>
@endfor
</body>
</html>
