package clustertakt.bench;

import clustertakt.Tools;
import clustertakt.analysis.Results;
import clustertakt.drawing.Palette;
import clustertakt.io.export.Exports;
import clustertakt.io.export.Format;
import clustertakt.io.export.Subject;
import clustertakt.model.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times every export of Example 1 with 10,000 wafers, or with -Dbench="ExportTimes largest" of the largest tool. */
public final class ExportTimes {
    private ExportTimes() {}

    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        boolean largest = args.length > 0;
        Results results =
                Results.of(largest ? Tools.largest() : Tools.example1().withWafers(Limits.WAFERS));
        Path file = Files.createTempFile("export", "");
        try {
            for (Subject subject : Subject.values()) {
                for (Format format : subject.formats()) {
                    double[] seconds = new double[largest ? 1 : 3];
                    for (int round = 0; round < seconds.length; round++) {
                        long start = System.nanoTime();
                        Exports.write(subject, format, results, List.of(), Palette.LIGHT, file);
                        seconds[round] = (System.nanoTime() - start) / 1e9;
                    }
                    Arrays.sort(seconds);
                    System.out.printf(
                            Locale.ROOT,
                            "%-9s %-5s %6.2f s %8.2f MB%n",
                            subject.id(),
                            format.extension(),
                            seconds[seconds.length / 2],
                            Files.size(file) / 1e6);
                }
            }
        } finally {
            Files.delete(file);
        }
    }
}
