package paretoscope.study.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.text.translate.EntityArrays;
import org.apache.commons.text.translate.LookupTranslator;
import paretoscope.files.preset.Bundled;
import paretoscope.view.draw.TextStyle;

/** A report as one page that needs no other file, no network and no script. */
public final class Html {
    /** With more instances than this, each starts folded. */
    private static final int MOST_UNFOLDED = 3;

    /** The page is in UTF-8, so letters need no entities. */
    private static final LookupTranslator MARKUP = new LookupTranslator(EntityArrays.BASIC_ESCAPE);

    private Html() {}

    public static String of(String title, List<Page> pages) {
        boolean unfolded = pages.stream().filter(Page::isOfInstance).count() <= MOST_UNFOLDED;
        StringBuilder html = new StringBuilder("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; font-src data:">
                """);
        html.append(element("title", title))
                .append("\n<style>\n")
                .append(fontFace())
                .append(Bundled.text("assets/report.css"));
        html.append("</style>\n</head>\n<body>\n").append(element("h1", title)).append("\n<nav>");
        int firstInstance =
                (int) pages.stream().filter(page -> !page.isOfInstance()).count();
        for (int index = 0; index <= firstInstance && index < pages.size(); index++) {
            html.append("<a href=\"#part-")
                    .append(index)
                    .append("\">")
                    .append(
                            index == firstInstance
                                    ? "Problems"
                                    : escape(pages.get(index).title()))
                    .append("</a>");
        }
        html.append("</nav>\n");
        IntStream.range(0, pages.size())
                .parallel()
                .mapToObj(index -> {
                    Page page = pages.get(index);
                    String heading = index > firstInstance
                            ? ""
                            : "<h2 id=\"part-" + index + "\">"
                                    + (page.isOfInstance() ? "Problems" : escape(page.title())) + "</h2>\n";
                    String body = blocks(page.blocks().get(), "p" + index);
                    return heading
                            + (page.isOfInstance()
                                    ? "<details" + (unfolded ? " open>" : ">") + element("summary", page.title()) + "\n"
                                            + body + "</details>\n"
                                    : body);
                })
                .forEachOrdered(html::append);
        return html.append("</body>\n</html>\n").toString();
    }

    /** The charts are laid out for this font. */
    private static String fontFace() {
        try (InputStream in = TextStyle.openInter("Regular")) {
            return "@font-face { font-family: ChartInter; src: url(data:font/otf;base64,"
                    + Base64.getEncoder().encodeToString(in.readAllBytes()) + "); }\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String blocks(List<Block> blocks, String idPrefix) {
        StringBuilder html = new StringBuilder();
        int figures = 0;
        for (Block block : blocks) {
            if (block instanceof Block.Note note) {
                html.append(note.isWarning() ? "<p class=\"warning\">" : "<p>")
                        .append(escape(note.text()))
                        .append("</p>\n");
            } else if (block instanceof Table table) {
                html.append(heading(table.title(), table.note())).append(table(table));
                table.caveats()
                        .forEach(caveat -> html.append("<p class=\"warning\">")
                                .append(escape(caveat))
                                .append("</p>\n"));
            } else if (block instanceof Block.Charts group) {
                html.append(heading(group.title(), group.note())).append("<div class=\"charts\">\n");
                for (Chart chart : group.charts()) {
                    html.append("<figure style=\"width:")
                            .append(chart.width())
                            .append("px\">")
                            .append(element("figcaption", chart.title()))
                            .append(Svg.of(chart, idPrefix + "f" + figures++))
                            .append("</figure>\n");
                }
                html.append("</div>\n");
            }
        }
        return html.toString();
    }

    private static String heading(String title, String note) {
        return element("h3", title) + (note.isEmpty() ? "\n" : "<p class=\"note\">" + escape(note) + "</p>\n");
    }

    private static String table(Table table) {
        StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n<thead><tr>");
        for (int column = 0; column < table.columns().size(); column++) {
            html.append(column < table.keyColumns() ? "<th class=\"key\">" : "<th>")
                    .append(escape(table.columns().get(column).title()))
                    .append("</th>");
        }
        html.append("</tr></thead>\n<tbody>\n");
        for (List<Table.Cell> row : table.rows()) {
            html.append("<tr>");
            for (int column = 0; column < row.size(); column++) {
                Table.Cell cell = row.get(column);
                html.append(column < table.keyColumns() ? "<td class=\"key\">" : "<td>")
                        .append(
                                switch (cell.emphasis()) {
                                    case NONE -> escape(cell.text());
                                    case BEST -> element("b", cell.text());
                                    case MISS -> element("mark", cell.text());
                                })
                        .append(cell.aside().isEmpty() ? "" : " " + element("small", cell.aside()))
                        .append("</td>");
            }
            html.append("</tr>\n");
        }
        return html.append("</tbody></table></div>\n").toString();
    }

    private static String element(String name, String text) {
        return "<" + name + ">" + escape(text) + "</" + name + ">";
    }

    private static String escape(String text) {
        return MARKUP.translate(text.replaceAll("\\p{Cc}", " "));
    }
}
