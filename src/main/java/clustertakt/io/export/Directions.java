package clustertakt.io.export;

import java.text.Bidi;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a line into stretches of one writing direction, by Unicode's bidirectional algorithm. */
final class Directions {
    /** The text is in the order of reading. */
    record Stretch(String text, boolean rightToLeft) {}

    private Directions() {}

    /** The stretches as they stand from left to right. */
    static List<Stretch> of(String line) {
        if (!Bidi.requiresBidi(line.toCharArray(), 0, line.length())) {
            return List.of(new Stretch(line, false));
        }
        Bidi bidi = new Bidi(line, isRightToLeft(line) ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
        byte[] levels = new byte[bidi.getRunCount()];
        Stretch[] stretches = new Stretch[levels.length];
        for (int run = 0; run < levels.length; run++) {
            levels[run] = (byte) bidi.getRunLevel(run);
            stretches[run] =
                    new Stretch(line.substring(bidi.getRunStart(run), bidi.getRunLimit(run)), levels[run] % 2 == 1);
        }
        Bidi.reorderVisually(levels, 0, stretches, 0, levels.length);
        return List.of(stretches);
    }

    /** Both the first and the last letter count, since an English sentence may well begin with a Hebrew name. */
    private static boolean isRightToLeft(String line) {
        int[] letters = line.codePoints().filter(Character::isLetter).toArray();
        return letters.length > 0
                && IntStream.of(letters[0], letters[letters.length - 1])
                        .map(Character::getDirectionality)
                        .allMatch(it -> it == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                                || it == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC);
    }
}
