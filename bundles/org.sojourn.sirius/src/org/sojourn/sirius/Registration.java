package org.sojourn.sirius;

import org.eclipse.core.runtime.Platform;

/** Registers the viewpoint. Sirius makes one of these when it collects viewpoints, and without Sirius nothing does. */
public final class Registration {
    public static final String SPECIFICATION = "org.sojourn.sirius/description/sojourn.odesign";

    public Registration() throws ReflectiveOperationException {
        register();
    }

    private void register() throws ReflectiveOperationException {
        Class<?> registry = Platform.getBundle("org.eclipse.sirius")
                .loadClass("org.eclipse.sirius.business.api.componentization.ViewpointRegistry");
        registry.getMethod("registerFromPlugin", String.class)
                .invoke(registry.getMethod("getInstance").invoke(null), SPECIFICATION);
    }
}
