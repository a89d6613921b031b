package org.duhamel.dsl.ui;

import java.util.Locale;
import org.duhamel.dsl.ide.Outline;
import org.duhamel.dsl.ide.Proposal;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** The small pictures in lists. They are few, so they live as long as the display. */
final class Icons {
    private Icons() {}

    static Image named(String name) {
        String key = "org.duhamel.dsl.ui." + name;
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.getDescriptor(key) == null) {
            images.put(key, ImageDescriptor.createFromURL(Icons.class.getResource("/icons/" + name + ".svg")));
        }
        return images.get(key);
    }

    static Image of(Outline.Group group) {
        return named(group.name().toLowerCase(Locale.ROOT));
    }

    static Image of(Proposal.Sort sort) {
        return sort == Proposal.Sort.DECLARATION
                ? of(Outline.Group.NODE)
                : named(sort.name().toLowerCase(Locale.ROOT));
    }
}
