package org.duhamel.model.eval;

import java.util.function.Supplier;
import org.duhamel.model.value.Quantity;
import org.duhamel.model.value.Value;
import org.eclipse.jdt.annotation.Nullable;

/** The local names in force at some point: loop variables, a formula's time, and parameters declared within a loop. */
public final class Scope {
    public static final Scope EMPTY = new Scope("", () -> Quantity.ZERO, null);

    private final String name;
    private final Supplier<Value> value;
    private final @Nullable Scope outer;

    private Scope(String name, Supplier<Value> value, @Nullable Scope outer) {
        this.name = name;
        this.value = value;
        this.outer = outer;
    }

    public Scope with(String local, Value known) {
        return new Scope(local, () -> known, this);
    }

    Scope withLazy(String local, Supplier<Value> lazy) {
        return new Scope(local, lazy, this);
    }

    @Nullable
    Supplier<Value> find(String wanted) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            if (scope.name.equals(wanted)) {
                return scope.value;
            }
        }
        return null;
    }
}
