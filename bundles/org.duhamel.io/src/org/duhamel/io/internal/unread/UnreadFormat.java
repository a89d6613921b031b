package org.duhamel.io.internal.unread;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.duhamel.analysis.record.RecordException;
import org.duhamel.analysis.record.RecordFile;

/**
 * A format that is known by its first bytes but not read.
 *
 * @param marks the file's start holds one of these texts, which spares ordinary files the pattern
 * @param form a pattern for the file's start, in which each byte is a character
 * @param remedy the way to a file that is read
 */
record UnreadFormat(String name, List<String> marks, String form, String remedy) {
    private static final int HEAD = 4000;
    private static final String NUL = "\0";
    private static final String BY_OBSPY =
            "Remove the instrument's response and save it as SAC or CSV, for example with ObsPy.";

    /** Those that hold neither a record nor a matrix that is read. */
    private static final List<UnreadFormat> ALL = List.of(
            binary(
                    "a miniSEED file",
                    "[\\d \\x00]{6}[DRQM][ \\x00][\\w \\x00]{5}.{7}[\\x07\\x08\\x80-\\xFF]|\\d{6}[DRQM][ \\x00]|MS\\x03",
                    BY_OBSPY),
            new UnreadFormat("a SEED volume", List.of("000001V"), "000001V[ *]0\\d\\d", BY_OBSPY),
            binary("a Kinemetrics EVT file", "K[\\x00\\x01]\\x01", BY_OBSPY),
            binary("a SEG-2 file", "(U:|:U)(\\x01\\x00|\\x00\\x01)", BY_OBSPY),
            new UnreadFormat("a GSE2 file", List.of("WID2 "), "(.*\\n)?WID2 \\d{4}/", BY_OBSPY),
            binary(
                    "a TDMS file",
                    "TDS[mh]",
                    "Save it from LabVIEW or DIAdem as .lvm, or convert it to CSV, for example with npTDMS."),
            binary(
                    "a MATLAB file of version 7.3",
                    "MATLAB 7\\.3|MATLAB.{118}(\\x00\\x02IM|\\x02\\x00MI)",
                    "Save it again with save(name, '-v7')."),
            binary("an HDF5 file", "\\x89HDF", "Save its arrays as .npy or CSV, for example with h5py."),
            binary("an RPC III file", "FORMAT[\\x00 ]+BINARY", "Export it as a universal file (UFF 58) or CSV."),
            binary(
                    "an SQLite database",
                    "SQLite format 3",
                    "Export the table as CSV. From DEEPSOIL, export the results as a workbook."),
            binary("a Parquet file", "PAR1", "Save it as CSV."),
            binary("a compressed sound file", "fLaC|OggS|ID3[\\x02-\\x04]|.{4}ftyp", "Convert it to WAV."),
            binary(
                    "a WAV file in the RF64 or RIFX form",
                    "(RF64|RIFX).{4}WAVE",
                    "Convert it to ordinary WAV, for example with SoX."),
            binary("a 7z, RAR, XZ or Zstandard archive", "7z\\xBC\\xAF|Rar!|\\xFD7zXZ|\\(\\xB5/\\xFD", "Unpack it."),
            new UnreadFormat("a bzip2 archive", List.of("1AY&SY"), "BZh\\d1AY&SY", "Unpack it."),
            binary("a tar archive", ".{257}ustar", "Unpack it."),
            binary("a picture", "\\x89PNG|\\xFF\\xD8\\xFF|GIF8", "Get the numbers from which it was drawn."),
            new UnreadFormat("a PDF document", List.of("%PDF-"), "%PDF-", "Get the numbers from which it was made."),
            new UnreadFormat(
                    "a web page",
                    List.of("<html", "<HTML"),
                    "(?i)\\W*(!doctype html|html)",
                    "The download may have failed: get the file again."),
            new UnreadFormat(
                    "a Git LFS pointer",
                    List.of("git-lfs"),
                    "version \\S*git-lfs",
                    "Fetch the file itself, with 'git lfs pull'."),
            binary(
                    "a Nastran OP2 file",
                    "(\\x04\\x00{3}[\\x02\\x03]\\x00{3}\\x04|\\x00{3}\\x04\\x00{3}[\\x02\\x03]\\x00{3}\\x04)",
                    "Write matrices as OP4, and histories as CSV."),
            new UnreadFormat(
                    "a Nastran punch file",
                    List.of("DMIG", "$TITLE"),
                    "(.*\\n)?(DMIG[*, ]|\\$TITLE {3}=)",
                    "Write matrices as OP4 or Matrix Market, and histories as CSV."));

    private static UnreadFormat binary(String name, String form, String remedy) {
        return new UnreadFormat(name, List.of(NUL), form, remedy);
    }

    /** The formats that no reader takes, and some more. */
    static List<UnreadFormat> allAnd(UnreadFormat... more) {
        return Stream.concat(ALL.stream(), Stream.of(more)).toList();
    }

    /** The first of some formats that a file is in. */
    static Optional<UnreadFormat> of(RecordFile file, List<UnreadFormat> formats) {
        String head = new String(file.bytes(), 0, Math.min(HEAD, file.bytes().length), StandardCharsets.ISO_8859_1);
        return formats.stream()
                .filter(format -> format.marks.stream().anyMatch(head::contains)
                        && Pattern.compile(format.form, Pattern.DOTALL)
                                .matcher(head)
                                .lookingAt())
                .findFirst();
    }

    RecordException refusal() {
        return new RecordException(0, "it is " + name + ", which is not read here. " + remedy);
    }
}
