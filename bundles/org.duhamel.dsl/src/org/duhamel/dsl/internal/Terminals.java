package org.duhamel.dsl.internal;

import java.text.Normalizer;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/**
 * Tokens become attribute values as they are written, except that a string loses its quotes, and that an accent in a
 * name is the same whether it was saved with its letter or after it.
 */
public class Terminals implements IValueConverterService {
    @Override
    public Object toValue(String text, String rule, INode node) {
        return rule.endsWith("STRING")
                ? text.substring(1, text.length() - 1)
                : rule.endsWith("ID") ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
    }

    @Override
    public String toString(Object value, String rule) {
        return rule.endsWith("STRING") ? "\"" + value + "\"" : value.toString();
    }
}
