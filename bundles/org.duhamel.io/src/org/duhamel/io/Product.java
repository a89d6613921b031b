package org.duhamel.io;

/** What files and the command line call this program. */
public final class Product {
    public static final String VERSION = "0.1.0";
    public static final String TITLE = "Duhamel " + VERSION;

    private Product() {}
}
