package dev.tailcraft.kernel;

/** The JDK's incubating vector module, which a JVM leaves out unless it is asked for. */
final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /**
     * Whether the module is there or could be added. {@code --add-modules} slows every start and prints a warning that
     * cannot be turned off. So the command's manifest opens the way by which the JDK loads its own agents, and the
     * module is added only once there is work for it. Any other program needs the flag.
     */
    static boolean load() {
        try {
            if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, NAME);
            }
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
