package clustertakt.ui.files;

import clustertakt.io.BadInputException;
import clustertakt.io.ToolFiles;
import clustertakt.model.Document;
import clustertakt.ui.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Offers the unsaved work of windows that died, one copy after another. */
public final class Recovery {
    private static final DateTimeFormatter WHEN = DateTimeFormatter.ofPattern("d MMMM yyyy 'at' HH:mm", Locale.ENGLISH);

    private record Found(RecoveryCopy copy, Origin origin, Instant writtenAt) {}

    private final Workspace workspace;
    private final Dialogs dialogs;
    private final FileJobs jobs;
    private final FilesViewModel files;
    private final Autosave autosave;

    public Recovery(Workspace workspace, Dialogs dialogs, FileJobs jobs, FilesViewModel files, Autosave autosave) {
        this.workspace = workspace;
        this.dialogs = dialogs;
        this.jobs = jobs;
        this.files = files;
        this.autosave = autosave;
    }

    /** Asks about each copy that there is; {@code none} runs where there is none. */
    public void offer(Runnable none) {
        offer(Set.of(), none);
    }

    private void offer(Set<Path> passedOver, Runnable none) {
        jobs.run(
                "Looking for unsaved work",
                "Unsaved work cannot be looked for",
                () -> claim(passedOver),
                found -> found.ifPresentOrElse(it -> ask(it, passedOver), none));
    }

    /** The lock is held while the user is asked, so that two windows never offer the same copy. */
    private Optional<Found> claim(Set<Path> passedOver) throws IOException {
        for (RecoveryCopy copy : autosave.copy().others()) {
            if (!passedOver.contains(copy.file()) && copy.claim()) {
                if (Files.exists(copy.file())) {
                    return Optional.of(new Found(copy, copy.origin(), copy.writtenAt()));
                }
                copy.delete();
            }
        }
        return Optional.empty();
    }

    private void ask(Found found, Set<Path> passedOver) {
        Dialogs.Answer answer = dialogs.ask(
                "Recover the unsaved changes to " + found.origin().name() + "?",
                "ClusterTakt ended unexpectedly. It kept your work as it was on "
                        + WHEN.format(found.writtenAt().atZone(ZoneId.systemDefault())) + ".",
                Dialogs.Answer.RECOVER,
                Dialogs.Answer.DISCARD,
                Dialogs.Answer.LATER);
        Set<Path> seen = new HashSet<>(passedOver);
        seen.add(found.copy().file());
        jobs.run(
                "Recovering " + found.origin().name(),
                "The work cannot be recovered",
                () -> settle(found.copy(), answer),
                document -> document.ifPresentOrElse(
                        it -> files.afterKeepingWork(() -> recover(found, it)), () -> offer(seen, () -> {})));
    }

    private static Optional<Document> settle(RecoveryCopy copy, Dialogs.Answer answer)
            throws IOException, BadInputException {
        try {
            if (answer == Dialogs.Answer.DISCARD) {
                copy.delete();
            }
            return answer == Dialogs.Answer.RECOVER ? Optional.of(ToolFiles.read(copy.file())) : Optional.empty();
        } finally {
            copy.release();
        }
    }

    /** The old copy goes only once this window has its own. */
    private void recover(Found found, Document document) {
        files.show(document, found.origin(), false);
        jobs.run(
                "Recovering " + found.origin().name(),
                "The old copy of the recovered work cannot be removed",
                () -> {
                    if (autosave.flush() && found.copy().claim()) {
                        found.copy().delete();
                    }
                    Optional<Found> next = claim(Set.of(found.copy().file()));
                    if (next.isPresent()) {
                        next.get().copy().release();
                    }
                    return next.isPresent();
                },
                more -> workspace.tell("Your work is back. Save it to keep it."
                        + (more ? " Another window's work waits under File > Recover unsaved work." : "")));
    }
}
