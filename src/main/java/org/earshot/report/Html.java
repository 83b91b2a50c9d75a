package org.earshot.report;

/** Writes a page. Only {@link #markup} takes tags; everything else is escaped. */
final class Html {
    private final StringBuilder page = new StringBuilder();

    Html markup(String trusted) {
        page.append(trusted);
        return this;
    }

    Html text(String text) {
        page.append(text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
        return this;
    }

    Html element(String tag, String text) {
        return markup("<" + tag + ">").text(text).markup("</" + tag + ">\n");
    }

    Html list(Iterable<String> items) {
        markup("<ul>\n");
        items.forEach(item -> element("li", item));
        return markup("</ul>\n");
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
