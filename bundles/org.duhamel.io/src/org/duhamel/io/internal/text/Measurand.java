package org.duhamel.io.internal.text;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.duhamel.model.value.Dimension;

/** What a channel measures, as far as its name says. */
public enum Measurand {
    ACCELERATION("acc|accel\\p{L}*|acc[ée]l[ée]ration|beschleunigung|aceleraci[oó]n|pga|amax"),
    VELOCITY("vel|veloc\\p{L}*|speed|geschwindigkeit|vitesse|pgv|vmax"),
    DISPLACEMENT("dis|disp|displ\\p{L}*|weg|d[ée]placement|desplazamiento|pgd|dmax"),
    FORCE("force|kraft|fuerza"),
    /** Something that has none of the others' units. */
    OTHER("strain|stress|pressure|temp|temperature|volts?|voltage|current|gyro\\p{L}*|angle|arias|energy|ratio|rpm");

    private final Pattern words;

    Measurand(String words) {
        this.words = Pattern.compile("(?iu)(?<!\\p{L})(" + words + ")(?!\\p{L})");
    }

    /** The first that a text names. */
    public static Optional<Measurand> in(String text) {
        return Stream.of(values())
                .filter(known -> known.words.matcher(text).find())
                .findFirst();
    }

    /** The one that a unit measures. */
    public static Measurand ofUnit(String unit) {
        Dimension dimension = UnitSpelling.dimension(unit).orElse(Dimension.NONE);
        return dimension.equals(Dimension.ACCELERATION)
                ? ACCELERATION
                : dimension.equals(Dimension.VELOCITY)
                        ? VELOCITY
                        : dimension.equals(Dimension.LENGTH)
                                ? DISPLACEMENT
                                : dimension.equals(Dimension.FORCE) ? FORCE : OTHER;
    }
}
