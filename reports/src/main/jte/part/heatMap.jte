@import dev.depthgauge.reports.content.RunTables
@import dev.depthgauge.reports.html.Heat
@import dev.depthgauge.text.Plain
@import java.util.Set
@param dev.depthgauge.reports.content.FightGrid grid
!{var table = RunTables.grid(grid);}
<table class="heat" border="1" cellpadding="4" cellspacing="0" data-scene="${Plain.line(grid.get("scene"))}" data-projection="${Plain.line(grid.get("projection"))}" data-format="${Plain.line(grid.get("format"))}" data-setting="${Plain.line(grid.titleWithout(Set.of("scene", "projection", "format")))}">
<caption>${Plain.line(grid.title())}</caption>
<tr>@for(String name : table.head())<th scope="col">${name}</th>@endfor</tr>
@for(int row = 0; row < table.rows().size(); row++)
!{var cells = table.rows().get(row);}
<tr><th scope="row">${cells.get(0).text()}</th>@for(int i = 1; i < cells.size(); i++)<td bgcolor="${Heat.colourAt(grid, row, i - 1)}">@template.part.phrase(cells.get(i))</td>@endfor</tr>
@endfor
</table>
