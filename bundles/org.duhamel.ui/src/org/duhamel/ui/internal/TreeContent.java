package org.duhamel.ui.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.jface.viewers.ITreeContentProvider;

/** The content of a tree, from two functions. Its input is the parent of its roots. */
record TreeContent(Function<Object, List<?>> children, UnaryOperator<Object> parent) implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
        return getChildren(input);
    }

    @Override
    public Object[] getChildren(Object element) {
        return children.apply(element).toArray();
    }

    @Override
    public Object getParent(Object element) {
        return parent.apply(element);
    }

    @Override
    public boolean hasChildren(Object element) {
        return !children.apply(element).isEmpty();
    }
}
