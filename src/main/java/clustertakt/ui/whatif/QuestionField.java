package clustertakt.ui.whatif;

import clustertakt.io.TimeText;
import clustertakt.model.InvalidToolException;
import clustertakt.model.Seconds;
import clustertakt.model.WhatIf;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The numbers of the question "how often to clean?", as text. All but the first may be left empty. */
enum QuestionField {
    DURATION("Cleaning time", "s", "How long one cleaning takes"),
    TARGET("Target rate", "wafers/h", "Finds the shortest period that gives this throughput"),
    SIGNAL_EVERY("Signal every", "wafers", "How many wafers a chamber processes between two signals, on average"),
    WARNING("Warning", "wafers", "How many wafers the chamber may still process from a signal on, that one included");

    final String title;
    final String unit;
    final String help;

    QuestionField(String title, String unit, String help) {
        this.title = title;
        this.unit = unit;
        this.help = help;
    }

    String text(WhatIf.Question question) {
        return switch (this) {
            case DURATION -> Seconds.exact(question.duration());
            case TARGET ->
                question.target().isPresent() ? Seconds.exact(question.target().getAsDouble()) : "";
            case SIGNAL_EVERY -> text(question.signalEvery());
            case WARNING -> text(question.warning());
        };
    }

    private static String text(OptionalInt count) {
        return count.isPresent() ? String.valueOf(count.getAsInt()) : "";
    }

    /**
     * The question with this text typed in.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    WhatIf.Question typed(WhatIf.Question question, String text) {
        try {
            return switch (this) {
                case DURATION -> question.withDuration(TimeText.parse(text));
                case TARGET -> question.withTarget(rate(text));
                case SIGNAL_EVERY -> question.withSignalEvery(count(text));
                case WARNING -> question.withWarning(count(text));
            };
        } catch (InvalidToolException e) {
            throw new IllegalArgumentException(title + " " + e.problem() + ".", e);
        }
    }

    private static OptionalDouble rate(String text) {
        if (!text.matches("(\\d{1,9}([.,]\\d{1,2})?)?")) {
            throw new IllegalArgumentException("\"" + text + "\" is not a number of wafers an hour, such as 52.5.");
        }
        return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text.replace(',', '.')));
    }

    private static OptionalInt count(String text) {
        if (!text.matches("\\d{0,9}")) {
            throw new IllegalArgumentException("\"" + text + "\" is not a whole number of wafers.");
        }
        return text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
    }
}
