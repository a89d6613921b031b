package org.duhamel.analysis;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.duhamel.testing.Campaign;
import org.duhamel.testing.RandomFrame.Feature;
import org.duhamel.testing.RandomModel;
import org.duhamel.testing.RandomModel.Kind;
import org.duhamel.testing.Run;
import org.duhamel.testing.Spelling;
import org.junit.jupiter.api.Test;

/** On a {@link RandomModel}, few modes, a coarse mesh or a long step give the answer to 1%, or else a warning. */
class ApproximationsTest {
    private static final Set<Feature> LINEAR = Set.of(Feature.SPECIAL_BEAMS);
    private static final String OF_MESH = "mesh|divisions";
    /** Such a response has no peak that a stepping method could find. */
    private static final String UNBOUNDED = "infinite impulse|rings so fast";

    @Test
    void fewModesAgreeWithAll() {
        Campaign.of("few modes", 16, (campaign, dice) -> {
            Kind kind = dice.oneOf(List.of(
                    Kind.TRANSIENT,
                    Kind.TRANSIENT,
                    Kind.HARMONIC,
                    Kind.RANDOM,
                    Kind.SPECTRUM,
                    Kind.COMPLEX,
                    Kind.PERIODIC));
            RandomModel model = RandomModel.of(dice, kind, LINEAR);
            Run all = campaign.run(model.text(Spelling.PLAIN, kind, ", modes = all"));
            Run few = campaign.run(model.text(Spelling.PLAIN, kind, ", modes = " + (2 + dice.below(8))));
            campaign.rightOrWarned(kind.answers(all), kind.answers(few), few, "'modes'");
        });
    }

    @Test
    void aGivenOrAnAutomaticMeshAgreesWithAFineOne() {
        Campaign.of("mesh", 10, (campaign, dice) -> {
            Kind kind = dice.oneOf(List.of(Kind.values()));
            RandomModel model = RandomModel.of(dice, kind, LINEAR);
            Run coarse =
                    campaign.run(model.text(dice.chance(0.3) ? Spelling.divided("auto") : Spelling.PLAIN, kind, ""));
            Run fine = campaign.trusted(
                    campaign.run(model.text(Spelling.divided(model.frame().space() ? "16" : "24"), kind, "")),
                    OF_MESH + "|" + UNBOUNDED);
            campaign.rightOrWarned(kind.answers(fine), kind.answers(coarse), coarse, OF_MESH);
        });
    }

    @Test
    void fewHarmonicsAgreeWithAll() {
        Campaign.of("few harmonics", 6, (campaign, dice) -> {
            RandomModel model = RandomModel.of(dice, Kind.PERIODIC, LINEAR);
            Run all = campaign.trusted(campaign.run(model.text(Spelling.PLAIN, Kind.PERIODIC, "")), "does not settle");
            Run few = campaign.run(model.text(Spelling.PLAIN, Kind.PERIODIC, ", harmonics = " + (2 << dice.below(8))));
            campaign.rightOrWarned(Kind.PERIODIC.answers(all), Kind.PERIODIC.answers(few), few, "'harmonics'");
        });
    }

    @Test
    void aSteppingMethodAgreesWithTheExactOne() {
        Campaign.of("step", 12, (campaign, dice) -> {
            RandomModel model = RandomModel.of(dice, Kind.TRANSIENT, LINEAR);
            String keys = ", method = " + dice.oneOf(List.of("newmark", "hht"))
                    + dice.oneOf(List.of("", ", step = 2 ms", ", step = 0.5 ms", ", step = 0.1 ms"));
            Run exact = campaign.trusted(campaign.run(model.text(Spelling.PLAIN, Kind.TRANSIENT, "")), UNBOUNDED);
            Run stepped = campaign.run(model.text(Spelling.PLAIN, Kind.TRANSIENT, keys));
            campaign.rightOrWarned(Kind.TRANSIENT.answers(exact), Kind.TRANSIENT.answers(stepped), stepped, "step");
        });
    }

    @Test
    void aYieldingFrameAgreesWithItselfAtAFineStep() {
        Campaign.of("yielding", 4, (campaign, dice) -> {
            RandomModel model = RandomModel.of(dice, Kind.TRANSIENT, EnumSet.allOf(Feature.class));
            Run coarse =
                    campaign.run(model.text(Spelling.PLAIN, Kind.TRANSIENT, dice.oneOf(List.of("", ", step = 1 ms"))));
            Run fine = campaign.trusted(
                    campaign.run(model.text(Spelling.PLAIN, Kind.TRANSIENT, ", step = 0.02 ms")), "step");
            campaign.rightOrWarned(Kind.TRANSIENT.answers(fine), Kind.TRANSIENT.answers(coarse), coarse, "step");
        });
    }
}
