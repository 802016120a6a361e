@import dev.depthgauge.reports.html.Pages
@param String title
@param java.util.List<String> scripts
@param gg.jte.Content links
@param gg.jte.Content body
<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<link rel="icon" href="data:,">
<title>depthgauge: ${title}</title>
<style>$unsafe{Pages.styles()}</style>
<script>document.documentElement.className = "scripted";</script>
</head>
<body>
<nav><b>depthgauge</b> ${links}</nav>
<main>
${body}
</main>
<script>$unsafe{Pages.scripts(scripts)}</script>
</body>
</html>
