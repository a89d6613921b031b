package org.duhamel.dsl.ui;

import java.util.Map;
import org.duhamel.dsl.ide.Highlighting.Role;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** The editor's colours, for a light and for a dark background. */
enum Palette {
    LIGHT(
            0xd3e0f5,
            0xf6f8fa,
            0xb8c0c8,
            Map.of(
                    Role.KEYWORD,
                    0x7f0055,
                    Role.KIND,
                    0x006b6b,
                    Role.KEY,
                    0x7a4a00,
                    Role.FIELD,
                    0x5a3fb0,
                    Role.FUNCTION,
                    0x5a3fb0,
                    Role.NUMBER,
                    0x1750eb,
                    Role.UNIT,
                    0x006fa8,
                    Role.STRING,
                    0x067d17,
                    Role.COMMENT,
                    0x656d76)),
    DARK(
            0x3c4a5e,
            0x2b2f36,
            0x5f6772,
            Map.of(
                    Role.KEYWORD,
                    0xe09ae0,
                    Role.KIND,
                    0x4ec9b0,
                    Role.KEY,
                    0xe5c07b,
                    Role.FIELD,
                    0xb9b0f5,
                    Role.FUNCTION,
                    0xb9b0f5,
                    Role.NUMBER,
                    0x8ab4f8,
                    Role.UNIT,
                    0x7fd0f0,
                    Role.STRING,
                    0x98c379,
                    Role.COMMENT,
                    0x9aa3ad));

    private final int occurrence;
    private final int card;
    private final int edge;
    private final Map<Role, Integer> roles;

    Palette(int occurrence, int card, int edge, Map<Role, Integer> roles) {
        this.card = card;
        this.edge = edge;
        this.occurrence = occurrence;
        this.roles = roles;
    }

    static Palette of(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5 ? DARK : LIGHT;
    }

    private static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** Null for a role that has the colour of plain text. */
    Color colour(Role role) {
        return roles.containsKey(role) ? colour(roles.get(role)) : null;
    }

    /** What lies behind the other occurrences of the name at the caret. */
    Color occurrence() {
        return colour(occurrence);
    }

    /** The background of a hover. */
    Color card() {
        return colour(card);
    }

    /** The line around a hover. */
    Color edge() {
        return colour(edge);
    }

    StyleRange style(Role role, int begin, int end) {
        int font =
                role == Role.KEYWORD || role == Role.DECLARED ? SWT.BOLD : role == Role.UNIT ? SWT.ITALIC : SWT.NORMAL;
        return new StyleRange(begin, end - begin, colour(role), null, font);
    }
}
