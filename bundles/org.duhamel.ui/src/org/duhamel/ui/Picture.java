package org.duhamel.ui;

import org.duhamel.model.problem.Source;
import org.duhamel.scene.DrawnSystem;

/** The drawn structure of one text. */
public record Picture(Source source, DrawnSystem system) {
    public boolean isOf(String text) {
        return source.text().equals(text);
    }
}
