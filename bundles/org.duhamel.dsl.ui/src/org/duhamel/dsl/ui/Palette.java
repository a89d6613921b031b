package org.duhamel.dsl.ui;

import org.duhamel.dsl.ide.Highlighting.Role;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The editor's colours, for a light and for a dark background. */
enum Palette {
    LIGHT,
    DARK;

    static Palette of(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5 ? DARK : LIGHT;
    }

    private Color either(int light, int dark) {
        int rgb = this == LIGHT ? light : dark;
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** Null for a role that has the colour of plain text. */
    Color colour(Role role) {
        return switch (role) {
            case KEYWORD -> either(0x7f0055, 0xe09ae0);
            case KIND -> either(0x006b6b, 0x4ec9b0);
            case KEY -> either(0x7a4a00, 0xe5c07b);
            case FIELD, FUNCTION -> either(0x5a3fb0, 0xb9b0f5);
            case NUMBER -> either(0x1750eb, 0x8ab4f8);
            case UNIT -> either(0x006fa8, 0x7fd0f0);
            case STRING -> either(0x067d17, 0x98c379);
            case COMMENT -> either(0x656d76, 0x9aa3ad);
            case DECLARED -> null;
        };
    }

    /** What lies behind the other occurrences of the name at the caret. */
    Color occurrence() {
        return either(0xd3e0f5, 0x3c4a5e);
    }

    /** The background of a hover. */
    Color card() {
        return either(0xf6f8fa, 0x2b2f36);
    }

    /** The line around a hover. */
    Color edge() {
        return either(0xb8c0c8, 0x5f6772);
    }

    StyleRange style(Role role, int begin, int end) {
        int font =
                role == Role.KEYWORD || role == Role.DECLARED ? SWT.BOLD : role == Role.UNIT ? SWT.ITALIC : SWT.NORMAL;
        return new StyleRange(begin, end - begin, colour(role), null, font);
    }
}
