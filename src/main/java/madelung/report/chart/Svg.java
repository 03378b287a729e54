package madelung.report.chart;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns Lets-Plot's output into small, repeatable SVG that needs no style sheet. */
final class Svg {
  static final int TICK_FONT = 14;
  static final int TITLE_FONT = 15;
  static final int LEGEND_FONT = 13;

  private static final Pattern TEXT =
      Pattern.compile("<text([^>]*)>(?:<tspan[^>]*>)?(\\d+)(?:</tspan>)?</text>");
  private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+(E-\\d+)?");

  /** Random ids, defaults, and clipping, of which the axes' ranges leave no need. */
  private static final Pattern NEEDLESS =
      Pattern.compile(
          "(?s)\\n *|<defs>.*?</defs>| (?:id|clip-path|clip-bounds-jfx)=\"[^\"]*\""
              + "| (?:stroke|fill)-opacity=\"1.0\"");

  private Svg() {}

  static String document(String title, int width, int height, String content) {
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$d %2$d" width="%1$d" height="%2$d" \
        role="img" aria-label="%3$s" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif">
        <rect width="%1$d" height="%2$d" fill="#ffffff"/>
        %4$s</svg>
        """,
        width,
        height,
        Markup.escape(Markup.brief(title)),
        content);
  }

  /** The drawing in a document of the library's, with the texts that its numbers stand for. */
  static String group(String document, int top, List<String> texts) {
    int start = document.indexOf("</style>");
    if (start < 0 || !document.contains("<clipPath")) {
      throw new IllegalStateException("Lets-Plot drew no figure: " + document);
    }
    String drawing = document.substring(start + "</style>".length(), document.lastIndexOf("</"));
    drawing = NEEDLESS.matcher(drawing).replaceAll("");
    drawing = DECIMAL.matcher(drawing).replaceAll(Svg::shortened);
    drawing = drawing.replaceFirst("<rect (?=[^>]* stroke=\"rgb)", "<rect class=\"frame\" ");
    drawing = TEXT.matcher(drawing).replaceAll(text -> Matcher.quoteReplacement(text(text, texts)));
    return "<g transform=\"translate(0 " + top + ")\">" + drawing + "</g>\n";
  }

  private static String shortened(MatchResult number) {
    long hundredths = Math.round(100 * Double.parseDouble(number.group()));
    return hundredths % 100 == 0
        ? Long.toString(hundredths / 100)
        : Double.toString(hundredths / 100.0);
  }

  private static String text(MatchResult placeholder, List<String> texts) {
    String kind = placeholder.group(1);
    String placing;
    if (kind.contains("axis-title")) {
      int away = kind.contains("axis-title-x") ? 3 : -2;
      placing = "font-size=\"" + TITLE_FONT + "\" text-anchor=\"middle\" y=\"" + away + "\"";
    } else if (kind.contains("axis-text-x")) {
      placing = "font-size=\"" + TICK_FONT + "\" text-anchor=\"middle\" y=\"14\"";
    } else if (kind.contains("axis-text-y")) {
      placing = "font-size=\"" + TICK_FONT + "\" text-anchor=\"end\" x=\"-2\" y=\"5\"";
    } else {
      placing = "font-size=\"" + LEGEND_FONT + "\"";
    }
    String content = Markup.svg(texts.get(Integer.parseInt(placeholder.group(2))));
    return "<text fill=\"#111111\" " + placing + ">" + content + "</text>";
  }
}
