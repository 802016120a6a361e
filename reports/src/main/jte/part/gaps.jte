@param dev.depthgauge.reports.words.Table table
@param String data
@template.part.gapSection(table, @`$unsafe{data}`)
