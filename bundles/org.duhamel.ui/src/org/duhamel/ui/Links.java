package org.duhamel.ui;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.duhamel.scene.Colour;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** A row of links, in the palette's colours. */
public final class Links {
    private Links() {}

    /** @param targets the label of each, and what a click on it does */
    public static Link create(Composite parent, List<Map.Entry<String, Runnable>> targets) {
        Link link = Palette.onPaper(Colour.MUTED, new Link(parent, SWT.NONE));
        link.setText(IntStream.range(0, targets.size())
                .mapToObj(k -> "<a href=\"" + k + "\">" + targets.get(k).getKey() + "</a>")
                .collect(Collectors.joining("  ·  ")));
        link.addListener(
                SWT.Selection,
                event -> targets.get(Integer.parseInt(event.text)).getValue().run());
        return link;
    }
}
