package org.sojourn.sirius;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.sojourn.core.SojournException;
import org.sojourn.model.Study;
import org.sojourn.model.support.StudyFiles;

/** A model file as EMF tools see it. It is read and written as by our editor, so old formats open and bad files do not. */
@NonNullByDefault({})
public final class StudyResource extends XMIResourceImpl {
    private StudyResource(URI uri) {
        super(uri);
    }

    /** Makes the resources for the extension of model files. */
    public static final class Factory extends ResourceFactoryImpl {
        @Override
        public Resource createResource(URI uri) {
            return new StudyResource(uri);
        }
    }

    @Override
    public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        try {
            getContents().add(StudyFiles.load(in.readAllBytes(), getURI().lastSegment()));
        } catch (SojournException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Opening the file empties it, so what cannot be saved is refused before that. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        content();
        super.save(options);
    }

    @Override
    public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(content());
    }

    private byte[] content() throws IOException {
        try {
            if (getContents().size() != 1 || !(getContents().get(0) instanceof Study study)) {
                throw new SojournException("it does not hold one model");
            }
            byte[] content = StudyFiles.toBytes(study);
            StudyFiles.load(content, "the model");
            return content;
        } catch (SojournException e) {
            throw new IOException(
                    getURI().lastSegment() + " is not saved, since it would not open again: " + e.getMessage(), e);
        }
    }
}
