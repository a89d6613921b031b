package org.duhamel.testing;

/** The texts of models that the tests of several bundles use. */
public final class Models {
    private Models() {}

    /** A fixed node and a chain of masses of 2 kg on springs of 200 N/m, followed by more text. */
    public static String chain(int count, String rest) {
        return "model Chain: line\nnode F[0] { fix = all, mass = 7 }\nfor i = 1 to " + count
                + " { node F[i] { mass = 2 }\nspring S[i] F[i-1] -> F[i] { k = 200 } }\n" + rest;
    }
}
