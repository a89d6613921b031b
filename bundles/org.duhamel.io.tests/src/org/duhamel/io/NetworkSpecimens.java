package org.duhamel.io;

import static org.duhamel.io.Specimens.VALUES;
import static org.duhamel.io.Specimens.block;
import static org.duhamel.io.Specimens.rows;

import java.util.List;
import org.duhamel.numerics.Vectors;

/** The values of {@link Specimens} in the layouts of strong-motion networks and of LabVIEW. */
final class NetworkSpecimens {
    private static final double[] PAIRS = Vectors.of(22, i -> i % 2 == 0 ? 0.01 * i : VALUES[i / 2]);

    private NetworkSpecimens() {}

    /** Those whose header counts the values. */
    static List<Object> counted() {
        return List.of(
                volumeOne("CHAN  1:  90 DEG"),
                bhrc("L1"),
                uscVolumeTwo(),
                geoNet("Up"),
                asa(),
                nsmn(),
                itaca(),
                shake());
    }

    private static String numbers(int integersInLine, String real, int realsInLine, int reals) {
        return block(new double[100], integersInLine, "%5.0f") + block(new double[reals], realsInLine, real);
    }

    static String volumeOne(String channel) {
        return "UNCORRECTED ACCELEROGRAM DATA\n0001\nBENCH\n" + channel + """

                INSTR PERIOD =  .0400 SEC,  DAMPING =  .600
                NO. OF POINTS =     11  RECORD LENGTH =   .200 SEC
                UNITS OF UNCOR ACCEL ARE SEC AND G/10.     MAX  = 62.525 G, AT    .100 SEC.
                """ + numbers(16, "%10.3f", 8, 50)
                + block(PAIRS, 10, "%9.3f") + "/&  ---  END OF DATA FOR CHANNEL  ---\n";
    }

    static String bhrc(String component) {
        return "* VOL1DS FILE:  0001/01\n\nCOMP " + component + """

                INSTR PERIOD =  .020 SEC   DAMPING =  .600
                NO. OF POINTS =     11      DURATION =    .220
                UNITS ARE SECONDS AND G/10

                """ + block(new double[88], 14, "%5.0f")
                + block(new double[38], 6, "%13.5E") + block(VALUES, 10, "%13.5E") + "/&\n";
    }

    /** Its header repeats the count and the unit of the Volume 1 from which it was made. */
    static String uscVolumeTwo() {
        return """
                CORRECTED ACCELEROGRAM  BENCH COMP N10W   FILE   0
                FILE     0 OF UNCORRECTED ACCELEROGRAM DATA OF VOLUME I:
                COMP N10W
                INSTR PERIOD =  .040 SEC   DAMPING =  .600
                NO. OF POINTS =     44      DURATION =    .200 SEC
                UNITS ARE SEC AND G/10
                PEAK ACCELERATION =   625.25000  CMS/SEC/SEC AT     .100   SEC.
                """ + numbers(16, "%10.3f", 8, 100) + "    11 POINTS OF ACC DATA EQUALLY SPACED AT   .020 SEC.\n"
                + block(VALUES, 8, "%10.3f");
    }

    static String geoNet(String component) {
        return "Corrected accelerogram 20000101_000000_BNCH GNS Science\n" + "Bench\n".repeat(8)
                + """
                Number of points    11    Duration   0.20 sec
                Instrument corrected data at 0.020 sec intervals
                Band-pass filter transition bands are .10-.25 Hz and 24.50-25.50 Hz
                Component %s  Accelerometer Axis
                Acceleration:  peak    625.3 mm/s/s at   0.10 sec
                Velocity:      peak     1.00 mm/s   at   0.10 sec
                Displacement:  peak    1.000 mm     at   0.10 sec
                """.formatted(component) + block(Vectors.of(40, i -> i >= 33 && i <= 35 ? 11 : 0), 10, "%8.0f")
                + block(Vectors.of(60, i -> i == 25 ? 0.02 : 0), 10, "%8.4f") + block(VALUES, 10, "%8.3f")
                + block(Vectors.of(11, _ -> 1), 10, "%8.2f").repeat(2);
    }

