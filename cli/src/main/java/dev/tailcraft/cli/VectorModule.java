package dev.tailcraft.cli;

import dev.tailcraft.input.Notes;

/**
 * Adds the JDK's incubating vector module to the running JVM. {@code --add-modules} would do the same, but prints a
 * warning that cannot be turned off. This takes the way by which the JDK loads its own agents, which the jar's manifest
 * opens; should a later JDK close it, results stay right and the user is told how to get the speed back.
 */
final class VectorModule implements Runnable {
    private static final String NAME = "jdk.incubator.vector";

    private final Thread thread = new Thread(this, "tailcraft-vector-module");
    private volatile boolean loaded;

    private VectorModule() {}

    static VectorModule loadInBackground() {
        VectorModule module = new VectorModule();
        module.thread.setDaemon(true);
        module.thread.start();
        return module;
    }

    @Override
    public void run() {
        try {
            if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, NAME);
            }
            loaded = true;
        } catch (ReflectiveOperationException e) {
            loaded = false;
        }
    }

    void await(Notes notes) {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        if (!loaded) {
            notes.inform("Large problems run faster with the vector module. To add it, set TAILCRAFT_OPTS to"
                    + " --add-modules=" + NAME + ".");
        }
    }
}
