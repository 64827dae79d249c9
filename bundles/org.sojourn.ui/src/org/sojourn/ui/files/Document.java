package org.sojourn.ui.files;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.sojourn.model.Study;
import org.sojourn.model.support.StudyFiles;
import org.sojourn.ui.Background;

/** A model's file while it is open: saving, noticing that another program changed it, and a copy for after a crash. */
public final class Document {
    private static final long RECOVERY_DELAY_MILLISECONDS = 1000;

    private final Path file;
    private final Background backup = new Background(false);
    private final AtomicInteger generation = new AtomicInteger();
    private String stamp = "";

    public Document(Path file) {
        this.file = file;
    }

    /** The same file under another name. A change on disk that has not been noticed yet still will be. */
    public Document movedTo(Path other) {
        Document moved = new Document(other);
        moved.stamp = stamp;
        return moved;
    }

    public Path file() {
        return file;
    }

    public Study load() {
        acceptDiskState();
        return StudyFiles.load(file);
    }

    public void save(Study study) {
        StudyFiles.save(study, file);
        acceptDiskState();
        dropRecovery();
    }

    public boolean hasChangedOnDisk() {
        return !stamp.equals(diskState());
    }

    public void acceptDiskState() {
        stamp = diskState();
    }

    /** Writes the unsaved model to the recovery copy, soon and off the UI thread. */
    public void keepForRecovery(Study snapshot) {
        int mine = generation.incrementAndGet();
        backup.start(
                "Keeping a recovery copy",
                RECOVERY_DELAY_MILLISECONDS,
                progress -> {
                    byte[] content = StudyFiles.toBytes(snapshot);
                    synchronized (generation) {
                        if (generation.get() == mine) {
                            RecoveryCopies.write(file, content);
                        }
                    }
                    return mine;
                },
                done -> {},
                message -> {});
    }

    public void dropRecovery() {
        backup.abandon();
        synchronized (generation) {
            generation.incrementAndGet();
            RecoveryCopies.drop(RecoveryCopies.copyOf(file));
        }
    }

    /** The unsaved work that a crash left behind, if any. */
    public Optional<Study> recovered() {
        return RecoveryCopies.read(RecoveryCopies.copyOf(file));
    }

    private String diskState() {
        return file.toFile().lastModified() + "/" + file.toFile().length();
    }
}