    /** The east has the values, and the others are still. */
    static String cwa() {
        return """
                #Station Information
                #StationCode: BNC
                #RecordLength(sec): 0.22
                #SampleRate(Hz): 50
                #AmplitudeUnit:  gal. DCoffset(corr)
                #AmplitudeMAX. U:    0.000~    0.000
                #AmplitudeMAX. N:    0.000~    0.000
                #AmplitudeMAX. E:  625.250~ -312.500
                #DataSequence: Time U(+); N(+); E(+)
                #Data: 4F10.3
                """ + rows("%10.3f     0.000     0.000%10.3f");
    }

    static String asa() {
        return """
                ARCHIVO ESTANDAR DE ACELERACION:
                VERSION DEL FORMATO                    : 2.0
                ORIENTACION C1-C6 (rumbo;orientacion)  : /N00E/V
                VEL. DE MUESTREO, C1-C6 (muestras/s)   : /50/50
                INTERVALO DE MUESTREO, C1-C6 (s)       : /0.020/0.020
                INTERVALO DE MUESTREO, C7-C12 (s)      :
                NUM. TOTAL DE MUESTRAS, C1-C6          : /11/11
                ACEL. MAX.(Gal), C1-C6                 : /625.25/0.00
                ACEL. MAX., C1-C6, EN LA MUESTRA       : /6/1
                UNIDADES DE LOS DATOS                  : Gal (cm/s/s)

                DATOS DE ACELERACION:
                ---------+---------+
                   CANAL-1   CANAL-2
                      N00E         V
                ---------+---------+
                """ + rows("%2$10.3f     0.000");
    }

    static String nsmn() {
        return """
                STRONG GROUND MOTION RECORDS OF TURKIYE
                PLACE                   : BENCH
                NUMBER OF DATA          : 11
                SAMPLING INTERVAL (sec) : 0.02
                RAW PGA VALUES (gal)    : (N-S) 625.250000 (E-W) 0.000000 (U-D) 0.000000
                       N-S          E-W          U-D
                """ + rows("%2$12.6f      0.000000     0.000000");
    }

    static String itaca() {
        return """
                Station Code / Name           : 1 / Bench
                Orientation                   : WE
                Time Increment (s)            : 0.020
                Number of Data                : 11
                PGA (m/s/s)                   : 6.2525000E+02
                Accelaration time series in m/s/s
                """ + block(VALUES, 5, "%14.7E");
    }

    static String shake() {
        return """
                "Bench","H1","init. vel:"," .3 c/s"
                "Total No. of Points :",11,"@ DT =",.02
                "Peak Acceleration (g) =",625.25,"@ Time (sec) :",.1
                """ + block(Vectors.of(16, i -> i < 11 ? VALUES[i] : 0), 8, "%13.5E");
    }

    /** @param columns No, One or Multi */
    static String lvm(String columns, String... segments) {
        return "LabVIEW Measurement\t\nSeparator\tTab\nX_Columns\t" + columns + "\n***End_of_Header***\t\n"
                + String.join("", segments);
    }

    /** One channel in g, which starts so many seconds after a whole minute. */
    static String lvmSegment(double start, String rows) {
        return Specimens.format(
                        "\t\nChannels\t1\t\nSamples\t%d\t\nDate\t2000/01/31\t\nTime\t10:00:%09.6f\t\nY_Unit_Label\tg\t\n",
                        rows.lines().count(), start)
                + "X_Dimension\tTime\t\nX0\t0.0E+0\t\nDelta_X\t0.020000\t\n***End_of_Header***\t\t\nX_Value\tTop\tComment\n"
                + rows;
    }
}
