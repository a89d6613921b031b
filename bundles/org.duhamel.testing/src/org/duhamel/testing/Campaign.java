package org.duhamel.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.duhamel.analysis.SelfCheck;
import org.duhamel.numerics.Vectors;

/**
 * Tries one claim on a range of seeds. An answer passes if it is within its tolerance, or if the run warns that it is
 * not.
 *
 * <p>{@code DUHAMEL_SEEDS=1-300} widens the range, and prints a tally of each claim.
 */
public final class Campaign {
    private static final Optional<String> SEEDS = Optional.ofNullable(System.getenv("DUHAMEL_SEEDS"));
    /** A difference below this share of the largest answer, or of one, is noise. */
    private static final double NOISE = 1e-11;

    private enum Verdict {
        RIGHT,
        RIGHT_BUT_WARNED,
        WARNED,
        REFUSED,
        WRONG
    }

    private final Map<Verdict, Integer> tally = new EnumMap<>(Verdict.class);
    private final List<String> texts = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private int seed;
    private double worst;

    /** Ends a trial whose model is refused with a message, or has no reference that can be trusted. */
    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    public static void of(String claim, int quickSeeds, BiConsumer<Campaign, Dice> trial) {
        String[] range = SEEDS.orElse("1-" + quickSeeds).split("-");
        Campaign campaign = new Campaign();
        for (int seed = Integer.parseInt(range[0]); seed <= Integer.parseInt(range[range.length - 1]); seed++) {
            campaign.seed = seed;
            campaign.texts.clear();
            try {
                trial.accept(campaign, new Dice(31L * claim.hashCode() + seed));
            } catch (Abandoned _) {
                campaign.count(Verdict.REFUSED);
            }
        }
        if (SEEDS.isPresent()) {
            System.out.printf(
                    Locale.ROOT, "%s: %s; the largest quiet error is %.2g%n", claim, campaign.tally, campaign.worst);
        }
        assertTrue(campaign.failures.isEmpty(), () -> claim + "\n" + String.join("\n", campaign.failures));
        assertTrue(
                SEEDS.isPresent() || campaign.tally.containsKey(Verdict.RIGHT), claim + " was never put to the test");
    }

    /**
     * Runs a model. A refusal has to be one that the generator can earn: by a preload, or by rigid parts that hold too
     * much.
     */
    public Run run(String text) {
        texts.add(text);
        Run run = Run.attempt(Path.of(""), text);
        if (run.isRefused()) {
            if (!Pattern.compile("\\[unstable]|rigid|is held|no positive|Nothing that can move has mass|moves no mass")
                    .matcher(run.messages())
                    .find()) {
                fail(run.messages());
            }
            throw new Abandoned();
        }
        return run;
    }

    /** Gives up on a reference that itself warns in the given words. */
    public Run trusted(Run run, String warnings) {
        if (warns(run, warnings)) {
            throw new Abandoned();
        }
        return run;
    }

    private static boolean warns(Run run, String words) {
        return Pattern.compile("warning: .*(" + words + ")")
                .matcher(run.messages())
                .find();
    }

    /** Two answers that no warning may excuse for being apart. */
    public void same(double[] expected, double[] actual, double tolerance) {
        judge(expected, actual, tolerance, false, "");
    }

    /** @param warnings a pattern for the warnings that own up to an error above 1% */
    public void rightOrWarned(double[] expected, double[] actual, Run run, String warnings) {
        judge(expected, actual, SelfCheck.LIMIT, warns(run, warnings), run.messages());
    }

    private void judge(double[] expected, double[] actual, double tolerance, boolean warned, String messages) {
        double least = NOISE * Math.max(1, Vectors.maxAbs(expected)) / tolerance;
        double error = expected.length != actual.length
                ? Double.POSITIVE_INFINITY
                : Vectors.maxAbs(Vectors.of(
                        expected.length, i -> (actual[i] - expected[i]) / Math.max(Math.abs(expected[i]), least)));
        if (warned) {
            count(error < tolerance / 3 ? Verdict.RIGHT_BUT_WARNED : Verdict.WARNED);

        } else if (error <= tolerance) {
            count(Verdict.RIGHT);
            worst = Math.max(worst, error);
        } else {
            count(Verdict.WRONG);
            fail("off by %.3g: %s for %s %s"
                    .formatted(error, Arrays.toString(actual), Arrays.toString(expected), messages));
        }
    }

    private void count(Verdict verdict) {
        tally.merge(verdict, 1, Integer::sum);
    }

    /** Keeps the models of a failure where they can be run by hand. */
    private void fail(String cause) {
        try {
            Path folder = Files.createTempDirectory("duhamel-seed-" + seed + "-");
            for (int i = 0; i < texts.size(); i++) {
                Files.writeString(folder.resolve(i + 1 + ".sdyn"), texts.get(i));
            }
            failures.add("Seed " + seed + ", kept in " + folder + ": " + cause);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
