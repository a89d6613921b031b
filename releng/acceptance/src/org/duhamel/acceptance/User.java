package org.duhamel.acceptance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An ordinary user with a new home, no Java and no right to write to the product. Where the tests run as root, this is
 * the user "nobody".
 */
record User(Path product, Path home, Map<String, String> environment) {
    private static final boolean ROOT = "root".equals(System.getProperty("user.name"));

    static User of(Path product, Path home) throws IOException {
        Files.createDirectories(home);
        Map<String, String> environment =
                new HashMap<>(Map.of("HOME", home.toString(), "PATH", "/usr/bin:/bin", "JAVA_HOME", "/nowhere"));
        for (String name : List.of("DISPLAY", "GDK_BACKEND", "NO_AT_BRIDGE")) {
            Optional.ofNullable(System.getenv(name)).ifPresent(value -> environment.put(name, value));
        }
        if (System.getenv("XAUTHORITY") instanceof String key) {
            Files.write(home.resolve(".Xauthority"), Files.readAllBytes(Path.of(key)));
        }
        Call.of(home, "chmod", "-R", "a+rwX", home).succeeded();
        return new User(product, home, environment);
    }

    User with(String variable, Object value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value.toString());
        return new User(product, home, more);
    }

    Call duhamel(Object... arguments) {
        return run(product.resolve("duhamel"), arguments);
    }

    Call run(Path program, Object... arguments) {
        return Call.of(command(program, arguments));
    }

    private ProcessBuilder command(Path program, Object... arguments) {
        List<String> words = new ArrayList<>(
                ROOT ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups") : List.of());
        words.add(program.toString());
        words.addAll(Call.words(arguments));
        ProcessBuilder builder = new ProcessBuilder(words).directory(home.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder;
    }

    /** Opens the window on a model, and has the driver take some steps in it. */
    Call window(Path model, String steps) {
        return with("DRIVER_STEPS", steps).duhamel(model);
    }

    /** As {@link #window}, but the window stays open after the steps. The process is that of Java itself. */
    Process openWindow(Path model, String steps) throws IOException {
        return with("DRIVER_STEPS", steps + "\nstay")
                .command(product.resolve("duhamel"), model)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(
                        home.resolve("window.out").toFile()))
                .start();
    }

    /** Where this user's own plugins go. */
    Path dropins() throws IOException {
        return Files.createDirectories(home.resolve(".local/share/duhamel/dropins"));
    }
}
