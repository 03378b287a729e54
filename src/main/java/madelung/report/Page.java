package madelung.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URLEncoder;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import madelung.report.chart.Markup;
import org.apache.commons.codec.digest.DigestUtils;

/** The HTML. Its policy lets the browser load nothing, and run no script but the page's own. */
final class Page {
  static final String FINDINGS_FILE = "findings.csv";
  static final String SIGNATURE = "<meta name=\"generator\" content=\"Madelung\">";

  private final StringBuilder html = new StringBuilder();
  private final ObjectMapper json = new ObjectMapper();
  private final String figureFolder;
  private int figures;

  private Page(String figureFolder) {
    this.figureFolder = URLEncoder.encode(figureFolder, UTF_8).replace("+", "%20");
  }

  /** The scope is markup. Files are linked in a folder of this name beside the page. */
  static String of(String scope, Studies studies, List<Section> sections, String figureFolder) {
    String script = Assets.text("hover.js");
    Page page = new Page(figureFolder);
    page.html.append(head(script));
    page.header(scope, sections);
    page.html.append("<main>\n");
    page.findings(studies);
    sections.forEach(page::section);
    return page.html + "</main>\n<script>" + script + "</script>\n</body>\n</html>\n";
  }

  private static String head(String script) {
    return String.format(
        Locale.ROOT,
        """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      %s
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
      style-src 'unsafe-inline'; script-src 'sha256-%s'">
      <link rel="icon" href="data:,">
      <title>Madelung report</title>
      <style>
      %s</style>
      </head>
      <body>
      """,
        SIGNATURE,
        Base64.getEncoder().encodeToString(DigestUtils.sha256(script)),
        Assets.text("page.css"));
  }

  static String element(String tag, String markup) {
    return "<" + tag + ">" + Markup.html(markup) + "</" + tag + ">";
  }

  private void header(String scope, List<Section> sections) {
    html.append("<header><h1>Madelung report</h1>").append(element("p", scope)).append("<nav>");
    for (Section section : sections) {
      html.append("<a href=\"#" + section.id() + "\">" + section.title() + "</a>");
    }
    html.append("</nav></header>\n");
  }

  private void findings(Studies studies) {
    html.append("<section id=\"findings\"><p class=\"summary\">")
        .append(Markup.html(Findings.summary(studies.all())))
        .append("</p>\n");
    if (!studies.isComplete()) {
      List<Study> all = studies.all();
      html.append(
          element(
              "p",
              "The folder holds more than one report can. This one takes the structures in order of"
                  + " name and stops "
                  + (all.isEmpty() ? "before the first" : "in " + all.get(all.size() - 1).label())
                  + "; madelung sql reaches the rest."));
    }
    html.append(FindingsHtml.of(studies.all()))
        .append("<p class=\"note\">")
        .append(
            Markup.html(
                "*M* is the potential at an ion in units of *e*/*r*_{0}, and is negative at cations."
                    + " *N* counts the ions in the periodic box. The exponent *b* is fitted to the"
                    + " RMS error at all sizes. "))
        .append(link(FINDINGS_FILE, "CSV"))
        .append("</p></section>\n");
  }

  private void section(Section section) {
    html.append("<section id=\"" + section.id() + "\">")
        .append(element("h2", section.title()))
        .append(element("p", section.introduction()))
        .append("<div class=\"figures\">\n");
    section.figures().forEach(this::figure);
    html.append("</div></section>\n");
  }

  private void figure(Figure figure) {
    figures++;
    // A script element ends only at a "<", so JSON without one is safe in it.
    String readings = json.valueToTree(figure.readings()).toString().replace("<", "\\u003c");
    html.append("<figure id=\"figure-" + figure.name() + "\">")
        .append(figure.svg())
        .append("<script type=\"application/json\">" + readings + "</script><figcaption>")
        .append(element("b", "Figure " + figures + ". " + figure.title() + "."))
        .append(" " + Markup.html(figure.caption()) + " ")
        .append(link(figure.name() + ".svg", "SVG"))
        .append(link(figure.name() + ".csv", "CSV"))
        .append("</figcaption></figure>\n");
  }

  private String link(String file, String text) {
    return "<a class=\"file\" href=\"" + figureFolder + "/" + file + "\">" + text + "</a>";
  }
}
