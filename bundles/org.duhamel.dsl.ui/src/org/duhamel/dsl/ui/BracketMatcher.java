package org.duhamel.dsl.ui;

import java.util.OptionalInt;
import org.duhamel.dsl.ide.ModelText;
import org.duhamel.dsl.ide.Typing;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;

/** Pairs the brackets beside the caret. */
final class BracketMatcher
        implements ICharacterPairMatcher, org.eclipse.jface.text.source.ICharacterPairMatcherExtension {
    private final BaseEditor editor;
    private int anchor;

    BracketMatcher(BaseEditor editor) {
        this.editor = editor;
    }

    @Override
    public IRegion match(IDocument document, int offset) {
        int length = document.getLength();
        String around = document.get().substring(Math.clamp(offset - 1, 0, length), Math.clamp(offset + 1, 0, length));
        if (around.chars().noneMatch(c -> isMatchedChar((char) c))) {
            return null;
        }
        ModelText text = editor.text();
        for (int bracket : new int[] {offset - 1, offset}) {
            OptionalInt partner = Typing.partner(text, bracket);
            if (partner.isPresent()) {
                anchor = partner.getAsInt() > bracket ? LEFT : RIGHT;
                return new Region(Math.min(bracket, partner.getAsInt()), Math.abs(partner.getAsInt() - bracket) + 1);
            }
        }
        return null;
    }

    @Override
    public IRegion match(IDocument document, int offset, int length) {
        return length == 0 ? match(document, offset) : null;
    }

    @Override
    public IRegion findEnclosingPeerCharacters(IDocument document, int offset, int length) {
        return null;
    }

    @Override
    public boolean isMatchedChar(char c) {
        return "()[]{}".indexOf(c) >= 0;
    }

    @Override
    public boolean isMatchedChar(char c, IDocument document, int offset) {
        return isMatchedChar(c);
    }

    @Override
    public boolean isRecomputationOfEnclosingPairRequired(IDocument document, IRegion current, IRegion previous) {
        return false;
    }

    @Override
    public int getAnchor() {
        return anchor;
    }

    @Override
    public void clear() {}

    @Override
    public void dispose() {}
}
