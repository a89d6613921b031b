package org.duhamel.io.internal.columns;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.duhamel.model.problem.Limits;
import org.duhamel.numerics.Lists;

/** Finds the spectra that programs such as DEEPSOIL print beside a record, which have no part in its times. */
final class SideSpectra {
    private SideSpectra() {}

    /**
     * Their cells in a row of titles. Empty columns part it into tables. One with periods or frequencies is a spectrum
     * if it has no times, and else from where those stand before a spectrum's ordinate.
     */
    static BitSet in(Row titles) {
        BitSet spectra = new BitSet();
        String text = titles.text().toLowerCase(Locale.ROOT);
        if (!text.contains("period") && !text.contains("freq") || titles.cells().size() > Limits.CHANNELS) {
            return spectra;
        }
        List<Heading> headings = Lists.map(titles.cells(), cell -> Heading.of(List.of(cell)));
        if (!titles.shape().isEmpty() || headings.stream().noneMatch(Heading::isTime)) {
            return spectra;
        }
        for (int from = 0, to = 0; from < headings.size(); from = ++to) {
            while (!titles.cell(to).isEmpty()) {
                to++;
            }
            int start = from;
            int end = to;
            int time = IntStream.range(from, to)
                    .filter(c -> headings.get(c).isTime())
                    .max()
                    .orElse(-1);
            IntStream.range(time < 0 ? from : time + 1, to)
                    .filter(c -> headings.get(c).isSpectralAxis()
                            && (time < 0
                                    ? end - start > 1
                                    : c + 1 < end && headings.get(c + 1).isSpectral()))
                    .findFirst()
                    .ifPresent(axis -> spectra.set(time < 0 ? start : axis, end));
        }
        return spectra;
    }
}
