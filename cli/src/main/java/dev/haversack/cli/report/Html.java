package dev.haversack.cli.report;

import dev.haversack.cli.result.Text;
import java.util.List;

/** Builds markup. Text reaches the page only through {@link #element}, which escapes it. */
final class Html {
    private final StringBuilder markup = new StringBuilder();

    /** Appends markup written in this package, never a user's text. */
    Html raw(String trusted) {
        markup.append(trusted);
        return this;
    }

    /** Appends an element that holds plain text. The tag may be followed by attributes. */
    Html element(String tag, String text) {
        String escaped =
                Text.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        return raw("<" + tag + ">" + escaped + "</" + tag.split(" ", 2)[0] + ">");
    }

    Html openTable(String styleClass, List<String> headers) {
        openHeader(styleClass);
        headers.forEach(header -> element("th scope='col'", header));
        return openBody();
    }

    /** Opens a table that scrolls under its header. */
    Html openHeader(String styleClass) {
        return raw("<div class='scroll' tabindex='0'><table class='" + styleClass + "'><thead><tr>");
    }

    Html openBody() {
        return raw("</tr></thead><tbody>\n");
    }

    Html cells(List<String> cells) {
        cells.forEach(cell -> element("td", cell));
        return this;
    }

    Html closeTable() {
        return raw("</tbody></table></div>\n");
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
