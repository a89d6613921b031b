package org.duhamel.ui.charts;

import org.duhamel.ui.Views;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** Pictures of what is on the screen. */
final class Snapshots {
    private Snapshots() {}

    static void copy(Control control) {
        Point size = control.getSize();
        if (size.x > 0 && size.y > 0) {
            Image image = new Image(control.getDisplay(), size.x, size.y);
            GC gc = new GC(image);
            control.print(gc);
            gc.dispose();
            Views.copy(image.getImageData(), ImageTransfer.getInstance());
            image.dispose();
        }
    }
}
