// Reads the input, calls calculate_costs once and prints what it returns. The function may be in any class.
//
// Each import names one class, so that a solution's own class of that name cannot take its place.
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

public class grader {
    private static final byte[] block = new byte[1 << 16];
    private static int used, filled;

    public static void main(String[] arguments) throws Throwable {
        for (Class<?> owner : classes()) {
            Method function = functionIn(owner);
            if (function != null) {
                print(call(function));
                return;
            }
        }
        throw new NoSuchMethodException("long[] calculate_costs(int[] W, int[] A, int[] B, int[] E)");
    }

    // The classes that were compiled with this one, the public ones first. None of their code runs yet.
    static List<Class<?>> classes() throws Exception {
        File place = new File(grader.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<String> files = new ArrayList<>();
        if (place.isDirectory()) {
            addFiles(place, "", files);
        } else {
            try (ZipFile archive = new ZipFile(place)) {
                for (ZipEntry entry : Collections.list(archive.entries())) files.add(entry.getName());
            }
        }
        Collections.sort(files);
        List<Class<?>> classes = new ArrayList<>(), others = new ArrayList<>();
        for (String file : files) {
            if (!file.endsWith(".class") || file.endsWith("-info.class")) continue;
            String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
            Class<?> found = Class.forName(name, false, grader.class.getClassLoader());
            (Modifier.isPublic(found.getModifiers()) ? classes : others).add(found);
        }
        classes.addAll(others);
        return classes;
    }

    private static void addFiles(File folder, String start, List<String> files) {
        for (File file : folder.listFiles()) {
            String name = start.concat(file.getName());
            if (file.isDirectory()) addFiles(file, name.concat("/"), files);
            else files.add(name);
        }
    }

    // Null unless the class has the function, and that can be called.
    static Method functionIn(Class<?> owner) {
        try {
            Method function =
                owner.getDeclaredMethod("calculate_costs", int[].class, int[].class, int[].class, int[].class);
            return function.getReturnType() == long[].class && canBeCalled(function) ? function : null;
        } catch (NoSuchMethodException absent) {
            return null;
        }
    }

    static boolean canBeCalled(Method method) throws NoSuchMethodException {
        Class<?> owner = method.getDeclaringClass();
        return Modifier.isStatic(method.getModifiers())
            || (!Modifier.isAbstract(owner.getModifiers()) && owner.getDeclaredConstructor() != null);
    }

    static Object invoke(Method method, Object... arguments) throws Throwable {
        try {
            Object owner = null;
            if (!Modifier.isStatic(method.getModifiers())) {
                Constructor<?> constructor = method.getDeclaringClass().getDeclaredConstructor();
                constructor.setAccessible(true);
                owner = constructor.newInstance();
            }
            method.setAccessible(true);
            return method.invoke(owner, arguments);
        } catch (InvocationTargetException thrown) {
            throw thrown.getCause();
        }
    }

    static long[] call(Method function) throws Throwable {
        int n = readNumber();
        int[] w = new int[n], a = new int[n], b = new int[n];
        for (int i = 0; i < n; i++) {
            w[i] = readNumber();
            a[i] = readNumber();
            b[i] = readNumber();
        }
        int[] e = new int[readNumber()];
        for (int j = 0; j < e.length; j++) e[j] = readNumber();
        long[] costs = (long[]) invoke(function, w, a, b, e);
        if (costs == null) throw new IllegalStateException("calculate_costs has returned null");
        return costs;
    }

    static void print(long[] costs) {
        StringBuilder output = new StringBuilder();
        for (long cost : costs) output.append(cost).append('\n');
        byte[] bytes = output.toString().getBytes();
        System.out.write(bytes, 0, bytes.length);
        System.out.flush();
    }

    private static int readNumber() throws IOException {
        int digit = readByte(), value = 0;
        while (digit != -1 && digit < '0') digit = readByte();
        for (; digit >= '0'; digit = readByte()) value = value * 10 + (digit - '0');
        return value;
    }

    private static int readByte() throws IOException {
        if (used >= filled) {
            used = 0;
            filled = System.in.read(block);
        }
        return filled < 0 ? -1 : block[used++] & 0xFF;
    }
}
