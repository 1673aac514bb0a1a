// Runs a Java submission. Usage: Launcher list, or Launcher program|function CLASS STACK_MIB SOURCE_NAME.
//
// It has no lambda, and joins no texts with a plus, since the first use of either takes Java tens of milliseconds.
package nile_judge;

import java.io.PrintStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

public class Launcher implements Runnable, Thread.UncaughtExceptionHandler {
    // The judge shows the last ten lines of standard error.
    private static final int MOST_FRAMES = 8;
    // A solution may put something else in its place.
    private static final PrintStream ERRORS = System.err;

    private final boolean isProgram;
    private final String className, sourceName;
    private Thread main;
    // Given up to make room for the report on a full heap.
    private byte[] reserve = new byte[1 << 18];

    private Launcher(String[] arguments) {
        isProgram = arguments[0].equals("program");
        className = arguments[1];
        sourceName = arguments[3];
    }

    public static void main(String[] arguments) throws Exception {
        if (arguments[0].equals("list")) list();
        else new Launcher(arguments).start(Long.parseLong(arguments[2]) << 20);
    }

    // Prints each way to run the submission.
    private static void list() throws Exception {
        for (Class<?> owner : grader.classes()) {
            if (owner.getPackageName().equals(Launcher.class.getPackageName())) continue;
            if (mainIn(owner) != null) System.out.println("program ".concat(owner.getName()));
            if (grader.functionIn(owner) != null) System.out.println("function ".concat(owner.getName()));
        }
    }

    // Null unless the `java` command would start with one of its methods.
    private static Method mainIn(Class<?> owner) {
        boolean takesAnyMain = Runtime.version().feature() >= 25;
        for (Class<?>[] parameters : new Class<?>[][] {{String[].class}, {}}) {
            try {
                Method main = owner.getDeclaredMethod("main", parameters);
                int modifiers = main.getModifiers();
                boolean isUsual = parameters.length == 1 && Modifier.isPublic(modifiers) && Modifier.isStatic(modifiers);
                boolean isTaken = isUsual || (takesAnyMain && !Modifier.isPrivate(modifiers));
                if (isTaken && main.getReturnType() == void.class && grader.canBeCalled(main)) return main;
            } catch (NoSuchMethodException absent) {
                // It may have the other one.
            }
        }
        return null;
    }

    private void start(long stackBytes) throws InterruptedException {
        Thread.setDefaultUncaughtExceptionHandler(this);
        for (boolean hasStarted = false; !hasStarted; stackBytes /= 2) {
            try {
                main = new Thread(null, this, "main", stackBytes);
                main.start();
                hasStarted = true;
            } catch (OutOfMemoryError tooLargeForThisMachine) {
                if (stackBytes < 64 << 20) throw tooLargeForThisMachine;
            }
        }
        // Only a build with checks gets this.
        String stopMs = System.getenv("NILE_STOP_MS");
        if (stopMs == null) return;
        main.join(Long.parseLong(stopMs));
        if (main.isAlive()) {
            report("\nstopped by: time", main.getStackTrace());
            Runtime.getRuntime().halt(1);
        }
    }

    @Override
    public void run() {
        try {
            Class<?> owner = Class.forName(className, false, Launcher.class.getClassLoader());
            if (isProgram) {
                Method main = mainIn(owner);
                grader.invoke(main, main.getParameterCount() == 0 ? new Object[0] : new Object[] {new String[0]});
            } else {
                long[] costs = grader.call(grader.functionIn(owner));
                // The judge takes this out again.
                ERRORS.print(new StringBuilder("\001returned ").append(costs.length).append('\n'));
                grader.print(costs);
            }
        } catch (Throwable thrown) {
            uncaughtException(main, thrown);
        }
    }

    // As with the `java` command, only an exception in the main thread makes the program fail. A full heap does so
    // in any thread.
    @Override
    public void uncaughtException(Thread thread, Throwable thrown) {
        reserve = null;
        try {
            // The first of them says what went wrong, and the others only pass that on.
            for (int step = 0; step < MOST_FRAMES && thrown.getCause() != null; step++) thrown = thrown.getCause();
            StringBuilder heading = new StringBuilder("Exception in thread \"").append(thread.getName());
            report(heading.append("\" ").append(thrown).toString(), thrown.getStackTrace());
        } finally {
            if (thread == main || thrown instanceof OutOfMemoryError) Runtime.getRuntime().halt(1);
        }
    }

    // Only the frames in the submission are printed.
    private void report(String heading, StackTraceElement[] frames) {
        StringBuilder text = new StringBuilder(heading).append('\n');
        int count = 0;
        for (StackTraceElement frame : frames) {
            if (sourceName.equals(frame.getFileName()) && count++ < MOST_FRAMES) {
                text.append("\tat ").append(frame.getClassName()).append('.').append(frame.getMethodName());
                text.append('(').append(sourceName).append(':').append(frame.getLineNumber()).append(")\n");
            }
        }
        ERRORS.print(text);
        ERRORS.flush();
    }
}
