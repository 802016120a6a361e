@import dev.depthgauge.reports.words.Tone
@param dev.depthgauge.reports.words.Table table
@param int anchorColumn = -1
<%-- Attributes, and not styles, give the table its shape where styles are blocked. --%>
<div class="scroll"><table border="1" cellpadding="4" cellspacing="0">
<thead><tr>@for(int i = 0; i < table.head().size(); i++)<th scope="col" align="${i < table.textColumns() ? "left" : "right"}">${table.head().get(i)}</th>@endfor</tr></thead>
<tbody>
@for(var row : table.rows())
<tr id="${anchorColumn < 0 ? null : row.get(anchorColumn).text()}">@for(int i = 0; i < row.size(); i++)<td align="${i < table.textColumns() ? null : "right"}" class="${row.get(i).tone() == Tone.PLAIN ? null : row.get(i).tone().toString()}">@template.part.phrase(row.get(i))</td>@endfor</tr>
@endfor
</tbody>
</table></div>
